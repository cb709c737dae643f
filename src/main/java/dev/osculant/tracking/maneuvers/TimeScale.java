package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.noise.NoiseEstimate;

/**
 * What a step must be at one time scale.
 *
 * @param sigmas how many standard deviations it must exceed
 * @param lastingSamples how many further samples must stay with it
 * @param thirdBodyShare the least limit on the energy, in units of the third bodies' short-period effect
 * @param scatterGain the logarithm of the ratio by which one increment moves the learned scatter
 */
record TimeScale(double sigmas, int lastingSamples, double thirdBodyShare, double scatterGain) {
    /** The noise of element sets changes abruptly. This follows a tenfold rise within a dozen samples. */
    private static final double SPARSE_GAIN = 0.3;

    /** Means of many states are nearly Gaussian. The third bodies' potential may survive the averaging whole. */
    static final TimeScale MEANS = new TimeScale(NoiseEstimate.LIMIT_SIGMAS, 1, 2, 0.1);

    /** There are only a few ground passes in a day, so a narrower limit gives no more false alerts. */
    static final TimeScale PASSES = new TimeScale(4, 1, 2, 0.1);

    /** Single element sets have far heavier tails, and two in a row can be bad. They have no short-period terms of third bodies. */
    static TimeScale ofSingleStates(AlertThresholds thresholds) {
        return new TimeScale(thresholds.sparseSigmas().single(), 2, 0.5, SPARSE_GAIN);
    }

    /** Their medians are tested only some 70 times a year, and so can have a narrow limit. */
    static TimeScale ofMedians(AlertThresholds thresholds) {
        return new TimeScale(thresholds.sparseSigmas().median(), 1, 1, SPARSE_GAIN);
    }
}
