package dev.osculant.orbit;

/** The eccentric and mean anomalies in radians, signed from the nearest periapsis. */
final class Anomalies {
    /** From this eccentricity on, an ellipse's formulas are those that stay exact toward the parabola. */
    private static final double LONG = 0.5;
    /** Past this E or F, Kepler's equation loses under three bits to cancellation, even at e = 1. */
    private static final double SERIES_LIMIT = 1;

    private Anomalies() {}

    /**
     * A round ellipse takes E from e cos nu and e sin nu, so that E shares the error of nu and their difference stays
     * exact as e nears 0.
     */
    static double ellipticEccentric(
            double e, double eCosTrue, double eSinTrue, double eCosEccentric, double eSinEccentric) {
        boolean round = e < LONG;
        return Angles.atan2(
                round ? Math.sqrt(1 - e * e) * eSinTrue : eSinEccentric, round ? e * e + eCosTrue : eCosEccentric);
    }

    /** Near e = 1, E - e sin E cancels. Both terms of (1 - e) E + e (E - sin E) have one sign. */
    static double ellipticMean(double e, double oneMinusE, double eccentric, double eSinEccentric) {
        double square = eccentric * eccentric;
        return e < LONG || square > SERIES_LIMIT
                ? eccentric - eSinEccentric
                : eccentric * (oneMinusE + e * square * Stumpff.c3(square));
    }

    static double hyperbolicMean(double e, double eMinusOne, double eccentric, double eSinhEccentric) {
        double square = eccentric * eccentric;
        return e > 1 / LONG || square > SERIES_LIMIT
                ? eSinhEccentric - eccentric
                : eccentric * (eMinusOne + e * square * Stumpff.c3(-square));
    }
}
