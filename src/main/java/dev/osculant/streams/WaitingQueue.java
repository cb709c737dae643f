package dev.osculant.streams;

import dev.osculant.streams.stores.WaitingStates;
import java.util.List;

/** Where one satellite's waiting states are in the store. */
final class WaitingQueue {
    private final String satelliteId;
    private long firstOffset = Long.MAX_VALUE;
    private long lastOffset = -1;
    private long oldestMs = Long.MAX_VALUE;
    private int size;
    private boolean keyed = true;

    WaitingQueue(String satelliteId) {
        this.satelliteId = satelliteId;
    }

    void add(long offset, long arrivedMs, boolean isKeyed) {
        firstOffset = Math.min(firstOffset, offset);
        lastOffset = Math.max(lastOffset, offset);
        oldestMs = Math.min(oldestMs, arrivedMs);
        keyed &= isKeyed;
        size++;
    }

    /** The first in the order of arrival has left the store. */
    void removeFirst(WaitingStates.Entry first) {
        firstOffset = first.offset() + 1;
        oldestMs = first.arrivedMs();
        size--;
    }

    /** What is left behind the first states, which a release has taken over. */
    WaitingQueue without(List<WaitingStates.Entry> first) {
        first.forEach(this::removeFirst);
        return size == 0 ? new WaitingQueue(satelliteId) : this;
    }

    List<WaitingStates.Entry> read(WaitingStates store, int limit) {
        return size == 0 ? List.of() : store.of(satelliteId, firstOffset, lastOffset, limit);
    }

    String satelliteId() {
        return satelliteId;
    }

    long oldestMs() {
        return oldestMs;
    }

    int size() {
        return size;
    }

    /** Whether all of them were keyed by their satellite. */
    boolean isKeyed() {
        return keyed;
    }
}
