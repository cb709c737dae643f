package dev.osculant.conversion;

public record SatelliteState(String satelliteId, long epochUs, dev.osculant.orbit.CartesianState state, String frame, String center, Double muKm3S2, StateCovariance covariance) implements Reading {
    public static final String DEFAULT_CENTER = null;
    public static final String DEFAULT_FRAME = null;
    public static final int MAX_NAME_LENGTH = 0;
    public SatelliteState(String arg0, long arg1, dev.osculant.orbit.CartesianState arg2) { this((String) null, (long) 0, (dev.osculant.orbit.CartesianState) null, (String) null, (String) null, (Double) null, (StateCovariance) null); }
    public SatelliteState(String arg0, long arg1, dev.osculant.orbit.CartesianState arg2, String arg3, String arg4, Double arg5) { this((String) null, (long) 0, (dev.osculant.orbit.CartesianState) null, (String) null, (String) null, (Double) null, (StateCovariance) null); }
    public SatelliteState withCovariance(StateCovariance arg0) { throw null; }
}
