package dev.osculant.streams.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.StateRestoreListener;

/** Counts the changelog offsets that this instance must still read before its active tasks can run. */
final class RestoreProgress implements StateRestoreListener {
    private final Map<TopicPartition, Restore> restores = new ConcurrentHashMap<>();

    private record Restore(long position, long end) {}

    long offsetsLeft() {
        return restores.values().stream()
                .mapToLong(restore -> Math.max(0, restore.end() - restore.position()))
                .sum();
    }

    @Override
    public void onRestoreStart(TopicPartition changelog, String store, long startOffset, long endOffset) {
        restores.put(changelog, new Restore(startOffset, endOffset));
    }

    @Override
    public void onBatchRestored(TopicPartition changelog, String store, long lastOffset, long records) {
        restores.computeIfPresent(changelog, (unused, restore) -> new Restore(lastOffset + 1, restore.end()));
    }

    @Override
    public void onRestoreEnd(TopicPartition changelog, String store, long records) {
        restores.remove(changelog);
    }

    @Override
    public void onRestoreSuspended(TopicPartition changelog, String store, long records) {
        restores.remove(changelog);
    }
}
