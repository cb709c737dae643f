package dev.osculant.streams;

import dev.osculant.streams.stores.WaitingStates;
import dev.osculant.tracking.ordering.Arrival;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Predicate;

/**
 * Tracks states for which there was no time when they came, exactly as they would have been tracked then. It ends at one
 * that must wait for earlier ones.
 */
final class DeferredPass implements Release {
    /** So many are read at once. More would save little, and each satellite that has had a slice holds them. */
    private static final int PAGE_STATES = 64;

    private final WaitingQueue queue;
    private final Predicate<Arrival> goesOn;
    private final StoredTracks tracks;
    private final WaitingStates store;
    private Iterator<WaitingStates.Entry> page = Collections.emptyIterator();

    /** States may join the queue meanwhile. */
    DeferredPass(WaitingQueue queue, Predicate<Arrival> goesOn, StoredTracks tracks, WaitingStates store) {
        this.queue = queue;
        this.goesOn = goesOn;
        this.tracks = tracks;
        this.store = store;
    }

    @Override
    public String satelliteId() {
        return queue.satelliteId();
    }

    @Override
    public boolean advance(long nowMs) {
        if (!page.hasNext()) {
            page = queue.read(store, PAGE_STATES).iterator();
        }
        WaitingStates.Entry entry = page.next();
        if (!tracks.trackIf(goesOn, entry.state().state(), entry.offset(), nowMs)) {
            return false;
        }
        store.remove(entry);
        queue.removeFirst(entry);
        return queue.size() > 0;
    }
}
