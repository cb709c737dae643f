package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;

/**
 * How far a feed's velocities lastingly disagree with its positions. In a true trajectory they cannot, burn or no
 * burn. In states from an analytical theory such as SGP4 they do, by metres a second on long ellipses, and the rise and
 * fall of that error looks like thrust.
 *
 * @param lastKmS the last step's disagreement
 * @param covariance of successive disagreements, less their change, so that any white noise makes it negative
 * @param peakKmS the largest lasting disagreement of the last few revolutions
 */
record Bias(Vector3 lastKmS, float covariance, float peakKmS) {
    static final Bias NONE = new Bias(Vector3.ZERO, 0, 0);

    /** The peak fades by a factor of e over three revolutions. */
    private static final double MEMORY_RAD = 20;

    Bias after(ShortArc arc) {
        // An impulse at either end of a step explains a disagreement of half its size.
        Vector3 whole = arc.positionGapKm().times(1 / arc.durationS()).plus(-0.5, arc.velocityGapKmS());
        double size = whole.length();
        Vector3 unexplained = size == 0
                ? whole
                : whole.times(Math.max(0, 1 - 0.5 * arc.velocityGapKmS().length() / size));
        Vector3 change = unexplained.minus(lastKmS);
        double mean = Math.min(
                1e30, Math.max(-1e30, covariance + (unexplained.dot(lastKmS) - change.dot(change) - covariance) / 8));
        double faded = peakKmS * (1 - arc.flight().sweptRad() / MEMORY_RAD);
        return new Bias(unexplained, (float) mean, (float) Math.max(faded, Math.sqrt(Math.max(0, mean))));
    }

    /** The kicks that such a feed adds up in one pass of its periapsis are ten to twenty times its disagreement. */
    double boundKmS() {
        return 25.0 * peakKmS;
    }
}
