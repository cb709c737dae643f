package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A run of steps that were all kicked the same way. It opens on a hint, so that a burn's first part is not lost, and
 * is reported at its end only if it became certain.
 *
 * @param sumKmS x along the track, y out of the plane
 * @param steadyKmS what drag and tides could have added to the sum
 */
record Burn(long startTaiUs, long endTaiUs, Vector3 sumKmS, double steadyKmS, boolean certain) {
    /** The share of the tolerance that opens a run or keeps it going. */
    private static final double HINT = 0.25;

    /** The run after this leg, if there is one. */
    static @Nullable Burn after(@Nullable Burn burn, Leg leg, Journal journal) {
        Arc arc = leg.arc();
        Vector3 kick = arc.miss().kickKmS();
        boolean kicked = leg.verdict() == Leg.Verdict.KICKED;
        boolean usable = leg.verdict() != Leg.Verdict.JUMPED && !leg.feed().isLearning();
        boolean observed = usable && arc.method() == Method.OBSERVED;
        double hint = HINT * leg.toleranceKmS();
        if (burn != null) {
            Vector3 direction = burn.sumKmS.unit();
            if (observed && (kick.dot(direction) > hint || (kicked && burn.certain))) {
                // Of a quiet step's kick, only the part along the burn is likely to be the burn's.
                return burn.plus(kicked ? kick : direction.times(kick.dot(direction)), leg, journal);
            }
            burn.close(leg, journal);
        }
        if (usable && !observed && kicked && kick.length() > leg.feed().errorBoundKmS()) {
            journal.maneuver(arc.to(), arc.from().taiUs(), arc.to().taiUs(), kick, "at least");
        }
        if (!observed || !(kicked || Math.abs(kick.x()) > hint)) {
            return null;
        }
        return new Burn(arc.from().taiUs(), arc.from().taiUs(), Vector3.ZERO, 0, false)
                .plus(kicked ? kick : new Vector3(kick.x(), 0, 0), leg, journal);
    }

    private Burn plus(Vector3 kick, Leg leg, Journal journal) {
        Fix to = leg.arc().to();
        Nature nature = Nature.about(to);
        Vector3 sum = sumKmS.plus(kick);
        double steady = steadyKmS
                + leg.arc().durationS()
                        * (nature.tides(to.state().radiusKm()) + (sum.x() < 0 ? nature.drag(to.state()) : 0));
        double natural = (steady + nature.speedRipple(to.state()))
                * Math.max(1, 4 * Math.sqrt(leg.feed().roughnessVariance()));
        boolean beyondNature =
                sum.length() > leg.toleranceKmS() + journal.options().maneuverMargin() * natural;
        return new Burn(
                startTaiUs, to.taiUs(), sum, steady, certain || beyondNature || leg.verdict() == Leg.Verdict.KICKED);
    }

    /** Kicks that cancelled were bad fixes or noise, and a millisecond's error in an epoch looks like a small one. */
    private void close(Leg next, Journal journal) {
        Fix end = next.arc().from();
        double roundingKmS =
                2e-3 * next.arc().gravity().acceleration(end.state()).length();
        if (certain && sumKmS.length() > Math.max(next.feed().errorBoundKmS(), roundingKmS)) {
            // Near the Moon, its pull is in the sum too.
            journal.maneuver(
                    end, startTaiUs, endTaiUs, sumKmS, steadyKmS > sumKmS.length() / 5 ? "very roughly" : "about");
        }
    }
}
