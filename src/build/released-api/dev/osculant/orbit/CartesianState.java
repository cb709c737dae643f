package dev.osculant.orbit;

public record CartesianState(double xKm, double yKm, double zKm, double vxKmS, double vyKmS, double vzKmS) {
    public double climbKm2S() { throw null; }
    public boolean isFinite() { throw null; }
    public static CartesianState of(Vector3 arg0, Vector3 arg1) { throw null; }
    public Vector3 positionKm() { throw null; }
    public double radiusKm() { throw null; }
    public double speedKmS() { throw null; }
    public double[] toArray() { throw null; }
    public String toString() { throw null; }
    public Vector3 velocityKmS() { throw null; }
}
