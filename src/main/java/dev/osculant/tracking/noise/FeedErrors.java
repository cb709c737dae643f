package dev.osculant.tracking.noise;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.HermiteArc;
import dev.osculant.tracking.dynamics.TimedState;

/**
 * What a feed has shown of its clock, and what it says of its own accuracy.
 *
 * @param timingS the largest error of its time tags in the last day or so, or zero
 * @param statedKmS the least {@linkplain TimedState#sigmaKmS sigma} that its covariances have lately stated, or zero
 */
public record FeedErrors(float timingS, float statedKmS) {
    public static final FeedErrors NONE = new FeedErrors(0, 0);

    /** A timing error fades by a factor of e over this angle, a day in low orbit, since a clock may stay wrong for hours. */
    private static final double TIMING_MEMORY_RAD = 100;

    /**
     * Returns how many times worse than usual a state says it is. A covariance counts only so, since that of an ephemeris
     * says how far it may be from the truth, and not how much it scatters.
     */
    public double ratioOf(TimedState state) {
        return statedKmS > 0 ? Math.max(1, state.sigmaKmS() / statedKmS) : 1;
    }

    /** Returns the same for the worse end of an arc. */
    public double ratioOf(Arc arc) {
        return Math.max(ratioOf(arc.from()), ratioOf(arc.to()));
    }

    FeedErrors after(HermiteArc arc, GatedArc.Verdict verdict) {
        double sweptRad = arc.prediction().sweptRad();
        double timing = Math.max(
                timingS * (1 - sweptRad / TIMING_MEMORY_RAD),
                verdict == GatedArc.Verdict.DISCONTINUITY ? 0 : arc.timingErrorS());
        float sigmaKmS = arc.to().sigmaKmS();
        // The usual sigma can rise by a factor of e in a revolution, so a few poor minutes leave it as it is.
        double stated = statedKmS > 0 ? Math.min(sigmaKmS, statedKmS * (1 + sweptRad / (2 * Math.PI))) : sigmaKmS;
        return timing == 0 && stated == 0
                ? NONE
                : new FeedErrors(timing > NoiseEstimate.EPOCH_ROUNDING_S ? (float) timing : 0, (float) stated);
    }
}
