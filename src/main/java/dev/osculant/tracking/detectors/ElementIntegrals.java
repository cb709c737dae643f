package dev.osculant.tracking.detectors;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.ArcInterval;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * Integrals over time of non-singular elements. Divided by the length of a revolution, they are its mean elements.
 * Each name ends with the unit of the element itself, before the factor of seconds.
 */
record ElementIntegrals(double semiMajorAxisKmTimesS, Vector3 eccentricityTimesS, Vector3 normalTimesS) {
    static final ElementIntegrals ZERO = new ElementIntegrals(0, Vector3.ZERO, Vector3.ZERO);

    /** By the trapezoid rule, which over a whole period is far better than its order. */
    ElementIntegrals plus(ArcInterval interval) {

        CartesianState from = interval.start();
        CartesianState to = interval.end();
        double mu = interval.arc().dynamics().muKm3S2();
        double halfS = (interval.endS() - interval.startS()) / 2;
        return plus(from, mu, halfS).plus(to, mu, halfS);
    }

    private ElementIntegrals plus(CartesianState state, double mu, double weightS) {
        Vector3 momentum = TwoBody.angularMomentumKm2S(state);
        double inverseKm = 1 / state.radiusKm();
        Vector3 velocity = state.velocityKmS();
        return new ElementIntegrals(
                semiMajorAxisKmTimesS + weightS * mu / (2 * mu * inverseKm - velocity.dot(velocity)),
                eccentricityTimesS
                        .plus(weightS / mu, velocity.cross(momentum))
                        .plus(-weightS * inverseKm, state.positionKm()),
                normalTimesS.plus(weightS / momentum.length(), momentum));
    }
}
