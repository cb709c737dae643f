package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;

/**
 * A straight line through the mean energies of recent revolutions. Averaging removes nearly all that the gravity
 * field does, so a burn of centimetres a second shows as a step off the line.
 *
 * @param fitted how many revolutions the line rests on, up to a cap; 0 when it must start again
 * @param level the line's value at the last revolution fitted
 * @param drift its slope for each revolution, which is mostly drag
 * @param sampled how many residuals the variance rests on, up to a cap
 * @param pending the latest revolution, kept out of the fit until the next shows that it held no burn; NaN if none
 * @param windowStartTaiUs the start of the revolution before the pending one
 */
record EnergyTrend(
        int fitted,
        double level,
        double drift,
        int sampled,
        double variance,
        double pending,
        long windowStartTaiUs,
        long pendingStartTaiUs) {
    static final EnergyTrend NONE = new EnergyTrend(0, 0, 0, 0, 0, Double.NaN, 0, 0);

    /** A low orbit's ground track comes round in about this many revolutions, and the field's pattern with it. */
    private static final int MEMORY = 14;

    private static final int MIN_FITTED = 4;
    private static final int MIN_SAMPLED = 8;
    private static final int MAX_SAMPLED = 48;

    /** After a burn, a jump or a gap. What is known of the scatter still holds. */
    EnergyTrend broken() {
        return new EnergyTrend(0, 0, 0, sampled, variance, Double.NaN, 0, 0);
    }

    EnergyTrend after(Lap lap, Fix at, long endTaiUs, Journal journal) {
        double energy = lap.meanEnergy(endTaiUs);
        if (Double.isNaN(pending)) {
            return new EnergyTrend(fitted, level, drift, sampled, variance, energy, lap.startTaiUs(), lap.startTaiUs());
        }
        double first = pending - (level + drift);
        double second = energy - (level + 2 * drift);
        if (fitted >= MIN_FITTED && sampled >= MIN_SAMPLED && first * second > 0) {
            double speedKmS =
                    Math.sqrt(at.muKm3S2() * (2 / lap.minRadiusKm() - 2 / (lap.minRadiusKm() + lap.maxRadiusKm())));
            if (Math.min(Math.abs(first), Math.abs(second))
                    > journal.options().maneuverMargin() * threshold(lap, at, second < 0)) {
                journal.maneuver(at, windowStartTaiUs, lap.startTaiUs(), new Vector3(second / speedKmS, 0, 0), "about");
                return broken();
            }
        }
        return fit(first, energy, lap.startTaiUs());
    }

    private double threshold(Lap lap, Fix at, boolean loss) {
        Nature nature = Nature.about(at);
        double scatter = 5 * Math.sqrt(variance) * (1 + 2.0 / sampled) * (fitted < MEMORY ? 1 + 2.0 / fitted : 1);
        // A twentieth of the field's potential survives the averaging. The Moon's and the Sun's may survive whole.
        double field = nature.roughness(lap.minRadiusKm()) * lap.minRadiusKm() / 80;
        double tides = nature.tides(lap.maxRadiusKm()) * lap.maxRadiusKm();
        // Within three revolutions, drag can all but vanish, or grow fivefold in a magnetic storm.
        double dragChange = 3 * Math.max(0, -drift) * (loss ? 4 : 1);
        return Math.max(scatter, field + tides) + dragChange;
    }

    /** The gains are those of a least-squares line through the last {@code count} points. */
    private EnergyTrend fit(double residual, double energy, long startTaiUs) {
        int count = Math.min(fitted + 1, MEMORY);
        double levelGain = 2.0 * (2 * count - 1) / (count * (count + 1));
        double driftGain = count == 1 ? 0 : 6.0 / (count * (count + 1));
        boolean informative = fitted >= MIN_FITTED;
        int samples = informative ? Math.min(sampled + 1, MAX_SAMPLED) : sampled;
        return new EnergyTrend(
                count,
                level + drift + levelGain * residual,
                drift + driftGain * residual,
                samples,
                informative ? variance + (residual * residual - variance) / samples : variance,
                energy,
                pendingStartTaiUs,
                startTaiUs);
    }
}
