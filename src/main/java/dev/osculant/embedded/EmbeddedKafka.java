package dev.osculant.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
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
                "transaction.state.log.min.isr", "1",
                "share.coordinator.state.topic.min.isr", "1",
                "group.initial.rebalance.delay.ms", "0",
                "group.streams.initial.rebalance.delay.ms", "0",
                // After a kill, the controller waits this long before it lets the broker in again.
                "broker.session.timeout.ms", "4000",
                "broker.heartbeat.interval.ms", "500",
                "transaction.abort.timed.out.transaction.cleanup.interval.ms", "2000",
                "log.cleaner.dedupe.buffer.size", "16777216",
                // Trial data is often history, and should not vanish for its age.
                "log.retention.ms", "-1"));
        properties.putAll(overrides);
        try {
            if (!Files.exists(directory.resolve("meta.properties"))) {
                format(directory.toAbsolutePath().toString());
            }
            server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
            server.startup();
        } catch (Exception failure) {
            throw new EmbeddedException(
                    "The embedded broker cannot start in " + directory + ": " + failure.getMessage(), failure);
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
