package dev.osculant.orbit;

import org.jspecify.annotations.Nullable;

/**
 * The osculating elements of one state. Every number is finite, and one that does not exist for this orbit is null.
 * The fields mean what their namesakes in {@code schemas/OrbitalElements.avsc} do.
 */
public record Elements(
        Conic conic,
        boolean circular,
        boolean equatorial,
        @Nullable Double semiMajorAxisKm,
        double eccentricity,
        double inclinationDeg,
        double raanDeg,
        double argPeriapsisDeg,
        double trueAnomalyDeg,
        @Nullable Double eccentricAnomalyDeg,
        @Nullable Double meanAnomalyDeg,
        double semiLatusRectumKm,
        double angularMomentumKm2S,
        double specificEnergyKm2S2,
        double periapsisRadiusKm,
        @Nullable Double apoapsisRadiusKm,
        @Nullable Double periodS,
        double flightPathAngleDeg,
        double argLatitudeDeg,
        double longitudeOfPeriapsisDeg,
        double trueLongitudeDeg,
        @Nullable Double meanLongitudeDeg,
        double equinoctialF,
        double equinoctialG,
        @Nullable Double equinoctialH,
        @Nullable Double equinoctialK,
        @Nullable Double timeSincePeriapsisS)
        implements Osculation {}
