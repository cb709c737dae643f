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

    /**
     * One Runge-Kutta step, whose error goes as the fifth power of the angle that it covers. It is spelled out by axis:
     * in vectors it makes thirty objects, and the JIT spends seconds on removing them wherever it is called.
     */
    public CartesianState advance(CartesianState state, double seconds) {
        double x = state.xKm();
        double y = state.yKm();
        double z = state.zKm();
        double half = seconds / 2;
        double middleX = x + half * state.vxKmS();
        double middleY = y + half * state.vyKmS();
        double middleZ = z + half * state.vzKmS();
        double endX = x + seconds * state.vxKmS();
        double endY = y + seconds * state.vyKmS();
        double endZ = z + seconds * state.vzKmS();
        double toMiddle = half * half;
        double toEnd = seconds * half;
        Vector3 first = acceleration(x, y, z);
        Vector3 second = acceleration(middleX, middleY, middleZ);
        Vector3 third = acceleration(
                middleX + toMiddle * first.x(), middleY + toMiddle * first.y(), middleZ + toMiddle * first.z());
        Vector3 fourth = acceleration(endX + toEnd * second.x(), endY + toEnd * second.y(), endZ + toEnd * second.z());
        double toPosition = seconds * seconds / 6;
        double toVelocity = seconds / 6;
        return new CartesianState(
                endX + toPosition * (first.x() + second.x() + third.x()),
                endY + toPosition * (first.y() + second.y() + third.y()),
                endZ + toPosition * (first.z() + second.z() + third.z()),
                state.vxKmS() + toVelocity * (first.x() + 2 * (second.x() + third.x()) + fourth.x()),
                state.vyKmS() + toVelocity * (first.y() + 2 * (second.y() + third.y()) + fourth.y()),
                state.vzKmS() + toVelocity * (first.z() + 2 * (second.z() + third.z()) + fourth.z()));
    }

    Vector3 acceleration(CartesianState state) {
        return acceleration(state.xKm(), state.yKm(), state.zKm());
    }

    private Vector3 acceleration(double x, double y, double z) {
        double inverseSquare = 1 / (x * x + y * y + z * z);
        double pull = -muKm3S2 * inverseSquare * Math.sqrt(inverseSquare);
        double bulge = 1.5 * flattening(inverseSquare);
        double height = x * pole.x() + y * pole.y() + z * pole.z();
        double radial = pull * (1 + bulge * (1 - 5 * height * height * inverseSquare));
        double polar = 2 * pull * bulge * height;
        return new Vector3(radial * x + polar * pole.x(), radial * y + polar * pole.y(), radial * z + polar * pole.z());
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
        return momentum.dot(momentum) / (r * r * r) + acceleration(state).dot(state.positionKm()) / r;
    }

    /** J2 (R/r)^2. It stops growing deep inside the body, where it means nothing and would swamp the point mass. */
    double flattening(double inverseRadiusSquared) {
        return j2 * Math.min(radiusKm * radiusKm * inverseRadiusSquared, 1.1);
    }
}
