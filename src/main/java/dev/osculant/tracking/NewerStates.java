package dev.osculant.tracking;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a state from after the end of the track is. One that follows from the last is accepted. Any other is
 * held until a neighbour agrees with it, which tells a burn from a bad fix and a gap from a rogue epoch.
 */
final class NewerStates {
    private static final int MAX_HELD = 3;
    /** After this many states in a row that agree with nothing, the feed is taken as it is. */
    private static final int MAX_STRIKES = 8;

    /** States with a wrong date agree with each other, so a gap that nature does not explain needs this many after it. */
    private static final int MIN_RUN_AFTER_LEAP = 6;

    private final Journal journal;
    private final TrackingOptions options;

    NewerStates(Journal journal) {
        this.journal = journal;
        this.options = journal.options();
    }

    Track absorb(Track track, Fix fix) {
        Course course = track.course();
        List<Fix> held = fix.insertedInto(track.held());
        if (held.size() == track.held().size()) {
            return track;
        }
        int index = held.indexOf(fix);
        Leg direct = course.isFarAhead(fix, options) ? null : leg(course, fix);
        Leg backing = backing(course, held, index);
        if (direct != null && direct.isQuiet() && (backing == null || direct.misfitKmS() < backing.misfitKmS())) {
            return new Track(course.advancedTo(fix, direct, journal));
        }
        if (backing != null) {
            return confirm(track, held, backing);
        }
        Leg onward = index + 1 < held.size() ? Leg.between(fix, held.get(index + 1), course.feed(), options) : null;
        if (onward != null && onward.isQuiet()) {
            return confirm(track, held, onward);
        }
        if (continuesLateRun(track, fix, direct)) {
            return restart(course, fix.insertedInto(track.late()));
        }
        return held.size() > MAX_HELD ? makeRoom(track, held) : new Track(course, held, track.strikes(), track.late());
    }

    /** Starts a new track on a run of states. */
    Track restart(Course course, List<Fix> run) {
        Track track = new Track(course.restartedAt(run.get(0), journal));
        for (Fix fix : run.subList(1, run.size())) {
            track = absorb(track, fix);
        }
        return track;
    }

    /** The quiet leg to this held state from the latest earlier one that has one. */
    private @Nullable Leg backing(Course course, List<Fix> held, int index) {
        for (int earlier = index - 1; earlier >= 0; earlier--) {
            Leg leg = Leg.between(held.get(earlier), held.get(index), course.feed(), options);
            if (leg != null && leg.isQuiet()) {
                return leg;
            }
        }
        return null;
    }

    /** A newer ephemeris that overlaps the old by only a few states shows itself here, as it passes the old one's end. */
    private boolean continuesLateRun(Track track, Fix fix, @Nullable Leg direct) {
        if (track.late().isEmpty() || direct == null) {
            return false;
        }
        Leg leg = Leg.between(
                track.late().get(track.late().size() - 1), fix, track.course().feed(), options);
        return leg != null && leg.isQuiet() && leg.misfitKmS() < direct.misfitKmS() / 2;
    }

    /** Acts on two held states that agree. */
    private Track confirm(Track track, List<Fix> held, Leg agreement) {
        Course course = track.course();
        int confirmed = held.indexOf(agreement.arc().from());
        boolean usualRhythm = agreement.arc().durationS()
                <= options.gapSteps() * course.feed().usualStepS();
        if (!usualRhythm || !course.isFarAhead(held.get(0), options)) {
            return release(course, held, confirmed);
        }
        for (int index = 1; index <= confirmed; index++) {
            Leg earlier = backing(course, held, index);
            confirmed = earlier == null ? confirmed : held.indexOf(earlier.arc().from());
        }
        Leg leap = leg(course, held.get(confirmed));
        return (leap != null && leap.isQuiet()) || held.size() >= MIN_RUN_AFTER_LEAP
                ? release(course, held, confirmed)
                : new Track(course, held, track.strikes(), track.late());
    }

    /** Accepts a confirmed state, after those before it that a burn explains. */
    private Track release(Course start, List<Fix> held, int confirmed) {
        Course course = start;
        for (Fix fix : held.subList(0, confirmed)) {
            Leg leg = leg(course, fix);
            if (leg != null && leg.verdict() != Leg.Verdict.JUMPED && leadsOn(leg, held.get(confirmed))) {
                course = course.advancedTo(fix, leg, journal);
            }
        }
        Fix fix = held.get(confirmed);
        Leg leg = leg(course, fix);
        // Two states that agree with each other outvote a first one that agrees with neither.
        course = course.isSeed() && (leg == null || !leg.isQuiet())
                ? course.restartedAt(fix, journal)
                : course.advancedTo(fix, leg, journal);
        return settle(course, held.subList(confirmed + 1, held.size()), 0);
    }

    /** A bad fix just before a burn or a gap leaves the confirmed state further off than it was without it. */
    private boolean leadsOn(Leg leg, Fix confirmed) {
        Leg onward = Leg.between(leg.arc().to(), confirmed, leg.feed(), options);
        Leg skipping = Leg.between(leg.arc().from(), confirmed, leg.feed(), options);
        return leg.isQuiet() || (onward != null && skipping != null && onward.misfitKmS() < skipping.misfitKmS());
    }

    /** No two of the held states agree: this is a long burn, a noisy start, or rubbish. */
    private Track makeRoom(Track track, List<Fix> held) {
        Course course = track.course();
        Fix oldest = held.get(0);
        Leg leg = leg(course, oldest);
        boolean plausible = leg != null
                && leg.isBridge()
                && (course.feed().isLearning() || (leg.verdict() != Leg.Verdict.JUMPED && leadsOn(leg, held.get(1))));
        if (plausible || track.strikes() >= MAX_STRIKES) {
            return settle(course.advancedTo(oldest, leg, journal), held.subList(1, held.size()), track.strikes());
        }
        return new Track(course, List.copyOf(held.subList(1, held.size())), track.strikes() + 1, track.late());
    }

    /** Accepts the held states that now follow quietly, and drops those that they pass over. */
    private Track settle(Course start, List<Fix> held, int strikes) {
        Course course = start;
        int taken = 0;
        for (int index = 0; index < held.size(); index++) {
            Fix fix = held.get(index);
            Leg leg = course.isFarAhead(fix, options) ? null : leg(course, fix);
            if (leg != null && leg.isQuiet()) {
                course = course.advancedTo(fix, leg, journal);
                taken = index + 1;
            }
        }
        return new Track(course, List.copyOf(held.subList(taken, held.size())), taken > 0 ? 0 : strikes, List.of());
    }

    private @Nullable Leg leg(Course course, Fix fix) {
        return Leg.between(course.last(), fix, course.feed(), options);
    }
}
