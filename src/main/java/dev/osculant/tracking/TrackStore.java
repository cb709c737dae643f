package dev.osculant.tracking;

import dev.osculant.tracking.ordering.StateFingerprint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps satellites' tracks between their states, and takes what each step gives. */
public interface TrackStore {

    /** Returns null for a satellite that has no track. */
    @Nullable
    Track trackOf(String satelliteId);

    /** Returns the latest fingerprint of each slot. It is asked for only when a run of late states is judged. */
    List<StateFingerprint> fingerprintsOf(String satelliteId);

    /** Keeps the step's track and its fingerprints. */
    void save(String satelliteId, Tracker.Step step);
}
