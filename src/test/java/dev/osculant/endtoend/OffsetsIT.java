package dev.osculant.endtoend;

import static dev.osculant.endtoend.Deployment.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Web;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.topics.Cluster;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The service's place in its input: how far behind it is, and what it does when that place is gone. */
@Tag("faults")
class OffsetsIT extends OnOneBroker {
    private static final List<SatelliteState> STATES = Deployment.fleet(Deployment.ids(10), 501);

    private Cluster cluster;
    private TopicPartition states;
    private TopicPartition elements;

    @BeforeEach
    void deploy() {
        live.set("topic.partitions", "1");
        cluster = live.cluster();
        states = new TopicPartition(live.topic(RecordKind.STATES), 0);
        elements = new TopicPartition(live.topic(RecordKind.ELEMENTS), 0);
    }

    @AfterEach
    void stop() {

        cluster.close();
    }

    @Test
    void recordsBehindAnOpenTransactionAreLag() {
        JarProcess service = runThrough(10);
        try (KafkaProducer<byte[], byte[]> stuck = transactional()) {
            long open = send(stuck, elements);
            live.publish(STATES.subList(10, 5000));
            patiently().until(() -> live.offsets(RecordKind.ELEMENTS) > open + 4990);
            patiently().untilAsserted(() -> assertLag(service, 0, live.offsets(RecordKind.ELEMENTS) - open));
            long behind = live.offsets(RecordKind.ELEMENTS) - open;

            send(stuck, states);
            live.publish(STATES.subList(5000, 5010));
            patiently().untilAsserted(() -> assertLag(service, 11, behind));
            patiently()
                    .untilAsserted(() -> assertThat(service.err())
                            .contains(
                                    elements + " is blocked by the open transaction of producer ",
                                    "(transactional.id stuck) at offset " + open,
                                    ", with " + behind));
            assertThat(metric(service, "stage_stalled_seconds", "track")).isGreaterThanOrEqualTo(30);
            assertThat(service.metric("osculant_tracked_states_total")).isEqualTo(10);

            stuck.abortTransaction();
            live.assertResultsOf(STATES);
            patiently().untilAsserted(() -> assertLag(service, 0, 0));
            assertThat(metric(service, "stage_stalled_seconds", "track")).isZero();

            // A task that has had no record commits nothing, and so never commits past an aborted one.
            service.stop();
            stuck.beginTransaction();
            send(stuck, states);
            stuck.abortTransaction();
        }
        JarProcess idle = live.run("a");
        patiently().during(Duration.ofSeconds(5)).untilAsserted(() -> assertLag(idle, 0, 0));
    }

    @Test
    void aLagThatCannotBeMeasuredIsAStall() throws Exception {
        JarProcess service = runThrough(10);
        patiently().during(Duration.ofSeconds(5)).untilAsserted(() -> assertLag(service, 0, 0));
        broker.process().signal("STOP");
        try {
            patiently().until(() -> metric(service, "stage_stalled_seconds", "convert") > 0);
        } finally {
            broker.process().signal("CONT");
        }
        patiently().until(() -> metric(service, "stage_stalled_seconds", "convert") == 0);
    }

    private static void assertLag(JarProcess service, long convert, long track) {
        assertThat(metric(service, "stage_lag_records", "convert")).isEqualTo(convert);
        assertThat(metric(service, "stage_lag_records", "track")).isEqualTo(track);
        assertThat(service.metric("osculant_lag_records")).isEqualTo(convert + track);
        assertThat(Web.json(service.url() + "/api/local/status").get("lag").asLong())
                .isEqualTo(convert + track);
    }

    @Test
    void recordsThatAreDeletedUnreadAreReported() throws Exception {
        JarProcess running = runThrough(100);
        running.signal("STOP");
        // The fetch that it has left at the broker must come back empty first.
        Thread.sleep(1000);
        appendAndDelete(states, 7);
        appendAndDelete(elements, 20);
        running.signal("CONT");
        assertSkipped(running, 7, 20);
        assertThat(running.err()).contains("Offsets 100 to 106 of " + states, " of " + elements + " were deleted");
        feed(100, 200);
        running.stop();

        appendAndDelete(states, 5);
        appendAndDelete(elements, 30);
        long unread =
                live.offsets(RecordKind.ELEMENTS) - committed().get(elements).offset();
        JarProcess started = live.run("a");
        assertSkipped(started, 5, unread);
        assertThat(started.err()).contains("Offsets 207 to 211 of " + states, " of " + elements + " were deleted");
        feed(200, STATES.size());
        live.assertEventsOf(STATES);
    }

