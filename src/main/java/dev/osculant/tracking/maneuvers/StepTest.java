package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The test for a lasting step in an orbit's quantities, at one time scale. Each quantity has an {@link Excursion}, and
 * those that overlap make one step.
 *
 * @param length how long the confirmed ones have gone on, as a share of the longest that a step can take at this scale
 */
public record StepTest(List<Excursion> excursions, float length) {
    public static final StepTest IDLE = new StepTest(Collections.nCopies(Quantities.COUNT, Excursion.NONE), 0);

    /** A change that goes on for more samples than this is thrust or a new drift. */
    static final double MAX_SAMPLES = 12;

    /** Returns a test that is in the middle of a step. */
    public static StepTest within(Step step, boolean confirmed) {
        return new StepTest(
                IntStream.range(0, Quantities.COUNT)
                        .mapToObj(index -> step.changeKmS().get(index) == 0
                                ? Excursion.NONE
                                : new Excursion(
                                        step.startTaiUs(),
                                        step.endTaiUs(),
                                        step.changeKmS().get(index),
                                        0,
                                        0,
                                        0,
                                        confirmed,
                                        0))
                        .toList(),
                0);
    }

    boolean isIdle() {
        return excursions.equals(IDLE.excursions);
    }

    /** Returns whether a confirmed step is under way, and has not gone on for too long to be one. */
    boolean isInStep() {
        return length > 0 && length <= 1;
    }

    /** Returns whether a sample has passed since every confirmed change. */
    boolean hasSettled() {
        return excursions.stream().allMatch(excursion -> !excursion.confirmed() || excursion.settledSamples() > 0);
    }

    /**
     * Takes one increment, and passes on a step that has lasted.
     *
     * @param share what this increment adds to the {@link #length}
     */
    StepTest after(
            Increment increment, IntFunction<Evidence> evidence, TimeScale scale, double share, Consumer<Step> found) {
        Excursion[] next = new Excursion[Quantities.COUNT];
        boolean confirmed = false;
        boolean settled = true;
        boolean open = false;
        for (int index = 0; index < next.length; index++) {
            Excursion excursion = excursions.get(index).after(increment, evidence.apply(index), scale.sigmas());
            boolean hasSettled = excursion.settledSamples() >= scale.lastingSamples();
            next[index] = !excursion.isOpen() || (hasSettled && !excursion.confirmed()) ? Excursion.NONE : excursion;
            confirmed |= next[index].confirmed();
            settled &= hasSettled || !next[index].confirmed();
            open |= next[index].isOpen();
        }
        if (!open) {
            return IDLE;
        }
        if (confirmed && settled) {
            new StepTest(List.of(next), length).step().ifPresent(found);
            return IDLE;
        }
        return new StepTest(List.of(next), confirmed ? (float) (length + share) : 0);
    }

    /** Returns the step as far as it has gone. */
    public Optional<Step> step() {
        if (length > 1 || excursions.stream().noneMatch(Excursion::isStep)) {
            return Optional.empty();
        }
        List<Excursion> steps = excursions.stream().filter(Excursion::isStep).toList();
        // The largest places it in time. The others may be only the shadows that it casts on axes which turn.
        Excursion largest =
                Collections.max(steps, Comparator.comparingDouble(excursion -> Math.abs(excursion.sumKmS())));
        return Optional.of(new Step(
                largest.startTaiUs(),
                largest.endTaiUs(),
                Quantities.of(index ->
                        excursions.get(index).isStep() ? excursions.get(index).sumKmS() : 0),
                largest.secularKmS()));
    }

    void write(FieldWriter out) {
        boolean[] open = new boolean[Quantities.COUNT];
        for (int index = 0; index < open.length; index++) {
            open[index] = excursions.get(index).isOpen();
        }
        out.putBits(open);
        if (!isIdle()) {
            excursions.stream().filter(Excursion::isOpen).forEach(excursion -> excursion.write(out));
            out.putFloat(length);
        }
    }

    static StepTest read(FieldReader in) {
        boolean[] open = in.getBits();
        List<Excursion> excursions = IntStream.range(0, Quantities.COUNT)
                .mapToObj(index -> open[index] ? Excursion.read(in) : Excursion.NONE)
                .toList();
        return excursions.equals(IDLE.excursions) ? IDLE : new StepTest(excursions, in.getFloat());
    }
}
