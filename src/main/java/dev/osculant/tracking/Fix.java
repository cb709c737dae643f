package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.ReferenceFrame;
import java.util.ArrayList;
import java.util.List;

/** A state as the tracker holds it: on TAI, so that every difference is a true interval. */
record Fix(long taiUs, CartesianState state, ReferenceFrame frame, String center, double muKm3S2) {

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

    /** Stored in landmarks, so the formula is part of the store's format. */
    long fingerprint() {
        long hash = taiUs;
        for (double part :
                new double[] {state.xKm(), state.yKm(), state.zKm(), state.vxKmS(), state.vyKmS(), state.vzKmS()}) {
            hash = Long.rotateLeft((hash ^ Double.doubleToLongBits(part)) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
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
