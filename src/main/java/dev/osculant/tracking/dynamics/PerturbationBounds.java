package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.Body;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the natural accelerations beyond a point mass and J2; {@link Dynamics} knows what more it has. A change of velocity that they could
 * cause is no maneuver, so raising a bound hides small burns, and lowering it raises false alerts.
 *
 * @param body null for a centre that Osculant does not know
 */
public record PerturbationBounds(@Nullable Body body, double muKm3S2) {
    /** A twentieth of the harmonics' short-period effect on the energy survives the averaging over a revolution. */
    public static final double AVERAGED_HARMONICS_SHARE = 0.05;

    /** This share of the higher harmonics does not average out over a revolution, such as that of J3 and J4. */
    public static final double SECULAR_HARMONICS_SHARE = 0.1;

    /** The plane and the shape have no integral to hold them, and wander by this many times the short-period effect. */
    public static final double SHAPE_SHORT_PERIOD_AMPLITUDES = 8;

    /** The Earth's gravity anomalies reach this share of its attraction at a low satellite's height. */
    private static final double EARTH_HARMONICS_SHARE = 8e-5;
    /** Those of Mars and the Moon are over ten times larger. Every other body is allowed as much. */
    private static final double OTHER_HARMONICS_SHARE = 1.5e-3;
    /** A centre without a known surface may be a lumpy asteroid, or the barycentre of a pair. */
    private static final double UNKNOWN_SHAPE_SHARE = 0.1;
    /** The Sun strays up to 0.01 au from the barycentre, which changes its pull on an inner planet by a few percent. */
    private static final double SOLAR_SYSTEM_BARYCENTER_SHARE = 0.03;
    /** The lowest harmonics span about a quarter of the radius, so they push one way for a quarter of a radian. */
    private static final double HARMONIC_REVERSALS_PER_RAD = 4;

    /** Away from close encounters, planets and moons pull with under this share of their primary's force. */
    private static final double DISTANT_BODIES_SHARE = 1e-3;

    /** A light satellite with wide panels, with its drag coefficient included. */
    private static final double AREA_PER_MASS_M2_KG = 0.1;
    /** Sunlight at 1 au, 4.6 micropascals, on that satellite if it reflects half. */
    private static final double RADIATION_PRESSURE_KM_S2 = 7e-10;
    /** With the Moon and the Sun modelled, there remain sunlight and a craft's own venting, of up to a micro-g. */
    static final double SMALL_FORCES_KM_S2 = RADIATION_PRESSURE_KM_S2 + 1e-8;
    /** The half in the drag equation, times the 1000 that turns (km/s)^2/m into km/s^2. */
    private static final double DRAG_FACTOR = 500;

    private static final ThirdBody MOON_FROM_EARTH = new ThirdBody(Body.MOON, 356_000, 407_000);
    private static final ThirdBody EARTH_FROM_MOON = new ThirdBody(Body.EARTH, 356_000, 407_000);
    private static final ThirdBody SUN_FROM_MERCURY = new ThirdBody(Body.SUN, 4.6e7, 7e7);
    private static final ThirdBody SUN_FROM_VENUS = new ThirdBody(Body.SUN, 1.07e8, 1.09e8);
    private static final ThirdBody SUN_FROM_EARTH = new ThirdBody(Body.SUN, 1.47e8, 1.53e8);
    private static final ThirdBody SUN_FROM_MARS = new ThirdBody(Body.SUN, 2.06e8, 2.5e8);

    /** A perturbing body, with the range of its distance from the centre. */
    private record ThirdBody(Body body, double nearestKm, double farthestKm) {

        /** Its pull on the satellite less that on the centre, were it as near to the satellite as it can be. */
        double boundKmS2(double radiusKm) {
            double distanceKm = Math.max(Body.MOON.radiusKm(), Math.max(nearestKm - radiusKm, radiusKm - farthestKm));
            double onCenter = body.muKm3S2() / (nearestKm * nearestKm);
            return body.muKm3S2() / (distanceKm * distanceKm) + (radiusKm < nearestKm ? -onCenter : onCenter);
        }
    }

    public static PerturbationBounds about(TimedState state) {
        return new PerturbationBounds(state.body(), state.muKm3S2());
    }

    /** The gravity field beyond J2. */
    public double higherHarmonicsKmS2(double radiusKm) {
        double attraction = muKm3S2 / (radiusKm * radiusKm);
        if (surfaceRadiusKm() == 0) {
            return (body == Body.SOLAR_SYSTEM_BARYCENTER ? SOLAR_SYSTEM_BARYCENTER_SHARE : UNKNOWN_SHAPE_SHARE)
                    * attraction;
        }
        double ratio = Math.min(1, surfaceRadiusKm() / radiusKm);
        return (body == Body.EARTH ? EARTH_HARMONICS_SHARE : OTHER_HARMONICS_SHARE) * attraction * ratio * ratio;
    }

    /**
     * The amplitude of the higher harmonics' short-period effect on the speed. They have a potential, so however long
     * they act, they take back what they give.
     */
    public double shortPeriodSpeedKmS(CartesianState state) {
        return higherHarmonicsKmS2(state.radiusKm())
                / TwoBody.angularRateRadS(state, muKm3S2)
                / HARMONIC_REVERSALS_PER_RAD;
    }

    /** Third bodies, wherever they may stand, and solar radiation pressure. */
    public double thirdBodyAndRadiationKmS2(double radiusKm) {
        if (body == null) {
            return RADIATION_PRESSURE_KM_S2;
        }
        return RADIATION_PRESSURE_KM_S2
                + switch (body) {
                    case EARTH, EARTH_BARYCENTER ->
                        MOON_FROM_EARTH.boundKmS2(radiusKm) + SUN_FROM_EARTH.boundKmS2(radiusKm);
                    case MOON -> EARTH_FROM_MOON.boundKmS2(radiusKm);
                    case MERCURY, MERCURY_BARYCENTER -> SUN_FROM_MERCURY.boundKmS2(radiusKm);
                    case VENUS, VENUS_BARYCENTER -> SUN_FROM_VENUS.boundKmS2(radiusKm);
                    case MARS, MARS_BARYCENTER -> SUN_FROM_MARS.boundKmS2(radiusKm);
                    default -> DISTANT_BODIES_SHARE * muKm3S2 / (radiusKm * radiusKm);
                };
    }

    /** Drag in the Earth's air, which also stands in for the thinner upper air of Mars and Venus. */
    public double dragKmS2(CartesianState state) {
        if (body != Body.EARTH && body != Body.MARS && body != Body.MARS_BARYCENTER && body != Body.VENUS) {
            return 0;
        }
        double density = Atmosphere.maxDensityKgM3(Math.max(0, state.radiusKm() - surfaceRadiusKm()));
        return DRAG_FACTOR * density * AREA_PER_MASS_M2_KG * state.velocityKmS().dot(state.velocityKmS());
    }

    private double surfaceRadiusKm() {
        return body == null ? 0 : body.radiusKm();
    }
}
