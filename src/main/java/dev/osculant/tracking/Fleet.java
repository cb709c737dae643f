package dev.osculant.tracking;

import dev.osculant.conversion.InertialState;
import dev.osculant.tracking.events.TrackEvent;
import java.util.ArrayList;
import java.util.List;

/** Tracks satellites in memory, as the service does in its state stores. One thread at a time may use it. */
public final class Fleet implements TrackRunner.Listener {
    private final MemoryTrackStore store = new MemoryTrackStore();
    private final TrackRunner runner;
    private List<TrackEvent> events = new ArrayList<>();
    private StateCounts counts = StateCounts.NONE;

    public Fleet(Tracker tracker) {
        runner = new TrackRunner(tracker, store, this);
    }

    /** Returns the passages, revolutions and alerts that this state brings, in order. */
    public List<TrackEvent> accept(InertialState state) {
        runner.accept(state);
        return takeEvents();
    }

    /** Ends every track, in the order of the ids, and returns the events that this brings. */
    public List<TrackEvent> finish() {
        store.drain(runner::finish);
        return takeEvents();
    }

    private List<TrackEvent> takeEvents() {
        if (events.isEmpty()) {
            return List.of();
        }
        List<TrackEvent> taken = events;
        events = new ArrayList<>();
        return taken;
    }

    @Override
    public void found(String satelliteId, TrackEvent event) {
        events.add(event);
    }

    @Override
    public void counted(StateCounts more) {
        counts = counts.plus(more);
    }

    public StateCounts counts() {
        return counts;
    }

    public int size() {
        return store.size();
    }
}
