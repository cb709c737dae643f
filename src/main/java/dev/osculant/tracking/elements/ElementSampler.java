package dev.osculant.tracking.elements;

import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.arcs.Residual;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.noise.FeedErrors;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import dev.osculant.tracking.noise.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Samples the energy, the plane and the eccentricity vector of any feed at two time scales.
 *
 * @param shortTerm blocks that end once the omitted forces would add more than averaging takes off the noise. That is
 *     one state of a precise feed, and a few minutes of GNSS fixes. Its increments are impulses on the
 *     VNB axes, and it starts again after a gap.
 * @param revolutions blocks of one revolution, one ground pass or one state of a sparse feed.
 *     Its increments are the least impulses for each quantity.
 */
public record ElementSampler(BlockAverage shortTerm, BlockAverage revolutions) {
    /** No state weighs less, so that a block of wild ones still has a mean. */
    private static final double MIN_WEIGHT = 1e-6;

    /** The sampler after one arc, with the increments of the blocks that the arc has closed. */
    public record Sampled(ElementSampler sampler, List<Increment> shortTerm, List<Increment> revolutions) {}

    public static ElementSampler startingAt(TimedState first, GatedArc gated) {
        CentralGravity gravity = gated.arc().dynamics().gravity();
        boolean sparse = gated.noise().sampling().isSparse(gated.arc());
        BlockAverage blocks = BlockAverage.after(
                Sample.at(first.taiUs(), sigmaKmS(first, gated.noise()), energyKm2S2(first, gravity, sparse)));
        return new ElementSampler(blocks, blocks);
    }

    /**
     * Takes one arc.
     *
     * @param unwantedKmS no increment of the short blocks is wanted for a state whose residual is under this
     */
    public Sampled after(GatedArc gated, double unwantedKmS) {
        List<Increment> shortIncrements = new ArrayList<>(0);
        List<Increment> longIncrements = new ArrayList<>(0);
        Arc arc = gated.arc();
        boolean stands = arc instanceof GapArc || gated.noise().sampling().isSparse(arc);
        return new Sampled(
                stands
                        ? afterLongStep(gated, longIncrements)
                        : afterShortStep(gated, unwantedKmS, shortIncrements, longIncrements),
                shortIncrements,
                longIncrements);
    }

    private ElementSampler afterShortStep(
            GatedArc gated, double unwantedKmS, List<Increment> shortIncrements, List<Increment> longIncrements) {
        Arc arc = gated.arc();
        TimedState to = arc.to();
        OrbitalAxes axes = OrbitalAxes.at(to.state(), to.muKm3S2());
        Quantities change = axes.componentsOf(arc.elementChange());
        double usualKmS = sigmaKmS(to, gated.noise());
        BlockAverage.Entry entry = entryOf(gated, gated.velocityResidualKmS().length(), usualKmS);

        boolean closes = isLongEnough(shortTerm.sums().count() + 1, gated.perturbationBoundKmS(), usualKmS)
                || !Sampling.isDenseStep(shortTerm.sums().spanS(), to);
        BlockAverage nextShort;
        if (closes && shortTerm.holdsOneState() && arc.residual().combinedKmS() < unwantedKmS) {
            nextShort = BlockAverage.after(new Sample(
                    to.taiUs(), 0, 0, (float) entry.whiteNoiseKmS(), (float) entry.sigmaKmS(), entry.energyKm2S2()));
        } else {
            nextShort = shortTerm.plus(change, entry);
            nextShort = closes
                    ? nextShort.closed(increment -> shortIncrements.add(asLocalImpulse(increment, arc)))
                    : nextShort;
        }
        BlockAverage nextLong = revolutions.plus(change, entry);
        if (nextLong.sums().spanS() + 1.5 * gated.noise().sampling().usualStepS() > to.periodS()) {
            nextLong = nextLong.closed(asLeastImpulses(axes, longIncrements));
        }
        return new ElementSampler(nextShort, nextLong);
    }

    private ElementSampler afterLongStep(GatedArc gated, List<Increment> increments) {
        Arc arc = gated.arc();
        TimedState to = arc.to();
        boolean sparse = gated.noise().sampling().isSparse(arc);
        // Element sets compare to decimetres only in their own mean elements, however close they are.
        Arc compared = arc instanceof GapArc ? arc : arc.inMeanElements();
        OrbitalAxes axes = OrbitalAxes.at(to.state(), to.muKm3S2());
        Quantities change = axes.componentsOf(compared.elementChange());
        Sample state = Sample.at(
                to.taiUs(),
                sigmaKmS(to, gated.noise()),
                energyKm2S2(to, arc.dynamics().gravity(), sparse));
        BlockAverage closed = revolutions.closed(asLeastImpulses(axes, increments));
        // A reissued element set is no new sample. Nor is a ground pass's first fix, which is often its worst, unless
        // it shows a large burn.
        boolean counts = sparse
                ? !Sampling.isDenseStep((to.taiUs() - closed.previous().endTaiUs()) / 1e6, to)
                : gated.velocityResidualKmS().length() > NoiseEstimate.LIMIT_SIGMAS * gated.limitKmS();
        BlockAverage next = counts
                ? closed.plus(
                                change,
                                new BlockAverage.Entry(
                                        to.taiUs(), 1, state.errorKmS(), state.sigmaKmS(), state.energyKm2S2()))
                        .closed(asLeastImpulses(axes, increments))
                : closed.skipping(change);
        return new ElementSampler(BlockAverage.after(state.ofUnknownError()), next);
    }

