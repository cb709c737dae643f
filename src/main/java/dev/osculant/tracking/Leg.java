package dev.osculant.tracking;

import org.jspecify.annotations.Nullable;

/**
 * The arc from one fix to the next, judged by what the feed has shown so far.
 *
 * @param feed the feed, with this leg's vote on the model if one was taken
 * @param toleranceKmS the largest kick that would have been no surprise
 */
record Leg(Arc arc, Feed feed, Verdict verdict, double toleranceKmS) {

    /** What explains the second fix. */
    enum Verdict {
        /** Nature and noise. */
        QUIET,
        /** A change of velocity on the way. */
        KICKED,
        /** Nothing physical: it is somewhere else. */
        JUMPED
    }

    /** Null if no arc joins them. */
    static @Nullable Leg between(Fix from, Fix to, Feed feed, TrackingOptions options) {
        Leg leg = judge(from, to, feed, feed.followsJ2(), options);
        // The other model is tried only when there is reason to doubt this one.
        if (leg == null || (leg.isQuiet() && !feed.isLearning())) {
            return leg;
        }
        Leg other = judge(from, to, feed, !feed.followsJ2(), options);
        if (other == null) {
            return leg;
        }
        Leg withJ2 = feed.followsJ2() ? leg : other;
        Leg without = feed.followsJ2() ? other : leg;
        Feed voted = feed.voted(withJ2.misfitKmS(), without.misfitKmS());
        Leg chosen = voted.followsJ2() ? withJ2 : without;
        return new Leg(chosen.arc, voted, chosen.verdict, chosen.toleranceKmS);
    }

    private static @Nullable Leg judge(Fix from, Fix to, Feed feed, boolean withJ2, TrackingOptions options) {
        Arc arc = Arc.between(from, to, Gravity.about(from, withJ2), feed, options.maxGapRevolutions());
        if (arc == null) {
            return null;
        }
        Miss miss = arc.miss();
        double tolerance = options.maneuverMargin() * feed.toleranceKmS(miss);
        double kick = miss.kickKmS().length();
        Verdict verdict;
        if (!(miss.positionKm() <= (tolerance + 1.5 * kick) * miss.leverS() + feed.slackKm(arc))) {
            verdict = Verdict.JUMPED;
        } else {
            verdict = kick <= tolerance ? Verdict.QUIET : Verdict.KICKED;
        }
        return new Leg(arc, feed, verdict, tolerance);
    }

    boolean isQuiet() {
        return verdict == Verdict.QUIET;
    }

    /** Whether the track can go on over this leg, rather than restart after it. */
    boolean isBridge() {
        return !(arc instanceof LongArc gap) || gap.coherent();
    }

    /** The miss in velocity and position as one number, for comparing legs. */
    double misfitKmS() {
        return arc.miss().kickKmS().length()
                + arc.miss().positionKm() / arc.miss().leverS();
    }
}
