package dev.osculant.conversion;

public record StateCovariance(java.util.List<Double> lowerTriangle, String frame) {
}
