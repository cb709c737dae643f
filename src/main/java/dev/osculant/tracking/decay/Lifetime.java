package dev.osculant.tracking.decay;

/** What the observed decay says about how long an orbit has left. */
sealed interface Lifetime {

    /** It comes down this long after the last sample. */
    record Ends(double seconds) implements Lifetime {}

    /** It outlasts the time that was asked about. */
    record Lasts() implements Lifetime {}

    /** Too little decay has been seen to tell. */
    record Unknown() implements Lifetime {}
}
