package dev.osculant.streams.runtime;

import static java.util.Objects.requireNonNull;

import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Threads;
import dev.osculant.topics.TopicEnds;
import dev.osculant.topics.Topics;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * How far this instance is behind in its partitions, from the committed offsets to the high watermarks. The tracker
 * is also behind by what it has yet to restore, and by the states that wait. The consumer's own metric will not do: it ends at the first open transaction, and stands still while the consumer is paused.
 */
public final class ConsumerLag implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConsumerLag.class);

    /** Each measurement is six small requests. */
    private static final long INTERVAL_MS = 2000;

    private static final Duration STALE_AFTER = Duration.ofMillis(5 * INTERVAL_MS);

    /** Longer than Kafka takes to abort the transaction of a killed instance, which is up to 20 s. */
    private static final Duration BLOCKED_AFTER = Duration.ofSeconds(30);

    private final StreamsClient client;
    private final Topics admin;
    private final TopicEnds ends;
    private final GroupOffsets offsets;
    private final ProcessingMetrics metrics;
    private final RecordTopics topics;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("osculant-lag"));
    private final Map<TopicPartition, Fetched> fetched = new ConcurrentHashMap<>();
    private final Set<TopicPartition> blocked = new HashSet<>();
    private volatile Map<TopicPartition, Standing> standings = Map.of();

    /** Between these two offsets, the consumer found only transaction markers and aborted records. */
    private record Fetched(long afterLastRecord, long position) {}

    /**
     * One partition at the last measurement.
     *
     * @param done the offset before which there is nothing left to do
     * @param sinceNanos since when it has stood there with more to do
     */
    private record Standing(long done, long lag, long sinceNanos, long measuredNanos) {
        Duration stalled() {
            if (lag > 0) {
                return Duration.ofNanos(System.nanoTime() - sinceNanos);
            }
            // A partition without a leader cannot be measured, and must not pass for one that has caught up.
            Duration age = Duration.ofNanos(System.nanoTime() - measuredNanos);
            return age.compareTo(STALE_AFTER) > 0 ? age : Duration.ZERO;
        }
    }

    public ConsumerLag(
            StreamsClient client,
            Cluster cluster,
            GroupOffsets offsets,
            RecordTopics topics,
            ProcessingMetrics metrics) {
        this.admin = new Topics(cluster);
        this.ends = new TopicEnds(cluster);
        this.metrics = metrics;
        this.client = client;
        this.offsets = offsets;
        this.topics = topics;
    }

    /** Of both stages. */
    public long records() {
        return records(PipelineStage.CONVERT) + records(PipelineStage.TRACK);
    }

    public long records(PipelineStage stage) {
        long held =
                stage == PipelineStage.TRACK ? offsetsToRestore() + metrics.count(ProcessingMetrics.Event.WAITING) : 0;
        return held + standingsOf(stage).mapToLong(Standing::lag).sum();
    }

    public long offsetsToRestore() {
        return client.offsetsToRestore();
    }

    /** The longest that any of the stage's partitions has been behind without moving, or could not be measured. */
    public Duration stalled(PipelineStage stage) {
        return standingsOf(stage)
                .map(Standing::stalled)
                .max(Comparator.naturalOrder())
                .orElse(Duration.ZERO);
    }

    private Stream<Standing> standingsOf(PipelineStage stage) {
        return standings.entrySet().stream()
                .filter(standing -> PipelineStage.reading(standing.getKey(), topics) == stage)
                .map(Map.Entry::getValue);
    }

    void start() {
        Future<?> unused =
                timer.scheduleWithFixedDelay(this::tryToMeasure, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }

    void polled(ConsumerRecords<byte[], byte[]> records) {
        records.nextOffsets().forEach((partition, next) -> {
            List<ConsumerRecord<byte[], byte[]>> batch = records.records(partition);
            long afterLastRecord = batch.isEmpty()
                    ? fetched.getOrDefault(partition, new Fetched(0, 0)).afterLastRecord()
                    : batch.get(batch.size() - 1).offset() + 1;
            fetched.put(partition, new Fetched(afterLastRecord, next.offset()));
        });
    }

    private void tryToMeasure() {
        try {
            measure(ownPartitions());
        } catch (RuntimeException failure) {
            if (!timer.isShutdown()) {
                LOG.warn("The lag cannot be measured, and keeps its last value. {}", failure.getMessage());
            }
        }
    }

    /** All but the other instances'. So a partition counts while its task restores, and while nobody has it yet. */
    private List<TopicPartition> ownPartitions() {
        Set<TopicPartition> others = client.othersPartitions();
        return PipelineStage.inputs(admin, topics).stream()
                .filter(partition -> !others.contains(partition))
                .toList();
    }

    private void measure(List<TopicPartition> partitions) {
        long nowNanos = System.nanoTime();
        Map<TopicPartition, Long> committed = offsets.committed();
        Map<TopicPartition, Long> starts = admin.startOffsets(partitions);
        Map<TopicPartition, Long> readableEnds = admin.endOffsets(partitions, IsolationLevel.READ_COMMITTED);
        Map<TopicPartition, Standing> measured = new HashMap<>();
        admin.endOffsets(partitions, IsolationLevel.READ_UNCOMMITTED).forEach((partition, highWatermark) -> {
            long readableEnd = requireNonNull(readableEnds.get(partition));
            long place = committed.getOrDefault(partition, 0L);
            long done = pastMarkers(partition, Math.max(place, requireNonNull(starts.get(partition))));
            Standing before = standings.get(partition);
            long sinceNanos =
                    before != null && before.lag() > 0 && before.done() == done ? before.sinceNanos() : nowNanos;
            Standing now = new Standing(done, Math.max(0, highWatermark - done), sinceNanos, nowNanos);
            measured.put(partition, now);
            reportBlock(
                    partition,
                    now,
                    readableEnd,
                    done >= readableEnd && now.stalled().compareTo(BLOCKED_AFTER) > 0);
        });
        standings = measured;
        blocked.retainAll(measured.keySet());
    }

    /** Streams need not commit markers and aborted records, which would then count as lag for ever. */
    private long pastMarkers(TopicPartition partition, long place) {
        Fetched last = fetched.get(partition);
        return last != null && place >= last.afterLastRecord() ? Math.max(place, last.position()) : place;
    }

    private void reportBlock(TopicPartition partition, Standing standing, long readableEnd, boolean isBlocked) {
        if (isBlocked && blocked.add(partition)) {
            LOG.warn(
                    "{} is blocked by {}, with {} records waiting behind it. Nothing is lost.",
                    partition,
                    ends.describeTransaction(partition, readableEnd),
                    standing.lag());
        } else if (!isBlocked && blocked.remove(partition)) {
            LOG.info("{} is no longer blocked.", partition);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
