package dev.osculant.orbit;

public final class Covariance {
    public static final int DIMENSION = 0;
    public static final int TERMS = 0;
    private Covariance() { super(); }
    public boolean equals(Object arg0) { throw null; }
    public double get(int arg0, int arg1) { throw null; }
    public int hashCode() { throw null; }
    public static int indexOf(int arg0, int arg1) { throw null; }
    public java.util.List<Double> lowerTriangle() { throw null; }
    public static java.util.Optional<Covariance> ofErrors(java.util.List<double[]> arg0) { throw null; }
    public static java.util.Optional<Covariance> ofLowerTriangle(java.util.List<Double> arg0) { throw null; }
    public String toString() { throw null; }
}
