package dev.osculant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.files.text.Numbers;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.Publisher;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import dev.osculant.wire.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Utils;

/** A broker in its own process, with the services under test started against it one at a time. */
final class Rig implements AutoCloseable {
    static final int PARTITIONS = 4;

    private final Jvm broker;
    private final Map<String, String> addresses = new HashMap<>();
    private final Cluster cluster;
    private final Topics topics;
    private int runs;

    Rig() throws IOException {
        broker = Jvm.osculant(
                "broker",
                List.of("-Xmx1g"),
                List.of(
                        "broker",
                        "--dir",
                        Bench.FOLDER.resolve("broker").toString(),
                        "--kafka-port",
                        "0",
                        "--registry-port",
                        "0"));
        Pattern.compile("(\\S+)=(\\S+)")
                .matcher(broker.awaitOutput("\n"))
                .results()
                .forEach(setting -> addresses.put(setting.group(1), setting.group(2)));
        cluster = new Cluster(Settings.of(addresses));
        topics = new Topics(cluster);
    }

    Cluster cluster() {
        return cluster;
    }

    /** Gives a name for one run, with its output topics made. */
    String newRun() {
        String name = "run" + ++runs;
        topics.ensure(
                RecordKind.OUTPUTS.stream()
                        .map(kind -> name + "." + kind.label())
                        .toList(),
                TopicRole.RECORDS,
                PARTITIONS,
                Map.of());
        return name;
    }

    /** Sends the states as {@code publish} does, keyed by their satellites. */
    void load(String topic, Stream<SatelliteState> states) {
        Settings settings = cluster.settings().with(Map.of("topic.states", topic));
        try (Cluster own = new Cluster(settings);
                Publisher publisher = new Publisher(own, Wire.of(settings, LeapSeconds.BUILT_IN))) {
            states.forEachOrdered(publisher::send);
            publisher.flush();
        }
    }

