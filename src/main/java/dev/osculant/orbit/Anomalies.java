package dev.osculant.orbit;

/**
 * Where a satellite is along its conic, in radians and signed from the nearest periapsis.
 *
 * @param eccentric E on an ellipse, F on a hyperbola
 */
record Anomalies(double eccentric, double mean) {

    /** From e cos nu and e sin nu, so that E shares the error of nu and their difference stays exact as e nears 0. */
    static Anomalies ofRoundEllipse(double e, double eCosTrue, double eSinTrue, double eSinEccentric) {
        double eccentric = Angles.atan2(Math.sqrt(1 - e * e) * eSinTrue, e * e + eCosTrue);
        return new Anomalies(eccentric, eccentric - eSinEccentric);
    }

    /** Near e = 1, E - e sin E cancels. Both terms of (1 - e) E + e (E - sin E) have one sign. */
    static Anomalies ofLongEllipse(double e, double oneMinusE, double eCosEccentric, double eSinEccentric) {
        double eccentric = Angles.atan2(eSinEccentric, eCosEccentric);
        return new Anomalies(eccentric, mean(e, oneMinusE, eccentric, 1, eccentric - eSinEccentric));
    }

    static Anomalies ofHyperbola(double e, double eMinusOne, double eSinhEccentric) {
        double eccentric = Angles.asinh(eSinhEccentric / e);
        return new Anomalies(eccentric, mean(e, eMinusOne, eccentric, -1, eSinhEccentric - eccentric));
    }

    private static double mean(double e, double gap, double eccentric, int sign, double plainMean) {
        double square = eccentric * eccentric;
        return square > 4 ? plainMean : eccentric * (gap + e * square * Stumpff.c3(sign * square));
    }
}
