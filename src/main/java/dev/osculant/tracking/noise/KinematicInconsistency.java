package dev.osculant.tracking.noise;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.HermiteArc;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * How far a feed's velocities lastingly disagree with the rate of change of its positions. In a true trajectory they
 * cannot, burn or no burn. In states from an analytical theory such as SGP4 they do, by metres a second on long
 * ellipses, and the rise and fall of that error looks like thrust.
 *
 * @param lastKmS the last step's disagreement
 * @param covarianceKm2S2 of successive disagreements, less their change, so that any white noise makes it negative
 * @param peakKmS the largest lasting disagreement of the last few revolutions
 */
public record KinematicInconsistency(Vector3 lastKmS, float covarianceKm2S2, float peakKmS) {
    static final KinematicInconsistency NONE = new KinematicInconsistency(Vector3.ZERO, 0, 0);

    /** The covariance is a mean over about this many steps. More would miss a short pass through periapsis. */
    private static final int MEMORY_STEPS = 8;
    /** The peak fades by a factor of e over this angle, three revolutions, so that it lasts to the next periapsis. */
    private static final double MEMORY_RAD = 20;
    /** In one pass of its periapsis, such a feed's residuals add up to ten to twenty times its disagreement. */
    private static final double RESIDUALS_PER_DISAGREEMENT = 25;
    /** As a share of the speed. SGP4 stays under a tenth of it; an Earth-fixed velocity in low orbit is off by up to 7%. */
    private static final double CONTRADICTION_SHARE = 0.01;

    /** The disagreement at that state beyond which its velocity cannot be used at all. */
    public static double contradictionKmS(TimedState at) {
        return CONTRADICTION_SHARE
                * Math.max(at.state().speedKmS(), TwoBody.circularSpeedKmS(at.state(), at.muKm3S2()));
    }

    public static boolean contradictsItself(Arc arc) {
        return arc instanceof HermiteArc observed && observed.disagreementKmS().length() > contradictionKmS(arc.to());
    }

    KinematicInconsistency after(HermiteArc arc) {
        Vector3 unexplained = arc.disagreementKmS();
        Vector3 change = unexplained.minus(lastKmS);
        double sample = unexplained.dot(lastKmS) - change.dot(change);
        double mean = Math.min(
                ResidualStatistics.MAX_VARIANCE,
                Math.max(
                        -ResidualStatistics.MAX_VARIANCE, covarianceKm2S2 + (sample - covarianceKm2S2) / MEMORY_STEPS));
        double faded = peakKmS * (1 - arc.prediction().sweptRad() / MEMORY_RAD);
        return new KinematicInconsistency(
                unexplained, (float) mean, (float) Math.max(faded, Math.sqrt(Math.max(0, mean))));
    }

    /** The largest net change of velocity that the inconsistency could mimic. */
    double boundKmS() {
        return RESIDUALS_PER_DISAGREEMENT * peakKmS;
    }
}
