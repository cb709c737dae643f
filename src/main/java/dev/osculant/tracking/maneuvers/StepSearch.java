package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.noise.GatedArc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs the {@link StepTest} at each time scale, from the shortest up.
 *
 * @param shortTerm has limits from the bounds on the forces, and so needs to learn nothing
 * @param revolutions tests the means of revolutions or ground passes, or the states of a sparse feed
 * @param medians tests the medians of a sparse feed's states
 */
public record StepSearch(StepTest shortTerm, LongTermTest revolutions, MedianBlock block, LongTermTest medians) {
    public static final StepSearch NONE =
            new StepSearch(StepTest.IDLE, LongTermTest.NONE, MedianBlock.NONE, LongTermTest.NONE);

    /** Returns the residual under which an arc cannot matter to the short blocks. Most states of a precise feed stay under it. */
    public double unwantedKmS(GatedArc gated) {
        return shortTerm.isIdle() ? Evidence.HINT_SHARE * gated.perturbationBoundKmS() : 0;
    }

    /** Takes an increment of the short blocks, which that arc has closed. */
    public StepSearch afterShortTerm(
            Increment increment, GatedArc gated, AlertThresholds thresholds, Consumer<Change> found) {
        double margin = thresholds.maneuverMargin();
        // Where the noise changes, so may the source, and a bias is seldom larger than its source's noise.
        double sigmaKmS = margin
                * Math.hypot(
                        increment.noiseKmS(),
                        increment.to().sigmaKmS() - increment.from().sigmaKmS());
        double boundKmS = margin
                * gated.perturbationBoundKmS()
                * increment.seconds()
                / gated.arc().durationS();
        if (shortTerm.isIdle()
                && increment.changeKmS().largest() <= Math.max(2 * sigmaKmS, Evidence.HINT_SHARE * boundKmS)) {
            return this;
        }

        Arc arc = gated.arc();
        TimedState at = arc.to();
        PerturbationBounds bounds = PerturbationBounds.about(at);
        double scale = margin * gated.noise().perturbationScale();
        double secularKmS2 = arc.dynamics().omittedThirdBodyKmS2(at, arc.durationS()) + bounds.dragKmS2(at.state());
        double secularKmS = Math.min(boundKmS, scale * secularKmS2 * increment.seconds());
        double periodicKmS = scale
                * bounds.shortPeriodSpeedKmS(at.state())
                * arc.dynamics().omittedHarmonicsShare(at.state().radiusKm());

        double share = increment.seconds() * TwoBody.angularRateRadS(at.state(), at.muKm3S2()) / (2 * Math.PI);
        StepTest next = shortTerm.after(
                increment,
                index -> new Evidence(
                        increment.changeKmS().get(index),
                        sigmaKmS,
                        boundKmS - secularKmS,
                        periodicKmS
                                * (index == Quantities.ENERGY ? 1 : PerturbationBounds.SHAPE_SHORT_PERIOD_AMPLITUDES),
                        secularKmS,
                        secularKmS),
                TimeScale.MEANS,
                Math.max(share, Float.MIN_NORMAL),
                step -> found.accept(Change.ofShortTerm(step)));
        return new StepSearch(next, revolutions, block, medians);
    }

    /** Takes an increment of the revolutions. */
    public StepSearch afterRevolution(
            Increment increment, Surroundings around, AlertThresholds thresholds, Consumer<Change> found) {
        Consumer<Step> steps = step -> found.accept(Change.ofLongTerm(step));
        if (!around.isSparse()) {
            return new StepSearch(
                    shortTerm,
                    revolutions.after(
                            increment,
                            around,
                            around.isWhole(increment.from()) || around.isWhole(increment.to())
                                    ? TimeScale.MEANS
                                    : TimeScale.PASSES,
                            steps),
                    MedianBlock.NONE,
                    LongTermTest.NONE);
        }
        LongTermTest nextRevolutions =
                revolutions.after(increment, around, TimeScale.ofSingleStates(thresholds), steps);
        List<Increment> closed = new ArrayList<>(1);
        MedianBlock nextBlock =
                block.after(increment, nextRevolutions.trend().driftKmS2().energy(), closed::add);
        return new StepSearch(
                shortTerm,
                nextRevolutions,
                nextBlock,
                closed.isEmpty()
                        ? medians
                        : medians.after(closed.get(0), around, TimeScale.ofMedians(thresholds), steps));
    }

    /** Returns whether the short blocks are in a confirmed step that has lasted under a revolution. */
    public boolean isInBurn() {
        return shortTerm.isInStep();
    }

    /** Returns a step of the revolutions that has come with that very state, and so has yet to last. */
    public Optional<Change> stepUpTo(TimedState state) {
        return revolutions
                .test()
                .step()
                .filter(step -> step.endTaiUs() == state.taiUs())
                .map(Change::ofLongTerm);
    }

    /** Passes on the short blocks' step as far as it has gone, for a gap or the end of the track. The gate has confirmed its states. */
    public StepSearch withShortTermEnded(Consumer<Change> found) {
        shortTerm.step().map(Change::ofShortTerm).ifPresent(found);
        return withShortTerm(StepTest.IDLE);
    }

    /**
     * Passes on the steps that are under way, for a track that ends.
     *
     * @param confirmed whether another state has borne the last one out. If not, a step must have lasted one sample.
     */
    public void flush(boolean confirmed, Consumer<Change> found) {
        withShortTermEnded(found);
        revolutions
                .test()
                .step()
                .filter(step -> confirmed || revolutions.test().hasSettled())
                .map(Change::ofLongTerm)
                .ifPresent(found);
    }

    /** Returns this without the steps that are under way. What it has learned of the feed still holds. */
    public StepSearch interrupted() {
        return new StepSearch(StepTest.IDLE, revolutions.interrupted(), MedianBlock.NONE, medians.interrupted());
    }

    public StepSearch withShortTerm(StepTest test) {
        return new StepSearch(test, revolutions, block, medians);
    }

    public StepSearch withLongTerm(StepTest test) {
        return new StepSearch(shortTerm, new LongTermTest(revolutions.trend(), test), block, medians);
    }

    public void write(FieldWriter out) {
        shortTerm.write(out);
        revolutions.write(out);
        block.write(out);
        medians.write(out);
    }

    public static StepSearch read(FieldReader in) {
        return new StepSearch(StepTest.read(in), LongTermTest.read(in), MedianBlock.read(in), LongTermTest.read(in));
    }
}
