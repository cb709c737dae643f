package dev.osculant.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.Records;
import dev.osculant.Simulation;
import dev.osculant.Web;
import dev.osculant.avro.OrbitalElements;
import dev.osculant.avro.StateVector;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.embedded.EmbeddedRegistry;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.Epochs;
import dev.osculant.topics.Cluster;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The commands together, on a real broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PipelineIT {
    @TempDir
    private static Path folder;

    private TestCluster cluster;

    @BeforeAll
    void startCluster() throws IOException, InterruptedException {
        cluster = newCluster(folder);
    }

    TestCluster newCluster(Path given) throws IOException, InterruptedException {
        return TestCluster.start(given);
    }

    @AfterAll
    void stopCluster() {
        cluster.close();
    }

    @Test
    void theServiceGivesWhatConvertDoesAcrossARestartAndAChangeOfThreads() {
        List<SatelliteState> states = Deployment.fleet(Deployment.ids(10), 500);
        try (Deployment live = new Deployment(cluster, folder, "restart").set("num.stream.threads", "1")) {
            JarProcess first = live.run("a");
            live.publish(states.subList(0, 2500));
            live.awaitCount(RecordKind.ELEMENTS, 2500);
            assertThat(first.stop()).isZero();
            assertThat(first.errApartFromSettings()).as("a quiet log").hasSizeLessThan(1000);
            live.set("num.stream.threads", "3").run("a");
            live.publish(states.subList(2500, states.size()));
            live.assertResultsOf(states);
            assertThat(live.command("", "tail", "states", "--from-beginning", "--exit-at-end", "--satellite", "sat-003")
                            .out())
                    .isEqualTo(Commands.jsonLines(states.stream()
                            .filter(state -> state.satelliteId().equals("sat-003"))
                            .toList()));
        }
    }

    @Test
    void plainJavaClientsNameTheSerdeInTheirProperties() {
        Map<String, Object> properties = Map.of(
                "bootstrap.servers",
                cluster.bootstrapServers(),
                "schema.registry.url",
                cluster.registryUrl(),
                "key.serializer",
                StringSerializer.class,
                "key.deserializer",
                StringDeserializer.class,
                "value.serializer",
                "dev.osculant.wire.AvroSerde",
                "value.deserializer",
                "dev.osculant.wire.AvroSerde",
                "group.id",
                "java-reader",
                "auto.offset.reset",
                "earliest");
        StateVector state = new StateVector("a", Instant.EPOCH, 7000., 0., 0., 0., 6., 6., "EME2000", "EARTH", null);
        try (Deployment live = new Deployment(cluster, folder, "java");
                KafkaProducer<String, StateVector> producer = new KafkaProducer<>(properties);
                KafkaConsumer<String, OrbitalElements> consumer = new KafkaConsumer<>(properties)) {
            live.run("a");
            Cluster.await(producer.send(new ProducerRecord<>(live.topic(RecordKind.STATES), "a", state)), "produce");
            consumer.subscribe(List.of(live.topic(RecordKind.ELEMENTS)));
            assertThat(consumer.poll(JarProcess.PATIENCE))
                    .singleElement()
                    .satisfies(record ->
                            assertThat(record.value().getInclinationDeg()).isCloseTo(45, within(1e-12)));
        }
    }

    @Test
    void redriveSendsEachFailureOnceWhenItsCauseIsFixed() {
        try (Deployment live = new Deployment(cluster, folder, "redrive")
                .set("reject.open.orbits", "true")
                .set("errors.max.raw.bytes", "200")) {
            JarProcess strict = live.run("a");
            SatelliteState open = new Simulation("flyby", 7300, 1.8, 100, -1)
                    .fly(60, 0)
                    .states()
                    .get(0);
            live.publish(List.of(open, new SatelliteState("zero", 0, new CartesianState(0, 0, 0, 0, 0, 0))));
            int id = Web.registered(
                    cluster.registryUrl(), live.topic(RecordKind.STATES) + "-value", RecordKind.STATES.schemaText());
            live.produce(List.of(Arrays.copyOf(Records.framed(id, Records.body(Records.stateSchema(), open)), 5000)));
            live.awaitCount(RecordKind.ERRORS, 3);
            strict.stop();
            assertThat(live.command("", "redrive", "--code", "NOT_ELLIPTIC")
                            .succeeded()
                            .out())
                    .contains("Sent 2 ");
            assertThat(live.command("", "redrive", "--code", "NOT_ELLIPTIC")
                            .succeeded()
                            .out())
                    .contains("Sent 0 ");
            assertThat(live.command("", "redrive").succeeded().out()).contains("Sent 1 ");
            live.set("reject.open.orbits", "false").run("a");
            live.awaitCount(RecordKind.ERRORS, 4);
            live.assertResultsOf(List.of(open, open));
        }
    }

    @Test
    void anInputTooLargeToSendAgainDoesNotHoldUpTheRest() {
        try (Deployment live = new Deployment(cluster, folder, "oversized").set("errors.max.raw.bytes", "200")) {
            JarProcess service = live.run("a");
            live.produce(List.of(new byte[50_000], new byte[3]));
            live.awaitCount(RecordKind.ERRORS, 2);
            service.stop();

            Commands.Result result = live.set("max.request.size", "20000").command("", "redrive");
            assertThat(result.out()).contains("Sent 1 ");
            assertThat(result.err()).contains("over max.request.size");
            live.awaitCount(RecordKind.STATES, 3);
        }
    }

    /** The topic refuses a full batch as too large, but would take the short one behind it. */
    @Test
    void aRefusedFirstBatchIsNotOvertaken() {
        List<SatelliteState> states = Deployment.fleet(List.of("a"), 200);
        try (Deployment live = new Deployment(cluster, folder, "overtaken")
                .set("topic.partitions", "1")
                .set("topic.max.message.bytes", "10000")
                .set("batch.size", "16000")
                .set("linger.ms", "1000")
                .set("request.timeout.ms", "10000")
                .set("delivery.timeout.ms", "20000")) {
            // The broker does check a first batch for an empty partition.
            live.publish(states.subList(0, 1));
            live.publish(states.subList(1, states.size()));
            assertThat(live.tail(RecordKind.STATES))
                    .isEqualTo(Commands.jsonLines(states).lines().toList());
        }
    }

    @Test
    void replayGivesWhatConvertDoesAndLeavesNothingElse() {
        List<SatelliteState> states = Stream.of("1957-10-04T00:00:00Z", "2047-01-01T00:00:00Z")
                .flatMap(start -> Simulation.lowOrbit(start).burn(9025, 5, 2).fly(60, 6).states().stream()
                        .map(state -> new SatelliteState(
                                start,
                                state.epochUs() - Simulation.START_US + Epochs.of(Instant.parse(start)),
                                state.state())))
                .toList();
        try (Deployment live = new Deployment(cluster, folder, "history");
                Deployment all = new Deployment(cluster, folder, "all");
                Deployment early = new Deployment(cluster, folder, "early");
                Cluster admin = live.cluster()) {
            live.publish(states);
            live.set("state.dir", live.stateDirectory("a").toString());
            assertThat(live.command("", "replay", "--into", "all").succeeded().out())
                    .contains("722 states, 722 elements, 0 errors");
            all.assertResultsOf(states);
            live.command(
                            "",
                            "replay",
                            "--into",
                            "early",
                            "--from",
                            "1957-10-04T01:00:00Z",
                            "--to",
                            "1957-10-04T05:00:00Z")
                    .succeeded();
            early.assertResultsOf(states.subList(60, 300));

            assertThat(live.command("", "replay", "--into", "all").succeeded().out())
                    .as("the same again")
                    .contains("722 elements");
            assertThat(live.command("", "replay", "--into", "all", "--to", "2000-01-01")
                            .err())
                    .contains("another replay");
            assertThat(live.command("", "replay", "--into", "history").err()).contains("live topic");
            live.publish(states.subList(0, 1));
            assertThat(live.command("", "replay", "--into", "all").err()).contains("grown since");
            Cluster.await(admin.admin().deleteTopics(List.of("early.replay")).all(), "delete");
            assertThat(live.command("", "replay", "--into", "early").err()).contains("other records");

            assertThat(Cluster.await(admin.admin().listTopics().names(), "list"))
                    .filteredOn(topic -> topic.startsWith("history"))
                    .containsExactly("history.states");
            assertThat(Cluster.await(admin.admin().listGroups().all(), "list"))
                    .noneMatch(group -> group.groupId().startsWith("history"));
            assertThat(live.stateDirectory("a")).isEmptyDirectory();
        }
    }

    @Test
    void anUnkeyedBacklogGivesTheRecordsOfTheOrderedFeed() {
        List<SatelliteState> states = Deployment.fleet(Deployment.ids(3), 1500);
        try (Deployment live = new Deployment(cluster, folder, "unkeyed").set("track.reorder.grace", "1h")) {
            live.scatter(states);
            live.run("a");
            live.assertEventsOf(states);
        }
    }

    @Test
    void theWrongRegistryAndForbiddenTopicsStopTheStart() {
        try (Deployment live = new Deployment(cluster, folder, "wrong").set("topic.create", "false");
                EmbeddedRegistry other = new EmbeddedRegistry(folder.resolve("other.jsonl"), 0)) {
            assertThat(live.command("", "run").err()).hasLineCount(1).contains("wrong.states", "wrong.alerts");
            live.set("topic.create", "true")
                    .set("topic.states", "wrong.elements")
                    .set("topic.elements", "unused")
                    .publish(Simulation.lowOrbit("a").fly(60, 0).states());
            live.set("topic.states", "wrong.states")
                    .set("topic.elements", "wrong.elements")
                    .set("schema.registry.url", other.url());
            assertThat(live.command("", "run").err()).hasLineCount(1).contains("schema.registry.url");
        }
    }
}
