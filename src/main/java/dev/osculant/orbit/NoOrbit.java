package dev.osculant.orbit;

/** A state that has no elements. The message gives the cause, the values and the remedy. */
public record NoOrbit(Fault fault, String message) implements Osculation {

    /** Why a state has no elements. */
    public enum Fault {
        NON_FINITE,
        OUT_OF_RANGE,
        ZERO_POSITION,
        ZERO_VELOCITY,
        RECTILINEAR
    }
}
