package dev.osculant.reference;

import dev.osculant.orbit.Vector3;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The centres that Osculant knows. Gravitational parameters are from JPL's DE440 and its satellite ephemerides,
 * except the Earth's, which is that of WGS 84. Radii are equatorial, and poles are the IAU's at J2000.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list and the vector are immutable, which it cannot see.
public enum Body {
    SUN(132712440041.27942, 695700, "SOL"),
    MERCURY(22031.8685514, 2440.53),
    VENUS(324858.592, 6051.8),
    EARTH(398600.4418, 6378.137, 1.08262668e-3, 0, 90),
    MOON(4902.800118, 1737.4, "LUNA"),
    MARS(42828.37362069909, 3396.19, 1.9566e-3, 317.681, 52.887),
    JUPITER(126686531.9003704, 71492, 1.46965e-2, 268.057, 64.495),
    SATURN(37931206.23436167, 60268, 1.62906e-2, 40.589, 83.537),
    URANUS(5793951.256527211, 25559, 3.5107e-3, 257.311, -15.175),
    NEPTUNE(6835103.145462294, 24764, 3.5365e-3, 299.334, 42.950),
    PLUTO(869.9633756209835, 1188.3),
    MERCURY_BARYCENTER(22031.8685514, MERCURY),
    VENUS_BARYCENTER(324858.592, VENUS),
    EARTH_BARYCENTER(403503.2356254802, 0, "EMB", "EARTHMOONBARYCENTER"),
    MARS_BARYCENTER(42828.3758157561, MARS),
    JUPITER_BARYCENTER(126712764.1, JUPITER),
    SATURN_BARYCENTER(37940584.8418, SATURN),
    URANUS_BARYCENTER(5794556.4, URANUS),
    NEPTUNE_BARYCENTER(6836527.100580399, NEPTUNE),
    PLUTO_BARYCENTER(975.5, 0),
    /** The Sun and the nine planetary systems above, together. */
    SOLAR_SYSTEM_BARYCENTER(132890518671.3, 0, "SSB");

    /** The rate of the IERS's Earth rotation angle. */
    public static final double EARTH_SPIN_RAD_S = 7.292115146706979e-5;

    private static final Map<String, Body> BY_NAME = new HashMap<>();

    static {
        for (Body body : values()) {
            BY_NAME.put(body.label, body);
            BY_NAME.put(Names.fold(body.name()), body);
            body.aliases.forEach(alias -> BY_NAME.put(alias, body));
        }
    }

    private final String label = name().replace('_', ' ');
    private final double muKm3S2;
    private final double radiusKm;
    private final double j2;
    private final Vector3 pole;
    private final List<String> aliases;

    Body(double muKm3S2, double radiusKm, String... aliases) {
        this(muKm3S2, radiusKm, 0, direction(0, 90), List.of(aliases));
    }

    Body(double muKm3S2, double radiusKm, double j2, double poleRightAscensionDeg, double poleDeclinationDeg) {
        this(muKm3S2, radiusKm, j2, direction(poleRightAscensionDeg, poleDeclinationDeg), List.of());
    }

    /** A barycentre that lies so near its planet's centre that it shares its surface and field. */
    Body(double muKm3S2, Body planet) {
        this(muKm3S2, planet.radiusKm, planet.j2, planet.pole, List.of());
    }

    Body(double muKm3S2, double radiusKm, double j2, Vector3 pole, List<String> aliases) {
        this.muKm3S2 = muKm3S2;
        this.radiusKm = radiusKm;
        this.j2 = j2;
        this.pole = pole;
        this.aliases = aliases;
    }

    private static Vector3 direction(double rightAscensionDeg, double declinationDeg) {
        double colatitude = Math.toRadians(90 - declinationDeg);
        double rightAscension = Math.toRadians(rightAscensionDeg);
        return new Vector3(
                Math.sin(colatitude) * Math.cos(rightAscension),
                Math.sin(colatitude) * Math.sin(rightAscension),
                Math.cos(colatitude));
    }

    /** The body of that name in any letter case, or null. */
    public static @Nullable Body named(String name) {
        Body exact = BY_NAME.get(name);
        return exact != null ? exact : BY_NAME.get(Names.fold(name).replace("CENTRE", "CENTER"));
    }

    /** The name that records carry for any centre, known or not. */
    public static String labelOf(String name) {
        Body body = named(name);
        return body != null ? body.label : name.strip().toUpperCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public double muKm3S2() {
        return muKm3S2;
    }

    public boolean hasSurface() {
        return radiusKm > 0;
    }

    /** Zero for a barycentre that has no surface about it. */
    public double radiusKm() {
        return radiusKm;
    }

    /** Zero where the flattening is no larger than the field's other unevenness. */
    public double j2() {
        return j2;
    }

    /** The spin axis on equatorial axes. */
    public Vector3 pole() {
        return pole;
    }
}
