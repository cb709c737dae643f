package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;

/**
 * A point mass with a body's J2: the model that joins one state to the next.
 *
 * @param pole the body's spin axis, in the frame of the states
 */
public record Gravity(double muKm3S2, double j2, double radiusKm, Vector3 pole) {

    static Gravity about(Fix fix, boolean withJ2) {
        Body body = Body.named(fix.center());
        return body == null || !withJ2
                ? new Gravity(fix.muKm3S2(), 0, 0, Vector3.ZERO)
                : new Gravity(
                        fix.muKm3S2(), body.j2(), body.radiusKm(), fix.frame().fromEquatorial(body.pole()));
    }

    /** One Runge-Kutta step, whose error goes as the fifth power of the angle that it covers. */
    public CartesianState advance(CartesianState state, double seconds) {
        Vector3 r = state.positionKm();
        Vector3 v = state.velocityKmS();
        double half = seconds / 2;
        Vector3 first = acceleration(r);
        Vector3 middle = r.plus(half, v);
        Vector3 second = acceleration(middle);
        Vector3 third = acceleration(middle.plus(half * half, first));
        Vector3 end = r.plus(seconds, v);
        Vector3 fourth = acceleration(end.plus(seconds * half, second));
        return CartesianState.of(
                end.plus(seconds * seconds / 6, first.plus(second).plus(third)),
                v.plus(seconds / 6, first.plus(2, second.plus(third)).plus(fourth)));
    }

    Vector3 acceleration(Vector3 position) {
        double inverseSquare = 1 / position.dot(position);
        double pull = -muKm3S2 * inverseSquare * Math.sqrt(inverseSquare);
        double bulge = 1.5 * flattening(inverseSquare);
        double height = position.dot(pole);
        return position.times(pull * (1 + bulge * (1 - 5 * height * height * inverseSquare)))
                .plus(2 * pull * bulge * height, pole);
    }

    /** With the J2 term, so that it is constant under this model. */
    double energy(CartesianState state) {
        double r = state.radiusKm();
        double sinLatitude = state.positionKm().dot(pole) / r;
        return Kepler.energy(state, muKm3S2)
                + muKm3S2 / r * flattening(1 / (r * r)) * (1.5 * sinLatitude * sinLatitude - 0.5);
    }

    /** The second derivative of the radius, in km/s^2. */
    double radialAcceleration(CartesianState state) {
        double r = state.radiusKm();
        Vector3 momentum = Kepler.momentum(state);
        return momentum.dot(momentum) / (r * r * r)
                + acceleration(state.positionKm()).dot(state.positionKm()) / r;
    }

    /** J2 (R/r)^2. It stops growing deep inside the body, where it means nothing and would swamp the point mass. */
    double flattening(double inverseRadiusSquared) {
        return j2 * Math.min(radiusKm * radiusKm * inverseRadiusSquared, 1.1);
    }
}
