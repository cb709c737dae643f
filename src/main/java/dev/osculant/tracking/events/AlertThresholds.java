package dev.osculant.tracking.events;

import java.util.Map;

/**
 * The user's thresholds for alerts.
 *
 * @param lowPeriapsisKm the altitude for LOW_PERIAPSIS by the centre's name; a centre without one has no such alert
 * @param maneuverMargin scales what a change must exceed to count as a maneuver
 * @param minDeltaVKmS the smallest maneuver that is reported
 * @param awaitsSecondState whether a track's first state raises nothing until a second bears it out
 */
public record AlertThresholds(
        Map<String, Double> lowPeriapsisKm,
        double maneuverMargin,
        double minDeltaVKmS,
        boolean awaitsSecondState,
        SparseSigmas sparseSigmas) {

    public AlertThresholds awaitingSecondState() {
        return new AlertThresholds(lowPeriapsisKm, maneuverMargin, minDeltaVKmS, true, sparseSigmas);
    }

    public AlertThresholds with(SparseSigmas sigmas) {
        return new AlertThresholds(lowPeriapsisKm, maneuverMargin, minDeltaVKmS, awaitsSecondState, sigmas);
    }

    /** The limits on a step in a sparse feed, in standard deviations: between single states, and between medians of several. */
    public record SparseSigmas(double single, double median) {
        /** Narrower limits find a few more logged burns, but raise false alerts on objects that cannot maneuver. */
        public static final SparseSigmas DEFAULT = new SparseSigmas(8, 2.5);
    }
}