    /** The same in one transaction, so that no reader sees any of them before this returns. */
    void loadAtOnce(String topic, List<SatelliteState> states) {
        try (Wire wire = Wire.of(cluster.settings(), LeapSeconds.BUILT_IN);
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of(
                        ProducerConfig.TRANSACTIONAL_ID_CONFIG, topic, ProducerConfig.BATCH_SIZE_CONFIG, 1 << 18))) {
            Wire.Encoder encoder = wire.encoder(RecordKind.STATES, topic);
            producer.initTransactions();
            producer.beginTransaction();
            for (SatelliteState state : states) {
                producer.send(new ProducerRecord<>(
                        topic,
                        state.satelliteId().getBytes(UTF_8),
                        encoder.encode(Layouts.of(state), new RecordHeaders())));
            }
            producer.commitTransaction();
        }
    }

    /**
     * Sends the same states with no keys, in a random order, and so to random partitions. They are held as numbers, which
     * takes 50 bytes each.
     */
    void loadShuffled(String topic, Load load, int states) {
        double[] numbers = new double[6 * states];
        int[] order = new int[states];
        Random random = new Random(2);
        for (int index = 0; index < states; index++) {
            System.arraycopy(load.next().state().toArray(), 0, numbers, 6 * index, 6);
            int other = random.nextInt(index + 1);
            order[index] = order[other];
            order[other] = index;
        }
        topics.ensure(List.of(topic), TopicRole.RECORDS, PARTITIONS, Map.of());
        try (Wire wire = Wire.of(cluster.settings(), LeapSeconds.BUILT_IN);
                KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            Wire.Encoder encoder = wire.encoder(RecordKind.STATES, topic);
            for (int index : order) {
                CartesianState state = Numbers.state(Arrays.copyOfRange(numbers, 6 * index, 6 * index + 6));
                producer.send(new ProducerRecord<>(
                        topic, encoder.encode(Layouts.of(load.labelled(index, state)), new RecordHeaders())));
            }
        }
    }

    /** With every other setting at its default. -Dbench.jvm and -Dbench.set add to it, for profiling and trials. */
    Jvm osculant(String name, String input, List<String> options, String... command) throws IOException {
        Map<String, String> settings = new HashMap<>(addresses);
        settings.putAll(Map.of("application.id", name, "topic.states", input, "http.port", "0"));
        if (command[0].equals("run")) {
            RecordKind.OUTPUTS.forEach(kind -> settings.put("topic." + kind.label(), name + "." + kind.label()));
        }
        Stream<String> flags = Stream.concat(settings.entrySet().stream().map(Object::toString), words("bench.set"))
                .flatMap(setting -> Stream.of("--set", setting));
        return Jvm.osculant(
                name,
                Stream.of(Jvm.STREAMS_OPTIONS.stream(), options.stream(), words("bench.jvm"))
                        .flatMap(words -> words)
                        .toList(),
                Stream.concat(Stream.of(command), flags).toList());
    }

    private static Stream<String> words(String property) {
        return Stream.of(System.getProperty(property, "").split(" ")).filter(word -> !word.isEmpty());
    }

    Jvm baseline(String name, String input, Class<?> main, BaselineStreams.Tuning tuning) throws IOException {
        List<String> options = tuning == BaselineStreams.Tuning.DEFAULTS ? List.of() : Jvm.STREAMS_OPTIONS;
        return Jvm.baseline(name, options, main, addresses.get("bootstrap.servers"), input, name, tuning.name());
    }

    /** The offsets of a run's elements, committed or not. A few are transaction markers. */
    long written(String name) {
        return ends(name + ".elements").values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    void awaitWritten(Jvm process, String name, long offsets) {
        process.await(() -> written(name) >= offsets);
    }

    /** Waits until the service has committed the conversion and the tracking of all its input. */
    void awaitTracked(Jvm process, String name, String input) {
        process.await(() -> hasConsumed(name, input, 1) && hasConsumed(name, name + ".elements", 1));
    }

    /** The keys and values of the satellite with the most, once the history's changelog is compacted. */
    long fullestHistoryBytes(String name) {
        Map<ByteBuffer, Integer> sizes = new HashMap<>();
        Map<TopicPartition, Long> ends = ends(name + "-history-changelog");
        try (TopicReader reader = new TopicReader(cluster)) {
            reader.read(reader.ends(List.copyOf(ends.keySet()), Long.MAX_VALUE), ends, record -> {
                sizes.put(
                        ByteBuffer.wrap(record.key()),
                        record.value() == null ? 0 : record.key().length + record.value().length);
                return true;
            });
        }
        // A key starts with the length of its id, and then the id.
        Map<ByteBuffer, Long> bySatellite = sizes.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.getKey()
                                .slice(0, Short.BYTES + entry.getKey().getShort(0)),
                        Collectors.summingLong(Map.Entry::getValue)));
        return Collections.max(bySatellite.values());
    }

    private Map<TopicPartition, Long> ends(String topic) {
        return topics.endOffsets(partitions(topic), IsolationLevel.READ_UNCOMMITTED);
    }

    List<TopicPartition> partitions(String topic) {
        return IntStream.range(0, PARTITIONS)
                .mapToObj(partition -> new TopicPartition(topic, partition))
                .toList();
    }

    /** Whether the group has committed all of the topic but its last transaction markers, of which there is one a thread. */
    boolean hasConsumed(String group, String topic, int markers) {
        Map<TopicPartition, OffsetAndMetadata> committed = Cluster.await(
                cluster.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata(), "read offsets");
        return ends(topic).entrySet().stream()
                .allMatch(end -> committed.get(end.getKey()) != null
                        && committed.get(end.getKey()).offset() >= end.getValue() - markers);
    }

    long count(String topic) {
        try (TopicReader reader = new TopicReader(cluster)) {
            return reader.count(partitions(topic));
        }
    }

    /** A run writes gigabytes. */
    void discard(String name) {
        List<String> own = Cluster.await(cluster.admin().listTopics().names(), "list topics").stream()
                .filter(topic -> topic.matches(name + "([.-].*)?"))
                .toList();
        Cluster.await(cluster.admin().deleteTopics(own).all(), "delete topics");
    }

    @Override
    public void close() throws IOException {
        cluster.close();
        broker.close();
        Utils.delete(Bench.FOLDER.resolve("broker").toFile());
    }
}
