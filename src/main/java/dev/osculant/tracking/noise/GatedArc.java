package dev.osculant.tracking.noise;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;

/**
 * An arc with the gate's verdict on its residual.
 *
 * @param noise the estimate that it was tested against, with this arc's vote on the force model if one was taken
 * @param limitKmS the largest velocity residual that would have been nominal
 */
public record GatedArc(Arc arc, NoiseEstimate noise, Verdict verdict, double limitKmS) implements GateResult {
    /** For white noise the scatter is 4.2 standard deviations of one axis, so this share is three of them. */
    private static final double RADIAL_ERROR_PER_SCATTER = 0.7;

    /** What explains the residual. */
    public enum Verdict {
        /** The perturbations and the noise. */
        NOMINAL,
        /** A time tag that is further off than this feed's have been, on a state that is otherwise nominal. */
        TIME_SHIFT,
        /** A change of velocity on the way. */
        MANEUVER,
        /** Nothing physical: the position has jumped, as with an outlier or a new orbit solution. */
        DISCONTINUITY
    }

    public boolean isNominal() {
        return verdict == Verdict.NOMINAL;
    }

    /** Whether a track can go on over this arc, rather than restart after it. */
    public boolean continuesTrack() {
        return !(arc instanceof GapArc bridge) || bridge.joinsOneOrbit();
    }

    public Vector3 velocityResidualKmS() {
        return arc.residual().velocityKmS();
    }

    /** Returns the most that the omitted forces can change the velocity over this arc, as far as this feed has needed. */
    public double perturbationBoundKmS() {
        return arc.residual().perturbationBoundKmS() * noise.perturbationScale();
    }

    /** Of two arcs, the one with less of this fits better. */
    public double combinedResidualKmS() {
        return arc.residual().combinedKmS();
    }

    /** How far the perturbations and the noise could have moved the arc's end from its prediction. */
    public double positionErrorKm() {
        return limitKmS * arc.residual().positionSensitivityS() + noise.positionBoundKm(arc);
    }

    /** How far the model and the noise may put the radial speed off along this arc. */
    public double radialSpeedErrorKmS() {
        if (arc instanceof GapArc bridge) {
            return bridge.radialSpeedErrorKmS() + RADIAL_ERROR_PER_SCATTER * noise.scatterKmS();
        }
        double differenceKmS = noise.sampling().residualDifferenceKmS(arc).length();
        return RADIAL_ERROR_PER_SCATTER * Math.max(noise.errors().ratioOf(arc) * noise.scatterKmS(), differenceKmS);
    }
}
