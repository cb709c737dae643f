package dev.osculant.tracking.dynamics;

import java.util.function.DoubleUnaryOperator;

/** Finds when a nearly straight function of time is zero. */
public final class Roots {
    /** A nearly straight function needs about five. */
    private static final int MAX_STEPS = 30;
    /** Times are kept to the microsecond. */
    private static final double TOLERANCE_S = 1e-6;

    private Roots() {}

    /** By false position with the rule of Anderson and Björck (1973). The two values must not have the same sign. */
    public static double find(
            double startS, double startValue, double endS, double endValue, DoubleUnaryOperator function) {
        double olderS = startS;
        double older = startValue;
        double newerS = endS;
        double newer = endValue;
        for (int step = 0; step < MAX_STEPS && newer != 0 && newer != older; step++) {
            double guessS = newerS - newer * (newerS - olderS) / (newer - older);
            if (Math.abs(guessS - newerS) < TOLERANCE_S) {
                return guessS;
            }
            double guess = function.applyAsDouble(guessS);
            if (guess > 0 == newer > 0) {
                older *= guess / newer < 1 ? 1 - guess / newer : 0.5;
            } else {
                olderS = newerS;
                older = newer;
            }
            newerS = guessS;
            newer = guess;
        }
        return newerS;
    }
}
