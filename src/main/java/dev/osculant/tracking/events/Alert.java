package dev.osculant.tracking.events;

import org.jspecify.annotations.Nullable;

/** A change in an orbit or its feed. The fields are those of {@code schemas/OrbitAlert.avsc}. */
public record Alert(
        String satelliteId,
        Kind kind,
        long epochUs,
        boolean cleared,
        String message,
        @Nullable Long windowStartUs,
        @Nullable Long windowEndUs,
        @Nullable Double deltaVMS,
        @Nullable Double periapsisAltitudeKm,
        @Nullable Long predictedTimeUs)
        implements TrackEvent {

    /** What changed, in the order of the schema's symbols. */
    public enum Kind {
        LOW_PERIAPSIS,
        IMPACT,
        ESCAPE,
        CAPTURE,
        MANEUVER,
        TRACK_GAP,
        THRUST,
        REENTRY,
        INCONSISTENT_STATES,
        ORBIT_CHANGE
    }
}
