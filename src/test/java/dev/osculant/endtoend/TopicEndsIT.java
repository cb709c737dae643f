package dev.osculant.endtoend;

import static dev.osculant.endtoend.Deployment.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.topics.Cluster;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Committed records behind another producer's open transaction, and on partitions that were added. */
@Tag("faults")
class TopicEndsIT extends OnOneBroker {
    private static final List<SatelliteState> ONE = Deployment.fleet(Deployment.ids(1), 1500);
    private static final List<SatelliteState> FLEET = Deployment.fleet(Deployment.ids(24), 300);
    private static final String WAITING = "(transactional.id foreign)";

    private KafkaProducer<byte[], byte[]> openTransaction(Cluster cluster) {
        KafkaProducer<byte[], byte[]> producer =
                cluster.producer(Map.of("transactional.id", "foreign", "transaction.timeout.ms", 600_000));
        producer.initTransactions();
        producer.beginTransaction();
        send(producer, 0, List.of(new byte[1]));
        return producer;
    }

    private void send(KafkaProducer<byte[], byte[]> producer, int partition, List<byte[]> values) {
        values.forEach(
                value -> producer.send(new ProducerRecord<>(live.topic(RecordKind.STATES), partition, null, value)));
        producer.flush();
    }

    @Test
    void theServiceAReplayAndTailAllWaitForAnOpenTransaction() {
        live.set("topic.partitions", "2").publish(ONE.subList(0, 500));
        JarProcess service = live.run("a");
        live.awaitCount(RecordKind.ELEMENTS, 500);
        try (Cluster cluster = live.cluster();
                KafkaProducer<byte[], byte[]> foreign = openTransaction(cluster);
                KafkaProducer<byte[], byte[]> plain = cluster.producer(Map.of())) {
            send(plain, 0, live.encoded(ONE.subList(500, 1000)));
            send(plain, 1, live.encoded(ONE.subList(1000, 1500)));
            JarProcess replay = live.spawn("r", "replay", "--into", "behind");
            JarProcess tail = live.spawn("t", "tail", "states", "--from-beginning", "--exit-at-end");
            for (JarProcess reader : List.of(replay, tail, service)) {
                patiently().untilAsserted(() -> assertThat(reader.err()).contains(WAITING));
            }
            assertThat(service.metric("osculant_waiting_states")).isEqualTo(500);
            assertThat(service.metric("osculant_stage_lag_records{stage=\"track\"}"))
                    .isEqualTo(500);
            foreign.abortTransaction();

            assertThat(List.of(replay.awaitExit(), tail.awaitExit())).containsOnly(0);
            assertThat(tail.out()).hasLineCount(1500);
        }
        live.assertEventsOf(ONE);
        new Deployment(broker, folder, "behind").assertEventsOf(ONE);
    }

    @Test
    void addedPartitionsAreReadWithinSeconds() {
        JarProcess service = live.set("topic.partitions", "2").run("a");
        JarProcess tail = live.spawn("t", "tail", "states", "--from-beginning");
        live.publish(FLEET.subList(0, 2400));
        patiently().until(() -> tail.out().lines().count() == 2400);

        live.addStatePartitions(5);
        live.publish(FLEET.subList(2400, FLEET.size()));

        // The patience of these waits is less than the five minutes for which Kafka keeps its metadata by default.
        live.assertResultsOf(FLEET);
        patiently().until(() -> tail.out().lines().count() == FLEET.size());
        assertThat(service.metric("osculant_late_states_total")).isZero();
    }

    @Test
    void historyOnAFormerPartitionIsNotLate() {
        live.publish(FLEET.subList(0, 4800));
        live.addStatePartitions(6);
        live.publish(FLEET.subList(4800, FLEET.size()));

        JarProcess service = live.set("num.stream.threads", "4").run("a");

        live.assertEventsOf(FLEET);
        assertThat(service.metric("osculant_late_states_total")).isZero();
    }
}
