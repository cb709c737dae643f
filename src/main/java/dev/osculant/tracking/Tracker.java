package dev.osculant.tracking;

import dev.osculant.conversion.InertialState;
import dev.osculant.reference.FrameRotator;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.reference.ReferenceFrame;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pure step: a track and a state give a new track and some events. Threads may share it. */
public final class Tracker {
    private final TrackingOptions options;
    private final LeapSeconds leapSeconds;
    private final FrameRotator rotator;

    /**
     * The result of one step.
     *
     * @param late whether the state was no newer than the track's end
     */
    public record Step(Track track, List<TrackEvent> events, boolean late) {}

    public Tracker(TrackingOptions options, LeapSeconds leapSeconds, FrameRotator rotator) {
        this.options = options;
        this.leapSeconds = leapSeconds;
        this.rotator = rotator;
    }

    /**
     * Takes a satellite's next state, in the order of arrival.
     *
     * @param track the last step's track, or null for a satellite's first state
     * @param landmarks gives this satellite's landmarks; it is called only for a run of late states
     */
    public Step step(@Nullable Track track, InertialState state, Supplier<List<Landmark>> landmarks) {
        Journal journal = new Journal(state.satelliteId(), leapSeconds, options);
        Fix fix = fixOf(state, track);
        if (track == null) {
            return new Step(new Track(Course.first(fix, journal)), journal.events(), false);
        }
        NewerStates newer = new NewerStates(journal);
        if (!isLate(track, state)) {
            return new Step(newer.absorb(track, fix), journal.events(), false);
        }
        Track next = LateStates.absorb(track, fix, landmarks);
        if (next == null) {
            next = newer.restart(track.course(), LateStates.extended(track.late(), fix));
        }
        return new Step(next, journal.events(), true);
    }

    /** Whether the state is no newer than the track's end. */
    public boolean isLate(Track track, InertialState state) {
        return leapSeconds.toTai(state.epochUs()) <= track.course().last().taiUs();
    }

    /** A track keeps its frame, so a feed can change frames without losing a passage or a revolution. */
    private Fix fixOf(InertialState state, @Nullable Track track) {
        ReferenceFrame frame = state.frame();
        if (track != null && track.course().last().center().equals(state.center())) {
            frame = track.course().last().frame();
        }
        return new Fix(
                leapSeconds.toTai(state.epochUs()),
                rotator.rotate(state.state(), state.epochUs(), state.frame(), frame),
                frame,
                state.center(),
                state.muKm3S2());
    }
}
