package dev.osculant.tracking.sorting;

import dev.osculant.conversion.InertialState;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.ordering.Separation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Parts one satellite's sorted states into ephemerides, so that two which overlap and disagree are not shuffled together.
 * One trajectory always comes out as one ephemeris, with one state for each epoch and with its burns, jumps and
 * outliers left for the tracker. Where the states were sent in order of epoch, few need propagating.
 */
final class EphemerisSeparator {
    /** Enough to see eight states of an ephemeris with a step of 240 s, among those of one with a step of a second. */
    private static final int LOOKAHEAD_STATES = 4096;
    /** Bounds the work for each state. Beyond it, the ephemeris that has been silent longest is closed. */
    static final int MAX_OPEN = 256;
    /** Two paths that are within this many times their allowed distance have only just parted. */
    private static final double JUST_PARTED_RATIO = 4;

    /** Of states that were sent in order, one in so many is tested, in case two ephemerides were merged by epoch. */
    private static final int CHECKED_EVERY = 31;

    private final Tracker tracker;
    private final BlockStore store;
    private final Deque<SentState> ahead = new ArrayDeque<>();
    private final List<Ephemeris> all = new ArrayList<>();
    /** The one with the latest state comes first. */
    private final List<Ephemeris> open = new ArrayList<>();

    private long lastDisorderUs = Long.MIN_VALUE;
    private long inOrder;
    private int crowdedEpochs;
    private long repeated;
    private long dropped;

    EphemerisSeparator(Tracker tracker, BlockStore store) {
        this.tracker = tracker;
        this.store = store;
    }

    /** Takes the next state in {@link SentState#ORDER}. */
    void add(SentState state) {
        int sameEpoch = 0;
        for (Iterator<SentState> earlier = ahead.descendingIterator(); earlier.hasNext(); ) {
            SentState other = earlier.next();
            if (other.epochUs() != state.epochUs()) {
                break;
            }
            if (other.state().equals(state.state())) {
                repeated++;
                return;
            }
            sameEpoch++;
        }
        crowdedEpochs += sameEpoch == MAX_OPEN ? 1 : 0;
        SentState before = ahead.peekLast();
        if (before != null
                && (before.epochUs() == state.epochUs() || state.sent().mayBeBefore(before.sent()))) {
            lastDisorderUs = state.epochUs();
        }
        ahead.add(state);
        if (ahead.size() > LOOKAHEAD_STATES) {
            assignNext();
        }
    }

    /** Gives the oldest waiting state to an ephemeris. After the last {@link #add}, call it until it gives false. */
    boolean assignNext() {
        SentState state = ahead.poll();
        if (state == null) {
            return false;
        }
        if (open.isEmpty()) {
            start(state);
        } else if (open.size() == 1 && lastDisorderUs < state.epochUs() && ++inOrder % CHECKED_EVERY != 0) {
            open.get(0).add(state, false);
        } else {
            assign(state);
        }
        return true;
    }

    /** The ephemerides in the order to track them: by epoch, except that of two which overlap, the one sent later is last. */
    List<Run> finish() {
        open.forEach(Ephemeris::close);
        all.sort(Comparator.comparing(Ephemeris::sentWhenContested));
        List<Ephemeris> ordered = new ArrayList<>();
        for (Ephemeris ephemeris : all) {
            int place = ordered.size();
            while (place > 0 && ephemeris.precedes(ordered.get(place - 1))) {
                place--;
            }
            ordered.add(place, ephemeris);
        }
        return ordered.stream().map(Ephemeris::states).toList();
    }

    /** One crowded epoch may be a clock that has stuck. */
    boolean hasTooManyEphemerides() {
        return crowdedEpochs >= OverlapCheck.MIN_OWN_STATES;
    }

    StateCounts counts() {
        return new StateCounts(all.stream().mapToLong(Ephemeris::reordered).sum(), repeated, 0, dropped);
    }

    /** How a state fits an ephemeris. */
    private record Fit(Ephemeris ephemeris, Separation separation) {}

