package dev.osculant.tracking;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.ordering.PendingStates;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** All that the tracker remembers of one satellite, apart from its fingerprints. It is immutable. */
public final class Track {
    private final TrackState state;
    private final PendingStates pending;

    Track(TrackState state, PendingStates pending) {
        this.state = state;
        this.pending = pending;
    }

    TrackState state() {
        return state;
    }

    PendingStates pending() {
        return pending;
    }

    public int number() {
        return state.head().number();
    }

    public long passageCount() {
        return state.detectors().passageCount();
    }

    public long revolutionCount() {
        return state.detectors().revolutionCount();
    }

    /** The alerts that have been raised and not cleared. */
    public List<Alert.Kind> activeAlerts() {
        return state.detectors().activeAlerts();
    }

    /** The latest state that was accepted, in the track's frame. */
    public SatelliteState latestState(String satelliteId, LeapSeconds leapSeconds) {
        TimedState last = state.head().last();
        return new SatelliteState(
                satelliteId,
                leapSeconds.toUtc(last.taiUs()),
                last.state(),
                last.frame().name(),
                last.center(),
                last.muKm3S2());
    }

    /** The predicted next passage in microseconds of UTC, or null if the orbit has none ahead. */
    public @Nullable Long nextPeriapsisUs(LeapSeconds leapSeconds) {
        OptionalLong taiUs = state.detectors().nextPassageTaiUs();
        return taiUs.isPresent() ? leapSeconds.toUtc(taiUs.getAsLong()) : null;
    }
}
