package dev.osculant.streams.runtime;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.NoOffsetForPartitionException;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Streams' main consumer. It shows {@link OffsetResets} each reset before it happens: a consumer with a reset policy resets
 * in silence, but one without throws, and Streams then resets it. And it fetches nothing while Streams is paused, which
 * would otherwise fill a buffer for every partition.
 */
final class GuardedConsumer extends KafkaConsumer<byte[], byte[]> {
    private final OffsetResets resets;
    private final BooleanSupplier isPaused;

    /** The partitions that are paused for one poll only, and not by Streams. */
    private final Set<TopicPartition> held = new HashSet<>();

    GuardedConsumer(Map<String, Object> configuration, OffsetResets resets, BooleanSupplier isPaused) {
        super(withoutResetPolicy(configuration), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        this.resets = resets;
        this.isPaused = isPaused;
    }

    private static Map<String, Object> withoutResetPolicy(Map<String, Object> configuration) {
        Map<String, Object> changed = new HashMap<>(configuration);
        changed.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
        return changed;
    }

    @Override
    public ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
        if (!isPaused.getAsBoolean()) {
            return pollShowingResets(timeout);
        }
        held.addAll(assignment());
        held.removeAll(paused());
        super.pause(held);
        try {
            return pollShowingResets(timeout);
        } finally {
            held.retainAll(assignment());
            resume(held);
            held.clear();
        }
    }

    /** Streams may pause a partition in a rebalance, within a poll. It must then stay paused. */
    @Override
    public void pause(Collection<TopicPartition> partitions) {
        partitions.forEach(held::remove);
        super.pause(partitions);
    }

    private ConsumerRecords<byte[], byte[]> pollShowingResets(Duration timeout) {
        try {
            return super.poll(timeout);
        } catch (OffsetOutOfRangeException outOfRange) {
            Map<TopicPartition, Long> positions = new HashMap<>(outOfRange.offsetOutOfRangePartitions());
            if (outOfRange instanceof LogTruncationException truncated) {
                // As a consumer with a policy would. Streams would start these from the beginning too.
                truncated.divergentOffsets().forEach((partition, parting) -> {
                    seek(partition, parting);
                    positions.remove(partition);
                    resets.truncated(partition, parting.offset());
                });
            }
            resets.outOfRange(positions);
            throw new OffsetOutOfRangeException(outOfRange.getMessage(), positions);
        } catch (NoOffsetForPartitionException missing) {
            resets.checkForLostOffsets();
            throw missing;
        }
    }
}
