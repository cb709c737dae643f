package dev.osculant.tracking.detectors;

import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.util.List;

/**
 * Watches one satellite's accepted arcs for one kind of event. A detector is an immutable record of what it remembers,
 * so each call gives the detector to go on with. {@link Detectors#TYPES} lists them.
 */
interface Detector {

    /** Sees a track's first state. */
    default Detector started(TrackStart start, AlertThresholds thresholds, EventCollector events) {
        return this;
    }

    /** Sees each arc that extends the track. */
    Detector after(TrackStep step, AlertThresholds thresholds, EventCollector events);

    /** Sees an arc whose velocities contradict its positions, in place of {@link #after}. It must raise no alert. */
    default Detector suppressed(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return this;
    }

    /** Sees a state that came too late to extend the track. */
    default Detector late(LateArrival late, EventCollector events) {
        return this;
    }

    /** Reports whatever must not be lost with the track, and gives what the next track starts from. */
    Detector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events);

    /** In place of {@link #ended}, where the last velocity is contradicted. By default, it does the same. */
    default Detector endedSuppressed(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return ended(end, thresholds, events);
    }

    /** The alerts that it has raised and not cleared. */
    default List<Alert.Kind> activeAlerts() {
        return List.of();
    }

    /** Stores what it remembers, for the reader in its {@link DetectorType}. */
    void write(FieldWriter out);
}
