package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.streams.stores.WaitingStates;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.ordering.Arrival;
import dev.osculant.tracking.sorting.MemoryBlocks;
import dev.osculant.tracking.sorting.SatelliteOrdering;
import dev.osculant.tracking.sorting.SentState;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Puts one satellite's waiting states in order, and tracks them up to the last that is due, and on from there while none
 * is missing. Each leaves the store as it is tracked.
 */
final class ReorderPass implements Release {
    private final String satelliteId;
    private final int size;
    private final Predicate<WaitingStates.Entry> isDue;
    private final StoredTracks tracks;
    private final WaitingStates store;
    private final ProcessingMetrics metrics;
    private final SatelliteOrdering ordering;
    private final Iterator<WaitingStates.Entry> sorted;
    private final Map<SentState, WaitingStates.Entry> unplaced = new HashMap<>();
    private final Deque<WaitingStates.Entry> placed = new ArrayDeque<>();
    private boolean ordered;
    private int dueCount;
    private long highestOffset = -1;

    ReorderPass(
            List<WaitingStates.Entry> entries,
            Predicate<WaitingStates.Entry> isDue,
            Tracker tracker,
            StoredTracks tracks,
            WaitingStates store,
            ProcessingMetrics metrics) {
        satelliteId = entries.get(0).state().satelliteId();
        size = entries.size();
        this.isDue = isDue;
        this.tracks = tracks;
        this.store = store;
        this.metrics = metrics;
        ordering = new SatelliteOrdering(tracker, new MemoryBlocks());
        sorted = entries.stream()
                .sorted(Comparator.comparing(WaitingStates.Entry::state, SentState.ORDER))
                .iterator();
    }

    @Override
    public String satelliteId() {
        return satelliteId;
    }

    /** How many states it began with. */
    int size() {
        return size;
    }

    /** Those that still wait, once {@link #advance} has given false. */
    Iterable<WaitingStates.Entry> left() {
        return placed;
    }

    @Override
    public boolean advance(long nowMs) {
        if (ordered) {
            return trackNext(nowMs);
        }
        if (sorted.hasNext()) {
            WaitingStates.Entry entry = sorted.next();
            ordering.add(entry.state());
            if (unplaced.putIfAbsent(entry.state(), entry) != null) {
                store.remove(entry);
            }
            return true;
        }
        SatelliteOrdering.Result result = ordering.next();
        if (result instanceof SatelliteOrdering.Next next) {
            WaitingStates.Entry entry = requireNonNull(unplaced.remove(next.state()));
            placed.add(entry);
            dueCount = isDue.test(entry) ? placed.size() : dueCount;
        } else if (result instanceof SatelliteOrdering.Done done) {
            // What the ordering has left out are repeats, and outliers at an epoch that has a better state.
            unplaced.values().forEach(store::remove);
            metrics.add(new StateCounts(
                    0, done.counts().repeated(), 0, done.counts().dropped()));
            ordered = true;
        }
        return true;
    }

    private boolean trackNext(long nowMs) {
        WaitingStates.Entry entry = placed.peek();
        if (entry == null
                || !tracks.trackIf(
                        arrival -> dueCount > 0 || arrival == Arrival.NEXT,
                        entry.state().state(),
                        entry.offset(),
                        nowMs)) {
            return false;
        }
        store.remove(placed.remove());
        dueCount--;
        if (entry.offset() < highestOffset) {
            metrics.add(ProcessingMetrics.Event.REORDERED_STATE);
        }
        highestOffset = Math.max(highestOffset, entry.offset());
        return true;
    }
}
