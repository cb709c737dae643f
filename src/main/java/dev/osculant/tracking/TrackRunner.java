package dev.osculant.tracking;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.InertialState;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.ordering.Arrival;
import java.util.function.Function;

/** Runs the tracker on the tracks of a store, and passes on their events and counts. One thread at a time may use it. */
public final class TrackRunner {
    private final Tracker tracker;
    private final TrackStore store;
    private final Listener listener;

    /** Is told what the tracker finds, in order. */
    public interface Listener {
        void found(String satelliteId, TrackEvent event);

        void counted(StateCounts counts);
    }

    public TrackRunner(Tracker tracker, TrackStore store, Listener listener) {
        this.tracker = tracker;
        this.store = store;
        this.listener = listener;
    }

    /** Takes a satellite's next state, in the order of arrival, and returns the track that it leaves. */
    public Track accept(InertialState state) {
        String id = state.satelliteId();
        return save(id, tracker.step(store.trackOf(id), state, () -> store.fingerprintsOf(id)));
    }

    /** Takes the first state of an ephemeris, which starts a new track if the old one has passed its epoch. */
    public void acceptFirstOfEphemeris(InertialState state) {
        if (!ifLate(state, track -> tracker.restart(track, state))) {
            accept(state);
        }
    }

    /** Notes a late state without letting it count toward a newer ephemeris. Returns false, and does nothing, if it is not late. */
    public boolean passOverIfLate(InertialState state) {
        return ifLate(state, track -> tracker.passOver(track, state));
    }

    /** Returns where a state's epoch lies from the end of its satellite's track. */
    public Arrival arrivalOf(InertialState state) {
        Track track = store.trackOf(state.satelliteId());
        return track == null ? Arrival.AFTER_MISSING_STATES : tracker.arrivalOf(track, state);
    }

    /** Passes on what a track that has left the store has yet to report. */
    public void finish(String satelliteId, Track track) {
        publish(satelliteId, tracker.finish(satelliteId, track));
    }

    private boolean ifLate(InertialState state, Function<Track, Tracker.Step> step) {
        if (arrivalOf(state) != Arrival.LATE) {
            return false;
        }
        save(state.satelliteId(), step.apply(requireNonNull(store.trackOf(state.satelliteId()))));
        return true;
    }

    private Track save(String satelliteId, Tracker.Step step) {
        store.save(satelliteId, step);
        publish(satelliteId, step);
        return step.track();
    }

    private void publish(String satelliteId, Tracker.Step step) {
        for (TrackEvent event : step.events()) {
            listener.found(satelliteId, event);
        }
        listener.counted(step.counts());
    }
}
