package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;

/**
 * The central body's attraction: a point mass and its J2 zonal harmonic. The two are one force because they share
 * their square root, which is most of the cost of either.
 *
 * @param radiusKm the reference radius of J2
 * @param pole the body's spin axis, in the frame of the states
 */
public record CentralGravity(double muKm3S2, double j2, double radiusKm, Vector3 pole) implements ForceModel {
    /** The largest (R/r)^2 used. Deep inside the body the J2 term means nothing, and would swamp the point mass. */
    private static final double MAX_RADIUS_RATIO_SQUARED = 1.1;

    static final double MAX_RADIUS_RATIO = Math.sqrt(MAX_RADIUS_RATIO_SQUARED);

    public static CentralGravity pointMass(double muKm3S2) {
        return new CentralGravity(muKm3S2, 0, 0, Vector3.ZERO);
    }

    /** A body's own field, on equatorial axes. */
    public static CentralGravity of(Body body) {
        return new CentralGravity(body.muKm3S2(), body.j2(), body.radiusKm(), body.pole());
    }

    /** The field of a state's centre, with that state's mu and frame. An unknown centre is a point mass. */
    public static CentralGravity about(TimedState state) {
        Body body = state.body();
        return body == null
                ? pointMass(state.muKm3S2())
                : new CentralGravity(
                        state.muKm3S2(),
                        body.j2(),
                        body.radiusKm(),
                        state.frame().fromEquatorial(body.pole()));
    }

    @Override
    public Vector3 accelerationKmS2(double taiS, CartesianState state) {
        double x = state.xKm();
        double y = state.yKm();
        double z = state.zKm();
        double inverseSquare = 1 / (x * x + y * y + z * z);
        double pointMass = -muKm3S2 * inverseSquare * Math.sqrt(inverseSquare);
        double oblateness = 1.5 * j2FactorOf(inverseSquare);
        double alongPoleKm = x * pole.x() + y * pole.y() + z * pole.z();
        double radial = pointMass * (1 + oblateness * (1 - 5 * alongPoleKm * alongPoleKm * inverseSquare));
        double polar = 2 * pointMass * oblateness * alongPoleKm;
        return new Vector3(radial * x + polar * pole.x(), radial * y + polar * pole.y(), radial * z + polar * pole.z());
    }

    /** The specific energy with the potential of J2, which this force conserves. */
    public double energyKm2S2(CartesianState state) {
        double r = state.radiusKm();
        double sinLatitude = state.positionKm().dot(pole) / r;
        return TwoBody.energyKm2S2(state, muKm3S2)
                + muKm3S2 / r * j2Factor(r) * (1.5 * sinLatitude * sinLatitude - 0.5);
    }

    /** J2 (R/r)^2: the size of the J2 term beside that of the point mass. */
    public double j2Factor(double distanceKm) {
        return j2FactorOf(1 / (distanceKm * distanceKm));
    }

    private double j2FactorOf(double inverseDistanceSquared) {
        return j2 * Math.min(radiusKm * radiusKm * inverseDistanceSquared, MAX_RADIUS_RATIO_SQUARED);
    }
}
