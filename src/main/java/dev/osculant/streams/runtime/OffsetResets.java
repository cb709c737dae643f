package dev.osculant.streams.runtime;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Judges each way in which the service can lose its place in its input. Records that are gone are reported. A reset that
 * would write results a second time is refused, unless the settings ask for it.
 */
public final class OffsetResets {
    private static final Logger LOG = LoggerFactory.getLogger(OffsetResets.class);

    private final Cluster cluster;
    private final Settings settings;
    private final GroupOffsets offsets;
    private final RecordTopics topics;
    private final Topics admin;
    private final ProcessingMetrics metrics;
    private final LossListener losses;

    /** Is told of the offsets that were deleted before they were read, from the first up to the end. */
    public interface LossListener {
        void skipped(TopicPartition partition, long firstOffset, long endOffset);
    }

    public OffsetResets(
            Cluster cluster, Settings settings, RecordTopics topics, ProcessingMetrics metrics, LossListener losses) {
        this.cluster = cluster;
        this.settings = settings;
        this.offsets = new GroupOffsets(cluster, settings);
        this.topics = topics;
        this.admin = new Topics(cluster);
        this.metrics = metrics;
        this.losses = losses;
    }

    /** Without a {@link GuardedConsumer} to report them, offsets that are out of range can be found only now. */
    void checkAtStart() {
        checkForLostOffsets();
        if (!StreamsSettings.hasGuardedConsumer(settings)) {
            Map<TopicPartition, Long> committed = new HashMap<>(offsets.committed());
            committed.keySet().retainAll(PipelineStage.inputs(admin, topics));
            Map<TopicPartition, Long> starts = admin.startOffsets(committed.keySet());
            Map<TopicPartition, Long> ends = admin.endOffsets(committed.keySet(), IsolationLevel.READ_UNCOMMITTED);
            committed
                    .entrySet()
                    .removeIf(offset -> offset.getValue() >= starts.getOrDefault(offset.getKey(), 0L)
                            && offset.getValue() <= ends.getOrDefault(offset.getKey(), 0L));
            outOfRange(committed);
        }
    }

    boolean hasStoredState() {
        return !partitionsWithStoredState().isEmpty();
    }

    /**
     * The consumer's positions are not in their partitions.
     *
     * @throws ClusterException if one is past the end
     */
    void outOfRange(Map<TopicPartition, Long> positions) {
        admin.startOffsets(positions.keySet()).forEach((partition, start) -> {
            long position = requireNonNull(positions.get(partition));
            if (position < start) {
                metrics.add(
                        PipelineStage.reading(partition, topics) == PipelineStage.CONVERT
                                ? ProcessingMetrics.Event.SKIPPED_STATE
                                : ProcessingMetrics.Event.SKIPPED_ELEMENTS,
                        start - position);
                LOG.warn(
                        "Offsets {} to {} of {} were deleted before they were read, so up to {} records are skipped."
                                + " Raise the topic's retention, or keep the lag shorter.",
                        position,
                        start - 1,
                        partition,
                        start - position);
                losses.skipped(partition, position, start);
            } else {
                refuseUnlessAsked("The offset " + position + " of the group " + offsets.group() + " is past the end of "
                        + partition + ", which has lost records or was created anew");
            }
        });
    }

    /** The consumer has gone back to where a new leader's log parts from the one that it had read. */
    void truncated(TopicPartition partition, long offset) {
        LOG.warn(
                "Kafka has lost records of {} that were already read, as after an unclean election. Going on from offset {}.",
                partition,
                offset);
    }

    /**
     * Tells offsets that are lost from those that never were, by the changelogs. They outlast the offsets, and no record of
     * theirs is committed without an offset of each stage.
     *
     * @throws ClusterException if some are lost
     */
    void checkForLostOffsets() {
        // Without transactions, a crash before the first commit leaves stored state without offsets too.
        if (!StreamsSettings.hasTransactions(settings)) {
            return;
        }
        List<TopicPartition> suspects = unreadPartitions(offsets.committed());
        if (suspects.isEmpty()) {
            return;
        }
        Set<Integer> tracked = partitionsWithStoredState();
        List<TopicPartition> used = suspects.stream()
                .filter(partition -> PipelineStage.reading(partition, topics) == PipelineStage.TRACK
                        ? tracked.contains(partition.partition())
                        : !tracked.isEmpty())
                .toList();
        // Another thread may have made its first commit meanwhile, so the offsets are read again, after the changelogs.
        List<TopicPartition> lost = used.isEmpty()
                ? used
                : unreadPartitions(offsets.settled()).stream()
                        .filter(used::contains)
                        .toList();
        if (!lost.isEmpty()) {
            refuseUnlessAsked("The group " + offsets.group() + " has run before, but has no offsets for "
                    + lost.stream().map(TopicPartition::topic).distinct().collect(Collectors.joining(" and "))
                    + ". They have expired (offsets.retention.minutes), or they or their topic were deleted");
        }
    }

    /** Those that have records but no offset, unless the offsets that are there explain it. */
    private List<TopicPartition> unreadPartitions(Map<TopicPartition, Long> committed) {
        String states = topics.name(RecordKind.STATES);
        String elements = topics.name(RecordKind.ELEMENTS);
        Set<String> read =
                committed.keySet().stream().map(TopicPartition::topic).collect(Collectors.toSet());
        if (!List.of(states, elements).containsAll(read)) {
            // The group has been pointed at another topic.
            return List.of();
        }
        // A group's offsets expire together. So beside one partition of states that has one, the rest were idle or are
        // new.
        List<TopicPartition> without = (read.contains(states) ? Stream.of(elements) : Stream.of(states, elements))
                .flatMap(topic -> admin.partitionsOf(topic).stream())
                .filter(partition -> !committed.containsKey(partition))
                .toList();
        Map<TopicPartition, Long> starts = admin.startOffsets(without);
        Map<TopicPartition, Long> ends = admin.endOffsets(without, IsolationLevel.READ_UNCOMMITTED);
        return without.stream()
                .filter(partition -> !Objects.equals(starts.get(partition), ends.get(partition)))
                .toList();
    }

    private Set<Integer> partitionsWithStoredState() {
        List<TopicPartition> changelogs = Stream.of(TrackStores.TRACKS, TrackStores.HISTORY)
                .flatMap(store -> admin.partitionsOf(TrackStores.changelog(offsets.group(), store)).stream())
                .toList();
        Set<Integer> found = new HashSet<>();
        Map<TopicPartition, Long> ends = new HashMap<>(admin.endOffsets(changelogs, IsolationLevel.READ_COMMITTED));
        ends.values().removeIf(end -> end == 0);
        if (!ends.isEmpty()) {
            try (TopicReader reader = new TopicReader(cluster)) {
                ends.forEach((changelog, end) -> {
                    if (!found.contains(changelog.partition())
                            && reader.first(Map.of(), Map.of(changelog, end)).isPresent()) {
                        found.add(changelog.partition());
                    }
                });
            }
        }
        return found;
    }

    private void refuseUnlessAsked(String cause) {
        if (!settings.get(Keys.ALLOW_OFFSET_RESET)) {
            throw new ClusterException(cause
                    + ". Reading from the start could write every result a second time. To do so"
                    + " all the same, set " + Keys.ALLOW_OFFSET_RESET.key() + "=true. To go on from elsewhere, set the"
                    + " offsets with kafka-consumer-groups.sh --reset-offsets.");
        }
        LOG.warn("{}. Going on from the oldest record.", cause);
    }
}
