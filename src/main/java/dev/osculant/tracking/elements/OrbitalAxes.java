package dev.osculant.tracking.elements;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.ElementChange;
import dev.osculant.tracking.dynamics.EquinoctialOrbit;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * Two axes in an orbit's plane that turn only as slowly as the plane does. Changes of the plane and of the eccentricity
 * vector are added up on them, and then turned into the impulses that would make them.
 */
record OrbitalAxes(CartesianState state, double muKm3S2, Vector3 normal, Vector3 x, Vector3 y) {
    /** Below this sine of the inclination the node swings about, so the axes keep to the frame's x instead. */
    private static final double MIN_NODAL_SINE = 0.3;

    static OrbitalAxes at(CartesianState state, double muKm3S2) {
        Vector3 normal = TwoBody.orbitNormal(state);
        Vector3 node = new Vector3(-normal.y(), normal.x(), 0);
        Vector3 x =
                node.length() > MIN_NODAL_SINE ? node.unit() : EquinoctialOrbit.inPlane(new Vector3(1, 0, 0), normal);
        return new OrbitalAxes(state, muKm3S2, normal, x, normal.cross(x));
    }

    /** Returns the change in its own units: km^2/s^2 for the energy, and none for the rest. */
    Quantities componentsOf(ElementChange change) {
        return new Quantities(
                (float) change.energyKm2S2(),
                (float) change.normal().dot(x),
                (float) change.normal().dot(y),
                (float) change.eccentricity().dot(x),
                (float) change.eccentricity().dot(y));
    }

    /** Returns the least impulse for each component. The energy is changed most cheaply at the periapsis, and the plane at the apoapsis. */
    Quantities leastImpulsesKmS(Quantities change) {
        double speedKmS = muKm3S2 / TwoBody.angularMomentumKm2S(state).length();
        double e = TwoBody.eccentricityVector(state, muKm3S2).length();
        float plane = (float) (speedKmS * (1 - e));
        float shape = (float) (speedKmS / 2);
        return new Quantities(
                (float) (change.energy() / (speedKmS * (1 + e))),
                plane * change.planeX(),
                plane * change.planeY(),
                shape * change.eccentricityX(),
                shape * change.eccentricityY());
    }

    /** Returns the one impulse at this state that comes nearest to making the change, by Gauss's equations. */
    Quantities localImpulseKmS(Quantities change) {
        Vector3 position = state.positionKm();
        double speedKmS = state.speedKmS();
        double squareKm2 = position.dot(position);
        Vector3 along = state.velocityKmS().times(1 / speedKmS);
        Vector3 outward = along.cross(normal);
        double alongKm = position.dot(along);
        double outwardKm = position.dot(outward);
        Vector3 tilt = x.times(change.planeX()).plus(change.planeY(), y);
        Vector3 shape =
                x.times(change.eccentricityX()).plus(change.eccentricityY(), y).times(muKm3S2 / speedKmS);
        double alongKmS = change.energy() / speedKmS;
        return Quantities.ofLocalImpulse(new Vector3(
                alongKmS,
                -tilt.dot(normal.cross(position)) * outwardKm * speedKmS / squareKm2,
                -(outwardKm * shape.dot(along) + alongKm * (shape.dot(outward) - 2 * alongKmS * outwardKm))
                        / squareKm2));
    }
}
