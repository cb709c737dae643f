package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import org.jspecify.annotations.Nullable;

/**
 * The accepted part of a track: its latest state, and all that has been worked out up to there.
 *
 * @param number the track's number
 * @param afterGap whether the last step was a gap
 */
record Course(
        int number,
        long firstTaiUs,
        Fix last,
        boolean afterGap,
        Feed feed,
        PassageWatch passages,
        RevolutionWatch revolutions,
        Conditions conditions,
        @Nullable Burn burn,
        Trail trail) {

    static Course first(Fix fix, Journal journal) {
        return start(1, fix, new Conditions(false, false, false).rebased(fix), Trail.NONE, journal);
    }

    private static Course start(int number, Fix fix, Conditions conditions, Trail trail, Journal journal) {
        return new Course(
                number,
                fix.taiUs(),
                fix,
                false,
                Feed.UNKNOWN,
                PassageWatch.startingAt(fix),
                RevolutionWatch.NONE,
                conditions.after(fix, Feed.UNKNOWN, journal),
                null,
                trail.marked(fix, number, journal));
    }

    /** A course of one state, which may well have been a bad one. */
    boolean isSeed() {
        return last.taiUs() == firstTaiUs;
    }

    /** Starts again from a state that does not follow from the last. Alerts that stand are not sent again. */
    Course restartedAt(Fix fix, Journal journal) {
        return start(isSeed() ? number : number + 1, fix, conditions.rebased(fix), trail, journal);
    }

    /** Whether a state comes so long after the last that it should wait for another to confirm it. */
    boolean isFarAhead(Fix fix, TrackingOptions options) {
        return !isSeed() && last.secondsUntil(fix) > options.gapSteps() * feed.usualStepS();
    }

    /**
     * Accepts a later state.
     *
     * @param leg the way there, or null if there is none
     */
    Course advancedTo(Fix fix, @Nullable Leg leg, Journal journal) {
        boolean gap = isFarAhead(fix, journal.options()) && last.secondsUntil(fix) > last.periodS();
        boolean bridged = leg != null && leg.isBridge();
        if (gap && !afterGap) {
            journal.gap(last, fix, bridged);
        }
        if (leg == null) {
            return restartedAt(fix, journal);
        }
        Burn nextBurn = Burn.after(burn, leg, journal);
        if (!bridged) {
            return start(number + 1, fix, conditions, trail, journal);
        }
        Arc arc = leg.arc();
        boolean burning = (nextBurn != null && nextBurn.certain()) || (burn != null && burn.certain());
        Feed learned = teaches(leg, burning) ? leg.feed().learned(arc) : leg.feed();
        boolean newModel = learned.followsJ2() != feed.followsJ2() || fix.muKm3S2() != last.muKm3S2();
        boolean disturbed = burning || newModel || !leg.isQuiet() || arc.method() == Method.INFERRED;

        PassageWatch nextPassages = passages;
        RevolutionWatch nextRevolutions = revolutions;
        CartesianState from = last.state();
        for (int node = 1; node < arc.size(); node++) {
            CartesianState to = arc.state(node);
            nextPassages = nextPassages.after(leg, learned, node, from, to, number, journal);
            nextRevolutions = nextRevolutions.after(arc, node, from, to, disturbed, number, journal);
            from = to;
        }
        boolean overdue = nextPassages.nextTaiUs() != PassageWatch.NEVER && nextPassages.nextTaiUs() < fix.taiUs();
        if (overdue || burning || newModel || !leg.isQuiet()) {
            nextPassages = nextPassages.forecastFrom(fix, arc.gravity());
        }
        return new Course(
                number,
                firstTaiUs,
                fix,
                gap,
                learned.stepped(arc, usualStepS(arc.durationS(), gap)),
                nextPassages,
                nextRevolutions,
                conditions.after(fix, learned, journal),
                nextBurn,
                trail.after(fix, number, journal));
    }

    /** A burn is not noise. Kicks that keep reversing are, and thrust that lasts a whole revolution is the feed's nature. */
    private boolean teaches(Leg leg, boolean burning) {
        if (burning) {
            return burn != null
                    && ((leg.verdict() == Leg.Verdict.KICKED
                                    && leg.arc().miss().kickKmS().dot(feed.lastKickKmS()) < 0)
                            || (last.taiUs() - burn.startTaiUs()) / 1e6 > last.periodS());
        }
        return leg.verdict() != Leg.Verdict.KICKED || feed.isLearning();
    }

    /** Moves a little toward each step, so that neither a gap nor a burst sways it. Two gaps in a row are a new rhythm. */
    private float usualStepS(double stepS, boolean gap) {
        float usual = feed.usualStepS();
        if (isSeed() || (gap && afterGap)) {
            return (float) stepS;
        }
        return (float) Math.max(usual * 0.95, Math.min(usual * 1.5, usual + (stepS - usual) / 2));
    }
}