    private static Consumer<Increment> asLeastImpulses(OrbitalAxes axes, List<Increment> increments) {
        return increment -> increments.add(increment.with(axes.leastImpulsesKmS(increment.changeKmS())));
    }

    /** Takes the impulse to lie halfway between the two blocks. */
    private static Increment asLocalImpulse(Increment increment, Arc arc) {
        TimedState to = arc.to();
        double agoS = (to.taiUs() - increment.to().meanTaiUs()) / 1e6 + increment.seconds() / 2;
        CartesianState between = TwoBody.roughlyAfter(to.state(), to.muKm3S2(), -agoS);
        return increment.with(OrbitalAxes.at(between, to.muKm3S2()).localImpulseKmS(increment.changeKmS()));
    }

    /** The noise between the means of two such blocks falls as the root of their length, and the omitted forces add up. */
    private static boolean isLongEnough(int count, double stepBoundKmS, double sigmaKmS) {
        return count * stepBoundKmS >= NoiseEstimate.LIMIT_SIGMAS * sigmaKmS * Math.sqrt(2.0 / count);
    }

    /**
     * Weighs a state by the inverse of its variance, which is what its covariance states or its own residual shows. The
     * harmonics are added to that, so that good states weigh alike and the harmonics cancel over a revolution.
     */
    private static BlockAverage.Entry entryOf(GatedArc gated, double residualKmS, double usualKmS) {
        Arc arc = gated.arc();
        TimedState to = arc.to();
        FeedErrors stated = gated.noise().errors();
        double harmonicsKmS = PerturbationBounds.about(to).shortPeriodSpeedKmS(to.state());
        double sigmaKmS = usualKmS * stated.ratioOf(to) * noiseRatio(gated);
        double ownResidualKmS = residualKmS * stated.ratioOf(to) / stated.ratioOf(arc);
        // A residual has the noise of two states on three axes.
        double variance = Math.max(ownResidualKmS * ownResidualKmS, 6 * sigmaKmS * sigmaKmS);
        double steps = Math.min(1, arc.durationS() / gated.noise().sampling().usualStepS());
        return new BlockAverage.Entry(
                to.taiUs(),
                (float) Math.max(MIN_WEIGHT, steps / (1 + variance / (harmonicsKmS * harmonicsKmS))),
                sigmaKmS,
                usualKmS * stated.ratioOf(to),
                arc.dynamics().gravity().energyKm2S2(to.state()));
    }

    /** Returns how many times noisier than usual a state is, going by its position, which a burn hardly moves within one step. */
    private static double noiseRatio(GatedArc gated) {
        Residual residual = gated.arc().residual();
        double strayKm = residual.positionKm() - residual.velocityKmS().length() * residual.positionSensitivityS();
        double ratio = strayKm
                / (gated.noise().positionScatterKm() * gated.noise().errors().ratioOf(gated.arc()));
        // Up to twice the scatter is usual. A jump is no noise, and is left for the classifier.
        return ratio > 2 ? Math.min(ratio, NoiseEstimate.JUMP_SCATTERS) : 1;
    }

    /** An error in position changes the energy and the eccentricity as much as that error times the angular rate does in velocity. */
    private static double sigmaKmS(TimedState at, NoiseEstimate noise) {
        double velocityKmS = noise.sigmaKmS();
        double positionKmS = noise.positionScatterKm() * TwoBody.angularRateRadS(at.state(), at.muKm3S2());
        return Math.sqrt(velocityKmS * velocityKmS + positionKmS * positionKmS / 6);
    }

    private static double energyKm2S2(TimedState at, CentralGravity gravity, boolean sparse) {
        return sparse
                ? -gravity.muKm3S2() / (2 * MeanElements.of(at, gravity).semiMajorAxisKm())
                : gravity.energyKm2S2(at.state());
    }

    /** Returns false once a wild state has overflowed a sum, after which it must start again. */
    public boolean isFinite() {
        return Double.isFinite(shortTerm.level().largest()
                + revolutions.level().largest()
                + revolutions.previous().energyKm2S2());
    }

    public void write(FieldWriter out) {
        shortTerm.write(out);
        revolutions.write(out);
    }

    public static ElementSampler read(FieldReader in) {
        return new ElementSampler(BlockAverage.read(in), BlockAverage.read(in));
    }
}
