package dev.osculant.streams.runtime;

import dev.osculant.streams.KeyPlacement;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/**
 * Shows a {@link KeyPlacement} a sample of the backlog before any of it is converted. A satellite's newer states, on its
 * present partition, could otherwise be tracked before the converter met the older ones on its former partition.
 */
public final class KeySampler {
    /** The samples are spread evenly over each partition's backlog, from its first record to its last. */
    private static final int SAMPLES = 6;

    /** A backlog of up to {@link #SAMPLES} times this is read whole. */
    private static final int SAMPLE_OFFSETS = 1000;

    private final Cluster cluster;
    private final String topic;
    private final KeyPlacement placement;

    public KeySampler(Cluster cluster, String topic, KeyPlacement placement) {
        this.cluster = cluster;
        this.topic = topic;
        this.placement = placement;
    }

    /** Samples what lies beyond these offsets. */
    void sample(Map<TopicPartition, Long> committed) {
        Topics admin = new Topics(cluster);
        List<TopicPartition> partitions = admin.require(topic);
        placement.expect(partitions.size());
        Map<TopicPartition, Long> starts = new HashMap<>(admin.startOffsets(partitions));
        starts.replaceAll((partition, start) -> Math.max(start, committed.getOrDefault(partition, start)));
        Map<TopicPartition, Long> ends = admin.endOffsets(partitions, IsolationLevel.READ_UNCOMMITTED);
        if (partitions.size() == 1 || starts.equals(ends)) {
            return;
        }
        try (TopicReader reader = new TopicReader(cluster, IsolationLevel.READ_UNCOMMITTED)) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                Map<TopicPartition, Long> from = new HashMap<>();
                Map<TopicPartition, Long> to = new HashMap<>();
                for (TopicPartition partition : partitions) {
                    long start = starts.getOrDefault(partition, 0L);
                    long end = ends.getOrDefault(partition, 0L);
                    long first = start
                            + Math.max(
                                    (long) sample * SAMPLE_OFFSETS,
                                    (end - start - SAMPLE_OFFSETS) * sample / (SAMPLES - 1));
                    if (first < end) {
                        from.put(partition, first);
                        to.put(partition, Math.min(end, first + SAMPLE_OFFSETS));
                    }
                }
                if (!from.isEmpty()) {
                    reader.read(
                            from,
                            to,
                            record -> record.key() == null || placement.holdsWith(record.key(), record.partition()));
                }
            }
        }
    }
}
