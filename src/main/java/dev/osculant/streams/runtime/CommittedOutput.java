package dev.osculant.streams.runtime;

import dev.osculant.records.RecordKind;
import dev.osculant.streams.CommitScheduler;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.TopicEnds;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.apache.kafka.common.TopicPartition;

/** Waits until a service has committed all its output for a stretch of input, and counts that output. */
public final class CommittedOutput {
    /** How often the broker is asked. A finished run notices that it has finished up to this much later. */
    private static final Duration POLL = Duration.ofMillis(100);

    private final Service service;
    private final Cluster cluster;
    private final Topics admin;
    private final RecordTopics topics;
    private final GroupOffsets offsets;

    public CommittedOutput(Service service, Cluster cluster, RecordTopics topics, GroupOffsets offsets) {
        this.service = service;
        this.cluster = cluster;
        this.admin = new Topics(cluster);
        this.topics = topics;
        this.offsets = offsets;
    }

    /**
     * Waits until the input up to these offsets is converted and tracked. Gives false if it was told to stop first.
     *
     * @param progress is told how many offsets of the input are done
     */
    public boolean await(Map<TopicPartition, Long> inputEnds, CompletableFuture<?> stop, LongConsumer progress) {
        try (TopicReader reader = new TopicReader(cluster)) {
            return awaitRead(reader, inputEnds, stop, progress)
                    && awaitEnds(RecordKind.OUTPUTS, stop).isPresent();
        }
    }

    /** As {@link #await}, for all that is on the state topic now, and for the states that wait in this instance. */
    public boolean awaitAll(ProcessingMetrics metrics, CompletableFuture<?> stop) {
        return awaitEnds(List.of(RecordKind.STATES), stop)
                        .filter(ends -> await(ends, stop, done -> {}))
                        .isPresent()
                && (metrics.count(ProcessingMetrics.Event.WAITED) == 0 || awaitReleased(metrics, stop));
    }

    /** The events of a state that has waited come after its offset, with a later commit. */
    private boolean awaitReleased(ProcessingMetrics metrics, CompletableFuture<?> stop) {
        return until(stop, () -> metrics.count(ProcessingMetrics.Event.WAITING) == 0)
                && !service.stopsWithin(stop, Duration.ofMillis(CommitScheduler.BACKLOG_INTERVAL_MS))
                && awaitEnds(RecordKind.OUTPUTS, stop).isPresent();
    }

    /**
     * Waits until the input up to these offsets is converted. Gives the offset after the last record of each partition of
     * the elements that has one, or nothing if it was told to stop first.
     */
    public Optional<Map<TopicPartition, Long>> awaitConverted(
            TopicReader reader, Map<TopicPartition, Long> inputEnds, CompletableFuture<?> stop, LongConsumer progress) {
        // Offsets can show as committed a moment before the same transaction's records do.
        return awaitCommitted(reader.afterLastRecords(inputEnds), stop, progress)
                ? awaitEnds(List.of(RecordKind.ELEMENTS), stop).map(reader::afterLastRecords)
                : Optional.empty();
    }

    /** Waits until the trackers have read the elements of all that is on the state topic now. */
    boolean awaitRead(TopicReader reader, CompletableFuture<?> stop) {
        return awaitEnds(List.of(RecordKind.STATES), stop)
                .filter(ends -> awaitRead(reader, ends, stop, done -> {}))
                .isPresent();
    }

    private boolean awaitRead(
            TopicReader reader, Map<TopicPartition, Long> inputEnds, CompletableFuture<?> stop, LongConsumer progress) {
        return awaitConverted(reader, inputEnds, stop, progress)
                .filter(elementsEnds -> awaitCommitted(elementsEnds, stop, done -> {}))
                .isPresent();
    }

    /** The committed records on the topics of those kinds. */
    public Map<RecordKind, Long> count(Collection<RecordKind> kinds) {
        Map<RecordKind, Long> counts = new EnumMap<>(RecordKind.class);
        try (TopicReader reader = new TopicReader(cluster)) {
            kinds.forEach(kind -> counts.put(kind, reader.count(partitionsOf(kind))));
        }
        return counts;
    }

    private List<TopicPartition> partitionsOf(RecordKind kind) {
        return admin.require(topics.name(kind));
    }

    private boolean awaitCommitted(
            Map<TopicPartition, Long> targets, CompletableFuture<?> stop, LongConsumer progress) {
        long total = targets.values().stream().mapToLong(Long::longValue).sum();
        return until(stop, () -> {
            // What retention has deleted will never be read.
            Map<TopicPartition, Long> committed = new HashMap<>(admin.startOffsets(targets.keySet()));
            offsets.committed().forEach((partition, offset) -> committed.merge(partition, offset, Math::max));
            long done = targets.entrySet().stream()
                    .mapToLong(target -> Math.min(target.getValue(), committed.getOrDefault(target.getKey(), 0L)))
                    .sum();
            progress.accept(done);
            return done == total;
        });
    }

    private Optional<Map<TopicPartition, Long>> awaitEnds(Collection<RecordKind> kinds, CompletableFuture<?> stop) {
        return new TopicEnds(cluster)
                .await(
                        kinds.stream()
                                .flatMap(kind -> partitionsOf(kind).stream())
                                .toList(),
                        wait -> service.stopsWithin(stop, wait));
    }

    private boolean until(CompletableFuture<?> stop, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (service.stopsWithin(stop, POLL)) {
                return false;
            }
        }
        return true;
    }
}
