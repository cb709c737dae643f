package dev.osculant.tracking.elements;

import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.util.function.Consumer;

/**
 * Averages an orbit's quantities over successive blocks of states. It adds up their changes from state to state, in which
 * each state's noise comes in once and goes out once. So the running sum has the noise of one state, however long it runs.
 *
 * @param previous the last block that was closed
 * @param level how far the latest state is from that block's mean
 *
 */
public record BlockAverage(Sample previous, Quantities level, Sums sums) {

    /** What one state brings. */
    record Entry(long taiUs, float weight, double whiteNoiseKmS, double sigmaKmS, double energyKm2S2) {}

    /** The weighted sums over the open block. The variance is weighted by the square. */
    record Sums(
            int count,
            long startTaiUs,
            float spanS,
            float weight,
            float seconds,
            float variance,
            float sigma,
            double energy,
            Quantities level) {
        static final Sums EMPTY = new Sums(0, 0, 0, 0, 0, 0, 0, 0, Quantities.ZERO);
    }

    static BlockAverage after(Sample first) {
        return new BlockAverage(first, Quantities.ZERO, Sums.EMPTY);
    }

    /** Returns whether the last block was the latest state alone. */
    boolean holdsOneState() {
        return sums.count == 0 && previous.spanS() == 0;
    }

    BlockAverage plus(Quantities change, Entry state) {
        Quantities next = level.plus(1, change);

        long startTaiUs = sums.count == 0 ? state.taiUs() : sums.startTaiUs;
        float spanS = (float) ((state.taiUs() - startTaiUs) / 1e6);
        float weight = state.weight();
        double errorKmS = weight * state.whiteNoiseKmS();
        return new BlockAverage(
                previous,
                next,
                new Sums(
                        sums.count + 1,
                        startTaiUs,
                        spanS,
                        sums.weight + weight,
                        sums.seconds + weight * spanS,
                        (float) (sums.variance + errorKmS * errorKmS),
                        (float) (sums.sigma + weight * state.sigmaKmS()),
                        sums.energy + weight * (state.energyKm2S2() - previous.energyKm2S2()),
                        sums.level.plus(weight, next)));
    }

    /** Passes over a state, whose change then counts with the next. */
    BlockAverage skipping(Quantities change) {
        return new BlockAverage(previous, level.plus(1, change), sums);
    }

    /** Closes the open block, if it has any state, and passes on its increment. */
    BlockAverage closed(Consumer<Increment> closed) {
        if (sums.count == 0) {
            return this;
        }
        float share = 1 / sums.weight;
        Quantities mean = Quantities.ZERO.plus(share, sums.level);
        Sample sample = new Sample(
                sums.startTaiUs,
                sums.spanS,
                share * sums.seconds,
                share * (float) Math.sqrt(sums.variance),
                share * sums.sigma,
                previous.energyKm2S2() + sums.energy / sums.weight);
        closed.accept(new Increment(previous, sample, mean));
        return new BlockAverage(sample, level.plus(-1, mean), Sums.EMPTY);
    }

    void write(FieldWriter out) {
        previous.write(out);
        level.write(out);
        out.putVarying(sums.count);
        if (sums.count > 0) {
            out.putLong(sums.startTaiUs)
                    .putFloat(sums.spanS)
                    .putFloat(sums.weight)
                    .putFloat(sums.seconds);
            out.putFloat(sums.variance).putFloat(sums.sigma).putDouble(sums.energy);

            sums.level.write(out);
        }
    }

    static BlockAverage read(FieldReader in) {
        return new BlockAverage(Sample.read(in), Quantities.read(in), readSums(in));
    }

    private static Sums readSums(FieldReader in) {
        int count = (int) in.getVarying();
        return count == 0
                ? Sums.EMPTY
                : new Sums(
                        count,
                        in.getLong(),
                        in.getFloat(),
                        in.getFloat(),
                        in.getFloat(),
                        in.getFloat(),
                        in.getFloat(),
                        in.getDouble(),
                        Quantities.read(in));
    }
}
