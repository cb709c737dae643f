package dev.osculant.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Simulation;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import dev.osculant.wire.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.awaitility.core.ConditionFactory;

/** One service's topics and application id on a shared cluster, and the commands that a user would run against them. */
final class Deployment implements AutoCloseable {
    private static final List<RecordKind> RESULTS =
            List.of(RecordKind.ELEMENTS, RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS);

    private final Map<String, String> settings = new HashMap<>();
    private final List<JarProcess> processes = new ArrayList<>();
    private final Path folder;
    private final String name;
    private final List<String> javaOptions = new ArrayList<>();

    Deployment(String bootstrapServers, String registryUrl, Path folder, String name) {
        this.folder = folder;
        this.name = name;
        settings.putAll(Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "schema.registry.url",
                registryUrl,
                "application.id",
                name,
                "http.port",
                "0",
                "connect.timeout",
                "30s"));
        Stream.of(RecordKind.values()).forEach(kind -> settings.put("topic." + kind.label(), topic(kind)));
        // Lets a run try another rebalance protocol or store, as -Dosculant.try=key=value,key=value.
        Stream.of(System.getProperty("osculant.try", "").split(","))
                .filter(pair -> pair.contains("="))
                .forEach(pair -> set(pair.split("=")[0], pair.split("=")[1]));
    }

    Deployment(TestCluster cluster, Path folder, String name) {
        this(cluster.bootstrapServers(), cluster.registryUrl(), folder, name);
    }

    /** Satellites in turn, one state each a minute, each with one burn. */
    static List<SatelliteState> fleet(List<String> ids, int minutes) {
        List<List<SatelliteState>> feeds = IntStream.range(0, ids.size())
                .mapToObj(index -> new Simulation(ids.get(index), 6900 + index, 0.01, 30 + index % 60, index)
                        .burn(minutes * 30 + 25, 5, 2)
                        .fly(60, (minutes - 0.5) / 60)
                        .states())
                .toList();
        return IntStream.range(0, minutes)
                .boxed()
                .flatMap(minute -> feeds.stream().map(feed -> feed.get(minute)))
                .toList();
    }

    static List<String> ids(int count) {
        return IntStream.range(0, count).mapToObj("sat-%03d"::formatted).toList();
    }

    Deployment set(String key, String value) {
        settings.put(key, value);
        return this;
    }

    Deployment withHeap(int mebibytes) {
        javaOptions.add("-Xmx" + mebibytes + "m");
        return this;
    }

    String topic(RecordKind kind) {
        return name + "." + kind.label();
    }

    Path stateDirectory(String instance) {
        return folder.resolve(name + "-" + instance);
    }

    JarProcess spawn(String instance, String... arguments) {
        return spawn(JarProcess.TODAYS_JAR, instance, arguments);
    }

    JarProcess spawn(Path jar, String instance, String... arguments) {
        Map<String, String> own = new HashMap<>(settings);
        own.put("state.dir", stateDirectory(instance).toString());
        List<String> options = new ArrayList<>(javaOptions);
        options.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
        processes.add(new JarProcess(arguments[0], jar.getParent(), options, JarProcess.withSettings(own, arguments)));
        return processes.get(processes.size() - 1);
    }

    JarProcess run(String instance) {
        return spawn(instance, "run").awaitReady();
    }

    Commands.Result command(String input, String... arguments) {
        return Commands.pipe(input, JarProcess.withSettings(settings, arguments));
    }

    void publish(List<SatelliteState> states) {
        command(Commands.jsonLines(states), "publish").succeeded();
    }

    /** As another producer would, to partition 0 and with no key. */
    void produce(List<byte[]> values) {
        try (Cluster cluster = cluster();
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            values.stream()
                    .map(value -> producer.send(new ProducerRecord<>(topic(RecordKind.STATES), 0, 1000L, null, value)))
                    .toList()
                    .forEach(sent -> Cluster.await(sent, "produce"));
        }
    }

    /** With no keys, to each of four partitions in turn. */
    void scatter(List<SatelliteState> states) {
        String topic = topic(RecordKind.STATES);
        try (Cluster cluster = cluster();
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            new Topics(cluster).ensure(List.of(topic), TopicRole.RECORDS, 4, Map.of());
            List<byte[]> values = encoded(states);
            IntStream.range(0, states.size())
                    .mapToObj(index -> producer.send(new ProducerRecord<>(topic, index % 4, null, values.get(index))))
                    .toList()
                    .forEach(sent -> Cluster.await(sent, "produce"));
        }
    }

    /** The value that {@code publish} would send for each state. */
    List<byte[]> encoded(List<SatelliteState> states) {
        try (Wire wire = Wire.of(Settings.of(settings), LeapSeconds.BUILT_IN)) {
            Wire.Encoder encoder = wire.encoder(RecordKind.STATES, topic(RecordKind.STATES));
            return states.stream()
                    .map(state -> encoder.encode(Layouts.of(state), new RecordHeaders()))
                    .toList();
        }
    }

    /** Makes a request of the cluster, and waits for its answer. */
    void administer(Function<Admin, Future<?>> request) {
        try (Cluster cluster = cluster()) {
            Cluster.await(request.apply(cluster.admin()), "prepare the test");
        }
    }

    void addStatePartitions(int total) {
        String topic = topic(RecordKind.STATES);
        administer(admin -> admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(total)))
                .all());
        try (Cluster cluster = cluster()) {
            patiently().until(() -> new Topics(cluster).partitionsOf(topic).size() == total);
        }
    }

    void configureTopic(String topic, String key, String value) {
        administer(admin -> admin.incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, topic),
                        List.of(new AlterConfigOp(new ConfigEntry(key, value), AlterConfigOp.OpType.SET))))
                .all());
    }

    /** Leaves the first partition of states as retention would. An offset of -1 stands for its end. */
    void deleteStatesBefore(long offset) {
        administer(admin -> admin.deleteRecords(
                        Map.of(new TopicPartition(topic(RecordKind.STATES), 0), RecordsToDelete.beforeOffset(offset)))
                .all());
    }

    static ConditionFactory patiently() {
        return await().atMost(JarProcess.PATIENCE).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(500));
    }

    Cluster cluster() {
        return new Cluster(Settings.of(settings));
    }

    List<String> tail(RecordKind kind) {
        return command("", "tail", kind.label(), "--from-beginning", "--exit-at-end")
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    long count(RecordKind kind) {
        try (Cluster cluster = cluster();
                TopicReader reader = new TopicReader(cluster)) {
            return reader.count(new Topics(cluster).partitionsOf(topic(kind)));
        }
    }

    /** Counts what is not yet committed too, and so is quick. */
    long offsets(RecordKind kind) {
        try (Cluster cluster = cluster()) {
            Topics topics = new Topics(cluster);
            return topics
                    .endOffsets(topics.partitionsOf(topic(kind)), IsolationLevel.READ_UNCOMMITTED)
                    .values()
                    .stream()
                    .mapToLong(Long::longValue)
                    .sum();
        }
    }

    void awaitCount(RecordKind kind, long count) {
        await().atMost(JarProcess.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(count(kind)).as(kind.label()).isGreaterThanOrEqualTo(count));
    }

    /** The topics come to hold exactly what {@code convert} gives for these states, in the same order for each satellite. */
    void assertResultsOf(List<SatelliteState> states) {
        assertResultsOf(states, line -> true);
    }

    void assertResultsOf(List<SatelliteState> states, Predicate<String> compared) {
        assertResultsOf(states, compared, RESULTS);
    }

    /** As {@link #assertResultsOf}, for states that were sent in another order, which their elements keep. */
    void assertEventsOf(List<SatelliteState> states) {
        assertResultsOf(states, line -> true, RESULTS.subList(1, RESULTS.size()));
    }

    /**
     * As {@link #assertResultsOf}, where an earlier release has written part of them. Its times and sizes differ a little,
     * so events are compared by their numbers and kinds. Each must be there exactly once.
     *
     * @param optional whether an alert may be missing
     */
    void assertSameEventsAs(List<SatelliteState> states, Predicate<String> optional) {
        assertResultsOf(states, line -> true, List.of(RecordKind.ELEMENTS));
        for (RecordKind kind : RESULTS.subList(1, RESULTS.size())) {
            List<String> wanted = Commands.pipe(Commands.jsonLines(states), "convert", "--emit", kind.label())
                    .out()
                    .lines()
                    .map(Deployment::identityOf)
                    .toList();
            Predicate<String> required = event -> kind != RecordKind.ALERTS || !optional.test(event);
            patiently().untilAsserted(() -> {
                List<String> found =
                        tail(kind).stream().map(Deployment::identityOf).toList();
                assertThat(found.stream().filter(required).sorted().toList())
                        .isEqualTo(wanted.stream().filter(required).sorted().toList());
                assertThat(found.stream().filter(required.negate())).doesNotHaveDuplicates();
            });
        }
    }

    private static String identityOf(String line) {
        JsonNode event = Commands.json(line);
        return Stream.of("satellite_id", "track", "number", "kind", "cleared")
                .map(field -> event.path(field).asText())
                .collect(Collectors.joining(" "));
    }

    private void assertResultsOf(List<SatelliteState> states, Predicate<String> compared, List<RecordKind> kinds) {
        String input = Commands.jsonLines(states);
        for (RecordKind kind : kinds) {
            List<String> wanted = Commands.pipe(input, "convert", "--emit", kind.label())
                    .out()
                    .lines()
                    .toList();
            awaitCount(kind, wanted.size());
            List<String> found = await().pollDelay(Duration.ZERO)
                    .atMost(JarProcess.PATIENCE)
                    .until(() -> tail(kind).stream().filter(compared).toList(), lines -> lines.size() >= wanted.size());
            Map<String, Integer> surplus = new HashMap<>();
            found.forEach(line -> surplus.merge(line, 1, Integer::sum));
            wanted.forEach(line -> surplus.merge(line, -1, Integer::sum));
            int lost = surplus.values().stream()
                    .mapToInt(count -> Math.max(0, -count))
                    .sum();
            int duplicated = surplus.values().stream()
                    .mapToInt(count -> Math.max(0, count))
                    .sum();
            System.out.printf("%s: %d wanted, %d lost, %d duplicated%n", topic(kind), wanted.size(), lost, duplicated);
            assertThat(List.of(lost, duplicated))
                    .as("lost and duplicated %s", kind.label())
                    .containsExactly(0, 0);
            assertThat(bySatellite(found).equals(bySatellite(wanted)))
                    .as("the order of %s", kind.label())
                    .isTrue();
        }
    }

    private static Map<String, List<String>> bySatellite(List<String> lines) {
        return lines.stream().collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf("\",\""))));
    }

    @Override
    public void close() {
        processes.forEach(JarProcess::close);
    }
}
