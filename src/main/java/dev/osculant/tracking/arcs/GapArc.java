package dev.osculant.tracking.arcs;

import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.events.Method;

/** An arc across more than a quarter of a turn, whose events are inferred. */
public sealed interface GapArc extends Arc permits BlendedArc, MeanElementArc {
    /**
     * The two ends lie on one orbit if they miss each other's paths by less than this share of the radius. A larger share
     * would infer passages on a blend of two different orbits, and a smaller one restarts more tracks.
     */
    double SAME_ORBIT_SHARE = 0.05;

    /** Returns false if the two states lie on such different orbits that the arc means nothing. */
    boolean joinsOneOrbit();

    /** Returns how far a prediction from the first state misses the radial speed of the second. */
    double radialSpeedMissKmS();

    /** Returns how far the radial speed may be off: by that miss, and by the harmonics from peak to peak. */
    default double radialSpeedErrorKmS() {
        return radialSpeedMissKmS()
                + 2
                        * Math.max(
                                PerturbationBounds.about(from()).shortPeriodSpeedKmS(from().state()),
                                PerturbationBounds.about(to()).shortPeriodSpeedKmS(to().state()));
    }

    @Override
    default Method method() {
        return Method.INFERRED;
    }
}
