package dev.osculant.tracking.noise;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.HermiteArc;
import dev.osculant.tracking.arcs.Residual;

/** All that has been learned of one satellite's feed: its sampling, its force model, its noise and its consistency. */
public record NoiseEstimate(
        Sampling sampling,
        ForceModelSelector vote,
        ResidualStatistics statistics,
        KinematicInconsistency inconsistency,
        FeedErrors errors) {
    public static final NoiseEstimate UNKNOWN = new NoiseEstimate(
            Sampling.UNKNOWN,
            ForceModelSelector.UNDECIDED,
            ResidualStatistics.NONE,
            KinematicInconsistency.NONE,
            FeedErrors.NONE);

    /** The limit on Gaussian noise, in standard deviations. One test in 1.7 million passes it by chance. */
    public static final double LIMIT_SIGMAS = 5;

    /** A position this many times its noise from its prediction has jumped. Heavy tails and a second sensor stay under it. */
    public static final double JUMP_SCATTERS = 20;

    /** Epochs are often rounded to a millisecond, which moves a state along its track. */
    public static final double EPOCH_ROUNDING_S = 1e-3;

    /** Whether too few steps have been seen to tell a burn from noise. */
    public boolean isWarmingUp() {
        return statistics.isWarmingUp();
    }

    /** The root mean square of the velocity residual's first difference. */
    public double scatterKmS() {
        return statistics.scatterKmS();
    }

    /** The largest velocity residual that noise explains. */
    public double noiseBoundKmS() {
        return statistics.noiseBoundKmS();
    }

    /** The largest position residual that noise explains at the end of an arc. */
    public double positionBoundKm(Arc arc) {
        return statistics.positionLimitKm(arc, errors.ratioOf(arc));
    }

    /** Returns the standard deviation of one component of one state's velocity. */
    public double sigmaKmS() {
        return statistics.sigmaKmS();
    }

    /** Returns the root mean square of the position residual that noise makes. */
    public double positionScatterKm() {
        return Math.sqrt(statistics.positionKm2());
    }

    /** Returns the largest delta-v that velocities which disagree with their positions could mimic . */
    public double inconsistencyBoundKmS() {
        return inconsistency.boundKmS();
    }

    /** How many times wider than the perturbation bounds this feed has needed, and at least one. */
    public double perturbationScale() {
        return statistics.perturbationScale();
    }

    /** Takes an arc's residual for noise. */
    public NoiseEstimate including(Arc arc) {
        return new NoiseEstimate(
                sampling, vote, statistics.including(arc, sampling.residualDifferenceKmS(arc)), inconsistency, errors);
    }

    /** Notes what every accepted arc changes, even one in a burn. */
    public NoiseEstimate after(GatedArc gated, boolean gap) {
        Sampling next = sampling.after(gated.arc(), gap);
        // Each state of a sparse feed is a solution of its own, so two close ones say nothing of its clock or its
        // velocities.
        if (sampling.isSparse(gated.arc())) {
            return new NoiseEstimate(next, vote, statistics, KinematicInconsistency.NONE, FeedErrors.NONE);
        }
        if (!(gated.arc() instanceof HermiteArc arc)) {
            return new NoiseEstimate(next, vote, statistics, inconsistency, errors);
        }
        return new NoiseEstimate(next, vote, statistics, inconsistency.after(arc), errors.after(arc, gated.verdict()));
    }

    public NoiseEstimate with(FeedErrors value) {
        return new NoiseEstimate(sampling, vote, statistics, inconsistency, value);
    }

    /** For a change of force model, between two residuals of one step. */
    NoiseEstimate rescaled(Residual old, Residual current) {
        double narrowing = old.perturbationBoundKmS() / current.perturbationBoundKmS();
        return new NoiseEstimate(sampling, vote, statistics.withBoundNarrowedBy(narrowing), inconsistency, errors);
    }

    NoiseEstimate with(ForceModelSelector newVote) {
        return new NoiseEstimate(sampling, newVote, statistics, inconsistency, errors);
    }
}
