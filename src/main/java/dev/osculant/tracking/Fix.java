package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.ReferenceFrame;
import java.util.ArrayList;
import java.util.List;

/** A state as the tracker holds it: on TAI, so that every difference is a true interval. */
record Fix(long taiUs, CartesianState state, ReferenceFrame frame, String center, double muKm3S2) {

    private static final int AXIS_BITS = 21;
    private static final long AXIS_MASK = (1L << AXIS_BITS) - 1;

    double secondsUntil(Fix later) {
        return (later.taiUs - taiUs) / 1e6;
    }

    /** Published values of one body's mu differ by far less than this allows. */
    boolean orbitsSameBodyAs(Fix other) {
        return center.equals(other.center) && Math.abs(muKm3S2 - other.muKm3S2) < 1e-3 * muKm3S2;
    }

    /** Infinite for an open orbit. */
    double periodS() {
        return Kepler.periodS(state, muKm3S2);
    }

    /** The last 21 bits of each coordinate in half metres. Landmarks store it, so it is part of the store's format. */
    long fingerprint() {
        long bits = 0;
        for (double km : new double[] {state.xKm(), state.yKm(), state.zKm()}) {
            bits = bits << AXIS_BITS | (Math.round(km * 2000) & AXIS_MASK);
        }
        return bits;
    }

    /** Whether that fingerprint is of this place to about a metre, since a state that is sent again may have been rounded. */
    boolean matches(long fingerprint) {
        long own = fingerprint();
        for (int shift = 0; shift < 3 * AXIS_BITS; shift += AXIS_BITS) {
            if ((((own >> shift) - (fingerprint >> shift) + 1) & AXIS_MASK) > 2) {
                return false;
            }
        }
        return true;
    }

    /** The list with this fix in its place by time, or the same list if it has one at that time. */
    List<Fix> insertedInto(List<Fix> sorted) {
        int index = sorted.size();
        while (index > 0 && sorted.get(index - 1).taiUs > taiUs) {
            index--;
        }
        if (index > 0 && sorted.get(index - 1).taiUs == taiUs) {
            return sorted;
        }
        List<Fix> longer = new ArrayList<>(sorted);
        longer.add(index, this);
        return List.copyOf(longer);
    }
}
