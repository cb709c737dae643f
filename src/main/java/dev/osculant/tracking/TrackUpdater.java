package dev.osculant.tracking;

import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.noise.GateResult;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.ordering.Disposition;
import dev.osculant.tracking.ordering.NewStates;
import dev.osculant.tracking.ordering.PendingStates;
import java.util.List;
import java.util.OptionalInt;

/** Carries out the {@link Disposition} of one arriving state, which may release held states into the track. */
final class TrackUpdater {
    private final NewStates newStates;
    private final TrackExtender extender;

    TrackUpdater(NewStates newStates, TrackExtender extender) {
        this.newStates = newStates;
        this.extender = extender;
    }

    Tracker.Step start(TimedState first) {
        return extender.stepTo(new Track(extender.start(first), PendingStates.NONE), StateCounts.NONE);
    }

    Tracker.Step update(Track track, TimedState arrived, Disposition disposition) {
        if (disposition instanceof Disposition.Duplicate) {
            return extender.stepTo(track, new StateCounts(0, 1, 0, 0));
        }
        if (disposition instanceof Disposition.Late late) {
            Track noted = new Track(
                    extender.noteLate(track.state(), arrived), track.pending().withLate(late.run()));
            return extender.stepTo(noted, new StateCounts(0, 0, 1, 0));
        }
        List<TimedState> held = track.pending().held();
        boolean reordered =
                !held.isEmpty() && arrived.taiUs() < held.get(held.size() - 1).taiUs();
        int offered = held.size()
                + (disposition instanceof Disposition.Restart restart
                        ? restart.run().size()
                        : 1);
        Track updated = apply(track, disposition);
        int dropped =
                offered - extender.acceptedCount() - updated.pending().held().size();
        return extender.stepTo(updated, new StateCounts(reordered ? 1 : 0, 0, 0, dropped));
    }

    Tracker.Step finish(Track track) {
        List<TimedState> held = track.pending().held();
        TrackState finished = extender.finish(settle(track.state(), held));
        return extender.stepTo(
                new Track(finished, PendingStates.NONE),
                new StateCounts(0, 0, 0, held.size() - extender.acceptedCount()));
    }

    private Track apply(Track track, Disposition disposition) {
        TrackState state = track.state();
        if (disposition instanceof Disposition.Accept accept) {
            return new Track(extender.extend(state, accept.gated().arc().to(), accept.gated()), PendingStates.NONE);
        }
        if (disposition instanceof Disposition.Hold hold) {
            return new Track(state, hold.pending());
        }
        if (disposition instanceof Disposition.Confirm confirm) {
            return release(state, confirm.held(), confirm.confirmed());
        }
        if (disposition instanceof Disposition.ForceOldest force) {
            List<TimedState> held = force.held();
            return acceptNominal(
                    extender.extend(state, held.get(0), force.link()),
                    held.subList(1, held.size()),
                    track.pending().droppedInARow());
        }
        if (disposition instanceof Disposition.Restart restart) {
            return restart(acceptBurn(state, track.pending().held()), restart.run());
        }
        return track; // Duplicate and late states leave its accepted and held states as they are.
    }

    private Track restart(TrackState ended, List<TimedState> run) {
        Track track = new Track(extender.restart(ended, run.get(0), new GateResult.NoArc()), PendingStates.NONE);
        for (TimedState next : run.subList(1, run.size())) {
            track = apply(track, newStates.classify(track.state().head(), track.pending(), next));
        }
        return track;
    }

    /** Accepts a confirmed state, after those before it that a burn explains. */
    private Track release(TrackState start, List<TimedState> held, int confirmedIndex) {
        TimedState confirmed = held.get(confirmedIndex);
        TrackState track = start;
        for (TimedState earlier : held.subList(0, confirmedIndex)) {
            if (newStates.test(track.head(), earlier) instanceof GatedArc gated
                    && newStates.leadsToward(gated, confirmed)) {
                track = extender.extend(track, earlier, gated);
            }
        }
        GateResult link = newStates.test(track.head(), confirmed);
        if (link instanceof GateResult.NoArc) {
            track = acceptBurn(track, held.subList(0, confirmedIndex));
        }
        // Two states that agree with each other outvote a first one that agrees with neither.
        boolean outvoted = track.head().hasOneState() && link.ifNominal().isEmpty();
        track = extender.extend(track, confirmed, outvoted ? new GateResult.NoArc() : link);
        return acceptNominal(track, held.subList(confirmedIndex + 1, held.size()), 0);
    }

    /** Accepts the held states that now follow nominally, and drops those that they pass over. */
    private Track acceptNominal(TrackState start, List<TimedState> held, int droppedInARow) {
        TrackState track = start;
        int taken = 0;
        for (int index = 0; index < held.size(); index++) {
            if (newStates.testUnlessLongStep(track.head(), held.get(index)) instanceof GatedArc gated
                    && gated.isNominal()) {
                track = extender.extend(track, held.get(index), gated);
                taken = index + 1;
            }
        }
        List<TimedState> rest = List.copyOf(held.subList(taken, held.size()));
        return new Track(track, new PendingStates(rest, taken > 0 ? 0 : droppedInARow, List.of()));
    }

    /** No more states will come. Two held states that agree are trusted, and so is any that the model explains. */
    private TrackState settle(TrackState start, List<TimedState> held) {
        OptionalInt confirmed = newStates.firstConfirmed(start.head(), held);
        Track track = confirmed.isPresent()
                ? release(start, held, confirmed.getAsInt())
                : new Track(start, new PendingStates(held, 0, List.of()));
        TrackState state = acceptBurn(track.state(), track.pending().held());
        for (TimedState next : track.pending().held()) {
            if (next.taiUs() > state.head().last().taiUs()
                    && newStates.test(state.head(), next) instanceof GatedArc gated
                    && gated.isNominal()) {
                state = extender.extend(state, next, gated);
            }
        }
        return state;
    }

    /** For a track that ends: accepts the held states that carry on a burn, or that begin one which the next carries on. */
    private TrackState acceptBurn(TrackState start, List<TimedState> held) {
        TrackState track = start;
        for (int index = 0; index < held.size(); index++) {
            TimedState next = held.get(index);
            if (next.taiUs() > track.head().last().taiUs()
                    && newStates.testUnlessLongStep(track.head(), next) instanceof GatedArc gated
                    && gated.verdict() == GatedArc.Verdict.MANEUVER
                    && (track.detectors().isBurning()
                            || (index + 1 < held.size() && newStates.leadsToward(gated, held.get(index + 1))))) {
                track = extender.extend(track, next, gated);
            }
        }
        return track;
    }
}
