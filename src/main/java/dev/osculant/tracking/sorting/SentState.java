package dev.osculant.tracking.sorting;

import dev.osculant.conversion.InertialState;
import java.util.Comparator;

/** A state, with when it was sent. */
public record SentState(InertialState state, SendOrder sent) {
    /** By satellite, then by epoch, and then as they were sent. */
    public static final Comparator<SentState> ORDER = (one, other) -> {
        int bySatellite = one.satelliteId().compareTo(other.satelliteId());
        if (bySatellite != 0) {
            return bySatellite;
        }
        return one.epochUs() != other.epochUs()
                ? Long.compare(one.epochUs(), other.epochUs())
                : one.sent.compareTo(other.sent);
    };

    public String satelliteId() {
        return state.satelliteId();
    }

    public long epochUs() {
        return state.epochUs();
    }
}
