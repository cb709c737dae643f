package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.Propagator;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.Trajectory;
import dev.osculant.tracking.dynamics.TwoBody;
import java.util.Optional;

/**
 * An integrated arc across a gap: a blend of the predictions forward from its start and backward from its end. Each
 * has its time scaled so that it arrives abreast of the other state. That removes the along-track error, which is most
 * of the error of a long prediction.
 */
record BlendedArc(
        TimedState from, TimedState to, Dynamics dynamics, Trajectory forward, Trajectory backward, Residual residual)
        implements GapArc {
    /** A long ellipse sweeps several times 2 pi a revolution by {@link TwoBody#angularRateRadS}. This bounds the work. */
    private static final double MAX_SWEPT_RAD_PER_REVOLUTION = 30;
    /** Room for the along-track correction beyond the longest gap. */
    private static final int SPARE_REVOLUTIONS = 2;
    /** Each iteration moves by up to a radian, and then they converge fast, so these cover half a revolution. */
    private static final int ALONG_TRACK_ITERATIONS = 12;

    static Optional<Arc> of(TimedState from, TimedState to, Dynamics dynamics, int maxRevolutions) {
        Propagator propagator = new Propagator(
                dynamics,
                Propagator.FINE_STEP_RAD,
                MAX_SWEPT_RAD_PER_REVOLUTION * (maxRevolutions + SPARE_REVOLUTIONS));
        return propagateAbreast(propagator, from, to)
                .flatMap(forward -> propagateAbreast(propagator, to, from)
                        .map(backward -> new BlendedArc(
                                from,
                                to,
                                dynamics,
                                forward,
                                backward,
                                GapResidual.of(
                                        from,
                                        to,
                                        changeAlong(forward, from, to, dynamics),
                                        forward,
                                        forward.durationS() - from.secondsUntil(to)))));
    }

    /** The energy is compared with the first state's own, since over a long arc the integrator's would drift. */
    private static ElementChange changeAlong(Trajectory forward, TimedState from, TimedState to, Dynamics dynamics) {
        CentralGravity gravity = dynamics.gravity();
        ElementChange change = ElementChange.between(forward.end(), to.state(), gravity);
        return new ElementChange(
                gravity.energyKm2S2(to.state()) - gravity.energyKm2S2(from.state()),
                change.normal(),
                change.eccentricity());
    }

    @Override
    public ElementChange elementChange() {
        return changeAlong(forward, from, to, dynamics);
    }

    /** Propagates to about the target's epoch, and ends at the point that is nearest to it along the track. */
    private static Optional<Trajectory> propagateAbreast(Propagator propagator, TimedState start, TimedState target) {
        double durationS = start.secondsUntil(target);
        double maxLagS = Math.min(
                        Math.abs(durationS),
                        TwoBody.periodS(start.state(), propagator.dynamics().muKm3S2()))
                / 2;
        double lagS = 0;
        Optional<Trajectory> last = propagator.propagate(start.taiS(), start.state(), durationS);
        for (int iteration = 0; iteration < ALONG_TRACK_ITERATIONS && last.isPresent(); iteration++) {
            CartesianState state = last.get().end();
            Vector3 velocity = state.velocityKmS();
            double aheadS =
                    target.state().positionKm().minus(state.positionKm()).dot(velocity) / velocity.dot(velocity);
            double nextLagS = Math.max(-maxLagS, Math.min(maxLagS, lagS + aheadS));
            last = propagator.propagate(target.taiS() + lagS, state, nextLagS - lagS);
            lagS = nextLagS;
        }
        return last.isEmpty() ? last : propagator.propagate(start.taiS(), start.state(), durationS + lagS);
    }

    @Override
    public boolean joinsOneOrbit() {
        return isNear(forward.end(), to.state()) && isNear(backward.end(), from.state());
    }

    private static boolean isNear(CartesianState one, CartesianState other) {
        return one.positionKm().minus(other.positionKm()).length() < SAME_ORBIT_SHARE * other.radiusKm()
                && one.velocityKmS().minus(other.velocityKmS()).length() < 2 * SAME_ORBIT_SHARE * other.speedKmS();
    }

    @Override
    public double radialSpeedMissKmS() {
        return Math.abs(TwoBody.radialSpeedKmS(forward.end()) - TwoBody.radialSpeedKmS(to.state()));
    }

    private double timeScale(Trajectory prediction) {
        return Math.abs(prediction.durationS()) / durationS();
    }

    @Override
    public int size() {
        return forward.size();
    }

    @Override
    public double timeS(int point) {
        return point == size() - 1 ? durationS() : forward.timeS(point) / timeScale(forward);
    }

    @Override
    public CartesianState stateAt(double timeS) {
        CartesianState early = forward.stateAt(timeS * timeScale(forward));
        CartesianState late = backward.stateAt((timeS - durationS()) * timeScale(backward));
        double s = timeS / durationS();
        return CartesianState.of(
                early.positionKm().times(1 - s).plus(s, late.positionKm()),
                early.velocityKmS().times(1 - s).plus(s, late.velocityKmS()));
    }

    /** Drag or a burn spreads the lag unevenly over the gap, which moves a time by less than the whole lag. */
    @Override
    public double timingErrorS() {
        return Math.max(Math.abs(timeScale(forward) - 1), Math.abs(timeScale(backward) - 1)) * durationS();
    }
}
