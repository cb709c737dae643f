package dev.osculant.orbit;

public record BrouwerElements(double semiMajorAxisKm, double eccentricity, double inclinationDeg, double raanDeg, double argPeriapsisDeg, double meanAnomalyDeg) {
}
