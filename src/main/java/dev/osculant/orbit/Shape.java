package dev.osculant.orbit;

/**
 * A conic's size and shape. The factories throw {@link IllegalArgumentException} for numbers that describe none.
 *
 * @param oneMinusEccentricity kept apart from e, because near a parabola e has few of its digits
 */
public record Shape(double semiLatusRectumKm, double eccentricity, double oneMinusEccentricity) {

    public Shape {
        if (!(eccentricity >= 0) || Double.isInfinite(eccentricity)) {
            throw new IllegalArgumentException("The eccentricity is " + eccentricity + ", but must be 0 or more.");
        }
        if (!(semiLatusRectumKm > 0) || Double.isInfinite(semiLatusRectumKm)) {
            throw new IllegalArgumentException("The orbit's size gives a semi-latus rectum of " + semiLatusRectumKm
                    + " km, which must be positive.");
        }
    }

    public static Shape ofSemiLatusRectum(double semiLatusRectumKm, double eccentricity) {
        return new Shape(semiLatusRectumKm, eccentricity, 1 - eccentricity);
    }

    public static Shape ofSemiMajorAxis(double semiMajorAxisKm, double eccentricity) {
        if (!(semiMajorAxisKm * (1 - eccentricity) > 0)) {
            throw new IllegalArgumentException("A semi-major axis of " + semiMajorAxisKm
                    + " km does not fit an eccentricity of " + eccentricity
                    + ": it is positive under 1 and negative over 1. Give a parabola's periapsis radius instead.");
        }
        return ofSemiLatusRectum(semiMajorAxisKm * (1 - eccentricity) * (1 + eccentricity), eccentricity);
    }

    public static Shape ofPeriapsisRadius(double periapsisRadiusKm, double eccentricity) {
        return ofSemiLatusRectum(periapsisRadiusKm * (1 + eccentricity), eccentricity);
    }

    public static Shape ofAngularMomentum(double angularMomentumKm2S, double eccentricity, double muKm3S2) {
        return ofSemiLatusRectum(angularMomentumKm2S * Math.abs(angularMomentumKm2S) / muKm3S2, eccentricity);
    }

    /**
     * Takes the last digits of 1 - e from a semi-major axis that agrees with this shape to rounding. One that does
     * not agree changes nothing.
     */
    public Shape refinedBy(double semiMajorAxisKm) {
        double refined = periapsisRadiusKm() / semiMajorAxisKm;
        return Math.abs(refined - oneMinusEccentricity) <= 16 * Math.ulp(1.0)
                ? new Shape(semiLatusRectumKm, eccentricity, refined)
                : this;
    }

    double periapsisRadiusKm() {
        return semiLatusRectumKm / (1 + eccentricity);
    }

    /** 1/a, which is zero for a parabola. */
    double inverseAxisPerKm() {
        return oneMinusEccentricity / periapsisRadiusKm();
    }
}
