package dev.osculant.orbit;

/** Converts elements back to a state, on any conic and in a bounded number of steps. */
public final class ElementsToState {

    private ElementsToState() {}

    /**
     * Gives the state in the frame of the elements.
     *
     * @throws IllegalArgumentException if they describe no point of an orbit; the message says why
     */
    public static CartesianState convert(Shape shape, Orientation orientation, Place place, double muKm3S2) {
        if (!StateLimits.admitMu(muKm3S2)) {
            throw new IllegalArgumentException(StateLimits.muComplaint(muKm3S2));
        }
        if (!(orientation.inclinationDeg() >= 0 && orientation.inclinationDeg() <= 180)) {
            throw new IllegalArgumentException(
                    "The inclination is " + orientation.inclinationDeg() + " degrees, but must be from 0 to 180.");
        }
        CartesianState state;
        if (place instanceof Place.TrueAnomaly anomaly) {
            state = atTrueAnomaly(shape, orientation, anomaly.degrees(), muKm3S2);
        } else if (place instanceof Place.MeanAnomaly anomaly) {
            state = atScaledTime(shape, orientation, scaledTimeOfMeanAnomaly(shape, anomaly.degrees()), muKm3S2);
        } else {
            double scaledTime = Math.sqrt(muKm3S2) * ((Place.TimeSincePeriapsis) place).seconds();
            if (shape.inverseAxisPerKm() > 0) {
                scaledTime = Math.IEEEremainder(scaledTime, 2 * Math.PI * scaledTimePerRadian(shape));
            }
            state = atScaledTime(shape, orientation, scaledTime, muKm3S2);
        }
        if (!state.isFinite()) {
            throw new IllegalArgumentException("These elements give no finite state: " + shape + ", " + orientation
                    + ", " + place + ". Check their sizes.");
        }
        return state;
    }

    private static CartesianState atTrueAnomaly(Shape shape, Orientation orientation, double degrees, double mu) {
        double cos = Angles.cosDeg(degrees);
        double sin = Angles.sinDeg(degrees);
        // Written from 1 + cos nu and 1 - e, which both keep their digits near the apoapsis of a long ellipse.
        double cosHalf = Angles.cosDeg(degrees / 2);
        double onePlusCos = 2 * cosHalf * cosHalf;
        double pOverR = shape.oneMinusEccentricity() + shape.eccentricity() * onePlusCos;
        if (pOverR <= 0) {
            throw new IllegalArgumentException("A true anomaly of " + degrees
                    + " degrees is on or past the asymptote of an orbit with eccentricity " + shape.eccentricity()
                    + ".");
        }
        double r = shape.semiLatusRectumKm() / pOverR;
        double speed = Math.sqrt(mu / shape.semiLatusRectumKm());
        return CartesianState.of(
                orientation.toFrame(r * cos, r * sin),
                orientation.toFrame(-speed * sin, speed * (onePlusCos - shape.oneMinusEccentricity())));
    }

    private static double scaledTimeOfMeanAnomaly(Shape shape, double degrees) {
        if (shape.inverseAxisPerKm() == 0) {
            throw new IllegalArgumentException(
                    "A parabola has no mean anomaly. Give the true anomaly or the time since periapsis.");
        }
        double signed = shape.inverseAxisPerKm() > 0 ? Math.IEEEremainder(degrees, 360) : degrees;
        return Math.toRadians(signed) * scaledTimePerRadian(shape);
    }

    private static double scaledTimePerRadian(Shape shape) {
        double inverseAxis = Math.abs(shape.inverseAxisPerKm());
        return 1 / (inverseAxis * Math.sqrt(inverseAxis));
    }

    private static CartesianState atScaledTime(Shape shape, Orientation orientation, double scaledTime, double mu) {
        double x = KeplerEquation.solve(shape, scaledTime);
        double z = shape.inverseAxisPerKm() * x * x;
        double drop = x * x * Stumpff.c2(z);
        double side = x * Stumpff.c1(z);
        double rootP = Math.sqrt(shape.semiLatusRectumKm());
        double rate = Math.sqrt(mu) / (shape.periapsisRadiusKm() + shape.eccentricity() * drop);
        return CartesianState.of(
                orientation.toFrame(shape.periapsisRadiusKm() - drop, rootP * side),
                orientation.toFrame(-rate * side, rate * rootP * (1 - shape.inverseAxisPerKm() * drop)));
    }
}
