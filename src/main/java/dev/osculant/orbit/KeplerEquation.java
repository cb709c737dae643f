package dev.osculant.orbit;

/**
 * Kepler's equation for every conic, in the universal variable x counted from the periapsis:
 * sqrt(mu) t = q x + e x^3 c3(x^2 / a). Nothing in it is singular at the parabola.
 */
final class KeplerEquation {
    private static final int MAX_STEPS = 40;

    private KeplerEquation() {}

    /** Solves for x, in km^(1/2), given sqrt(mu) t. On an ellipse, t must be within half a period of zero. */
    static double solve(Shape shape, double scaledTime) {
        double target = Math.abs(scaledTime);
        double q = shape.periapsisRadiusKm();
        double e = shape.eccentricity();
        double x = upperBound(shape, target);
        // The right-hand side is convex, so Newton's steps from above fall to the root and never overshoot.
        for (int step = 0; step < MAX_STEPS; step++) {
            double z = shape.inverseAxisPerKm() * x * x;
            double excess = x * (q + e * x * x * Stumpff.c3(z)) - target;
            double next = x - excess / (q + e * x * x * Stumpff.c2(z));
            if (!(next < x)) {
                break;
            }
            x = next;
        }
        return Math.copySign(x, scaledTime);
    }

    private static double upperBound(Shape shape, double target) {
        double e = shape.eccentricity();
        double inverseAxis = shape.inverseAxisPerKm();
        double rootInverseAxis = Math.sqrt(Math.abs(inverseAxis));
        // Each term alone is at most the target, and c3 is at least 1 / pi^2 up to the apoapsis.
        double linear = target / shape.periapsisRadiusKm();
        double bound = e > 0 ? Math.min(linear, Math.cbrt(Math.PI * Math.PI * target / e)) : linear;
        if (inverseAxis > 0) {
            return Math.min(bound, Math.PI / rootInverseAxis);
        }
        if (inverseAxis < 0) {
            // sinh F = (M + F) / e, so any bound on F gives one that is nearly exact far out.
            double mean = target * rootInverseAxis * -inverseAxis;
            return Math.min(bound, Angles.asinh((mean + bound * rootInverseAxis) / e) / rootInverseAxis);
        }
        return bound;
    }
}
