package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.Body;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the natural accelerations that {@link Gravity} leaves out, in km/s^2. A change of velocity that
 * they could make is no maneuver.
 */
record Nature(@Nullable Body body, double muKm3S2) {
    private static final double MOON_NEAREST_KM = 356_000;
    private static final double MOON_FARTHEST_KM = 407_000;
    /** Sunlight on 0.1 m^2/kg, which is a light satellite with wide panels. */
    private static final double SUNLIGHT_KM_S2 = 7e-10;

    private static final double AREA_PER_MASS_M2_KG = 0.1;
    private static final double[] AIR_ALTITUDES_KM = {0, 100, 120, 150, 200, 300, 400, 600, 1000};
    /** The natural logarithm of the density in kg/m^3, at solar maximum and rounded up. */
    private static final double[] AIR_LOG_DENSITIES = Arrays.stream(
                    new double[] {1.3, 1e-6, 4e-8, 3e-9, 6e-10, 8e-11, 2e-11, 2e-12, 4e-14})
            .map(StrictMath::log)
            .toArray();

    static Nature about(Fix fix) {
        return new Nature(Body.named(fix.center()), fix.muKm3S2());
    }

    /** Zero if the centre has no known surface. */
    double surfaceKm() {
        return body == null ? 0 : body.radiusKm();
    }

    /**
     * The unevenness of the field past J2. The Earth's anomalies reach 80 parts in a million of its gravity at a
     * satellite's height; Mars and the Moon are ten times rougher. Any other body is allowed as much as they are,
     * and one of unknown shape a tenth of its whole pull.
     */
    double roughness(double radiusKm) {
        double pull = muKm3S2 / (radiusKm * radiusKm);
        if (surfaceKm() == 0) {
            return body == Body.SOLAR_SYSTEM_BARYCENTER ? 0.03 * pull : 0.1 * pull;
        }
        double nearness = Math.min(1, surfaceKm() / radiusKm);
        return (body == Body.EARTH ? 8e-5 : 1.5e-3) * pull * nearness * nearness;
    }

    /** The pull of other bodies wherever they may stand, and sunlight. */
    double tides(double radiusKm) {
        if (body == null) {
            return SUNLIGHT_KM_S2;
        }
        double sun = Body.SUN.muKm3S2();
        return SUNLIGHT_KM_S2
                + switch (body) {
                    case EARTH, EARTH_BARYCENTER ->
                        tide(Body.MOON.muKm3S2(), MOON_NEAREST_KM, MOON_FARTHEST_KM, radiusKm)
                                + tide(sun, 1.47e8, 1.53e8, radiusKm);
                    case MOON -> tide(Body.EARTH.muKm3S2(), MOON_NEAREST_KM, MOON_FARTHEST_KM, radiusKm);
                    case MERCURY, MERCURY_BARYCENTER -> tide(sun, 4.6e7, 7e7, radiusKm);
                    case VENUS, VENUS_BARYCENTER -> tide(sun, 1.07e8, 1.09e8, radiusKm);
                    case MARS, MARS_BARYCENTER -> tide(sun, 2.06e8, 2.5e8, radiusKm);
                    // Away from close encounters, planets and moons pull with under a thousandth of their primary's
                    // force.
                    default -> 1e-3 * muKm3S2 / (radiusKm * radiusKm);
                };
    }

    /** The difference between a third body's pull on the satellite and on the centre, were it as near as it can be. */
    private static double tide(double mu, double nearestKm, double farthestKm, double radiusKm) {
        double distanceKm = Math.max(Body.MOON.radiusKm(), Math.max(nearestKm - radiusKm, radiusKm - farthestKm));
        double onCenter = mu / (nearestKm * nearestKm);
        return mu / (distanceKm * distanceKm) + (radiusKm < nearestKm ? -onCenter : onCenter);
    }

    /** The Earth's air, which also stands in for the thinner upper air of Mars and Venus. */
    double drag(CartesianState state) {
        boolean hasAir = body == Body.EARTH || body == Body.MARS || body == Body.MARS_BARYCENTER || body == Body.VENUS;
        double altitudeKm = Math.max(0, state.radiusKm() - surfaceKm());
        for (int layer = 1; hasAir && layer < AIR_ALTITUDES_KM.length; layer++) {
            if (altitudeKm < AIR_ALTITUDES_KM[layer]) {
                double share = (altitudeKm - AIR_ALTITUDES_KM[layer - 1])
                        / (AIR_ALTITUDES_KM[layer] - AIR_ALTITUDES_KM[layer - 1]);
                double density =
                        Math.exp(AIR_LOG_DENSITIES[layer - 1] * (1 - share) + AIR_LOG_DENSITIES[layer] * share);
                return 500 * density * AREA_PER_MASS_M2_KG * state.velocityKmS().dot(state.velocityKmS());
            }
        }
        return 0;
    }

    /**
     * The most that the field's unevenness can add to the speed, in km/s, over any length of time. It has a
     * potential, so what it gives it takes back, and its lowest harmonics span a quarter of the radius.
     */
    double speedRipple(CartesianState state) {
        double r = state.radiusKm();
        return roughness(r) / Kepler.rate(state, muKm3S2) / 4;
    }
}
