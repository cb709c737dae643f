package dev.osculant.orbit;

import dev.osculant.orbit.NoOrbit.Fault;

/** The states that can be converted. Inside these limits no step of the conversion overflows or underflows. */
public final class StateLimits {
    /** Above the escape speed from the Sun's surface, and far below any low orbit's speed in m/s. */
    public static final double MAX_SPEED_KM_S = 700;

    private static final double MIN_SPEED_KM_S = 1e-20;
    private static final double MIN_RADIUS_KM = 1e-9;
    private static final double MAX_RADIUS_KM = 1e15;
    private static final double MIN_MU_KM3_S2 = 1e-20;
    private static final double MAX_MU_KM3_S2 = 1e20;

    private StateLimits() {}

    /** False for NaN too, since every comparison with it fails. */
    static boolean admit(double radiusKm, double speedKmS, double muKm3S2) {
        return radiusKm >= MIN_RADIUS_KM
                && radiusKm <= MAX_RADIUS_KM
                && speedKmS >= MIN_SPEED_KM_S
                && speedKmS <= MAX_SPEED_KM_S
                && admitMu(muKm3S2);
    }

    /** Whether the state is finite and within every limit. It may still be rectilinear. */
    public static boolean admit(CartesianState state, double muKm3S2) {
        return admit(state.radiusKm(), state.speedKmS(), muKm3S2);
    }

    static boolean admitMu(double muKm3S2) {
        return muKm3S2 >= MIN_MU_KM3_S2 && muKm3S2 <= MAX_MU_KM3_S2;
    }

    static String muComplaint(double muKm3S2) {
        return "mu is " + muKm3S2 + " km^3/s^2, but must be positive, from " + MIN_MU_KM3_S2 + " to " + MAX_MU_KM3_S2
                + ". Leave it out to use the centre's own.";
    }

    /** Says why a state was not admitted. */
    static NoOrbit explain(CartesianState state, double muKm3S2) {
        if (!state.isFinite() || !Double.isFinite(muKm3S2)) {
            return new NoOrbit(
                    Fault.NON_FINITE,
                    "The state holds NaN or infinity: " + state + ", mu = " + muKm3S2 + ". Send finite numbers.");
        }
        if (!admitMu(muKm3S2)) {
            return new NoOrbit(Fault.OUT_OF_RANGE, muComplaint(muKm3S2));
        }
        if (isZero(state.positionKm())) {
            return new NoOrbit(
                    Fault.ZERO_POSITION,
                    "The position is zero, so there is no orbit: " + state
                            + ". Check whether the source sends zeros when it has no fix.");
        }
        if (isZero(state.velocityKmS())) {
            return new NoOrbit(
                    Fault.ZERO_VELOCITY,
                    "The inertial velocity is zero, so there is no orbit plane: " + state
                            + ". Check that the source sends velocities, and that an Earth-fixed state names its frame.");
        }
        if (state.speedKmS() > MAX_SPEED_KM_S) {
            return new NoOrbit(
                    Fault.OUT_OF_RANGE,
                    "The speed is over 700 km/s: " + state
                            + ". If these are metres, say so: --units m for a file, input.units=m for a topic.");
        }
        return new NoOrbit(
                Fault.OUT_OF_RANGE,
                "The radius must be from " + MIN_RADIUS_KM + " to " + MAX_RADIUS_KM + " km, and the speed at least "
                        + MIN_SPEED_KM_S + " km/s: " + state + ". Check the units.");
    }

    static NoOrbit rectilinear(CartesianState state) {
        return new NoOrbit(
                Fault.RECTILINEAR,
                "The velocity is along the position, so there is no orbit plane: " + state
                        + ". Check that the source does not send one vector twice.");
    }

    private static boolean isZero(Vector3 vector) {
        return vector.x() == 0 && vector.y() == 0 && vector.z() == 0;
    }
}
