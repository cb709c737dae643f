package dev.osculant.replay;

import dev.osculant.streams.Selection;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What a replay's stream threads need to know of the replay as a whole. Threads may share it. */
public final class ReplayControl {
    private final PlanTopic plans;
    private final ReplayPlan plan;
    private final Path scratchDirectory;
    private final Set<Thread> trackingThreads = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Map<Integer, Long> elementsEnds;

    ReplayControl(PlanTopic plans, ReplayPlan plan, Path scratchDirectory) {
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
