package dev.osculant.orbit;

public record Sigmas(Double semiMajorAxisKm, Double eccentricity, Double inclinationDeg, Double raanDeg, Double argPeriapsisDeg, Double trueAnomalyDeg, Double periapsisRadiusKm, Double timeSincePeriapsisS, Covariance equinoctialCovariance) {
    public static final Sigmas NONE = null;
    public static Sigmas of(CartesianState arg0, double arg1, Elements arg2, java.util.List<CartesianState> arg3) { throw null; }
}
