package dev.osculant.tracking;

import static java.util.Objects.requireNonNull;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Elements;
import dev.osculant.orbit.StateToElements;
import java.util.Objects;

/** Predicts the next minimum of the radius. */
final class Forecast {
    /** Over longer periods the Moon and the Sun move the periapsis more than J2 does. */
    private static final double MAX_INTEGRATED_PERIOD_S = 10 * 86_400;

    private static final double MAX_AHEAD_S = 1e11;
    private static final int MAX_STEPS = 1000;

    private Forecast() {}

    /**
     * Seconds until it, or NaN if there is none: on a circle, or on an open orbit that has had its one.
     *
     * @param atPassage whether the state is itself at a minimum, which is then not the answer
     */
    static double secondsToPassage(CartesianState state, Gravity gravity, boolean atPassage) {
        double periodS = Kepler.periodS(state, gravity.muKm3S2());
        boolean clearOfBody = Kepler.periapsisKm(state, gravity.muKm3S2()) > gravity.radiusKm();
        double aheadS = gravity.j2() > 0 && periodS < MAX_INTEGRATED_PERIOD_S && clearOfBody
                ? integrated(state, gravity, periodS, atPassage)
                : twoBody(state, gravity.muKm3S2(), atPassage);
        return aheadS < MAX_AHEAD_S ? aheadS : Double.NaN;
    }

    private static double twoBody(CartesianState state, double mu, boolean atPassage) {
        if (!(StateToElements.convert(state, mu) instanceof Elements elements)
                || elements.eccentricity() < PassageWatch.LEAST_ECCENTRICITY) {
            return Double.NaN;
        }
        double sinceS = atPassage ? 0 : requireNonNull(elements.timeSincePeriapsisS());
        return sinceS < 0 ? -sinceS : Objects.requireNonNullElse(elements.periodS(), Double.NaN) - sinceS;
    }

    private static double integrated(CartesianState start, Gravity gravity, double periodS, boolean atPassage) {
        CartesianState state = start;
        boolean falling = !atPassage && start.climbKm2S() < 0;
        // On a long ellipse, a small error of energy at the periapsis is a large one in the period.
        double stepRad =
                Kepler.eccentricity(start, gravity.muKm3S2()).length() < 0.1 ? Flight.STEP_RAD : Flight.FINE_STEP_RAD;
        double timeS = 0;
        for (int step = 0; step < MAX_STEPS && timeS < 2 * periodS; step++) {
            double stepS = stepRad / Kepler.rate(state, gravity.muKm3S2());
            CartesianState from = state;
            state = gravity.advance(from, stepS);
            if (falling && from.climbKm2S() < 0 && state.climbKm2S() >= 0) {
                return timeS
                        + Roots.find(
                                0,
                                from.climbKm2S(),
                                stepS,
                                state.climbKm2S(),
                                s -> gravity.advance(from, s).climbKm2S());
            }
            falling |= Kepler.radialSpeed(state) < -PassageWatch.LEAST_ECCENTRICITY * state.speedKmS();
            timeS += stepS;
        }
        return atPassage ? periodS : Double.NaN;
    }
}
