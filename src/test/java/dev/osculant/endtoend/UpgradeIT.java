package dev.osculant.endtoend;

import static dev.osculant.endtoend.InterruptedFleet.PARTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.osculant.Web;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A release's own broker and service take the first part of a feed, and today's jar carries on. Each test ends by
 * comparing the topics with an uninterrupted conversion of the whole feed.
 */
@Tag("upgrade")
@ParameterizedClass
@MethodSource("dev.osculant.endtoend.Release#all")
class UpgradeIT {
    private static final InterruptedFleet FLEET = new InterruptedFleet();
    private static final int PARTITIONS = 4;

    /** From Kafka Streams' own log, which {@code log.level=debug} lets through. */
    private static final Pattern RESTORED = Pattern.compile("Finished restoring changelog .* of (\\d+) records");

    private static final Pattern TRACKED = Pattern.compile("(?m)^osculant_tracked_states_total (\\S+)");

    private final Path releasedJar;

    @TempDir
    private Path folder;

    private BrokerProcess broker;
    private Deployment live;
    private JarProcess released;

    UpgradeIT(Release release) throws IOException, InterruptedException {
        releasedJar = release.jar();
    }

    @BeforeEach
    void theReleaseTakesTheFirstPart() throws IOException {
        broker = new BrokerProcess(folder, releasedJar);
        live = new Deployment(broker, folder, "upgrade").set("topic.partitions", "" + PARTITIONS);
        released = live.spawn(releasedJar, "a", "run").awaitReady();
        List<SatelliteState> states = FLEET.parts(0, 1);
        Path file = Files.writeString(folder.resolve("states.jsonl"), Commands.jsonLines(states));
        JarProcess publisher = live.spawn(releasedJar, "publisher", "publish", file.toString());
        assertThat(publisher.awaitExit()).as(publisher.err()).isZero();
        patiently().until(() -> tracked(released) >= states.size());
    }

    @AfterEach
    void stopEverything() {
        if (live != null) {
            live.close();
        }
        if (broker != null) {
            broker.close();
        }
    }

    @Test
    void fromTheStoresOnTodaysBroker() {
        stop(released);
        stop(broker.process());
        broker.start();

        assertThat(finishAndCountRestored()).as("changelog records restored").isZero();
    }

    @Test
    void fromTheChangelogsAlone() throws IOException {
        stop(released);
        Utils.delete(live.stateDirectory("a").toFile());

        assertThat(finishAndCountRestored()).as("changelog records restored").isPositive();
    }

    private long finishAndCountRestored() {
        JarProcess today = live.set("log.level", "debug").run("a");
        live.set("log.level", "info").publish(FLEET.parts(1, PARTS));
        assertUninterrupted();
        List<Long> restored = RESTORED.matcher(today.err())
                .results()
                .map(line -> Long.valueOf(line.group(1)))
                .toList();
        assertThat(restored).as("changelogs opened").hasSizeGreaterThanOrEqualTo(PARTITIONS);
        return restored.stream().mapToLong(Long::longValue).sum();
    }

    /** Tasks move to today's instance, back to the release's, and at last all to today's. */
    @Test
    void sideBySide() {
        JarProcess today = joinRelease();
        feed(1, released, today);
        long satellites = FLEET.parts(0, 1).stream()
                .map(SatelliteState::satelliteId)
                .distinct()
                .count();
        // Each asks the other for its share.
        for (JarProcess instance : List.of(released, today)) {
            patiently()
                    .untilAsserted(() -> assertThat(Web.json(instance.url() + "/api/satellites?limit=1000")
                                    .path("satellites"))
                            .hasSize((int) satellites));
        }

        stop(today);
        feed(2, released);

        today = joinRelease();
        stop(released);
        feed(3, today);
        assertUninterrupted();
    }

    private JarProcess joinRelease() {
        JarProcess today = live.run("b");
        patiently().until(() -> {
            int todays = partitionsOf(today);
            return todays > 0 && todays < PARTITIONS && todays + partitionsOf(released) == PARTITIONS;
        });
        return today;
    }

    /** Publishes one part, and sees these instances track all of it between them, with a share for each. */
    private void feed(int part, JarProcess... instances) {
        List<SatelliteState> states = FLEET.parts(part, part + 1);
        List<Long> before = Stream.of(instances).map(UpgradeIT::tracked).toList();
        long wanted = before.stream().mapToLong(Long::longValue).sum() + states.size();
        live.publish(states);
        patiently()
                .until(() -> Stream.of(instances).mapToLong(UpgradeIT::tracked).sum() >= wanted);
        for (int index = 0; index < instances.length; index++) {
            assertThat(tracked(instances[index])).isGreaterThan(before.get(index));
        }
    }

    private void assertUninterrupted() {
        // Neither release knows the other's means of revolutions, so a small burn just before a change of release may
        // go unseen.
        live.assertSameEventsAs(FLEET.parts(0, PARTS), event -> event.startsWith("small-burn"));
        assertThat(live.count(RecordKind.ERRORS)).isZero();
    }

    private static void stop(JarProcess process) {
        assertThat(process.stop()).as(process.err()).isZero();
    }

    private static long tracked(JarProcess instance) {
        assertThat(instance.isAlive()).as(instance.err()).isTrue();
        return TRACKED.matcher(Web.get(instance.url() + "/metrics").body())
                .results()
                .mapToLong(line -> (long) Double.parseDouble(line.group(1)))
                .sum();
    }

    private static int partitionsOf(JarProcess instance) {
        return Commands.json(Web.get(instance.url() + "/api/local/status").body())
                .path("partitions")
                .size();
    }

    private static ConditionFactory patiently() {
        return await().atMost(JarProcess.PATIENCE).pollInterval(Duration.ofMillis(300));
    }
}
