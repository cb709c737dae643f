package dev.osculant.tracking.ordering;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.noise.Gate;
import dev.osculant.tracking.noise.GateResult;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.KinematicInconsistency;
import dev.osculant.tracking.noise.Sampling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Classifies a state from after the end of its track. One that follows from the last is accepted. Any other is held
 * until a neighbour agrees with it, which tells a burn from an outlier and a gap from a wrong epoch.
 *
 * @param gapSteps a state that comes more than this many usual steps after the last is held too
 */
public record NewStates(Agreement agreement, double gapSteps) {
    /** More would ride out longer runs of outliers, and report a long burn later. */
    private static final int MAX_HELD = 3;
    /** After this many states in a row that agree with nothing, the feed is taken as it is. */
    private static final int MAX_DROPPED_IN_A_ROW = 8;
    /** States with a wrong date agree with each other, so a gap that is not nominal needs this many after it. */
    private static final int MIN_STATES_AFTER_UNEXPLAINED_GAP = 6;
    /** A state belongs to the late run rather than to the track if it fits that run this many times better. */
    private static final double LATE_RUN_ADVANTAGE = 8;
    /** The run must also have come within this many steps of the state. Over a longer arc, a close fit can be chance. */
    private static final double LATE_RUN_REACH = 2;

    public Disposition classify(TrackHead head, PendingStates pending, TimedState state) {
        GateResult direct = testUnlessLongStep(head, state);
        if (pending.held().isEmpty() && direct instanceof GatedArc gated && gated.isNominal()) {
            return new Disposition.Accept(gated);
        }
        List<TimedState> held = PendingStates.inserted(pending.held(), state);
        if (held.size() == pending.held().size()) {
            return new Disposition.Duplicate();
        }
        int index = held.indexOf(state);
        Optional<GatedArc> fromHeld = nominalFromEarlier(head, held, index);
        if (direct instanceof GatedArc gated
                && gated.isNominal()
                && (fromHeld.isEmpty()
                        || gated.combinedResidualKmS() < fromHeld.get().combinedResidualKmS())) {
            return new Disposition.Accept(gated);
        }
        if (fromHeld.isEmpty()
                && state.repeats(index > 0 ? held.get(index - 1) : head.last())
                && test(head, state).ifNominal().isEmpty()) {
            // A receiver that has lost its lock repeats its last fix. Only on an exact circle is that where the
            // satellite is.
            return new Disposition.Duplicate();
        }
        Optional<GatedArc> pair = fromHeld.or(() -> index + 1 < held.size()
                ? gate().test(state, held.get(index + 1), head.noise()).ifNominal()
                : Optional.empty());
        if (pair.isPresent()) {
            return confirm(head, pending.withHeld(held), pair.get().arc());
        }
        if (direct instanceof GatedArc gated && continuesLateRun(head, pending.late(), gated)) {
            return new Disposition.Restart(PendingStates.inserted(pending.late(), state));
        }
        return held.size() > MAX_HELD
                ? makeRoom(head, pending.withHeld(held))
                : new Disposition.Hold(pending.withHeld(held));
    }

    public Arrival arrivalOf(TrackHead head, PendingStates pending, long taiUs) {
        if (taiUs <= head.last().taiUs()) {
            return Arrival.LATE;
        }
        List<TimedState> held = pending.held();
        TimedState newest = held.isEmpty() ? head.last() : held.get(held.size() - 1);
        double steps =
                Math.abs(taiUs - newest.taiUs()) / 1e6 / head.noise().sampling().usualStepS();
        if (steps <= Arrival.MISSING_STATE_STEPS) {
            return Arrival.NEXT;
        }
        return steps > gapSteps && !head.hasOneState() ? Arrival.AFTER_SILENCE : Arrival.AFTER_MISSING_STATES;
    }

    /** The index of the first held state that a later one agrees with. */
    public OptionalInt firstConfirmed(TrackHead head, List<TimedState> held) {
        return IntStream.range(1, held.size())
                .mapToObj(index -> nominalFromEarlier(head, held, index))
                .flatMap(Optional::stream)
                .mapToInt(gated -> held.indexOf(gated.arc().from()))
                .min();
    }

    /** The arc from the track's last state. */
    public GateResult test(TrackHead head, TimedState state) {
        return gate().test(head.last(), state, head.noise());
    }