    private static void assertSkipped(JarProcess service, long convert, long track) {
        patiently().untilAsserted(() -> {
            assertThat(metric(service, "skipped_records_total", "convert")).isEqualTo(convert);
            assertThat(metric(service, "skipped_records_total", "track")).isEqualTo(track);
        });
    }

    /** Leaves the partition as retention would. */
    private void appendAndDelete(TopicPartition partition, int records) {
        try (KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            IntStream.range(0, records).forEach(record -> send(producer, partition));
        }
        done(cluster.admin()
                .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(-1)))
                .all());
    }

    @Test
    void lostOffsetsAreRefusedUntilAResetIsAskedFor() {
        runThrough(100).stop();
        Map<TopicPartition, OffsetAndMetadata> before = committed();
        for (TopicPartition input : List.of(states, elements)) {
            done(cluster.admin()
                    .deleteConsumerGroupOffsets(group, Set.of(input))
                    .all());
            assertRefuses(live.spawn("a", "run"), "has no offsets for " + input.topic() + ". ");
            commit(before);
        }

        deleteGroup();
        JarProcess refusing = live.set("auto.offset.reset", "earliest").spawn("elsewhere", "run");
        assertRefuses(refusing, states.topic() + " and " + elements.topic());
        assertThat(refusing.err()).hasLineCount(1);

        JarProcess asked = live.set("allow.offset.reset", "true").run("a");
        live.awaitCount(RecordKind.ELEMENTS, 200);
        assertThat(asked.err()).contains("Going on from the oldest record");
    }

    @Test
    void offsetsThatAreLostUnderAStalledInstanceAreRefusedToo() throws Exception {
        JarProcess service = live.set("session.timeout.ms", "6000").run("a");
        feed(0, 100);
        service.signal("STOP");
        deleteGroup();
        service.signal("CONT");
        assertRefuses(service, "has no offsets");
    }

    @Test
    void anOffsetPastTheEndIsRefusedUnlessKafkaKnowsWhereTheLogWasCut() {
        runThrough(100).stop();
        commit(Map.of(states, new OffsetAndMetadata(150)));
        assertRefuses(live.spawn("a", "run"), "past the end of " + states);

        commit(Map.of(states, new OffsetAndMetadata(150, Optional.of(0), "")));
        JarProcess service = live.run("a");
        patiently().untilAsserted(() -> assertThat(service.err()).contains("Going on from offset 100"));
        feed(100, 200);
        assertThat(live.count(RecordKind.ELEMENTS)).isEqualTo(200);
    }

    private void assertRefuses(JarProcess service, String cause) {
        patiently().until(() -> !service.isAlive() || live.count(RecordKind.ELEMENTS) > 100);
        assertThat(live.count(RecordKind.ELEMENTS)).as("elements").isEqualTo(100);
        assertThat(service.awaitExit()).isEqualTo(1);
        assertThat(service.err().lines().filter(line -> line.startsWith("osculant: ")))
                .singleElement()
                .asString()
                .contains(cause, "allow.offset.reset=true");
    }

    @Test
    void partitionsThatNeverHadAnOffsetAreSimplyRead() {
        List<SatelliteState> first = STATES.stream()
                .filter(state -> state.satelliteId().equals("sat-000"))
                .toList();
        JarProcess uncommitted = live.set("topic.partitions", "2")
                .set("commit.interval.ms", "600000")
                .set("producer.transaction.timeout.ms", "600000")
                .set("session.timeout.ms", "6000")
                .set("num.stream.threads", "1")
                .run("a");
        live.publish(first);
        patiently().until(() -> live.offsets(RecordKind.ELEMENTS) >= first.size());
        uncommitted.kill();
        assertThat(committed().values()).as("the offsets at the crash").allMatch(place -> place.offset() == 0);
        deleteGroup();

        JarProcess restarted = live.set("commit.interval.ms", "100")
                .set("producer.transaction.timeout.ms", "10000")
                .run("a");
        live.assertResultsOf(first);
        restarted.stop();
        live.addStatePartitions(3);
        live.publish(STATES.stream()
                .filter(state -> !state.satelliteId().equals("sat-000"))
                .toList());
        JarProcess grown = live.run("a");
        live.assertResultsOf(STATES);
        assertThat(committed()).hasSize(5);
        assertThat(restarted.err() + grown.err()).doesNotContain("no offsets", "were deleted");
    }

    @Test
    void latestDecidesOnlyTheFirstStart() {
        live.publish(STATES.subList(0, 100));
        JarProcess first = live.set("auto.offset.reset", "latest").run("a");
        feed(100, 200);
        first.stop();
        assertThat(live.count(RecordKind.ELEMENTS)).isEqualTo(100);

        live.publish(STATES.subList(200, 700));
        live.deleteStatesBefore(210);
        JarProcess second = live.run("a");
        live.awaitCount(RecordKind.ELEMENTS, 590);
        assertSkipped(second, 10, 0);
        assertThat(second.err()).contains("auto.offset.reset=latest has no effect", "Offsets 200 to 209 of " + states);
    }

    @Test
    void instancesThatStartTogetherBeginAtTheTimeGivenAndOnlyOnce() throws InterruptedException {
        live.set("topic.partitions", "4").publish(STATES.subList(0, 1000));
        Thread.sleep(5);
        String from = Instant.now().toString();
        List<SatelliteState> later = STATES.subList(1000, STATES.size());
        // Three partitions have no record that late.
        live.publish(later.subList(0, 1));
        List<JarProcess> both = List.of(live.spawn("a", "run", "--from", from), live.spawn("b", "run", "--from", from));
        both.forEach(JarProcess::awaitReady);
        live.publish(later.subList(1, 2000));
        live.awaitCount(RecordKind.ELEMENTS, 2000);
        both.forEach(JarProcess::stop);

        live.publish(later.subList(2000, later.size()));
        live.spawn("a", "run", "--from", Instant.now().toString()).awaitReady();
        live.assertResultsOf(later);
    }

    private JarProcess runThrough(int count) {
        JarProcess service = live.run("a");
        feed(0, count);
        return service;
    }

    /** Publishes, and waits until both stages have committed all of it. */
    private void feed(int from, int to) {
        live.publish(STATES.subList(from, to));
        patiently().ignoreExceptions().until(() -> {
            Map<TopicPartition, OffsetAndMetadata> offsets = committed();
            // The last offset of the elements is a transaction's marker.
            return offsets.get(states).offset() == live.offsets(RecordKind.STATES)
                    && offsets.get(elements).offset() >= live.offsets(RecordKind.ELEMENTS) - 1;
        });
    }

    private KafkaProducer<byte[], byte[]> transactional() {
        KafkaProducer<byte[], byte[]> producer =
                cluster.producer(Map.of("transactional.id", "stuck", "transaction.timeout.ms", 600_000));
        producer.initTransactions();
        producer.beginTransaction();
        return producer;
    }

    private static long send(KafkaProducer<byte[], byte[]> producer, TopicPartition partition) {
        return done(producer.send(new ProducerRecord<>(partition.topic(), partition.partition(), null, new byte[1])))
                .offset();
    }

    private Map<TopicPartition, OffsetAndMetadata> committed() {
        return done(cluster.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
    }

    /** Kafka allows this and the next only once the group's last member has gone. */
    private void commit(Map<TopicPartition, OffsetAndMetadata> offsets) {
        patiently()
                .ignoreExceptions()
                .untilAsserted(() -> done(cluster.admin()
                        .alterConsumerGroupOffsets(group, offsets)
                        .all()));
    }

    private void deleteGroup() {
        patiently()
                .ignoreExceptions()
                .untilAsserted(() -> done(
                        cluster.admin().deleteConsumerGroups(List.of(group)).all()));
    }

    private static double metric(JarProcess service, String name, String stage) {
        return service.metric("osculant_" + name + "{stage=\"" + stage + "\"}");
    }

    private static <T> T done(Future<T> request) {
        return Cluster.await(request, "prepare the test");
    }
}
