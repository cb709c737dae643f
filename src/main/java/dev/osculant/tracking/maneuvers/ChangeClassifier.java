package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.elements.AxisChange;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import dev.osculant.tracking.noise.Sampling;
import java.util.Optional;

/**
 * Decides what a change of orbit is called: THRUST, MANEUVER, ORBIT_CHANGE, or nothing. Each change is named once,
 * whichever time scales find it.
 *
 * @param thrust empty until the first sample of the orbit's size
 * @param namedUntilTaiUs the end of the last change that was named
 * @param jumpTaiUs the time of the last jump in position that no burn explains
 * @param jumpKmS the largest delta-v that such a jump could have brought with it
 */
public record ChangeClassifier(Optional<ThrustArc> thrust, long namedUntilTaiUs, long jumpTaiUs, float jumpKmS) {
    public static final ChangeClassifier NONE =
            new ChangeClassifier(Optional.empty(), Long.MIN_VALUE, Long.MIN_VALUE, 0);

    /** A new orbit solution moves the velocity by far less than this share of the circular speed, which is 7.6 m/s in low orbit. */
    private static final double NEW_SOLUTION_SHARE = 1e-3;

    /** Notes whether an arc ends in a jump. Each element set is a new solution, so across a gap only a large one counts.
     * The first state after a gap is often a poor one, so a step away from it is none. */
    public ChangeClassifier after(GatedArc gated) {
        if (gated.verdict() != GatedArc.Verdict.DISCONTINUITY) {
            return this;
        }
        Arc arc = gated.arc();
        TimedState to = arc.to();
        double distanceKm = arc.residual().positionKm();
        double residualKmS = gated.velocityResidualKmS().length();
        boolean jumps = arc instanceof GapArc
                ? residualKmS > newSolutionKmS(to)
                : Sampling.isDenseStep(gated.noise().sampling().lastStepS(), to)
                        && !gated.noise().sampling().isSparse(arc)
                        && distanceKm
                                > NoiseEstimate.JUMP_SCATTERS * gated.noise().positionScatterKm();
        if (!jumps) {
            return this;
        }
        // Either the velocities have been wrong by as much as the positions now stray, or the whole state has been
        // replaced.
        double explainedKmS = 2
                * (distanceKm / arc.durationS()
                        + distanceKm * TwoBody.angularRateRadS(to.state(), to.muKm3S2())
                        + residualKmS);
        boolean recent = jumpTaiUs > to.taiUs() - 1e6 * to.periodS();
        return new ChangeClassifier(
                thrust, namedUntilTaiUs, to.taiUs(), (float) Math.max(explainedKmS, recent ? jumpKmS : 0));
    }

    /** Takes the change in the orbit's size between two samples, and raises or clears THRUST. */
    public ChangeClassifier after(AxisChange change, AlertThresholds thresholds, EventCollector events) {
        ThrustArc next =
                thrust.orElseGet(() -> ThrustArc.noneSince(change.from())).after(change, thresholds, events);
        return new ChangeClassifier(
                Optional.of(next),
                next.isRaised() ? Math.max(namedUntilTaiUs, next.latest().taiUs()) : namedUntilTaiUs,
                jumpTaiUs,
                jumpKmS);
    }

    /** Raises the alert for a step that has lasted up to that state, unless it has been named already or is the feed's own doing. */
    public ChangeClassifier after(
            Change change, TimedState at, NoiseEstimate noise, AlertThresholds thresholds, EventCollector events) {
        if (isThrusting() || change.startTaiUs() < namedUntilTaiUs) {
            return this;
        }
        double sizeKmS = change.deltaVKmS().length();
        boolean jumped = jumpTaiUs > change.startTaiUs() && sizeKmS <= jumpKmS;
        boolean brief = change.revolutions(at) <= 1;
        // Velocities that disagree with their positions mimic a burn only within a revolution.
        double mimickedKmS = brief ? noise.inconsistencyBoundKmS() : 0;
        double leastKmS = jumped ? newSolutionKmS(at) : mimickedKmS;
        if (sizeKmS > leastKmS && sizeKmS >= thresholds.minDeltaVKmS()) {
            change.raise(jumped ? Alert.Kind.ORBIT_CHANGE : Alert.Kind.MANEUVER, at, events);
        }
        // A burn that ends within a revolution is no part of a thrust arc, even if one follows at every periapsis.
        return new ChangeClassifier(brief ? Optional.empty() : thrust, change.endTaiUs(), jumpTaiUs, jumpKmS);
    }

    private static double newSolutionKmS(TimedState at) {
        return NEW_SOLUTION_SHARE * TwoBody.circularSpeedKmS(at.state(), at.muKm3S2());
    }

    public ChangeClassifier withThrust(Optional<ThrustArc> arc) {
        return new ChangeClassifier(arc, namedUntilTaiUs, jumpTaiUs, jumpKmS);
    }

    public boolean isThrusting() {
        return thrust.isPresent() && thrust.get().isRaised();
    }

    /** Returns whether the thrust, if any, was last seen before that time. */
    public boolean hasCoastedBy(long taiUs) {
        return thrust.map(arc -> arc.latest().taiUs() < taiUs).orElse(true);
    }

    /** Clears THRUST, if it is active. */
    public void endThrust(TimedState at, EventCollector events) {
        thrust.ifPresent(arc -> arc.end(at, events));
    }
}
