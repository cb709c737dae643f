package dev.osculant.tracking.noise;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.Residual;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.events.Method;

/**
 * Running variances of a feed's residuals, and the limits that follow from them. They are floats, to keep the stored
 * track small.
 *
 * @param steps how many steps they rest on, up to a cap
 * @param scatterKm2S2 of the first difference of the velocity residual, which noise makes and steady forces do not
 * @param noiseKm2S2 of the velocity residual, as far as it is noise that the perturbations do not account for
 * @param perturbationRatio of the rest of the velocity residual, in units of the perturbation bound
 * @param positionKm2 of the position residual, beyond what the perturbations account for
 */
public record ResidualStatistics(
        int steps, float scatterKm2S2, float noiseKm2S2, float perturbationRatio, float positionKm2) {
    static final ResidualStatistics NONE = new ResidualStatistics(0, 0, 0, 0, 0);

    /** Keeps a variance finite as a float, whatever the feed holds. */
    static final double MAX_VARIANCE = 1e30;
    /** White noise puts three times the residual's variance into its first difference. */
    static final double DIFFERENCE_VARIANCE_RATIO = 3;

    /** For this many steps, any residual is taken for noise, so a burn in them is missed. Fewer gives false alerts. */
    private static final int WARM_UP_STEPS = 4;
    /** The variances are means over about this many steps. Fewer follows a change sooner, but makes the gate unsteady. */
    private static final int MEMORY_STEPS = 32;
    /** The count is capped where more would change nothing. */
    private static final int MAX_STEPS = 255;

    /** Widens a limit by this number over the count of steps, as Student's t does for a small sample. */
    private static final double SMALL_SAMPLE_STEPS = 3;
    /** The perturbation bound is taken as this many standard deviations of the perturbations. */
    private static final double PERTURBATION_SIGMAS = 4;
    /** A residual within three standard deviations of the noise says nothing about the perturbations. */
    private static final int NOISE_VARIANCES_IGNORED = 9;
    /** The perturbations are averaged over at least this angle, so that a densely sampled burn is not learned as one. */
    private static final double PERTURBATION_MEMORY_RAD = 2;

    /** A sample this many times under the variance shows that the variance is left over from a bad stretch. */
    private static final int STALE_RATIO = 100;
    /** The weight of such a sample, so that the bad stretch is forgotten within a few steps. */
    private static final double STALE_WEIGHT = 0.25;

    boolean isWarmingUp() {
        return steps < WARM_UP_STEPS;
    }

    double scatterKmS() {
        return Math.sqrt(scatterKm2S2);
    }

    /** A residual has the noise of two states on three axes. */
    double sigmaKmS() {
        return Math.sqrt(noiseKm2S2 / 6) * (1 + SMALL_SAMPLE_STEPS / Math.max(steps, 1));
    }

    double noiseBoundKmS() {
        return NoiseEstimate.LIMIT_SIGMAS * (1 + SMALL_SAMPLE_STEPS / Math.max(steps, 1)) * Math.sqrt(noiseKm2S2);
    }

    /** What the perturbation bounds are multiplied by. A feed can widen them, but not narrow them. */
    double perturbationScale() {
        return Math.max(1, PERTURBATION_SIGMAS * Math.sqrt(perturbationRatio));
    }

    /**
     * Keeps the limit where it was, so that a model that fitted once by chance raises no alert. The limit then comes down
     * as the residuals stay small.
     */
    ResidualStatistics withBoundNarrowedBy(double factor) {
        if (isWarmingUp() || factor == 1) {
            return this;
        }
        double ratio = Math.min(MAX_VARIANCE, square(factor * perturbationScale() / PERTURBATION_SIGMAS));
        return new ResidualStatistics(steps, scatterKm2S2, noiseKm2S2, (float) ratio, positionKm2);
    }

    /** The largest velocity residual that the perturbations and so many times the usual noise explain. */
    double velocityLimitKmS(Residual residual, double noiseRatio) {
        return Math.sqrt(
                square(residual.perturbationBoundKmS() * perturbationScale()) + square(noiseRatio * noiseBoundKmS()));
    }

    /** The largest position residual that the noise and the rounding of epochs explain. */
    double positionLimitKm(Arc arc, double noiseRatio) {
        return noiseRatio * NoiseEstimate.LIMIT_SIGMAS * Math.sqrt(positionKm2)
                + NoiseEstimate.EPOCH_ROUNDING_S * arc.to().state().speedKmS();
    }

    /** After the warm-up, a residual counts for no more than its limit, so that one outlier cannot open the gate wide. */
    ResidualStatistics including(Arc arc, Vector3 residualDifferenceKmS) {
        int count = Math.min(steps + 1, MAX_STEPS);
        double rateRadS =
                TwoBody.angularRateRadS(arc.to().state(), arc.dynamics().muKm3S2());
        float ratio = perturbationRatioIncluding(arc.residual(), arc.durationS() * rateRadS);
        if (arc.method() == Method.INFERRED) {
            return new ResidualStatistics(count, scatterKm2S2, noiseKm2S2, ratio, positionKm2);
        }
        Residual residual = arc.residual();
        double velocityCap = isWarmingUp() ? Double.POSITIVE_INFINITY : square(velocityLimitKmS(residual, 1));
        double positionCap = isWarmingUp() ? Double.POSITIVE_INFINITY : square(positionLimitKm(arc, 1));
        double noise =
                Math.min(velocityCap, residualDifferenceKmS.dot(residualDifferenceKmS) / DIFFERENCE_VARIANCE_RATIO);
        // An error in position turns the radial direction, and so shows in the radial speed too.
        double fromPosition = Math.min(velocityCap, square(residual.positionKm() * rateRadS));
        return new ResidualStatistics(
                count,
                updated(scatterKm2S2, DIFFERENCE_VARIANCE_RATIO * noise + fromPosition, 0),
                updated(noiseKm2S2, noise, square(residual.perturbationBoundKmS() / PERTURBATION_SIGMAS)),
                ratio,
                updated(
                        positionKm2,
                        Math.min(positionCap, square(residual.positionKm())),
                        square(residual.perturbationBoundKmS()
                                * residual.positionSensitivityS()
                                / PERTURBATION_SIGMAS)));
    }

    private float perturbationRatioIncluding(Residual residual, double sweptRad) {
        double capKmS = isWarmingUp() ? Double.POSITIVE_INFINITY : velocityLimitKmS(residual, 1) / 2;
        double sizeKmS = Math.min(residual.velocityKmS().length(), capKmS);
        double sample = Math.max(0, square(sizeKmS) - NOISE_VARIANCES_IGNORED * noiseKm2S2)
                / square(residual.perturbationBoundKmS());
        double weight = steps < MEMORY_STEPS ? weight() : Math.min(weight(), sweptRad / PERTURBATION_MEMORY_RAD);
        return moved(perturbationRatio, sample, sample < perturbationRatio / STALE_RATIO ? STALE_WEIGHT : weight);
    }

    /** Takes in the part of a sample that is over what the perturbations explain. */
    private float updated(float variance, double sample, double explained) {
        return moved(
                variance, Math.max(0, sample - explained), sample < variance / STALE_RATIO ? STALE_WEIGHT : weight());
    }

    private double weight() {
        return 1.0 / Math.min(steps + 1, MEMORY_STEPS);
    }

    private static float moved(float variance, double sample, double weight) {
        return (float) Math.min(MAX_VARIANCE, variance + weight * (sample - variance));
    }

    private static double square(double value) {
        return value * value;
    }
}
