package dev.osculant.conversion;

public record InertialState(String satelliteId, long epochUs, dev.osculant.orbit.CartesianState state, dev.osculant.reference.ReferenceFrame frame, String center, double muKm3S2, dev.osculant.orbit.Covariance covariance) {
    public InertialState(String arg0, long arg1, dev.osculant.orbit.CartesianState arg2, dev.osculant.reference.ReferenceFrame arg3, String arg4, double arg5) { this((String) null, (long) 0, (dev.osculant.orbit.CartesianState) null, (dev.osculant.reference.ReferenceFrame) null, (String) null, (double) 0, (dev.osculant.orbit.Covariance) null); }
    public SatelliteState asSent() { throw null; }
    public InertialState withCovariance(dev.osculant.orbit.Covariance arg0) { throw null; }
}