    /** After a long step a state needs confirming whatever its residual, so the costly arc is not worked out. */
    public GateResult testUnlessLongStep(TrackHead head, TimedState state) {
        return head.isLongStepTo(state, gapSteps) ? new GateResult.NoArc() : test(head, state);
    }

    /**
     * Whether the end of an arc lies on the way to a later state that is accepted. An outlier just before a burn or a
     * gap leaves that state further off than it was without it.
     */
    public boolean leadsToward(GatedArc gated, TimedState later) {
        if (gated.verdict() != GatedArc.Verdict.MANEUVER) {
            // A gap's limits are so wide that a poor first fix passes them. Its close neighbour is the better judge.
            boolean judgedByGapAlone = gated.arc() instanceof GapArc
                    && Sampling.isDenseStep(gated.arc().to().secondsUntil(later), later);
            return judgedByGapAlone
                    ? gate().test(gated.arc().to(), later, gated.noise())
                            .ifNominal()
                            .isPresent()
                    : gated.isNominal();
        }
        return gate().test(gated.arc().to(), later, gated.noise()) instanceof GatedArc through
                && !KinematicInconsistency.contradictsItself(through.arc())
                && gate().test(gated.arc().from(), later, gated.noise()) instanceof GatedArc skipping
                && through.combinedResidualKmS() < skipping.combinedResidualKmS();
    }

    /** The nominal arc to a held state from the latest earlier one that has such an arc. */
    private Optional<GatedArc> nominalFromEarlier(TrackHead head, List<TimedState> held, int index) {
        Optional<GatedArc> found = Optional.empty();
        for (int earlier = index - 1; earlier >= 0 && found.isEmpty(); earlier--) {
            found = gate().test(held.get(earlier), held.get(index), head.noise())
                    .ifNominal();
        }
        return found;
    }

    /** A newer ephemeris that overlaps the old by only a few states shows itself as it passes the old one's end. */
    private boolean continuesLateRun(TrackHead head, List<TimedState> late, GatedArc direct) {
        return !late.isEmpty()
                && !agreement.holdsOver(direct)
                && gate().test(late.get(late.size() - 1), direct.arc().to(), head.noise()) instanceof GatedArc fromLate
                && fromLate.isNominal()
                && fromLate.arc().durationS()
                        <= LATE_RUN_REACH
                                * Math.max(
                                        direct.arc().durationS(),
                                        head.noise().sampling().lastStepS())
                && fromLate.arc().residual().positionKm()
                        < direct.arc().residual().positionKm() / LATE_RUN_ADVANTAGE;
    }

    /** Two held states agree, and this is the arc between them. */
    private Disposition confirm(TrackHead head, PendingStates pending, Arc pair) {
        List<TimedState> held = pending.held();
        int confirmed = held.indexOf(pair.from());
        boolean usualStep =
                pair.durationS() <= gapSteps * head.noise().sampling().usualStepS();
        if (!usualStep || !head.isLongStepTo(held.get(0), gapSteps)) {
            return new Disposition.Confirm(held, confirmed);
        }
        // The feed has resumed after a gap, which ends at the first held state that another agrees with.
        for (int index = 1; index <= confirmed; index++) {
            Optional<GatedArc> earlier = nominalFromEarlier(head, held, index);
            if (earlier.isPresent()) {
                confirmed = held.indexOf(earlier.get().arc().from());
            }
        }
        return held.size() >= MIN_STATES_AFTER_UNEXPLAINED_GAP
                        || test(head, held.get(confirmed)).ifNominal().isPresent()
                ? new Disposition.Confirm(held, confirmed)
                : new Disposition.Hold(pending);
    }

    /** No two of the held states agree: this is a long burn, a noisy start, or a run of outliers. */
    private Disposition makeRoom(TrackHead head, PendingStates pending) {
        List<TimedState> held = pending.held();
        GateResult link = test(head, held.get(0));
        boolean plausible = link instanceof GatedArc gated
                && gated.continuesTrack()
                && (head.noise().isWarmingUp() || leadsToward(gated, held.get(1)));
        if (plausible || pending.droppedInARow() >= MAX_DROPPED_IN_A_ROW) {
            return new Disposition.ForceOldest(held, link);
        }
        return new Disposition.Hold(new PendingStates(
                List.copyOf(held.subList(1, held.size())), pending.droppedInARow() + 1, pending.late()));
    }

    private Gate gate() {
        return agreement.gate();
    }
}
