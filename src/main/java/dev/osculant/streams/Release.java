package dev.osculant.streams;

/** The tracking of one satellite's waiting states, a state at a time, so that a commit can fall anywhere. */
sealed interface Release permits DeferredPass, ReorderPass {
    String satelliteId();

    /** Gives false when it can go no further. */
    boolean advance(long nowMs);
}
