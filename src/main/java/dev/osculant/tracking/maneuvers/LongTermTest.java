package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A {@link StepTest} over revolutions or longer, whose limits come from the feed's own {@link Trend}. */
record LongTermTest(Trend trend, StepTest test) {
    static final LongTermTest NONE = new LongTermTest(Trend.NONE, StepTest.IDLE);

    /** Drag may fall by this share of itself within a step. */
    private static final double DRAG_FALL = 0.75;

    /** In a magnetic storm it may grow by this many times itself. */
    private static final double DRAG_GROWTH = 4;

    /** The Moon and the Sun turn the plane and the shape for good, by this many times their short-period effect in a few revolutions. */
    private static final double THIRD_BODY_SHAPE_SHARE = 10;

    /** The scatter of a dense feed's energy counts for at least this share of what is expected, since a ground track takes a day to come round. */
    private static final double LEAST_DENSE_SCATTER = 0.5;

    LongTermTest after(Increment increment, Surroundings around, TimeScale scale, Consumer<Step> found) {
        Quantities expectedKmS = expectedKmS(
                increment,
                around,
                Math.hypot(around.unaveragedShare(increment.from()), around.unaveragedShare(increment.to())));

        IntFunction<Evidence> evidence = index -> trend.hasLearned()
                ? evidence(increment, index, expectedKmS.get(index), around, scale)
                : boundedEvidence(increment, index, around);
        StepTest next = test.after(increment, evidence, scale, 1 / StepTest.MAX_SAMPLES, found);
        // The first increments are averaged as they are, so they must hold no burn, and no lone state of a dense feed.
        boolean learns = trend.hasLearned()
                || (!next.isInStep()
                        && (around.isSparse()
                                || increment.from().spanS() * increment.to().spanS() > 0));
        return new LongTermTest(learns ? trend.including(increment, expectedKmS, scale.scatterGain()) : trend, next);
    }

    LongTermTest interrupted() {
        return new LongTermTest(trend, StepTest.IDLE);
    }

    /** Returns the standard deviations that noise and the harmonics should give. The trend learns only how this feed compares. */
    private Quantities expectedKmS(Increment increment, Surroundings around, double unaveraged) {
        double harmonicsKmS = around.shortPeriodKmS() / NoiseEstimate.LIMIT_SIGMAS;

        double noiseKmS = around.isSparse() ? 0 : increment.noiseKmS();
        return Quantities.of(index -> (around.isSparse() ? trend.stretch(increment) : 1)
                * Math.hypot(
                        noiseKmS,
                        harmonicsKmS
                                * (index == Quantities.ENERGY
                                        ? unaveraged
                                        : PerturbationBounds.SHAPE_SHORT_PERIOD_AMPLITUDES)));
    }

    /** Until the trend is known, the bounds on the forces stand in for it, with nothing taken off for averaging. */
    private Evidence boundedEvidence(Increment increment, int index, Surroundings around) {
        boolean energy = index == Quantities.ENERGY;
        double scale = around.margin() * around.perturbationScale();
        double sigmaKmS = expectedKmS(increment, around, Math.sqrt(2)).get(index)
                * (around.isSparse() ? 1 : trend.sigmaNearExpected(index));
        double driftKmS = scale * around.driftBoundKmS(energy, increment.seconds());
        double dragKmS = scale * around.dragBoundKmS2() * increment.seconds();
        return new Evidence(
                increment.changeKmS().get(index),
                scale * sigmaKmS,
                energy ? 0 : around.elementSetErrorKmS(),
                0,
                energy ? driftKmS : driftKmS + dragKmS,
                driftKmS + dragKmS);
    }

    private Evidence evidence(
            Increment increment, int index, double expectedKmS, Surroundings around, TimeScale scale) {
        double sigmaKmS = expectedKmS
                * (around.isSparse()
                        ? trend.sigma(index)
                        : Math.max(
                                trend.sigmaNearExpected(index), index == Quantities.ENERGY ? LEAST_DENSE_SCATTER : 1));
        boolean energy = index == Quantities.ENERGY;
        double forcesKmS = energy
                ? scale.thirdBodyShare() * around.thirdBodyKmS()
                : THIRD_BODY_SHAPE_SHARE * around.thirdBodyKmS() + around.elementSetErrorKmS();
        double dragKmS =
                around.dragBoundKmS2() > 0 ? Math.max(0, -trend.driftKmS2().energy()) * increment.seconds() : 0;
        double margin = around.margin();
        // An ephemeris may change its force model on the way, and with it the drift of the plane and the shape.
        double lossKmS = DRAG_GROWTH * dragKmS
                + (energy || around.isSparse() ? 0 : around.driftBoundKmS(false, increment.seconds()));
        return new Evidence(
                trend.unexplainedKmS(increment, index),
                margin * sigmaKmS,
                margin * forcesKmS,
                0,
                energy ? DRAG_FALL * dragKmS : lossKmS,
                lossKmS);
    }

    void write(FieldWriter out) {
        trend.write(out);
        test.write(out);
    }

    static LongTermTest read(FieldReader in) {
        return new LongTermTest(Trend.read(in), StepTest.read(in));
    }
}
