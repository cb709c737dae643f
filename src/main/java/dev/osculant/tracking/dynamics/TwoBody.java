package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;

/** The two-body integrals of a state, in the non-singular forms that can be averaged and compared. */
public final class TwoBody {

    private TwoBody() {}

    public static double energyKm2S2(CartesianState state, double muKm3S2) {
        return state.velocityKmS().dot(state.velocityKmS()) / 2 - muKm3S2 / state.radiusKm();
    }

    public static Vector3 angularMomentumKm2S(CartesianState state) {
        return state.positionKm().cross(state.velocityKmS());
    }

    /** The unit vector along the angular momentum. */
    public static Vector3 orbitNormal(CartesianState state) {
        return angularMomentumKm2S(state).unit();
    }

    public static Vector3 eccentricityVector(CartesianState state, double muKm3S2) {
        return state.velocityKmS()
                .cross(angularMomentumKm2S(state))
                .times(1 / muKm3S2)
                .plus(-1 / state.radiusKm(), state.positionKm());
    }

    public static double periapsisRadiusKm(CartesianState state, double muKm3S2) {
        Vector3 momentum = angularMomentumKm2S(state);
        return momentum.dot(momentum)
                / muKm3S2
                / (1 + eccentricityVector(state, muKm3S2).length());
    }

    /** Whether the orbit is open, or has its apoapsis beyond that radius. */
    public static boolean reaches(double radiusKm, CartesianState state, double muKm3S2) {
        Vector3 momentum = angularMomentumKm2S(state);
        double leastEnergyThere = momentum.dot(momentum) / (2 * radiusKm * radiusKm) - muKm3S2 / radiusKm;
        return state.radiusKm() > radiusKm || energyKm2S2(state, muKm3S2) > leastEnergyThere;
    }

    /** Infinite for an open orbit. */
    public static double periodS(CartesianState state, double muKm3S2) {
        double twiceBinding = -2 * energyKm2S2(state, muKm3S2);
        return twiceBinding > 0
                ? 2 * Math.PI * muKm3S2 / (twiceBinding * Math.sqrt(twiceBinding))
                : Double.POSITIVE_INFINITY;
    }

    /**
     * How fast the geometry changes: the larger of the speed and the local circular speed, over the radius. It is the
     * mean motion on a circle and is never zero, so it can scale a step on any conic.
     */
    public static double angularRateRadS(CartesianState state, double muKm3S2) {
        double r = state.radiusKm();
        return Math.sqrt(Math.max(state.velocityKmS().dot(state.velocityKmS()), muKm3S2 / r)) / r;
    }

    /** Returns a state up to a radian on, by Lagrange's f and g series for a circle. It is meant only for the directions there. */
    public static CartesianState roughlyAfter(CartesianState state, double muKm3S2, double seconds) {
        double r = state.radiusKm();
        double rateSquared = muKm3S2 / (r * r * r);
        double angleSquared = rateSquared * seconds * seconds;
        double f = 1 - angleSquared / 2 * (1 - angleSquared / 12);
        double g = seconds * (1 - angleSquared / 6);
        return CartesianState.of(
                state.positionKm().times(f).plus(g, state.velocityKmS()),
                state.velocityKmS().times(f).plus(-rateSquared * g, state.positionKm()));
    }

    /** At the state's radius. */
    public static double circularSpeedKmS(CartesianState state, double muKm3S2) {
        return Math.sqrt(muKm3S2 / state.radiusKm());
    }

    public static double radialSpeedKmS(CartesianState state) {
        return state.climbKm2S() / state.radiusKm();
    }
}
