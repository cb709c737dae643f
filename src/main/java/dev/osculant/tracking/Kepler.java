package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;

/** The two-body invariants of a state, as the vectors and sums that can be averaged and compared. */
final class Kepler {

    private Kepler() {}

    static double energy(CartesianState state, double mu) {
        return state.velocityKmS().dot(state.velocityKmS()) / 2 - mu / state.radiusKm();
    }

    static Vector3 momentum(CartesianState state) {
        return state.positionKm().cross(state.velocityKmS());
    }

    static Vector3 eccentricity(CartesianState state, double mu) {
        return state.velocityKmS().cross(momentum(state)).times(1 / mu).plus(-1 / state.radiusKm(), state.positionKm());
    }

    static double periapsisKm(CartesianState state, double mu) {
        Vector3 momentum = momentum(state);
        return momentum.dot(momentum) / mu / (1 + eccentricity(state, mu).length());
    }

    /** Infinite for an open orbit. */
    static double periodS(CartesianState state, double mu) {
        double twiceBinding = -2 * energy(state, mu);
        return twiceBinding > 0
                ? 2 * Math.PI * mu / (twiceBinding * Math.sqrt(twiceBinding))
                : Double.POSITIVE_INFINITY;
    }

    /** How fast the geometry changes, in rad/s: the mean motion on a circle, and never zero on any orbit. */
    static double rate(CartesianState state, double mu) {
        double r = state.radiusKm();
        return Math.sqrt(Math.max(state.velocityKmS().dot(state.velocityKmS()), mu / r)) / r;
    }

    static double radialSpeed(CartesianState state) {
        return state.climbKm2S() / state.radiusKm();
    }
}
