package dev.osculant.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The topic on which a replay's processes agree: it holds the plan, the report of each partition that is done, and
 * what retention has taken. Of two plans that were written at once, the first counts. Threads may share it.
 */
final class PlanTopic implements AutoCloseable {
    private static final byte[] PLAN_KEY = "plan".getBytes(UTF_8);
    private static final String SKIPPED_PREFIX = "skipped-";

    private final Cluster cluster;
    private final Topics topics;
    private final String name;
    private final TopicReader reader;
    private final Map<String, PartitionProgress> reports = new HashMap<>();
    private final Map<String, Long> skipped = new HashMap<>();
    private List<TopicPartition> partitions = List.of();
    private Map<TopicPartition, Long> readUpTo = Map.of();
    private @Nullable ReplayPlan plan;

    /** All that the topic says. */
    record Contents(Optional<ReplayPlan> plan, List<PartitionProgress> reports, long skippedOffsets) {
        boolean isFinished() {
            return plan.filter(ReplayPlan::finished).isPresent();
        }
    }

    PlanTopic(Cluster cluster, String name) {
        this.cluster = cluster;
        this.name = name;
        topics = new Topics(cluster);
        reader = new TopicReader(cluster);
    }

    static byte[] reportKey(int partition) {
        return ("partition-" + partition).getBytes(UTF_8);
    }

    String name() {
        return name;
    }

    synchronized Contents read() {
        partitions = partitions.isEmpty() ? topics.partitionsOf(name) : partitions;
        Map<TopicPartition, Long> ends = reader.ends(partitions, 0);
        if (!ends.equals(readUpTo)) {
            reader.read(readUpTo, ends, this::take);
            readUpTo = ends;
        }
        return new Contents(
                Optional.ofNullable(plan),
                List.copyOf(reports.values()),
                skipped.values().stream().mapToLong(Long::longValue).sum());
    }

    private boolean take(ConsumerRecord<byte[], byte[]> record) {
        String key = record.key() == null ? "" : new String(record.key(), UTF_8);
        if (key.startsWith("partition-")) {
            reports.put(key, PartitionProgress.read(record.value()));
        } else if (key.startsWith(SKIPPED_PREFIX)) {
            skipped.put(key, Long.valueOf(new String(record.value(), UTF_8)));
        } else {
            ReplayPlan written = ReplayPlan.read(record.value(), name);
            plan = plan == null || written.finished() ? written : plan;
        }
        return true;
    }

    /** Gives the plan that counts, which is another process's if that was quicker. */
    ReplayPlan propose(ReplayPlan wanted) {
        topics.ensure(List.of(name), TopicRole.CHANGELOG, 1, Map.of());
        save(wanted);
        ReplayPlan agreed = read().plan()
                .orElseThrow(() -> new ClusterException("The plan that was just written to " + name
                        + " cannot be read yet. Run the same command again."));
        if (!agreed.equals(wanted)) {
            save(agreed); // Compaction keeps only the last.
        }
        return agreed;
    }

    void save(ReplayPlan saved) {
        write(PLAN_KEY, saved.toJson());
    }

    /** A loss that is found again, after a restart, replaces its earlier note. */
    void saveSkipped(TopicPartition partition, long firstOffset, long offsets) {
        write(
                (SKIPPED_PREFIX + partition + "@" + firstOffset).getBytes(UTF_8),
                Long.toString(offsets).getBytes(UTF_8));
    }

    private void write(byte[] key, byte[] value) {
        try (KafkaProducer<byte[], byte[]> producer = cluster.producer(Map.of())) {
            Cluster.await(producer.send(new ProducerRecord<>(name, key, value)), "write to " + name);
        }
    }

    @Override
    public synchronized void close() {
        reader.close();
    }
}
