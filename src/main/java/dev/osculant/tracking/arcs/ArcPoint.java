package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;

/** A state at a time in seconds from the start of an arc. */
public record ArcPoint(double timeS, CartesianState state) {
    public static ArcPoint on(Arc arc, double timeS) {
        return new ArcPoint(timeS, arc.stateAt(timeS));
    }
}
