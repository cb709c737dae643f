package dev.osculant.tracking;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.reference.LeapSeconds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the tracker remembers of one satellite, apart from its landmarks. It is immutable. */
public final class Track {
    private final Course course;
    private final List<Fix> held;
    private final int strikes;
    private final List<Fix> late;

    /**
     * Both lists are in order of time.
     *
     * @param held newer states that wait for another to agree with them
     * @param strikes how many held states in a row were dropped for want of room
     * @param late the current run of older states, which may be a newer ephemeris
     */
    Track(Course course, List<Fix> held, int strikes, List<Fix> late) {
        this.course = course;
        this.held = held;
        this.strikes = strikes;
        this.late = late;
    }

    Track(Course course) {
        this(course, List.of(), 0, List.of());
    }

    Course course() {
        return course;
    }

    List<Fix> held() {
        return held;
    }

    int strikes() {
        return strikes;
    }

    List<Fix> late() {
        return late;
    }

    Track withLate(List<Fix> run) {
        return new Track(course, held, strikes, run);
    }

    public int number() {
        return course.number();
    }

    public long passageCount() {
        return course.passages().count();
    }

    public long revolutionCount() {
        return course.revolutions().count();
    }

    /** The alerts that have been raised and not cleared. */
    public List<Alert.Kind> standingAlerts() {
        List<Alert.Kind> kinds = new ArrayList<>();
        if (course.conditions().impact()) {
            kinds.add(Alert.Kind.IMPACT);
        }
        if (course.conditions().low()) {
            kinds.add(Alert.Kind.LOW_PERIAPSIS);
        }
        return kinds;
    }

    /** The latest state that was accepted, in the track's frame. */
    public SatelliteState latestState(String satelliteId, LeapSeconds leapSeconds) {
        Fix last = course.last();
        return new SatelliteState(
                satelliteId,
                leapSeconds.toUtc(last.taiUs()),
                last.state(),
                last.frame().name(),
                last.center(),
                last.muKm3S2());
    }

    /** The predicted next passage in microseconds of UTC, or null if the orbit has none ahead. */
    public @Nullable Long nextPeriapsisUs(LeapSeconds leapSeconds) {
        long taiUs = course.passages().nextTaiUs();
        return taiUs == PassageWatch.NEVER ? null : leapSeconds.toUtc(taiUs);
    }
}
