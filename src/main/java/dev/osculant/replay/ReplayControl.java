package dev.osculant.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.records.RecordKind;
import dev.osculant.streams.Selection;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.TopicReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What a replay's stream threads need to know of the replay as a whole. Threads may share it. */
public final class ReplayControl {
    private final Cluster cluster;
    private final PlanTopic plans;
    private final ReplayPlan plan;
    private final Path scratchDirectory;
    private final Set<Thread> trackingThreads = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Map<Integer, Long> elementsEnds;

    ReplayControl(Cluster cluster, PlanTopic plans, ReplayPlan plan, Path scratchDirectory) {
        this.cluster = cluster;
        this.plans = plans;
        this.plan = plan;
        this.scratchDirectory = scratchDirectory;
    }

    /** False for a replay that the first release began, which goes on as it began: in the order of arrival. */
    public boolean sorts() {
        return plan.sorts();
    }

    public String planTopic() {
        return plans.name();
    }

    /**
     * The inputs for a converting task that starts now. Another process may just have finished the replay and removed its
     * offsets, and the task would then convert everything again.
     */
    public Selection selection() {
        return plans.read().isFinished() ? Selection.NOTHING : plan.selection();
    }

    /** Records that offsets were deleted before they were read, as far as the replay wanted them. */
    public void skipped(TopicPartition partition, long firstOffset, long endOffset) {
        long wantedEnd = partition.topic().equals(plan.source())
                ? Math.min(endOffset, plan.ends().getOrDefault(partition, 0L))
                : endOffset;
        if (wantedEnd > firstOffset) {
            plans.saveSkipped(partition, firstOffset, wantedEnd - firstOffset);
        }
    }

    /**
     * Returns how many events of each kind have been written for the satellite that a partition was interrupted in. They are
     * counted on their topics, since the release that wrote them may have found them in another order.
     */
    Map<RecordKind, Long> eventsOfNext(PartitionProgress progress, int partition, RecordTopics topics) {
        Map<RecordKind, Long> counts = new EnumMap<>(RecordKind.class);
        if (progress.eventsOfNext() == 0) {
            return counts;
        }
        try (TopicReader reader = new TopicReader(cluster)) {
            for (RecordKind kind : List.of(RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS)) {
                counts.put(kind, countAfter(progress, new TopicPartition(topics.name(kind), partition), reader));
            }
        }
        return counts;
    }

    /** Reads ever more of the partition's end, until it meets a finished satellite. Markers and aborted records take offsets too. */
    private static long countAfter(PartitionProgress progress, TopicPartition partition, TopicReader reader) {
        Map<TopicPartition, Long> end = reader.ends(List.of(partition), 0);
        for (long offsets = 2 * progress.eventsOfNext(); ; offsets *= 2) {
            long start = Math.max(0, end.getOrDefault(partition, 0L) - offsets);
            List<Boolean> unfinished = new ArrayList<>();
            reader.read(
                    Map.of(partition, start),
                    end,
                    record -> unfinished.add(
                            new String(record.key(), UTF_8).compareTo(progress.finishedSatellite()) > 0));
            if (start == 0 || unfinished.contains(false)) {
                return Collections.frequency(unfinished, true);
            }
        }
    }

    Path scratchDirectory() {
        return scratchDirectory;
    }

    /** The conversion is over, and the records of each partition of the elements end at these offsets. */
    void converted(Map<Integer, Long> ends) {
        elementsEnds = Map.copyOf(ends);
    }

    boolean hasAllElements(int partition, long nextOffset) {
        Map<Integer, Long> ends = elementsEnds;
        return ends != null && nextOffset >= ends.getOrDefault(partition, 0L);
    }

    /** A thread tracks one partition at a time, which bounds the memory for merging. */
    boolean claim(Thread thread) {
        return trackingThreads.add(thread);
    }

    void release(Thread thread) {
        trackingThreads.remove(thread);
    }
}
