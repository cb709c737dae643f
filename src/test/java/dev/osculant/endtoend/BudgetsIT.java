package dev.osculant.endtoend;

import static dev.osculant.endtoend.Deployment.patiently;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.osculant.Shared;
import dev.osculant.Simulation;
import dev.osculant.StandInRegistry;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.Epochs;
import dev.osculant.topics.Cluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The service when time, heap or disk runs out. */
@Tag("faults")
class BudgetsIT extends OnOneBroker {
    /** States along a very long ellipse, whose gaps must be integrated. They need not lie on one trajectory to be costly. */
    private static Stream<SatelliteState> sparse(String id, int count, int stepDays) {
        List<SatelliteState> states =
                new Simulation(id, 7000, 0.91, 30, 0).fly(5, count / 700.0).states();
        return IntStream.range(0, count)
                .mapToObj(index -> new SatelliteState(
                        id,
                        Simulation.START_US + index * stepDays * Epochs.DAY_US,
                        states.get(index).state()));
    }

    @Test
    void aBacklogOfCostlyStatesIsCommittedInParts() {
        List<SatelliteState> states =
                Deployment.ids(48).stream().flatMap(id -> sparse(id, 5, 250)).toList();
        live.set("topic.partitions", "16")
                .set("num.stream.threads", "1")
                .set("producer.transaction.timeout.ms", "3000")
                .publish(states);

        JarProcess service = live.run("a");

        live.assertResultsOf(states);
        assertThat(service.metric("osculant_task_starts_total"))
                .as("one start of each task")
                .isEqualTo(32);
    }

    @Test
    void gapsUnderAFullGravityFieldHoldUpNeitherOtherSatellitesNorAShutdown() {
        JarProcess service = live.set(
                        "gravity.file",
                        Path.of(Shared.data("gravity/EGM2008_120.gfc"))
                                .toAbsolutePath()
                                .toString())
                .set("gravity.degree", "120")
                .set("topic.partitions", "1")
                .set("num.stream.threads", "1")
                .set("track.reorder.grace", "0")
                .run("a");
        List<SatelliteState> costly = new ArrayList<>(
                new Simulation("costly", 7000, 0.91, 30, 0).fly(60, 1).states());
        sparse("costly", 3000, 20).skip(1).forEach(costly::add);
        live.publish(costly);
        live.publish(Simulation.lowOrbit("quick").fly(60, 2).states());

        patiently().until(() -> live.tail(RecordKind.PASSAGES).stream().anyMatch(line -> line.contains("quick")));
        assertThat(service.metric("osculant_waiting_states"))
                .as("costly states that came first")
                .isPositive();
        assertThat(service.metric("osculant_task_starts_total")).isEqualTo(2);
        assertThat(service.stop()).isZero();
        assertThat(service.err()).doesNotContain("not stopped");
    }

    @Test
    void aLongPauseForTheRegistryFitsInASmallHeap() throws IOException {
        try (StandInRegistry registry = new StandInRegistry(StandInRegistry.Dialect.CONFLUENT_8);
                Deployment paused = new Deployment(broker.bootstrapServers(), registry.url(), folder, "paused");
                Cluster cluster = paused.cluster();
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            JarProcess service = paused.withHeap(160)
                    .set("topic.partitions", "32")
                    .set("num.stream.threads", "1")
                    .set("track.reorder.grace", "0")
                    .run("a");
            List<SatelliteState> one = Deployment.fleet(Deployment.ids(1), 2).subList(0, 1);
            paused.publish(one);
            paused.awaitCount(RecordKind.ELEMENTS, 1);
            byte[] value = paused.encoded(one).get(0);
            registry.restartEmpty();
            patiently().until(() -> service.metric("osculant_registry_up") == 0);

            int count = 640_000;
            IntStream.range(0, count)
                    .forEach(index -> producer.send(
                            new ProducerRecord<>(paused.topic(RecordKind.STATES), index % 32, null, value)));
            producer.flush();
            patiently().during(Duration.ofSeconds(5)).until(() -> service.metric("osculant_lag_records") == count);
            registry.restore();

            patiently().until(() -> service.metric("osculant_late_states_total") >= count);
            assertThat(service.err()).doesNotContain("OutOfMemoryError");
        }
    }

    @Test
    void aFullDiskEndsTheServiceWithItsCauseAndLosesNothing() throws Exception {
        String disk = Files.createDirectories(live.stateDirectory("small")).toString();
        assumeTrue(
                Tool.run("mount", "-t", "tmpfs", "-o", "size=48m", "tmpfs", disk)
                                .status()
                        == 0,
                "A small disk cannot be mounted here.");
        List<SatelliteState> states = Deployment.fleet(Deployment.ids(1000), 100);
        try {
            JarProcess service = live.set("store.memory.mb", "16").run("small");
            live.publish(states.subList(0, 1000));
            live.awaitCount(RecordKind.ELEMENTS, 1000);
            Tool.run("dd", "if=/dev/zero", "of=" + disk + "/ballast", "bs=4k");
            live.publish(states.subList(1000, states.size()));

            assertThat(service.awaitExit()).isEqualTo(1);
            assertThat(service.err().lines().filter(line -> line.startsWith("osculant: ")))
                    .singleElement()
                    .asString()
                    .containsAnyOf("No space left on device", "when the disk is full");
        } finally {
            live.close();
            Tool.run("umount", disk).succeeded();
        }
        live.run("large");
        live.assertEventsOf(states);
    }
}
