package dev.osculant.tracking;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.detectors.Detectors;
import dev.osculant.tracking.detectors.LateArrival;
import dev.osculant.tracking.detectors.TrackEnd;
import dev.osculant.tracking.detectors.TrackStart;
import dev.osculant.tracking.detectors.TrackStep;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.noise.GateResult;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import dev.osculant.tracking.ordering.FingerprintCursor;
import dev.osculant.tracking.ordering.StateFingerprint;
import dev.osculant.tracking.ordering.TrackHead;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds the states that one step accepts to a track: it updates the noise estimate, runs the detectors and takes fingerprints. */
final class TrackExtender {
    private final double gapSteps;
    private final AlertThresholds thresholds;
    private final EventCollector events;
    private final List<StateFingerprint> fingerprints = new ArrayList<>();
    private int acceptedCount;

    TrackExtender(double gapSteps, AlertThresholds thresholds, EventCollector events) {
        this.gapSteps = gapSteps;
        this.thresholds = thresholds;
        this.events = events;
    }

    /** The step that leads to that track, with all that this has collected. */
    Tracker.Step stepTo(Track track, StateCounts counts) {
        return new Tracker.Step(track, events.events(), fingerprints, counts);
    }

    int acceptedCount() {
        return acceptedCount;
    }

    /** A satellite's first track. */
    TrackState start(TimedState first) {
        return start(1, new TrackStart(first, false), Detectors.INITIAL, FingerprintCursor.NONE);
    }

    /** Goes on over the link if it can be followed, and otherwise starts a new track at its far end. */
    TrackState extend(TrackState track, TimedState next, GateResult link) {
        return link instanceof GatedArc gated && gated.continuesTrack()
                ? extend(track, gated)
                : restart(track, next, link);
    }

    TrackState extend(TrackState track, GatedArc gated) {
        TrackHead head = track.head();
        Arc arc = gated.arc();
        acceptedCount++;
        boolean burning = track.detectors().isBurning();
        NoiseEstimate noise = isNoise(gated, burning) ? gated.noise().including(arc) : gated.noise();
        boolean modelChanged = noise.vote().isTwoBody() != head.noise().vote().isTwoBody()
                || arc.to().muKm3S2() != arc.from().muKm3S2();
        boolean disturbed = burning || modelChanged || !gated.isNominal();
        TrackStep step =
                new TrackStep(head.number(), gated, arc.intervals(), noise, opensGap(head, arc.to()), disturbed);
        return new TrackState(
                new TrackHead(head.number(), head.firstTaiUs(), arc.to(), noise.after(gated, isGap(head, arc.to()))),
                track.detectors().after(step, thresholds, events),
                track.fingerprints().after(arc.to(), head.number(), fingerprints::add));
    }

    /** Ends the track and starts another. A lone state that nothing leads on from was an outlier, and uses up no number. */
    TrackState restart(TrackState track, TimedState first, GateResult link) {
        TrackHead head = track.head();
        boolean linked = link instanceof GatedArc;
        TrackEnd end = new TrackEnd(head.last(), head.noise(), Optional.of(first), link, opensGap(head, first));
        return start(
                head.hasOneState() && !linked ? head.number() : head.number() + 1,
                new TrackStart(first, linked),
                track.detectors().ended(end, thresholds, events),
                track.fingerprints());
    }

    /** Ends the track, with no other after it. */
    TrackState finish(TrackState track) {
        TrackEnd end = new TrackEnd(
                track.head().last(), track.head().noise(), Optional.empty(), new GateResult.NoArc(), false);
        return new TrackState(track.head(), track.detectors().ended(end, thresholds, events), track.fingerprints());
    }

    TrackState noteLate(TrackState track, TimedState state) {
        TrackHead head = track.head();
        double shortestGapS = Math.max(gapSteps * head.noise().sampling().usualStepS(), state.periodS());
        return new TrackState(
                head, track.detectors().late(new LateArrival(state, shortestGapS), events), track.fingerprints());
    }

    private TrackState start(int number, TrackStart start, Detectors detectors, FingerprintCursor cursor) {
        TimedState first = start.first();
        acceptedCount++;
        return new TrackState(
                new TrackHead(number, first.taiUs(), first, NoiseEstimate.UNKNOWN),
                detectors.started(start, thresholds, events),
                cursor.take(first, number, fingerprints::add));
    }

    /** The noise estimate must not learn from a burn, or it would miss the next one. */
    private static boolean isNoise(GatedArc gated, boolean burning) {
        NoiseEstimate noise = gated.noise();
        // Neither a reissued element set nor a state that says it is twice as bad shows the usual noise.
        if (noise.sampling().isReissue(gated.arc()) || noise.errors().ratioOf(gated.arc()) > 2) {
            return false;
        }
        if (noise.isWarmingUp() || gated.verdict() != GatedArc.Verdict.MANEUVER) {
            return !burning;
        }
        // Thrust keeps its direction from one step to the next, and noise does not.
        return gated.velocityResidualKmS().dot(gated.noise().sampling().lastResidualKmS())
                < -Math.pow(gated.limitKmS(), 2) / 2;
    }

    private boolean isGap(TrackHead head, TimedState next) {
        return head.isLongStepTo(next, gapSteps)
                && head.last().secondsUntil(next) > head.last().periodS();
    }

    private boolean opensGap(TrackHead head, TimedState next) {
        return isGap(head, next) && !head.noise().sampling().lastWasGap();
    }
}
