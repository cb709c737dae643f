package dev.osculant.tracking.noise;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.dynamics.TimedState;

/**
 * How often a feed gives a state, and what its last step was like.
 *
 * @param lastResidualKmS the last step's velocity residual
 */
public record Sampling(float usualStepS, float lastStepS, Vector3 lastResidualKmS, boolean lastWasGap) {
    static final Sampling UNKNOWN = new Sampling(0, 0, Vector3.ZERO, false);

    /** The usual step shrinks by no more than this at once, so that a burst of close states does not make a gap of the next. */
    private static final double MAX_SHRINKING = 0.95;
    /** It grows by no more than this at once, so that one gap does not hide the next. */
    private static final double MAX_GROWTH = 1.5;
    /** A step this much shorter or longer than the last cannot expect a residual in proportion. */
    private static final double MIN_STEP_RATIO = 0.4;

    private static final double MAX_STEP_RATIO = 2.5;

    /** Fewer than eight states in a revolution no longer average the gravity field out. */
    private static final double SPARSE_REVOLUTIONS = 0.125;

    /** Returns whether the feed's states are mostly so far apart that each stands alone, as element sets do. */
    public boolean isSparse(Arc arc) {
        return !isDenseStep(usualStepS > 0 ? usualStepS : arc.durationS(), arc.to());
    }

    /** Returns whether an arc joins two states of a sparse feed that are far closer than usual. */
    public boolean isReissue(Arc arc) {
        return isSparse(arc) && isDenseStep(arc.durationS(), arc.to());
    }

    /** Returns whether a revolution of that orbit has eight such steps or more. */
    public static boolean isDenseStep(double stepS, TimedState at) {
        return stepS <= SPARSE_REVOLUTIONS * at.periodS();
    }

    /** The first difference of the velocity residual. Steady forces cancel in it, and noise does not. */
    Vector3 residualDifferenceKmS(Arc arc) {
        double ratio = arc.durationS() / lastStepS;
        Vector3 residual = arc.residual().velocityKmS();
        return ratio > MIN_STEP_RATIO && ratio < MAX_STEP_RATIO
                ? residual.plus(-ratio, lastResidualKmS)
                : residual.times(Math.sqrt(ResidualStatistics.DIFFERENCE_VARIANCE_RATIO));
    }

    /** The usual step moves halfway to each new one, within its limits. Two gaps in a row are a new sampling rate. */
    Sampling after(Arc arc, boolean gap) {
        double stepS = arc.durationS();
        double halfwayS = usualStepS + (stepS - usualStepS) / 2;
        double nextUsualS = lastStepS == 0 || (gap && lastWasGap)
                ? stepS
                : Math.max(usualStepS * MAX_SHRINKING, Math.min(usualStepS * MAX_GROWTH, halfwayS));
        return new Sampling((float) nextUsualS, (float) stepS, arc.residual().velocityKmS(), gap);
    }
}
