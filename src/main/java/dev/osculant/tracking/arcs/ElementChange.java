package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * The change in an orbit's integrals that the forces do not explain. A wrong time tag moves none of them.
 *
 * @param normal the change in the unit vector along the angular momentum
 */
public record ElementChange(double energyKm2S2, Vector3 normal, Vector3 eccentricity) {

    static ElementChange between(CartesianState predicted, CartesianState actual, CentralGravity gravity) {
        double mu = gravity.muKm3S2();
        return new ElementChange(
                gravity.energyKm2S2(actual) - gravity.energyKm2S2(predicted),
                TwoBody.orbitNormal(actual).minus(TwoBody.orbitNormal(predicted)),
                TwoBody.eccentricityVector(actual, mu).minus(TwoBody.eccentricityVector(predicted, mu)));
    }
}
