package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.Propagator;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.Trajectory;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.events.Method;
import java.util.Optional;

/**
 * The prediction from the first state, corrected by a cubic Hermite polynomial so that it meets the second. The cubic
 * absorbs any unmodelled force that is steady or changes evenly over the step, so the arc is far better than the model.
 *
 * @param prediction it lasts as long as the step, unless the arc has been {@linkplain #retimed retimed}
 * @param positionResidualKm the second state less its prediction, on the frame's axes
 * @param velocityResidualKmS the same for the velocity
 * @param midpointCorrectionKmS what the two positions say about the velocity in mid-arc, as far as they are trusted
 */
public record HermiteArc(
        TimedState from,
        TimedState to,
        Dynamics dynamics,
        Trajectory prediction,
        Residual residual,
        Vector3 positionResidualKm,
        Vector3 velocityResidualKmS,
        Vector3 midpointCorrectionKmS)
        implements Arc {
    /** Over more than a quarter of a turn, the unmodelled forces no longer change evenly. */
    static final double MAX_SWEPT_RAD = Math.PI / 2;

    /**
     * A real force needs a midpoint correction of under a third of the feed's scatter. A larger one is noise in the
     * positions, and is scaled down; trusting it would put that noise, over a short step, into the radial speed.
     */
    private static final double SCATTER_PER_MIDPOINT_CORRECTION = 3;

    /** Clocks are wrong by less than this, even one that keeps Terrestrial Time for UTC. */
    private static final double MAX_LAG_S = 100;

    /** Returns the arc over that much time in flight, or nothing if that is more than a quarter of a turn. */
    static Optional<Arc> of(TimedState from, TimedState to, Dynamics dynamics, double flightS, double scatterKmS) {
        return new Propagator(dynamics, dynamics.stepRad(), MAX_SWEPT_RAD)
                .propagate(from.taiS(), from.state(), flightS)
                .map(prediction -> along(prediction, from, to, dynamics, scatterKmS));
    }

    /** Returns how much longer the prediction would have to run to be abreast of the second state. */
    public double lagS() {
        Vector3 velocity = to.state().velocityKmS().plus(-0.5, velocityResidualKmS);
        return positionResidualKm.dot(velocity) / velocity.dot(velocity);
    }

    /** Returns the arc whose prediction runs that much longer, if a wrong clock could explain it. */
    public Optional<Arc> retimed(double scatterKmS) {
        double flightS = prediction.durationS() + lagS();
        return Math.abs(lagS()) < MAX_LAG_S && flightS > 0
                ? of(from, to, dynamics, flightS, scatterKmS)
                : Optional.empty();
    }

    private static HermiteArc along(
            Trajectory prediction, TimedState from, TimedState to, Dynamics dynamics, double scatterKmS) {
        double durationS = prediction.durationS();
        Vector3 position = to.state().positionKm().minus(prediction.end().positionKm());
        Vector3 velocity = to.state().velocityKmS().minus(prediction.end().velocityKmS());

        Vector3 midpoint = position.times(1 / durationS).plus(-0.5, velocity);
        double limit = scatterKmS / SCATTER_PER_MIDPOINT_CORRECTION;
        double weight = midpoint.dot(midpoint) <= limit * limit ? 1 : limit * limit / midpoint.dot(midpoint);

        // The gravity gradient amplifies whatever a force has added.
        double growth = 1 + prediction.sweptRad() * prediction.sweptRad() / 2;
        Residual residual = new Residual(
                onLocalAxes(velocity, to.state()),
                perturbationBoundKmS2(from, to, dynamics, prediction) * durationS * growth,
                position.length(),
                durationS * growth);
        return new HermiteArc(from, to, dynamics, prediction, residual, position, velocity, midpoint.times(weight));
    }

    /** Each bound is taken where it is largest: third bodies at the higher end, the others at the lowest point. */
    private static double perturbationBoundKmS2(
            TimedState from, TimedState to, Dynamics dynamics, Trajectory prediction) {
        CartesianState lowest = prediction.state(0);
        double lowestKm = lowest.radiusKm();
        for (int point = 1; point < prediction.size(); point++) {
            double radiusKm = prediction.state(point).radiusKm();
            if (radiusKm < lowestKm) {
                lowestKm = radiusKm;
                lowest = prediction.state(point);
            }
        }
        TimedState higher = to.state().radiusKm() > from.state().radiusKm() ? to : from;
        PerturbationBounds bounds = PerturbationBounds.about(from);
        return bounds.higherHarmonicsKmS2(lowestKm) * dynamics.omittedHarmonicsShare(lowestKm)
                + dynamics.omittedThirdBodyKmS2(higher, prediction.durationS())
                + bounds.dragKmS2(lowest);
    }

    /** What the positions say of the mean velocity, less what the velocities say, beyond what any impulse explains. */
    public Vector3 disagreementKmS() {
        // An impulse at either end of a step explains a disagreement of half its size.
        Vector3 whole = positionResidualKm.times(1 / prediction.durationS()).plus(-0.5, velocityResidualKmS);
        double size = whole.length();
        return size == 0 ? whole : whole.times(Math.max(0, 1 - 0.5 * velocityResidualKmS.length() / size));
    }

    @Override
    public ElementChange elementChange() {
        return ElementChange.between(prediction.end(), to.state(), dynamics.gravity());
    }

    /** On the velocity, normal and binormal (VNB) axes. */
    private static Vector3 onLocalAxes(Vector3 vector, CartesianState state) {
        Vector3 along = state.velocityKmS().unit();
        Vector3 normal = TwoBody.orbitNormal(state);
        return new Vector3(vector.dot(along), vector.dot(normal), vector.dot(along.cross(normal)));
    }

    @Override
    public Method method() {
        return Method.OBSERVED;
    }

    @Override
    public int size() {
        return prediction.size();
    }

    @Override
    public double timeS(int point) {
        return prediction.timeS(point) * (durationS() / prediction.durationS());
    }

    @Override
    public CartesianState stateAt(double timeS) {
        CartesianState predicted = prediction.stateAt(timeS * (prediction.durationS() / durationS()));
        double s = timeS / durationS();
        return CartesianState.of(
                predicted
                        .positionKm()
                        .plus(s * s * (3 - 2 * s), positionResidualKm)
                        .plus(s * s * (s - 1) * prediction.durationS(), velocityResidualKmS),
                predicted.velocityKmS().plus(s, velocityResidualKmS).plus(6 * s * (1 - s), midpointCorrectionKmS));
    }

    @Override
    public double timingErrorS() {
        return Math.abs(prediction.durationS() - durationS());
    }
}
