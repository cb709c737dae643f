package dev.osculant.tracking.elements;

import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;

/**
 * An orbit's mean semi-major axis at one time.
 *
 * @param averaged whether it is the mean over a revolution about that time, rather than that of one state
 */
public record AxisSample(long taiUs, double semiMajorAxisKm, boolean averaged) {

    public double circularSpeedKmS(double muKm3S2) {
        return Math.sqrt(muKm3S2 / semiMajorAxisKm);
    }

    /** The along-track delta-v of a slow spiral from that size to this, positive for a rise. */
    public double deltaVSinceKmS(AxisSample earlier, double muKm3S2) {
        return earlier.circularSpeedKmS(muKm3S2) - circularSpeedKmS(muKm3S2);
    }

    public void write(FieldWriter out) {
        out.putLong(taiUs).putDouble(semiMajorAxisKm).putBits(averaged);
    }

    public static AxisSample read(FieldReader in) {
        return new AxisSample(in.getLong(), in.getDouble(), in.getBits()[0]);
    }
}
