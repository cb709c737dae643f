package dev.osculant.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One Apache Kafka node, broker and controller both, which keeps its data in a directory. */
public final class EmbeddedKafka implements AutoCloseable {
    private final KafkaRaftServer server;
    private final int port;

    /**
     * Returns once the broker serves clients.
     *
     * @param port 0 for a free one
     * @param overrides broker settings, such as those that secure the listener named CLIENTS
     */
    public EmbeddedKafka(Path directory, int port, Map<String, String> overrides) {
        this.port = Loopback.claim(port, "--kafka-port");
        String controller = Loopback.HOST + ":" + Loopback.claim(0, "--kafka-port");
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "process.roles", "broker,controller",
                "node.id", "1",
                "log.dirs", directory.toAbsolutePath().toString(),
                "listeners", "CLIENTS://" + bootstrapServers() + ",CONTROLLER://" + controller,
                "listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name", "CLIENTS",
                "controller.listener.names", "CONTROLLER",
                "controller.quorum.voters", "1@" + controller));
        for (String topic : List.of("offsets.topic", "transaction.state.log", "share.coordinator.state.topic")) {
            properties.put(topic + ".replication.factor", "1");
            properties.put(topic + ".num.partitions", "1");
        }
        properties.putAll(Map.of(
                "transaction.state.log.min.isr",
                "1",
                "share.coordinator.state.topic.min.isr",
                "1",
                "group.initial.rebalance.delay.ms",
                "0",
                "group.streams.initial.rebalance.delay.ms",
                "0",
                // Either would leave the partitions without a leader while the broker runs: see fenceLastRun.
                "controlled.shutdown.enable",
                "false",
                "broker.session.timeout.ms",
                "86400000",
                "broker.heartbeat.interval.ms",
                "500",
                "transaction.abort.timed.out.transaction.cleanup.interval.ms",
                "2000",
                "log.cleaner.dedupe.buffer.size",
                "16777216",
                // Trial data is often history, and should not vanish for its age.
                "log.retention.ms",
                "-1"));
        properties.putAll(overrides);
        try {
            if (!Files.exists(directory.resolve("meta.properties"))) {
                format(directory.toAbsolutePath().toString());
            } else {
                fenceLastRun(properties, controller);
            }
            server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
            server.startup();
        } catch (Exception failure) {
            throw new EmbeddedException(
                    "The embedded broker cannot start in " + directory + ": " + failure.getMessage(), failure);
        }
    }

    /**
     * Runs the controller alone until it has given up on the broker of the last run. Otherwise the new broker would
     * first act on its old leadership and then lose it, and Kafka 4.4.0 drops the commit and abort markers of a partition
     * that has no leader (KAFKA-20734). Aborted records would then show as committed.
     */
    private static void fenceLastRun(Properties node, String controllerAddress) throws JMException {
        Properties alone = new Properties();
        alone.putAll(node);
        alone.remove("inter.broker.listener.name");
        alone.putAll(Map.of(
                "process.roles",
                "controller",
                "listeners",
                "CONTROLLER://" + controllerAddress,
                "broker.session.timeout.ms",
                "200",
                "broker.heartbeat.interval.ms",
                "50"));
        KafkaRaftServer controller = new KafkaRaftServer(KafkaConfig.fromProps(alone, false), Time.SYSTEM);
        controller.startup();
        try {
            ObjectName fenced = new ObjectName("kafka.controller:type=KafkaController,name=FencedBrokerCount");
            // A last run that died before its broker registered has nothing to fence.
            long deadlineNanos = System.nanoTime() + TimeUnit.SECONDS.toNanos(15);
            while (ManagementFactory.getPlatformMBeanServer()
                            .getAttribute(fenced, "Value")
                            .equals(0)
                    && System.nanoTime() < deadlineNanos) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
        } finally {
            controller.shutdown();
            controller.awaitShutdown();
        }
    }

    private static void format(String directory) throws Exception {
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setControllerListenerName("CONTROLLER")
                .setMetadataLogDirectory(directory)
                .addDirectory(directory)
                .run();
    }

    public String bootstrapServers() {
        return Loopback.HOST + ":" + port;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
