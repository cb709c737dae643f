package dev.osculant.tracking.ordering;

/** Where a state's epoch lies from the end of its track. It tells a caller that can wait whether others may be missing. */
public enum Arrival {
    /** At or before the last accepted state. */
    LATE,
    /** About one usual step on. */
    NEXT,
    /** Further on than that, or on a track whose step is not known yet. */
    AFTER_MISSING_STATES,
    /** So far on that the satellite has been silent. */
    AFTER_SILENCE;

    /** A step of more than this many usual steps has room for another state. */
    public static final double MISSING_STATE_STEPS = 1.5;
}
