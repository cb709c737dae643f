package dev.osculant.tracking.noise;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.arcs.HermiteArc;
import dev.osculant.tracking.arcs.Residual;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.EarthField;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Method;
import java.util.Optional;

/**
 * Tests whether one state follows from another, by comparing its residual with what the unmodelled perturbations and
 * the feed's noise could explain. {@code docs/tracking.md} gives the equations.
 *
 * @param margin scales the limit on the velocity residual
 * @param maxGapRevolutions the longest arc
 * @param field the Earth's, for feeds that follow it
 */
public record Gate(double margin, int maxGapRevolutions, EarthField field) {
    /**
     * An impulse at the start of an arc moves the position by its size times the sensitivity. The excess over one allows
     * for thrust that turns; less would take real burns for discontinuities.
     */
    private static final double POSITION_PER_IMPULSE = 1.5;

    /** A residual under this share of gravity's own effect may be the integrator's, and calls for no better model. */
    private static final double INTEGRATION_ERROR_SHARE = 1e-6;

    /** With the field that needs no file. */
    public Gate(double margin, int maxGapRevolutions) {
        this(margin, maxGapRevolutions, EarthField.ZONAL);
    }

    /** Uses the force model that the feed has followed so far, and tries the others only when that is in doubt. */
    public GateResult test(TimedState from, TimedState to, NoiseEstimate noise) {
        GateResult result = testUnder(noise.vote().model(), from, to, noise);
        if (!(result instanceof GatedArc usual)) {
            return result;
        }
        boolean inDoubt = !usual.isNominal() || noise.isWarmingUp();
        GatedArc best = inDoubt || showsOmittedForce(usual) ? voteOnFullModel(usual) : usual;
        return inDoubt && modelOf(best) != Dynamics.Model.FULL ? voteOnTwoBody(best) : best;
    }

    /** Whether J2 leaves a residual that is too steady for noise. */
    private static boolean showsOmittedForce(GatedArc gated) {
        Arc arc = gated.arc();
        Vector3 positionKm = arc.to().state().positionKm();
        double gravityKmS = arc.durationS() * arc.to().muKm3S2() / positionKm.dot(positionKm);
        return modelOf(gated) == Dynamics.Model.OBLATE
                && gated.velocityResidualKmS().length()
                        > Math.max(gated.noise().scatterKmS(), INTEGRATION_ERROR_SHARE * gravityKmS);
    }

    /** Only an observed arc has a vote. Across a gap, drag hides the difference, and a second bridge is costly. */
    private GatedArc voteOnFullModel(GatedArc usual) {
        Arc arc = usual.arc();
        NoiseEstimate noise = usual.noise();
        boolean wasFull = modelOf(usual) == Dynamics.Model.FULL;
        if (modelOf(usual) == Dynamics.Model.TWO_BODY
                || arc.method() != Method.OBSERVED
                || !Dynamics.hasFullModel(arc.from())
                || !(testUnder(wasFull ? Dynamics.Model.OBLATE : Dynamics.Model.FULL, arc.from(), arc.to(), noise)
                        instanceof GatedArc other)
                || other.arc().method() != Method.OBSERVED) {
            return usual;
        }
        ForceModelSelector vote = noise.vote()
                .afterFull(
                        (wasFull ? usual : other).velocityResidualKmS().length(),
                        (wasFull ? other : usual).velocityResidualKmS().length(),
                        noise.isWarmingUp());
        return vote.equals(noise.vote())
                ? usual
                : judge(
                        other.arc(),
                        noise.with(vote).rescaled(arc.residual(), other.arc().residual()));
    }

    private GatedArc voteOnTwoBody(GatedArc usual) {
        Arc arc = usual.arc();
        NoiseEstimate noise = usual.noise();
        boolean twoBody = modelOf(usual) == Dynamics.Model.TWO_BODY;
        if (!(testUnder(twoBody ? Dynamics.Model.OBLATE : Dynamics.Model.TWO_BODY, arc.from(), arc.to(), noise)
                instanceof GatedArc other)) {
            return usual;
        }
        GatedArc perturbed = twoBody ? other : usual;
        GatedArc unperturbed = twoBody ? usual : other;
        ForceModelSelector vote =
                noise.vote().after(perturbed.combinedResidualKmS(), unperturbed.combinedResidualKmS());
        GatedArc chosen = vote.model() == Dynamics.Model.TWO_BODY ? unperturbed : perturbed;
        return new GatedArc(chosen.arc(), noise.with(vote), chosen.verdict(), chosen.limitKmS());
    }

    private static Dynamics.Model modelOf(GatedArc gated) {
        return gated.noise().vote().model();
    }

    private GateResult testUnder(Dynamics.Model model, TimedState from, TimedState to, NoiseEstimate noise) {
        Optional<Arc> arc =
                Arc.between(from, to, Dynamics.about(from, model, field), noise.scatterKmS(), maxGapRevolutions);
        if (arc.isEmpty()) {
            return new GateResult.NoArc();
        }
        GatedArc asTagged = judge(arc.get(), noise);
        return arc.get() instanceof HermiteArc observed
                ? retimed(observed, asTagged).orElse(asTagged)
                : asTagged;
    }

    /**
     * Takes a residual along the track for an error of the time tags, unless the forces or a burn explain it. The velocity
     * must bear that out, since it turns while the satellite moves on.
     */
    private Optional<GatedArc> retimed(HermiteArc arc, GatedArc asTagged) {
        NoiseEstimate noise = asTagged.noise();
        Residual residual = arc.residual();
        double explainedS = residual.perturbationBoundKmS()
                        * residual.positionSensitivityS()
                        / arc.to().state().speedKmS()
                + (noise.errors().timingS() > 0 ? 0 : NoiseEstimate.EPOCH_ROUNDING_S);
        if (Math.abs(arc.lagS()) <= explainedS) {
            return Optional.empty();
        }
        double taggedKmS = residual.velocityKmS().length();
        double allowedKmS = asTagged.verdict() == GatedArc.Verdict.MANEUVER
                ? taggedKmS / 2
                : taggedKmS + Math.min(asTagged.limitKmS(), KinematicInconsistency.contradictionKmS(arc.to()));
        return arc.retimed(noise.scatterKmS())
                .filter(retimed -> retimed.residual().velocityKmS().length() < allowedKmS)
                .map(retimed -> judge(retimed, noise));
    }

    private GatedArc judge(Arc arc, NoiseEstimate noise) {
        Residual residual = arc.residual();
        double velocityKmS = residual.velocityKmS().length();
        double stated = noise.errors().ratioOf(arc);
        double limitKmS = margin * noise.statistics().velocityLimitKmS(residual, stated);
        double noiseKm = noise.statistics().positionLimitKm(arc, stated);
        double limitKm = (limitKmS + POSITION_PER_IMPULSE * velocityKmS) * residual.positionSensitivityS() + noiseKm;
        GatedArc.Verdict verdict;
        if (residual.positionKm() <= limitKm) {
            boolean onTime = arc instanceof GapArc
                    || arc.timingErrorS()
                            <= 2 * noise.errors().timingS()
                                    + noiseKm / arc.to().state().speedKmS();
            GatedArc.Verdict coasting = onTime ? GatedArc.Verdict.NOMINAL : GatedArc.Verdict.TIME_SHIFT;
            verdict = velocityKmS <= limitKmS ? coasting : GatedArc.Verdict.MANEUVER;
        } else {
            verdict = GatedArc.Verdict.DISCONTINUITY;
        }
        return new GatedArc(arc, noise, verdict, limitKmS);
    }
}
