package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.streams.stores.WaitingStates;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.ordering.Arrival;
import dev.osculant.tracking.sorting.SentState;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Holds back a satellite's states while others that belong before them may still be on their way, and then tracks them in
 * order. They wait until the {@link Watermark} has passed their arrival, or for the grace period if that is over sooner.
 * It also keeps the states for which their thread had no time. Once one state of a satellite waits, all its later ones
 * wait behind it, and the satellites that are being released take turns.
 */
final class ReorderBuffer {
    /** With this many states of one satellite waiting, some are released at once. Sorting them takes about 60 MB. */
    private static final int MAX_SORTED_STATES = 200_000;
    /** Each takes 150 bytes of heap. Beyond this many in one task, further satellites are tracked as they come. */
    private static final int MAX_WAITING_SATELLITES = 100_000;

    /** The states that all the tasks of this process may be sorting at once, since they share one heap. */
    private static final Semaphore SORTING = new Semaphore(MAX_SORTED_STATES);

    private final WaitingStates store;
    private final StoredTracks tracks;
    private final Tracker tracker;
    private final Watermark watermark;
    private final long graceMs;
    private final ProcessingMetrics metrics;
    /** The satellite that has waited longest comes first. */
    private final Map<String, WaitingQueue> waiting = new LinkedHashMap<>();

    /** The satellites that have a release under way, each with the states that are behind it. */
    private final Map<String, WaitingQueue> releasing = new HashMap<>();

    private final Set<String> full = new HashSet<>();
    private final Deque<Release> paused = new ArrayDeque<>();
    private @Nullable Release current;
    private boolean pausedGoFirst;
    private int permits;
    private long size;

    ReorderBuffer(
            KeyValueStore<Bytes, byte[]> history,
            StoredTracks tracks,
            Tracker tracker,
            Watermark watermark,
            Duration grace,
            ProcessingMetrics metrics) {
        this.store = new WaitingStates(history, this::count);
        this.tracks = tracks;
        this.tracker = tracker;
        this.watermark = watermark;
        this.graceMs = grace.toMillis();
        this.metrics = metrics;
    }

    /** Finds the states that waited when the task last ran. Their grace starts again, since a backlog has built up. */
    void restore(long nowMs) {
        store.forEach(entry -> {
            enqueue(entry.state().satelliteId(), entry.offset(), nowMs, false);
            count(1);
        });
    }

    boolean isEmpty() {
        return waiting.isEmpty() && releasing.isEmpty();
    }

    /**
     * Tracks a state at once, or makes it wait.
     *
     * @param keyed whether it was keyed by its satellite. Such states share a partition, and so only a silence suggests
     *     that some are still to come. Any others may have been overtaken wherever a step is missing.
     */
    void offer(SentState sent, boolean keyed, long offset, long nowMs) {
        if (holds(sent.satelliteId())
                || !tracks.trackIf(arrival -> goesOn(arrival, keyed), sent.state(), offset, nowMs)) {
            store.add(new WaitingStates.Entry(sent, offset, nowMs));
            enqueue(sent.satelliteId(), offset, nowMs, keyed);
            metrics.add(ProcessingMetrics.Event.WAITED);
        }
    }

    /** As {@link #offer}, but leaves any tracking to {@link #advance}. */
    void defer(SentState sent, boolean keyed, long offset, long nowMs) {
        if (!holds(sent.satelliteId()) && releasing.size() < MAX_WAITING_SATELLITES) {
            WaitingQueue queue = new WaitingQueue(sent.satelliteId());
            releasing.put(sent.satelliteId(), queue);
            paused.add(new DeferredPass(queue, arrival -> goesOn(arrival, queue.isKeyed()), tracks, store));
        }
        offer(sent, keyed, offset, nowMs);
    }

    private boolean holds(String satelliteId) {
        return waiting.containsKey(satelliteId) || releasing.containsKey(satelliteId);
    }

