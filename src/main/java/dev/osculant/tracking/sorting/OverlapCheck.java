package dev.osculant.tracking.sorting;

import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.ordering.Arrival;
import dev.osculant.tracking.ordering.Separation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Decides whether a state that agrees with no open ephemeris starts another. It does if the states ahead fall clearly
 * onto two paths at once, its own and an old one. After a burn or a jump only its own path goes on, and after an outlier
 * only the old one. With wrong time tags the two take turns, and in noise no state falls clearly on either.
 */
final class OverlapCheck {
    /**
     * A state falls clearly on a path if it is this many times nearer to it than to any other. In white noise that
     * happens once in some hundreds of states, and never many times in a row.
     */
    static final double CLEAR_RATIO = 8;

    /** As for late states in a live feed, a shorter run is only disorder, such as a few wrong dates. */
    static final int MIN_OWN_STATES = 8;
    /** One state on the old path could be an outlier. One of the very same epoch is enough, though. */
    private static final int MIN_OLD_STATES = 2;
    /** It gives up after this many epochs in a row on neither path, which bounds the work in a very noisy feed. */
    private static final int MAX_STRAY_EPOCHS = 64;

    private final Tracker tracker;
    private final List<SentState> oldEnds;

    private SentState ownEnd;

    /** Whether both paths have had a state of one epoch. */
    private boolean sharesEpoch;

    /** How many of the old paths' steps have passed a state of the new one. */
    private int passingSteps;

    private long shortestPassingStepUs = Long.MAX_VALUE;
    private long shortestOldStepUs = Long.MAX_VALUE;
    private final LongSummaryStatistics ownStepsUs = new LongSummaryStatistics();

    OverlapCheck(SentState first, List<Ephemeris> open, Tracker tracker) {
        this.tracker = tracker;
        oldEnds = new ArrayList<>(open.stream().map(Ephemeris::last).toList());

        ownEnd = first;
        sharesEpoch = oldEnds.stream().anyMatch(end -> end.epochUs() == first.epochUs());
    }

    /**
     * Follows the paths through the states ahead, until it can tell.
     *
     * @param silenceUs a path with no state for this long has ended
     */
    boolean startsAnother(Iterable<SentState> ahead, long silenceUs) {
        long oldEpochUs = ownEnd.epochUs();
        long strayEpochUs = ownEnd.epochUs();
        int strayEpochs = 0;
        for (SentState state : ahead) {
            if (state.epochUs() - (oldGoesOn() ? ownEnd.epochUs() : Math.min(oldEpochUs, ownEnd.epochUs())) > silenceUs
                    || strayEpochs > MAX_STRAY_EPOCHS) {
                return false;
            }
            Separation fromOwn = tracker.separation(ownEnd.state(), state.state());
            // Once an old path is known to go on, only the states of the new one matter.
            boolean matters = fromOwn.agrees() || !sharesEpoch;
            List<Separation> fromOld = matters
                    ? oldEnds.stream()
                            .map(end -> tracker.separation(end.state(), state.state()))
                            .toList()
                    : List.of(Separation.INCOMPARABLE);
            Separation nearestOld = Collections.min(fromOld, Comparator.comparingDouble(Separation::distanceKm));
            boolean own = fromOwn.distanceKm() < nearestOld.distanceKm();
            if (!(own ? fromOwn : nearestOld).agrees()) {
                strayEpochs += matters && state.epochUs() > strayEpochUs ? 1 : 0;
                strayEpochUs = state.epochUs();
            } else if ((own ? nearestOld : fromOwn).distanceKm()
                    < CLEAR_RATIO * (own ? fromOwn : nearestOld).distanceKm()) {
                return false;
            } else if (own) {
                ownStepsUs.accept(state.epochUs() - ownEnd.epochUs());
                ownEnd = state;
                strayEpochs = 0;
            } else {
                extendOld(fromOld.indexOf(nearestOld), state);
                oldEpochUs = state.epochUs();
            }
            if (ownStepsUs.getCount() + 1 >= MIN_OWN_STATES && oldGoesOn()) {
                // States that only agree by chance, as under a jittering clock, come at uneven steps.
                return sharesEpoch || ownStepsUs.getMax() <= Arrival.MISSING_STATE_STEPS * ownStepsUs.getMin();
            }
        }
        return false;
    }

    /** A path that only takes turns with another has to skip a step for it. */
    private boolean oldGoesOn() {
        return sharesEpoch
                || (passingSteps >= MIN_OLD_STATES
                        && shortestPassingStepUs <= Arrival.MISSING_STATE_STEPS * shortestOldStepUs);
    }

    private void extendOld(int path, SentState state) {
        long lastUs = oldEnds.set(path, state).epochUs();
        long stepUs = state.epochUs() - lastUs;
        sharesEpoch |= state.epochUs() == ownEnd.epochUs();
        shortestOldStepUs = stepUs > 0 ? Math.min(shortestOldStepUs, stepUs) : shortestOldStepUs;
        if (ownEnd.epochUs() > lastUs) {
            passingSteps++;
            shortestPassingStepUs = Math.min(shortestPassingStepUs, stepUs);
        }
    }
}
