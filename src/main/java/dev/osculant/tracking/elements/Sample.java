package dev.osculant.tracking.elements;

import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;

/**
 * What is kept of a block of states once they have been averaged.
 *
 * @param spanS the time from its first state to its last
 * @param meanS the weighted mean of its states' times, from the first
 * @param errorKmS the standard error of its mean, from white noise
 * @param sigmaKmS the standard deviation of one of its states
 */
public record Sample(long startTaiUs, float spanS, float meanS, float errorKmS, float sigmaKmS, double energyKm2S2) {

    /** Returns a sample of one state. */
    public static Sample at(long taiUs, double sigmaKmS, double energyKm2S2) {
        return new Sample(taiUs, 0, 0, (float) sigmaKmS, (float) sigmaKmS, energyKm2S2);
    }

    /** Returns this as a mere starting point, for a state that may be far off. No change from it means anything. */
    Sample ofUnknownError() {
        return new Sample(startTaiUs, spanS, meanS, Float.POSITIVE_INFINITY, sigmaKmS, energyKm2S2);
    }

    public long meanTaiUs() {
        return startTaiUs + Math.round(meanS * 1e6);
    }

    public long endTaiUs() {
        return startTaiUs + Math.round(spanS * 1e6);
    }

    /** Returns the share of a revolution that its states cover, each of which stands for one step. */
    public double coverage(double stepS, double periodS) {
        return spanS == 0 ? 0 : Math.min(1, (spanS + stepS) / periodS);
    }

    public void write(FieldWriter out) {
        out.putLong(startTaiUs)
                .putFloat(spanS)
                .putFloat(meanS)
                .putFloat(errorKmS)
                .putFloat(sigmaKmS)
                .putDouble(energyKm2S2);
    }

    public static Sample read(FieldReader in) {
        return new Sample(in.getLong(), in.getFloat(), in.getFloat(), in.getFloat(), in.getFloat(), in.getDouble());
    }
}
