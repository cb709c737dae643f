package dev.osculant.tracking.sorting;

import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Puts one satellite's states in the order to track them: each ephemeris by epoch, one after the other. It works a
 * state at a time, so that its caller can stop to commit.
 */
public final class SatelliteOrdering {
    private final EphemerisSeparator separator;
    private @Nullable Iterator<Run> ephemerides;
    private Iterator<SentState> states = Collections.emptyIterator();

    /** What one call of {@link #next} gives. */
    public sealed interface Result {}

    /** Some work has been done, and there is more. */
    public record Working() implements Result {}

    /** The next state to track. */
    public record Next(SentState state, boolean startsEphemeris) implements Result {}

    /** All have been given. */
    public record Done(StateCounts counts) implements Result {}

    /** The store takes what does not fit in memory. */
    public SatelliteOrdering(Tracker tracker, BlockStore store) {
        separator = new EphemerisSeparator(tracker, store);
    }

    /** Takes the next state in {@link SentState#ORDER}. All must be added before the first call of {@link #next}. */
    public void add(SentState state) {
        separator.add(state);
    }

    /** Returns whether more ephemerides overlap than can be parted. The states of the rest are then dropped. */
    boolean hasTooManyEphemerides() {
        return separator.hasTooManyEphemerides();
    }

    public Result next() {
        if (states.hasNext()) {
            return new Next(states.next(), false);
        }
        if (ephemerides == null) {
            if (separator.assignNext()) {
                return new Working();
            }
            ephemerides = separator.finish().iterator();
        }
        if (!ephemerides.hasNext()) {
            return new Done(separator.counts());
        }
        states = ephemerides.next().iterator();
        return new Next(states.next(), true);
    }
}
