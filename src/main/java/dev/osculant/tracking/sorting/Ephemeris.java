package dev.osculant.tracking.sorting;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The states of one satellite that follow one path, as {@link EphemerisSeparator} gathers them in order of epoch. */
final class Ephemeris {
    private final Run states;
    private final long startUs;
    private SendOrder firstSent;
    private SendOrder latestSent;
    private SendOrder sentWhenContested;
    private @Nullable SentState previous;
    /** Not yet in the run, since another state may still take its place. */
    private SentState last;

    private long reordered;

    Ephemeris(SentState first, BlockStore store) {
        states = new Run(store);
        startUs = first.epochUs();
        firstSent = first.sent();
        latestSent = first.sent();
        sentWhenContested = first.sent();
        last = first;
    }

    /**
     * Adds a state of a later epoch.
     *
     * @param contested whether another ephemeris covers that epoch too
     */
    void add(SentState state, boolean contested) {
        states.add(last);
        previous = last;
        last = state;
        if (state.sent().isBefore(latestSent)) {
            reordered++;
        } else {
            latestSent = state.sent();
        }
        firstSent = state.sent().isBefore(firstSent) ? state.sent() : firstSent;
        sentWhenContested = contested ? state.sent() : sentWhenContested;
    }

    void replaceLast(SentState state) {
        last = state;
    }

    /** No more states will be added. */
    void close() {
        states.add(last);
    }

    Run states() {
        return states;
    }

    SentState last() {
        return last;
    }

    Optional<SentState> previous() {
        return Optional.ofNullable(previous);
    }

    /** Zero while it has one state. */
    long lastStepUs() {
        return previous == null ? 0 : last.epochUs() - previous.epochUs();
    }

    boolean precedes(Ephemeris other) {
        return last.epochUs() <= other.startUs;
    }

    SendOrder firstSent() {
        return firstSent;
    }

    /** When it was sent, going by the last of its states that another ephemeris overlaps. */
    SendOrder sentWhenContested() {
        return sentWhenContested;
    }

    /** How many of its states were sent before one of an earlier epoch. */
    long reordered() {
        return reordered;
    }
}
