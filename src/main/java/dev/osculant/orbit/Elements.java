package dev.osculant.orbit;

import org.jspecify.annotations.Nullable;

/**
 * The osculating elements of one state. Every number is finite, and one that does not exist for this orbit is null.
 * The accessors mean what their namesakes in {@code schemas/OrbitalElements.avsc} do.
 *
 * <p>Numbers that exist together are held together, since boxing each would take a fifth of the conversion's time.
 *
 * @param central null for a parabola
 * @param closed null unless an ellipse
 * @param tilt null at an inclination of 180 degrees
 */
public record Elements(
        Conic conic,
        boolean circular,
        boolean equatorial,
        double eccentricity,
        double inclinationDeg,
        double raanDeg,
        double argPeriapsisDeg,
        double trueAnomalyDeg,
        double semiLatusRectumKm,
        double angularMomentumKm2S,
        double specificEnergyKm2S2,
        double periapsisRadiusKm,
        double flightPathAngleDeg,
        double argLatitudeDeg,
        double longitudeOfPeriapsisDeg,
        double trueLongitudeDeg,
        double equinoctialF,
        double equinoctialG,
        @Nullable Central central,
        @Nullable Closed closed,
        @Nullable Tilt tilt,
        @Nullable Double timeSincePeriapsisS)
        implements Osculation {

    /** What only a conic with a centre has: an ellipse or a hyperbola. */
    public record Central(double semiMajorAxisKm, double eccentricAnomalyDeg, double meanAnomalyDeg) {}

    /** What only an ellipse has. */
    public record Closed(double apoapsisRadiusKm, double periodS, double meanLongitudeDeg) {}

    /** The equinoctial elements of the plane. */
    public record Tilt(double h, double k) {}

    public @Nullable Double semiMajorAxisKm() {
        return central == null ? null : central.semiMajorAxisKm;
    }

    public @Nullable Double eccentricAnomalyDeg() {
        return central == null ? null : central.eccentricAnomalyDeg;
    }

    public @Nullable Double meanAnomalyDeg() {
        return central == null ? null : central.meanAnomalyDeg;
    }

    public @Nullable Double apoapsisRadiusKm() {
        return closed == null ? null : closed.apoapsisRadiusKm;
    }

    public @Nullable Double periodS() {
        return closed == null ? null : closed.periodS;
    }

    public @Nullable Double meanLongitudeDeg() {
        return closed == null ? null : closed.meanLongitudeDeg;
    }

    public @Nullable Double equinoctialH() {
        return tilt == null ? null : tilt.h;
    }

    public @Nullable Double equinoctialK() {
        return tilt == null ? null : tilt.k;
    }
}
