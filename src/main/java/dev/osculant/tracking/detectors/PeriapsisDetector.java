package dev.osculant.tracking.detectors;

import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.ArcInterval;
import dev.osculant.tracking.arcs.ArcPoint;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.events.Method;
import dev.osculant.tracking.events.Passage;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Finds periapsis passages, where r.v turns from clearly negative to clearly positive, and keeps a prediction of the next.
 *
 * @param armed whether there has been a clear descent since the last passage; without one, noise at either apsis
 *     would count as passages
 */
record PeriapsisDetector(long count, boolean armed, OptionalLong lastTaiUs, OptionalLong nextTaiUs)
        implements Detector {
    static final PeriapsisDetector INITIAL =
            new PeriapsisDetector(0, false, OptionalLong.empty(), OptionalLong.empty());

    /** The radial speed must swing by this many times the feed's scatter about a passage. More loses the passages of round, noisy orbits. */
    private static final double SWING_SCATTERS = 2;

    /** Of that swing, this many standard deviations of the noise lie after the passage, in case it only touches zero. */
    private static final double ASCENT_SIGMAS = 4;

    /** A descent must come this long after the last passage, or a jump back along the orbit would find that one again. */
    private static final double REARMING_RAD = 0.5;
    /** A passage is well defined if the eccentricity is this many times the perturbations' share of gravity. */
    private static final double WELL_DEFINED_RATIO = 3;
    /** From this eccentricity it always is, even where the bound on the Moon's pull is large. */
    private static final double ALWAYS_WELL_DEFINED_ECCENTRICITY = 0.5;
    /** The stored form of no time. */
    private static final long NEVER = Long.MIN_VALUE;

    @Override
    public PeriapsisDetector started(TrackStart start, AlertThresholds thresholds, EventCollector events) {
        return predictingFrom(start.first(), Dynamics.oblate(start.first()));
    }

    @Override
    public PeriapsisDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        Arc arc = step.arc();
        double noiseRatio = step.noise().errors().ratioOf(arc);
        // Between ground passes, a dip that is shallower than the misfit of the two ends may be the fault of either.
        double misfitKmS = arc instanceof GapArc gap && !step.noise().sampling().isSparse(arc)
                ? gap.radialSpeedMissKmS() / SWING_SCATTERS
                : 0;
        double scatterKmS = Math.max(misfitKmS, noiseRatio * step.noise().scatterKmS());
        double ascentKmS = Math.min(
                scatterKmS,
                Math.max(misfitKmS, ASCENT_SIGMAS * noiseRatio * step.noise().sigmaKmS()));
        PeriapsisDetector next = this;
        List<ArcPoint> minima = new ArrayList<>(0);
        Optional<ArcPoint> latest = Optional.empty();
        for (ArcInterval interval : step.intervals()) {
            if (!next.armed && next.beginsInClearDescent(interval, SWING_SCATTERS * scatterKmS - ascentKmS)) {
                next = new PeriapsisDetector(next.count, true, next.lastTaiUs, nextTaiUs);
            }
            latest = interval.minimum().isPresent() ? interval.minimum() : latest;
            if (next.armed && TwoBody.radialSpeedKmS(interval.end()) >= ascentKmS) {
                ArcPoint minimum = latest.orElseGet(() -> PeriapsisPredictor.minimumBefore(arc));
                minima.add(minimum);
                next = new PeriapsisDetector(
                        next.count + 1, false, OptionalLong.of(arc.taiUs(minimum.timeS())), nextTaiUs);
            }
        }
        if (!minima.isEmpty()) {
            next = new PeriapsisDetector(next.count, next.armed, next.lastTaiUs, report(minima, step, events));
        }
        boolean overdue = next.nextTaiUs.orElse(Long.MAX_VALUE) < step.to().taiUs();
        return overdue || step.disturbed()
                ? next.predictingFrom(step.to(), step.arc().dynamics())
                : next;
    }

    @Override
    public PeriapsisDetector suppressed(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return after(step, thresholds, events);
    }

    @Override
    public PeriapsisDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return INITIAL;
    }

    private PeriapsisDetector predictingFrom(TimedState state, Dynamics dynamics) {
        return new PeriapsisDetector(
                count, armed, lastTaiUs, PeriapsisPredictor.nextTaiUs(state.taiUs(), state.state(), dynamics, false));
    }

    /** Sends an arc's passages, and returns the one that is predicted after the last. The others are followed by known ones. */
    private OptionalLong report(List<ArcPoint> minima, TrackStep step, EventCollector events) {
        Arc arc = step.arc();
        OptionalLong next = OptionalLong.empty();
        for (int index = 0; index < minima.size(); index++) {
            long taiUs = arc.taiUs(minima.get(index).timeS());
            CartesianState state = minima.get(index).state();
            next = index + 1 < minima.size()
                    ? OptionalLong.of(arc.taiUs(minima.get(index + 1).timeS()))
                    : PeriapsisPredictor.nextTaiUs(taiUs, state, arc.dynamics(), true);
            events.add(new Passage(
                    events.satelliteId(),
                    step.track(),
                    count + index + 1,
                    events.utcUs(taiUs),
                    state.radiusKm(),
                    state.speedKmS(),
                    arc.method(),
                    uncertaintyS(taiUs, state, step.gated()),
                    isWellDefined(state, arc, step.noise()),
                    next.isPresent() ? events.utcUs(next.getAsLong()) : null));
        }
        return next;
    }

    private boolean beginsInClearDescent(ArcInterval interval, double descentKmS) {
        Arc arc = interval.arc();
        CartesianState state = interval.start();
        double clearKmS = descentKmS + PeriapsisPredictor.MIN_ECCENTRICITY * state.speedKmS();
        // Where states are close, a dip that none of them shows is too shallow to count.
        if ((!interval.isFirst() && arc.method() == Method.OBSERVED) || TwoBody.radialSpeedKmS(state) > -clearKmS) {
            return false;
        }
        return lastTaiUs.isEmpty()
                || (arc.taiUs(interval.startS()) - lastTaiUs.getAsLong()) / 1e6
                        > REARMING_RAD
                                / TwoBody.angularRateRadS(state, arc.dynamics().muKm3S2());
    }

    /** The error of the radial speed over its slope, to at most half a turn, plus the errors of timing. */
    private static double uncertaintyS(long taiUs, CartesianState state, GatedArc gated) {
        Arc arc = gated.arc();
        double errorKmS = gated.radialSpeedErrorKmS()
                + Math.max(0, (arc.from().taiUs() - taiUs) / 1e6) * gated.perturbationBoundKmS() / arc.durationS()
                + (gated.isNominal() ? 0 : gated.velocityResidualKmS().length())
                + (arc.to().isFromElementSet()
                        ? TimedState.ELEMENT_SET_ERROR_SHARE
                                * TwoBody.circularSpeedKmS(state, arc.dynamics().muKm3S2())
                        : 0);
        double turnS =
                2 * Math.PI / TwoBody.angularRateRadS(state, arc.dynamics().muKm3S2());
        double slopeKmS2 = Math.max(arc.dynamics().radialAccelerationKmS2(taiUs / 1e6, state), errorKmS / (turnS / 2));
        double jumpS = gated.verdict() == GatedArc.Verdict.DISCONTINUITY
                ? arc.residual().positionKm() / state.speedKmS()
                : 0;
        return (errorKmS > 0 ? errorKmS / slopeKmS2 : 0)
                + Math.max(arc.timingErrorS(), gated.noise().errors().timingS())
                + jumpS
                + NoiseEstimate.EPOCH_ROUNDING_S;
    }

    /** The eccentricity gives a radial acceleration of e times gravity, which must well exceed that of anything else. */
    private static boolean isWellDefined(CartesianState state, Arc arc, NoiseEstimate noise) {
        double r = state.radiusKm();
        double mu = arc.dynamics().muKm3S2();
        double perturbationShare = 1.5 * arc.dynamics().gravity().j2Factor(r)
                + PerturbationBounds.about(arc.to()).thirdBodyAndRadiationKmS2(r) * r * r / mu
                + noise.scatterKmS() / state.speedKmS();
        return TwoBody.eccentricityVector(state, mu).length()
                > Math.min(WELL_DEFINED_RATIO * perturbationShare, ALWAYS_WELL_DEFINED_ECCENTRICITY);
    }

    @Override
    public void write(FieldWriter out) {
        out.putLong(count).putFlag(armed).putLong(lastTaiUs.orElse(NEVER)).putLong(nextTaiUs.orElse(NEVER));
    }

    static PeriapsisDetector read(FieldReader in) {
        return new PeriapsisDetector(in.getLong(), in.getFlag(), readTime(in), readTime(in));
    }

    private static OptionalLong readTime(FieldReader in) {
        long taiUs = in.getLong();
        return taiUs == NEVER ? OptionalLong.empty() : OptionalLong.of(taiUs);
    }
}
