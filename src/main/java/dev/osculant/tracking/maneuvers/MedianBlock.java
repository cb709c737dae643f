package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.elements.Sample;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gathers a sparse feed's energies into medians of five. Those show a burn that the noise of single element sets hides,
 * or that they follow only over days, as they do when each is fitted to a week of observations.
 *
 * @param previousTaiUs the time of the last median, or zero before the first
 * @param levels each sample's time, and its energy from that median
 */
record MedianBlock(long previousTaiUs, float levelKmS, List<Level> levels) {
    static final MedianBlock NONE = new MedianBlock(0, 0, List.of());

    /** More would merge burns that are a week apart. */
    private static final int SAMPLES = 5;

    record Level(long taiUs, float energyKmS) {}

    /** Takes one sample, and passes on the increment between two medians. The drift is taken off before they are compared. */
    MedianBlock after(Increment increment, double driftKmS2, Consumer<Increment> closed) {
        float level = levelKmS + increment.changeKmS().energy();
        List<Level> all = Stream.concat(
                        levels.stream(), Stream.of(new Level(increment.to().meanTaiUs(), level)))
                .toList();
        if (all.size() < SAMPLES) {
            return new MedianBlock(previousTaiUs, level, all);
        }
        long middleTaiUs = all.get(SAMPLES / 2).taiUs();
        float median = (float) all.stream()
                .mapToDouble(each -> each.energyKmS() - driftKmS2 * (each.taiUs() - middleTaiUs) / 1e6)
                .sorted()
                .toArray()[SAMPLES / 2];
        if (previousTaiUs != 0) {
            closed.accept(new Increment(
                    Sample.at(previousTaiUs, 0, 0), Sample.at(middleTaiUs, 0, 0), new Quantities(median, 0, 0, 0, 0)));
        }
        return new MedianBlock(middleTaiUs, level - median, List.of());
    }

    void write(FieldWriter out) {
        out.putVarying(previousTaiUs).putFloat(levelKmS).putByte(levels.size());
        levels.forEach(level -> out.putLong(level.taiUs()).putFloat(level.energyKmS()));
    }

    static MedianBlock read(FieldReader in) {
        return new MedianBlock(
                in.getVarying(),
                in.getFloat(),
                IntStream.range(0, in.getByte())
                        .mapToObj(unused -> new Level(in.getLong(), in.getFloat()))
                        .toList());
    }
}
