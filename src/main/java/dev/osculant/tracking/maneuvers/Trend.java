package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;

/**
 * The drift and the scatter of each quantity at one time scale, learned from the feed. An increment moves either by a
 * bounded amount, however large it is, so burns and bad states hardly disturb them.
 *
 * @param count how many increments it rests on, up to a cap
 * @param usualS the mean time between samples
 * @param scatter the {@link #QUANTILE} of the increments' sizes, each in units of what was expected of it
 */
record Trend(int count, float usualS, Quantities driftKmS2, Quantities scatter) {
    static final Trend NONE = new Trend(0, 0, Quantities.ZERO, Quantities.ZERO);

    /** The first increments are simply averaged. With fewer, the scatter may be far too small by chance. */
    private static final int AVERAGED_INCREMENTS = 6;

    /** The drift is a mean over this many, which is three weeks of daily sets. Fewer would take a slow step for drift. */
    private static final int DRIFT_INCREMENTS = 20;

    /** This share of Gaussian noise lies within one standard deviation. It leaves room for burns in a fifth of the increments. */
    private static final double QUANTILE = 0.683;

    /** The scatter is widened by this number over the count, as Student's t does for a small sample. */
    private static final double SMALL_SAMPLE_INCREMENTS = 5;

    /** An exact feed keeps this much, so that its scatter can still grow by ratios. */
    private static final double LEAST_SCATTER = 1e-6;

    boolean hasLearned() {
        return count >= AVERAGED_INCREMENTS;
    }

    /** Returns a quantity's change less its drift. */
    double unexplainedKmS(Increment increment, int index) {
        return increment.changeKmS().get(index) - driftKmS2.get(index) * increment.seconds();
    }

    /** Returns how much more than usual an increment may scatter for its length, as in a random walk. */
    double stretch(Increment increment) {
        return count == 0 ? 1 : Math.sqrt(Math.max(1, increment.seconds() / usualS));
    }

    /** Returns a quantity's standard deviation in units of what is expected, for a feed of which nothing else is known. */
    double sigma(int index) {
        return scatter.get(index) * (1 + SMALL_SAMPLE_INCREMENTS / (count + 1));
    }

    /** Returns the same for a feed that should scatter as expected, which counts for as much as a few increments. */
    double sigmaNearExpected(int index) {
        return (SMALL_SAMPLE_INCREMENTS + count * scatter.get(index)) / (SMALL_SAMPLE_INCREMENTS + count);
    }

    Trend including(Increment increment, Quantities expectedKmS, double scatterGain) {
        double seconds = increment.seconds();
        double gain = 1.0 / Math.min(count + 1, DRIFT_INCREMENTS);
        double usual = usualS + gain * (seconds - usualS);
        return new Trend(
                Math.min(count + 1, Byte.MAX_VALUE),
                (float) usual,
                Quantities.of(index -> {
                    double capKmS =
                            hasLearned() ? scatter.get(index) * expectedKmS.get(index) : Double.POSITIVE_INFINITY;
                    return driftKmS2.get(index)
                            + gain
                                    * Math.max(-capKmS, Math.min(capKmS, unexplainedKmS(increment, index)))
                                    / Math.max(usual, hasLearned() ? seconds : 0);
                }),
                Quantities.of(index -> Math.max(
                        LEAST_SCATTER,
                        scatterIncluding(
                                scatter.get(index),
                                Math.abs(unexplainedKmS(increment, index)) / expectedKmS.get(index),
                                scatterGain))));
    }

    private double scatterIncluding(double scatterNow, double size, double gain) {
        if (!hasLearned()) {
            return count == 0 ? 0 : scatterNow + (size - scatterNow) / count;
        }
        return scatterNow * Math.exp(gain * (size > scatterNow ? QUANTILE : QUANTILE - 1));
    }

    void write(FieldWriter out) {
        out.putByte(count);
        if (count > 0) {
            out.putFloat(usualS);
            driftKmS2.write(out);
            scatter.write(out);
        }
    }

    static Trend read(FieldReader in) {
        int count = in.getByte();
        return count == 0 ? NONE : new Trend(count, in.getFloat(), Quantities.read(in), Quantities.read(in));
    }
}
