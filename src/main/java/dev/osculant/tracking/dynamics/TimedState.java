package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.Body;
import dev.osculant.reference.ReferenceFrame;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An inertial state at an epoch on TAI, so that the difference of two epochs is a true interval.
 *
 * @param sigmaKmS what its covariance says of its energy, as a speed along the track, or zero if it has none
 * @param body the centre, or null if Osculant does not know it
 * @param periodS that of the osculating orbit, which is infinite if it is open
 */
public record TimedState(
        long taiUs,
        CartesianState state,
        ReferenceFrame frame,
        String center,
        double muKm3S2,
        float sigmaKmS,
        @Nullable Body body,
        double periodS) {
    /**
     * An element set is good to about a kilometre in low orbit, and to several at the geostationary radius. This is that
     * error as a share of the radius, and so an error in the eccentricity or the plane. Its states agree too well to show it.
     */
    public static final double ELEMENT_SET_ERROR_SHARE = 1.5e-4;

    /** Published values of one body's mu differ by far less than this share. */
    private static final double SAME_MU_SHARE = 1e-3;

    /** A change of frame rounds a state by less than this share. */
    private static final double ROUNDING_SHARE = 1e-12;

    /** Makes a state that has no covariance. */
    public TimedState(long taiUs, CartesianState state, ReferenceFrame frame, String center, double muKm3S2) {
        this(taiUs, state, frame, center, muKm3S2, 0, Body.named(center), TwoBody.periodS(state, muKm3S2));
    }

    public TimedState withSigmaKmS(float value) {
        return value == sigmaKmS ? this : new TimedState(taiUs, state, frame, center, muKm3S2, value, body, periodS);
    }

    /**
     * Returns whether this has the radius and the speed of another state, to the last digits. So does a fix that a receiver
     * repeats under a new time, even in a frame that turns.
     */
    public boolean repeats(TimedState other) {
        return Math.abs(state.radiusKm() / other.state.radiusKm() - 1)
                        + Math.abs(state.speedKmS() / other.state.speedKmS() - 1)
                < ROUNDING_SHARE;
    }

    /** Seconds of TAI from 1970. */
    public double taiS() {
        return taiUs / 1e6;
    }

    public double secondsUntil(TimedState later) {
        return (later.taiUs - taiUs) / 1e6;
    }

    public boolean orbitsSameBodyAs(TimedState other) {
        return center.equals(other.center) && Math.abs(muKm3S2 - other.muKm3S2) < SAME_MU_SHARE * muKm3S2;
    }

    /** TEME is SGP4's own frame, and nothing else is given in it. */
    public boolean isFromElementSet() {
        return frame == ReferenceFrame.TEME;
    }

    /** The centre's equatorial radius, or zero if it has no known surface. */
    public double surfaceRadiusKm() {

        return body == null ? 0 : body.radiusKm();
    }

    /** Of the osculating orbit. Empty if the centre has no known surface. */
    public OptionalDouble periapsisAltitudeKm() {
        double surfaceKm = surfaceRadiusKm();
        return surfaceKm == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(TwoBody.periapsisRadiusKm(state, muKm3S2) - surfaceKm);
    }
}
