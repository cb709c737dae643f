package dev.osculant.tracking.detectors;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.ArcInterval;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.List;

/**
 * One accepted arc, with all that a detector may need to know of it.
 *
 * @param track the track's number
 * @param intervals those of the arc, worked out once for all detectors
 * @param noise the estimate with this arc in it
 * @param opensGap whether the arc spans a gap, and the one before did not
 * @param disturbed whether a burn, a discontinuity or a change of force model has changed the orbit here
 *
 */
public record TrackStep(
        int track,
        GatedArc gated,
        List<ArcInterval> intervals,
        NoiseEstimate noise,
        boolean opensGap,
        boolean disturbed) {

    Arc arc() {
        return gated.arc();
    }

    TimedState to() {
        return gated.arc().to();
    }
}