    private void assign(SentState state) {
        closeSilent();
        List<Fit> fits = open.stream()
                .map(ephemeris -> new Fit(ephemeris, separation(ephemeris.last(), state)))
                .toList();
        // Of several that it agrees with, it belongs to one that lacks its epoch, and that was sent when it was.
        Optional<Fit> agreeing = fits.stream()
                .filter(fit -> fit.separation().agrees())
                .min(Comparator.comparing((Fit fit) -> fit.ephemeris().last().epochUs() == state.epochUs())
                        .thenComparing(fit -> fit.ephemeris().last().sent().distanceTo(state.sent())));
        if (agreeing.isPresent()) {
            join(agreeing.get(), state);
        } else if (new OverlapCheck(state, open, tracker).startsAnother(ahead, silenceUs(open))) {
            branch(
                    Collections.min(
                            fits,
                            Comparator.comparingDouble(fit -> fit.separation().distanceKm())),
                    state);
        } else {
            join(
                    fits.size() == 1
                            ? fits.get(0)
                            : Collections.min(fits, Comparator.comparingDouble(fit -> distanceKm(fit, state))),
                    state);
        }
    }

    /** From either of the last two states, since the last may be an outlier. */
    private double distanceKm(Fit fit, SentState state) {
        return Math.min(
                fit.separation().distanceKm(),
                fit.ephemeris()
                        .previous()
                        .map(previous -> separation(previous, state).distanceKm())
                        .orElse(Double.POSITIVE_INFINITY));
    }

    /** Of two states of one epoch, the one sent first stays, unless the other follows the path clearly better. */
    private void join(Fit fit, SentState state) {
        Ephemeris ephemeris = fit.ephemeris();
        SentState last = ephemeris.last();
        if (last.epochUs() < state.epochUs()) {
            ephemeris.add(state, open.size() > 1);
            open.remove(ephemeris);
            open.add(0, ephemeris);
            return;
        }
        if (fit.separation().agrees()) {
            repeated++;
        } else {
            dropped++;
        }
        ephemeris
                .previous()
                .filter(previous ->
                        OverlapCheck.CLEAR_RATIO * separation(previous, state).combinedKmS()
                                < separation(previous, last).combinedKmS())
                .ifPresent(previous -> ephemeris.replaceLast(state));
    }

    /** Where two deliveries have agreed until now, the earlier one keeps the common part, and the later one starts here. */
    private void branch(Fit nearest, SentState state) {
        Ephemeris common = nearest.ephemeris();
        SentState last = common.last();
        if (nearest.separation().distanceKm()
                        < JUST_PARTED_RATIO * nearest.separation().allowedKm()
                && common.firstSent().isBefore(state.sent())
                && state.sent().isBefore(last.sent())) {
            common.replaceLast(state);
            start(last);
        } else {
            start(state);
        }
    }

    private void start(SentState first) {
        Ephemeris ephemeris = new Ephemeris(first, store);
        all.add(ephemeris);
        open.add(0, ephemeris);
    }

    /** Closes those that another has gone on without. A gap in all of them closes none. */
    private void closeSilent() {
        Ephemeris newest = open.get(0);
        long reachedUs = newest.previous().orElse(newest.last()).epochUs();
        for (int index = open.size() - 1; index > 0; index--) {
            Ephemeris ephemeris = open.get(index);
            if (index >= MAX_OPEN || reachedUs - ephemeris.last().epochUs() > silenceUs(List.of(ephemeris))) {
                ephemeris.close();
                ephemeris.states().flush();
                open.remove(index);
            }
        }
    }

    /** The tracker's measure of a silence, but at least half a period, since another ephemeris may have a longer step. */
    private long silenceUs(List<Ephemeris> ephemerides) {
        InertialState last = ephemerides.get(0).last().state();
        long stepUs =
                ephemerides.stream().mapToLong(Ephemeris::lastStepUs).max().orElseThrow();
        double halfTurnS = Math.PI / TwoBody.angularRateRadS(last.state(), last.muKm3S2());
        return (long) Math.max(tracker.gapSteps() * stepUs, 1e6 * halfTurnS);
    }

    private Separation separation(SentState earlier, SentState later) {
        return tracker.separation(earlier.state(), later.state());
    }
}