    private boolean goesOn(Arrival arrival, boolean keyed) {
        boolean mayWait = graceMs > 0 && waiting.size() < MAX_WAITING_SATELLITES;
        return !mayWait || (keyed ? arrival != Arrival.AFTER_SILENCE : arrival == Arrival.NEXT);
    }

    private void enqueue(String satelliteId, long offset, long arrivedMs, boolean keyed) {
        WaitingQueue behindRelease = releasing.get(satelliteId);
        WaitingQueue queue =
                behindRelease != null ? behindRelease : waiting.computeIfAbsent(satelliteId, WaitingQueue::new);
        queue.add(offset, arrivedMs, keyed);
        if (behindRelease == null && queue.size() == MAX_SORTED_STATES) {
            full.add(satelliteId);
        }
    }

    private void count(int change) {
        size += change;
        metrics.add(ProcessingMetrics.Event.WAITING, change);
    }

    /** Does about one state's worth of the releasing that is due. Gives false if none is. */
    boolean advance(long nowMs) {
        if (current == null) {
            Release due =
                    pausedGoFirst && !paused.isEmpty() ? null : nextDue(nowMs).orElse(null);
            current = due != null ? due : paused.poll();
            if (current == null) {
                return false;
            }
        }
        if (!current.advance(nowMs)) {
            finish(current);
            current = null;
        }
        return true;
    }

    /** Lets another satellite go next, so that a costly one holds up no others. */
    void takeTurns() {
        if (current != null) {
            paused.add(current);
            current = null;
        }
        pausedGoFirst = !pausedGoFirst;
    }

    /**
     * The states that arrived last may lack neighbours that are still on their way. So a release that cannot wait for the
     * watermark goes only as far as the older half.
     */
    private Optional<ReorderPass> nextDue(long nowMs) {
        if (waiting.isEmpty()) {
            return Optional.empty();
        }
        watermark.ask(nowMs);
        String id = (full.isEmpty() ? waiting.keySet() : full).iterator().next();
        WaitingQueue queue = requireNonNull(waiting.get(id));
        long dueBeforeMs = nowMs - queue.oldestMs() >= graceMs
                ? Math.max(watermark.reachedMs(), nowMs - graceMs / 2 + 1)
                : watermark.reachedMs();
        boolean overflows = full.contains(id);
        int needed = Math.min(queue.size(), MAX_SORTED_STATES);
        if ((!overflows && queue.oldestMs() >= dueBeforeMs) || !SORTING.tryAcquire(needed)) {
            return Optional.empty();
        }
        permits += needed;
        full.remove(id);
        List<WaitingStates.Entry> entries = queue.read(store, needed);
        long dueOffset = overflows ? entries.get(entries.size() / 2).offset() : -1;
        waiting.remove(id);
        releasing.put(id, queue.without(entries));
        return Optional.of(new ReorderPass(
                entries,
                entry -> entry.arrivedMs() < dueBeforeMs || entry.offset() <= dueOffset,
                tracker,
                tracks,
                store,
                metrics));
    }

    private void finish(Release done) {
        WaitingQueue queue = requireNonNull(releasing.remove(done.satelliteId()));
        if (done instanceof ReorderPass pass) {
            pass.left().forEach(entry -> queue.add(entry.offset(), entry.arrivedMs(), false));
            givePermitsBack(pass.size());
        }
        if (queue.size() > 0) {
            waiting.put(done.satelliteId(), queue);
        }
        if (queue.size() >= MAX_SORTED_STATES) {
            full.add(done.satelliteId());
        }
    }

    private void givePermitsBack(int count) {
        SORTING.release(count);
        permits -= count;
    }

    /** Gives up the releases that are under way. Their states are still in the store. */
    void close() {
        givePermitsBack(permits);
        metrics.add(ProcessingMetrics.Event.WAITING, -size);
        size = 0;
    }
}
