package dev.osculant.tracking;

import dev.osculant.conversion.InertialState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Covariance;
import dev.osculant.reference.FrameRotator;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.tracking.dynamics.EarthField;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.noise.Gate;
import dev.osculant.tracking.ordering.Agreement;
import dev.osculant.tracking.ordering.Arrival;
import dev.osculant.tracking.ordering.Disposition;
import dev.osculant.tracking.ordering.LateStates;
import dev.osculant.tracking.ordering.NewStates;
import dev.osculant.tracking.ordering.Separation;
import dev.osculant.tracking.ordering.StateFingerprint;
import dev.osculant.tracking.ordering.TrackHead;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows a satellite from state to state. Its steps are pure functions, so threads may share it. */
public final class Tracker {
    private final Agreement agreement;
    private final NewStates newStates;
    private final LateStates lateStates;
    private final AlertThresholds thresholds;
    private final LeapSeconds leapSeconds;
    private final FrameRotator rotator;

    /**
     * The result of one step.
     *
     * @param events what is to be published, in order
     * @param fingerprints what the caller must keep, each in place of any earlier one in its slot
     */
    public record Step(Track track, List<TrackEvent> events, List<StateFingerprint> fingerprints, StateCounts counts) {}

    public Tracker(TrackingOptions options, LeapSeconds leapSeconds, FrameRotator rotator) {
        this(options, leapSeconds, rotator, EarthField.ZONAL);
    }

    public Tracker(TrackingOptions options, LeapSeconds leapSeconds, FrameRotator rotator, EarthField field) {
        agreement = new Agreement(
                new Gate(options.maneuverMargin(), options.maxGapRevolutions(), field), options.agreementKm());
        newStates = new NewStates(agreement, options.gapSteps());
        lateStates = new LateStates(agreement);
        thresholds = new AlertThresholds(
                options.lowPeriapsisKm(),
                options.maneuverMargin(),
                options.minDeltaVKmS(),
                false,
                AlertThresholds.SparseSigmas.DEFAULT);
        this.leapSeconds = leapSeconds;
        this.rotator = rotator;
    }

    private Tracker(Tracker other, AlertThresholds thresholds) {
        agreement = other.agreement;
        newStates = other.newStates;
        lateStates = other.lateStates;
        this.thresholds = thresholds;
        leapSeconds = other.leapSeconds;
        rotator = other.rotator;
    }

    /** For stored history, in which waiting costs nothing. Live, a second state may never come, so the first is accepted. */
    public Tracker forHistory() {
        return new Tracker(this, thresholds.awaitingSecondState());
    }

    /** Returns a tracker with other limits on the steps of a sparse feed, for choosing them. */
    public Tracker with(AlertThresholds.SparseSigmas sigmas) {
        return new Tracker(this, thresholds.with(sigmas));
    }

    /**
     * Takes a satellite's next state, in the order of arrival.
     *
     * @param track the last step's track, or null for a satellite's first state
     * @param kept gives this satellite's fingerprints; it is called only for a run of late states
     */
    public Step step(@Nullable Track track, InertialState state, Supplier<List<StateFingerprint>> kept) {
        TrackUpdater updater = updaterFor(state.satelliteId());
        if (track == null) {
            return updater.start(timed(state, state.frame()));
        }
        TrackHead head = track.state().head();
        TimedState next = inFrameOf(head.last(), state);
        Disposition disposition = next.taiUs() <= head.last().taiUs()
                ? lateStates.classify(head, track.pending().late(), next, kept)
                : newStates.classify(head, track.pending(), next);
        return updater.update(track, next, disposition);
    }

    /** Starts a new track at a state that is known to begin another ephemeris. */
    public Step restart(Track track, InertialState first) {
        TimedState next = inFrameOf(track.state().head().last(), first);
        return updaterFor(first.satelliteId()).update(track, next, new Disposition.Restart(List.of(next)));
    }

    /** Takes a late state that is known to be old, and so cannot be part of a newer ephemeris. */
    public Step passOver(Track track, InertialState state) {
        TimedState late = inFrameOf(track.state().head().last(), state);
        return updaterFor(state.satelliteId())
                .update(track, late, new Disposition.Late(track.pending().late()));
    }

    /** For a feed that has ended: settles the held states, and reports a burn that is under way. */
    public Step finish(String satelliteId, Track track) {
        return updaterFor(satelliteId).finish(track);
    }

    /** Where a state's epoch lies from the end of the track, with its held states. */
    public Arrival arrivalOf(Track track, InertialState state) {
        return newStates.arrivalOf(track.state().head(), track.pending(), leapSeconds.toTai(state.epochUs()));
    }

    /** Whether the latest state that the track has accepted is of that state's epoch. */
    public boolean endsAt(Track track, InertialState state) {
        return track.state().head().last().taiUs() == leapSeconds.toTai(state.epochUs());
    }

    /** How far the later of two states lies from the path through the earlier. Their epochs may be the same. */
    public Separation separation(InertialState earlier, InertialState later) {
        TimedState from = timed(earlier, earlier.frame());
        return agreement.between(from, inFrameOf(from, later));
    }

    /** How many of its usual steps a satellite must miss before it counts as silent. */
    public double gapSteps() {
        return newStates.gapSteps();
    }

    private TrackUpdater updaterFor(String satelliteId) {
        EventCollector events = new EventCollector(satelliteId, leapSeconds);
        return new TrackUpdater(newStates, new TrackExtender(newStates.gapSteps(), thresholds, events));
    }

    /** A track keeps its frame, so a feed can change frames without losing a passage or a revolution. */
    private TimedState inFrameOf(TimedState last, InertialState state) {
        return timed(state, last.center().equals(state.center()) ? last.frame() : state.frame());
    }

    private TimedState timed(InertialState state, ReferenceFrame frame) {
        return new TimedState(
                        leapSeconds.toTai(state.epochUs()),
                        rotator.rotate(state.state(), state.epochUs(), state.frame(), frame),
                        frame,
                        state.center(),
                        state.muKm3S2())
                .withSigmaKmS(sigmaKmS(state));
    }

    /** Returns the standard deviation of the energy, as a speed along the track. */
    private static float sigmaKmS(InertialState inertial) {
        Covariance covariance = inertial.covariance();
        if (covariance == null) {
            return 0;
        }
        CartesianState state = inertial.state();
        double[] slopes = CartesianState.of(
                        state.positionKm().times(inertial.muKm3S2() / Math.pow(state.radiusKm(), 3)),
                        state.velocityKmS())
                .toArray();
        double variance = 0;
        for (int row = 0; row < slopes.length; row++) {
            for (int column = 0; column < slopes.length; column++) {
                variance += slopes[row] * covariance.get(row, column) * slopes[column];
            }
        }
        // A sigma beyond the speed itself says no more than that the state is useless.
        return variance > 0 ? (float) Math.min(Math.sqrt(variance) / state.speedKmS(), state.speedKmS()) : 0;
    }
}
