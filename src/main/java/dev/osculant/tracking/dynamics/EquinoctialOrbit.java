package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.Angles;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;

/**
 * A two-body ellipse in equinoctial elements, whose angles are counted from any chosen direction in its plane.
 *
 * @param origin the unit vector from which the longitudes are counted
 * @param eX the eccentricity vector along the origin
 * @param eY the eccentricity vector a quarter of a turn on
 */
public record EquinoctialOrbit(
        double semiMajorAxisKm, Vector3 normal, Vector3 origin, double eX, double eY, double meanLongitudeRad) {
    /** Newton's method needs three steps on a near circle, and a dozen at e = 0.9. */
    private static final int MAX_KEPLER_STEPS = 30;

    /** The error that is left after a step of this size is its square. */
    private static final double LAST_KEPLER_STEP_RAD = 1e-6;

    /** Returns the orbit through a state, with its origin as near to that direction as its plane allows. */
    public static EquinoctialOrbit of(CartesianState state, double muKm3S2, Vector3 direction) {
        double axisKm = -muKm3S2 / (2 * TwoBody.energyKm2S2(state, muKm3S2));
        Vector3 normal = TwoBody.orbitNormal(state);
        Vector3 origin = inPlane(direction, normal);
        Vector3 across = normal.cross(origin);
        Vector3 eccentricity = TwoBody.eccentricityVector(state, muKm3S2);
        double eCos = 1 - state.radiusKm() / axisKm;
        double eSin = state.climbKm2S() / Math.sqrt(muKm3S2 * axisKm);
        double equationOfCenter =
                eSin + 2 * Angles.atan2(eSin, 1 + Math.sqrt(1 - eccentricity.dot(eccentricity)) - eCos);
        double trueLongitudeRad =
                Angles.atan2(state.positionKm().dot(across), state.positionKm().dot(origin));
        return new EquinoctialOrbit(
                axisKm,
                normal,
                origin,
                eccentricity.dot(origin),
                eccentricity.dot(across),
                trueLongitudeRad - equationOfCenter);
    }

    /** Returns the unit vector in a plane that is nearest to a direction. */
    public static Vector3 inPlane(Vector3 direction, Vector3 normal) {
        return direction.plus(-direction.dot(normal), normal).unit();
    }

    public double eccentricity() {
        return Math.sqrt(eX * eX + eY * eY);
    }

    public double meanMotionRadS(double muKm3S2) {
        return Math.sqrt(muKm3S2 / semiMajorAxisKm) / semiMajorAxisKm;
    }

    /** Solves Kepler's equation for the eccentric longitude (Broucke and Cefola, 1972). */
    public CartesianState toState(double muKm3S2) {
        double meanRad = meanLongitudeRad - 2 * Math.PI * Math.rint(meanLongitudeRad / (2 * Math.PI));
        double angleRad = meanRad;
        double sin = 0;
        double cos = 1;
        double stepRad = 1;
        for (int step = 0; step < MAX_KEPLER_STEPS && Math.abs(stepRad) > LAST_KEPLER_STEP_RAD; step++) {
            sin = Math.sin(angleRad);
            cos = Math.cos(angleRad);
            // The root lies within e of the mean longitude, and a longer step could overshoot it for good.
            stepRad = Math.max(
                    -0.5, Math.min(0.5, (meanRad - angleRad + eX * sin - eY * cos) / (1 - eX * cos - eY * sin)));
            angleRad += stepRad;
        }
        double cosF = cos - stepRad * sin;
        double sinF = sin + stepRad * cos;
        double beta = 1 / (1 + Math.sqrt(1 - eX * eX - eY * eY));
        double eCos = eX * cosF + eY * sinF;
        double eSin = eX * sinF - eY * cosF;
        double speedKmS = Math.sqrt(muKm3S2 / semiMajorAxisKm) / (1 - eCos);
        Vector3 across = normal.cross(origin);
        return CartesianState.of(
                origin.times(semiMajorAxisKm * (cosF - eX + beta * eY * eSin))
                        .plus(semiMajorAxisKm * (sinF - eY - beta * eX * eSin), across),
                origin.times(speedKmS * (beta * eY * eCos - sinF)).plus(speedKmS * (cosF - beta * eX * eCos), across));
    }
}
