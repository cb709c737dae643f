package dev.osculant.bench;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The fields of OrbitalElements as one would get them from Orekit, for the baselines. */
final class OrekitColumns {
    static final double MU_M3_S2 = Load.MU * 1e9;

    private OrekitColumns() {}

    static PVCoordinates inMetres(double x, double y, double z, double vx, double vy, double vz) {
        return new PVCoordinates(
                new Vector3D(1000 * x, 1000 * y, 1000 * z), new Vector3D(1000 * vx, 1000 * vy, 1000 * vz));
    }

    /** From conic to time_since_periapsis_s, for an ellipse. */
    static Object[] of(PVCoordinates state) {
        KeplerianOrbit orbit = new KeplerianOrbit(state, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, MU_M3_S2);
        double a = orbit.getA() / 1000;
        double e = orbit.getE();
        double node = orbit.getRightAscensionOfAscendingNode();
        double argument = orbit.getPerigeeArgument();
        double trueAnomaly = orbit.getTrueAnomaly();
        double mean = orbit.getMeanAnomaly();
        double h = state.getMomentum().getNorm();
        return new Object[] {
            "ELLIPSE",
            e < 1e-11,
            orbit.getI() < 1e-11,
            a,
            e,
            Math.toDegrees(orbit.getI()),
            turn(node),
            turn(argument),
            turn(trueAnomaly),
            turn(orbit.getEccentricAnomaly()),
            turn(mean),
            a * (1 - e * e),
            h / 1e6,
            -Load.MU / (2 * a),
            a * (1 - e),
            a * (1 + e),
            orbit.getKeplerianPeriod(),
            Math.toDegrees(Math.atan2(state.getPosition().dotProduct(state.getVelocity()), h)),
            turn(argument + trueAnomaly),
            turn(node + argument),
            turn(node + argument + trueAnomaly),
            turn(node + argument + mean),
            orbit.getEquinoctialEx(),
            orbit.getEquinoctialEy(),
            orbit.getHx(),
            orbit.getHy(),
            mean / orbit.getKeplerianMeanMotion()
        };
    }

    private static double turn(double radians) {
        return (Math.toDegrees(radians) % 360 + 360) % 360;
    }
}
