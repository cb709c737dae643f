package dev.osculant.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Web;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.embedded.Loopback;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings whose effect shows only on a broker. */
@Tag("faults")
class SettingsIT {
    @TempDir
    private static Path folder;

    private static BrokerProcess broker;

    @BeforeAll
    static void start() {
        broker = new BrokerProcess(folder);
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Test
    void topicSettingsReachEveryNewTopicAndAreMissedAloudOnOldOnes() {
        try (Deployment live = new Deployment(broker, folder, "tuned")) {
            live.set("topic.partitions", "1")
                    .set("topic.segment.bytes", "2000000")
                    .set("topic.retention.ms", "123456789")
                    .set("topic.min.cleanable.dirty.ratio", "0.250");
            assertThat(live.run("a").stop()).isZero();
            List<String> topics = Stream.concat(
                            Stream.of(RecordKind.values()).map(live::topic),
                            Stream.of("tuned-tracks-changelog", "tuned-history-changelog"))
                    .toList();
            for (String topic : topics) {
                Config actual = settingsOf(live, topic);
                assertThat(Stream.of("segment.bytes", "retention.ms", "cleanup.policy")
                                .map(key -> actual.get(key).value()))
                        .as(topic)
                        .containsExactly("2000000", "123456789", topic.endsWith("changelog") ? "compact" : "delete");
            }
            assertThat(live.set("topic.segment.bytes", "3000000").run("a").errApartFromSettings())
                    .contains(topics.stream()
                            .map(topic -> topic + " has segment.bytes=2000000")
                            .toList())
                    .doesNotContain("retention.ms", "dirty.ratio");
        }
    }

    @Test
    void changelogsHaveSmallSegmentsUnlessToldOtherwise() {
        try (Deployment live = new Deployment(broker, folder, "untuned").set("topic.partitions", "1")) {
            live.run("a");
            assertThat(settingsOf(live, "untuned-tracks-changelog")
                            .get("segment.bytes")
                            .value())
                    .isEqualTo("67108864");
            assertThat(settingsOf(live, live.topic(RecordKind.ELEMENTS))
                            .get("segment.bytes")
                            .isDefault())
                    .isTrue();
        }
    }

    /** With a long linger, a batch leaves before its commit only if the buffer has run out. */
    @Test
    void openBatchesForManyPartitionsFitTheBuffer() {
        try (Deployment live = new Deployment(broker, folder, "wide").set("topic.partitions", "1");
                Cluster cluster = live.cluster()) {
            new Topics(cluster).ensure(List.of(live.topic(RecordKind.ERRORS)), TopicRole.RECORDS, 150, Map.of());
            live.publish(Deployment.ids(5000).stream()
                    .map(id -> new SatelliteState(id, 0, new CartesianState(0, 0, 0, 0, 0, 0)))
                    .toList());
            JarProcess service = live.set("linger.ms", "5000").run("a");
            live.awaitCount(RecordKind.ERRORS, 5000);
            assertThat(Web.get(service.url() + "/metrics").body().lines())
                    .filteredOn(line -> line.startsWith("kafka_producer_bufferpool_wait_time_ns_total"))
                    .isNotEmpty()
                    .allMatch(line -> line.endsWith(" 0.0"));
        }
    }

    private static Config settingsOf(Deployment live, String topic) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        try (Cluster cluster = live.cluster()) {
            return Cluster.await(
                            cluster.admin().describeConfigs(List.of(resource)).all(), "describe")
                    .get(resource);
        }
    }

    @Test
    void aBrokerThatStallsPastTheDefaultTimeoutIsWaitedFor() throws IOException, InterruptedException {
        Settings defaults = Settings.of(Map.of("bootstrap.servers", broker.bootstrapServers()));
        Executor onceItIsFrozen = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
        try (Cluster earlier = new Cluster(defaults)) {
            CompletableFuture<Boolean> probed = CompletableFuture.supplyAsync(earlier::isReachable, onceItIsFrozen);
            CompletableFuture<Cluster> connected =
                    CompletableFuture.supplyAsync(() -> new Cluster(defaults), onceItIsFrozen);
            broker.process().freezeFor(Duration.ofSeconds(9));
            try (Cluster later = connected.join()) {
                assertThat(later.id()).isEqualTo(earlier.id());
            }
            assertThat(probed.join()).isTrue();
        }
    }

    @Test
    void aClosedPortAndAnUnknownNameAreToldApart() throws IOException, InterruptedException {
        String closed = "127.0.0.1:" + Loopback.claim(0, "");
        assertThat(Commands.run("tail", "alerts", "--set", "bootstrap.servers=" + closed)
                        .err())
                .hasLineCount(1)
                .contains("Cannot reach a Kafka broker at " + closed + " (Connection refused)");

        // With a hosts file of its own, the JVM asks no name server.
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        Tool unknown = Tool.run(
                JarProcess.JAVA,
                "-Djdk.net.hosts.file=" + hosts,
                "-jar",
                JarProcess.TODAYS_JAR.toString(),
                "tail",
                "alerts",
                "--set",
                "bootstrap.servers=kafka.invalid:9092");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.output()).hasLineCount(1).contains("kafka.invalid", "resolvable");
    }
}
