package dev.osculant.tracking;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a run of states from before the end of the track is. A redelivered batch holds the very states that
 * were accepted, so it meets their landmarks. A newer ephemeris passes them by.
 */
final class LateStates {
    /** Fewer states than this are only disorder. Landmarks are read once for each so many. */
    private static final int MIN_RUN = 8;

    private static final int MAX_RUN = 256;

    private LateStates() {}

    /** The track with this state in its run, or null if the run, with this state, is a newer ephemeris. */
    static @Nullable Track absorb(Track track, Fix fix, Supplier<List<Landmark>> landmarks) {
        Course course = track.course();
        Fix last = course.last();
        // Segments of an ephemeris meet at one place and time, with two velocities if there is an impulse between them.
        if (fix.taiUs() == last.taiUs()
                && fix.state().positionKm().minus(last.state().positionKm()).length() < 1e-3) {
            return track.late().isEmpty() ? track : track.withLate(List.of());
        }
        List<Fix> run = extended(track.late(), fix);
        if (run.size() % MIN_RUN != 0 || run.equals(track.late())) {
            return track.withLate(run);
        }
        List<Landmark> known = landmarks.get();
        Map<Long, List<Landmark>> byTime = known.stream().collect(Collectors.groupingBy(Landmark::taiUs));
        for (int index = run.size() - 1; index >= 0; index--) {
            Fix late = run.get(index);
            if (byTime.getOrDefault(late.taiUs(), List.of()).stream()
                    .anyMatch(mark -> late.matches(mark.fingerprint()))) {
                return track.withLate(List.copyOf(run.subList(index + 1, run.size())));
            }
        }
        return run.size() >= MAX_RUN || passesBy(run, known, course.number()) || precedes(run, known, course)
                ? null
                : track.withLate(run);
    }

    /** A state from well before the run, or about another body, begins a new one. */
    static List<Fix> extended(List<Fix> run, Fix fix) {
        boolean continues = !run.isEmpty()
                && fix.orbitsSameBodyAs(run.get(0))
                && fix.taiUs() >= run.get(Math.max(0, run.size() - MIN_RUN)).taiUs();
        return continues ? fix.insertedInto(run) : List.of(fix);
    }

    /** Whether the run went steadily past a landmark of this track, and far enough for a swapped state to have come. */
    private static boolean passesBy(List<Fix> run, List<Landmark> known, int track) {
        long[] steps = IntStream.range(1, run.size())
                .mapToLong(index -> run.get(index).taiUs() - run.get(index - 1).taiUs())
                .sorted()
                .toArray();
        long longestStep = 4 * steps[steps.length / 2];
        for (int index = 2; index < run.size() - 2; index++) {
            long from = run.get(index - 1).taiUs();
            long to = run.get(index).taiUs();
            if (to - from <= longestStep
                    && known.stream()
                            .anyMatch(mark -> mark.track() == track && mark.taiUs() > from && mark.taiUs() <= to)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the run lies before this track began, and is too long or too early to be part of an earlier one. */
    private static boolean precedes(List<Fix> run, List<Landmark> known, Course course) {
        Fix end = run.get(run.size() - 1);
        return run.get(0).taiUs() < course.firstTaiUs()
                && (run.size() > Landmark.EVERY_STATES
                        || run.get(0).secondsUntil(end) > 2 * end.periodS()
                        || known.stream().allMatch(mark -> mark.taiUs() > end.taiUs()));
    }
}
