package dev.osculant.orbit;

import static dev.osculant.orbit.Angles.atan2;
import static dev.osculant.orbit.Angles.fullCircleDeg;

/**
 * Converts a state to its osculating elements. The orbit is classified once, and every angle comes from an
 * arctangent of two numbers: an arccosine loses half its digits near 0 and 180 degrees.
 */
public final class StateToElements {
    /** Below this, a dimensionless quantity counts as zero: e, sin i, r/a, or the sine between r and v. */
    public static final double SINGULAR = 1e-11;

    private StateToElements() {}

    /** Never throws, whatever the numbers. The state must be inertial. */
    public static Osculation convert(CartesianState state, double muKm3S2) {
        double r = state.radiusKm();
        double speedSquared = state.velocityKmS().dot(state.velocityKmS());
        double speed = Math.sqrt(speedSquared);
        if (!StateLimits.admit(r, speed, muKm3S2)) {
            return StateLimits.explain(state, muKm3S2);
        }
        Plane plane = Plane.of(state);
        if (plane.h() < SINGULAR * r * speed) {
            return new NoOrbit(
                    NoOrbit.Fault.RECTILINEAR,
                    "The velocity is along the position, so there is no orbit plane: " + state
                            + ". Check that the source does not send one vector twice.");
        }
        return elements(plane, r, state.climbKm2S(), speedSquared / 2 - muKm3S2 / r, muKm3S2);
    }

    private static Elements elements(Plane plane, double r, double climb, double energy, double mu) {
        double h = plane.h();
        double p = h * h / mu;
        double eCosTrue = p / r - 1;
        double eSinTrue = h * climb / (mu * r);
        double e = Math.sqrt(eCosTrue * eCosTrue + eSinTrue * eSinTrue);
        double a = -mu / (2 * energy);
        double rOverA = r / a;

        Conic conic = Math.abs(rOverA) < SINGULAR ? Conic.PARABOLA : energy < 0 ? Conic.ELLIPSE : Conic.HYPERBOLA;
        boolean ellipse = conic == Conic.ELLIPSE;
        boolean circular = e < SINGULAR;

        double argLatitude = plane.argLatitude();
        double trueAnomaly = circular ? argLatitude : atan2(eSinTrue, eCosTrue);
        // Taken as a difference, the argument of periapsis carries the error of nu, and their sum carries none.
        double argPeriapsis = argLatitude - trueAnomaly;
        double raan = plane.raan();

        Double eccentricAnomalyDeg = null;
        Double meanAnomalyDeg = null;
        Double meanLongitudeDeg = null;
        Double periodS = null;
        double sincePeriapsisS;
        if (conic == Conic.PARABOLA) {
            double tanHalfTrue = climb / h;
            sincePeriapsisS = p * Math.sqrt(p / mu) * tanHalfTrue * (1 + tanHalfTrue * tanHalfTrue / 3) / 2;
        } else {
            double size = Math.abs(a);
            double rootMuA = Math.sqrt(mu * size);
            double secondsPerRadian = size * size / rootMuA;
            double eSinEccentric = climb / rootMuA;
            // abs(1 - e), to full precision however close e is to 1.
            double gap = p / (size * (1 + e));
            Anomalies anomalies;
            if (circular) {
                anomalies = new Anomalies(trueAnomaly, trueAnomaly);
            } else if (!ellipse) {
                anomalies = Anomalies.ofHyperbola(e, gap, eSinEccentric);
            } else if (e < 0.5) {
                anomalies = Anomalies.ofRoundEllipse(e, eCosTrue, eSinTrue, eSinEccentric);
            } else {
                anomalies = Anomalies.ofLongEllipse(e, gap, 1 - rOverA, eSinEccentric);
            }
            sincePeriapsisS = anomalies.mean() * secondsPerRadian;
            if (ellipse) {
                eccentricAnomalyDeg = fullCircleDeg(anomalies.eccentric());
                meanAnomalyDeg = fullCircleDeg(anomalies.mean());
                meanLongitudeDeg = fullCircleDeg(raan + argPeriapsis + anomalies.mean());
                periodS = 2 * Math.PI * secondsPerRadian;
            } else {
                eccentricAnomalyDeg = Math.toDegrees(anomalies.eccentric());
                meanAnomalyDeg = Math.toDegrees(anomalies.mean());
            }
        }

        double cosLongitude = plane.cosTrueLongitude();
        double sinLongitude = plane.sinTrueLongitude();
        boolean upsideDown = plane.equatorial() && plane.hz() < 0;
        double tanHalfInclination = upsideDown ? 0 : plane.tanHalfInclination();
        return new Elements(
                conic,
                circular,
                plane.equatorial(),
                conic == Conic.PARABOLA ? null : a,
                e,
                Math.toDegrees(plane.inclination()),
                fullCircleDeg(raan),
                fullCircleDeg(argPeriapsis),
                fullCircleDeg(trueAnomaly),
                eccentricAnomalyDeg,
                meanAnomalyDeg,
                p,
                h,
                energy,
                p / (1 + e),
                ellipse ? a * (1 + e) : null,
                periodS,
                Math.toDegrees(atan2(climb, h)),
                fullCircleDeg(argLatitude),
                fullCircleDeg(raan + argPeriapsis),
                fullCircleDeg(raan + argLatitude),
                meanLongitudeDeg,
                eCosTrue * cosLongitude + eSinTrue * sinLongitude,
                eCosTrue * sinLongitude - eSinTrue * cosLongitude,
                upsideDown ? null : tanHalfInclination * plane.cosRaan(),
                upsideDown ? null : tanHalfInclination * plane.sinRaan(),
                circular ? null : sincePeriapsisS);
    }
}
