package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.Epochs;

/**
 * Finds where r.v turns from negative to positive.
 *
 * @param armed whether there has been a clear descent since the last passage; without one, noise at either apsis
 *     would count as passages
 * @param lastTaiUs the last passage, or {@link #NEVER}
 * @param nextTaiUs the predicted next one, or {@link #NEVER}
 */
record PassageWatch(long count, boolean armed, long lastTaiUs, long nextTaiUs) {
    static final long NEVER = Long.MIN_VALUE;
    /** A rounder orbit is a circle to within the integrator's own error. */
    static final double LEAST_ECCENTRICITY = 2e-7;

    static PassageWatch startingAt(Fix fix) {
        return new PassageWatch(0, false, NEVER, NEVER).forecastFrom(fix, Gravity.about(fix, true));
    }

    PassageWatch forecastFrom(Fix fix, Gravity gravity) {
        return new PassageWatch(
                count, armed, lastTaiUs, later(fix.taiUs(), Forecast.secondsToPassage(fix.state(), gravity, false)));
    }

    /** The watch after the stretch of the arc that ends at this node. */
    PassageWatch after(
            Leg leg, Feed learned, int node, CartesianState from, CartesianState to, int track, Journal journal) {
        if (from.climbKm2S() >= 0) {
            return this;
        }
        boolean ready = armed || isClearDescent(leg.arc(), node - 1, from, learned);
        if (!ready || to.climbKm2S() < 0) {
            return ready == armed ? this : new PassageWatch(count, true, lastTaiUs, nextTaiUs);
        }
        Arc arc = leg.arc();
        double timeS = arc.rootBefore(node, CartesianState::climbKm2S);
        long taiUs = arc.taiUs(timeS);
        CartesianState state = arc.stateAt(timeS);
        Gravity gravity = arc.gravity();
        long next = later(taiUs, Forecast.secondsToPassage(state, gravity, true));

        double speedError = arc.radialSpeedError(leg.feed())
                + (leg.isQuiet() ? 0 : arc.miss().kickKmS().length());
        double turnS = 2 * Math.PI / Kepler.rate(state, gravity.muKm3S2());
        double slope = Math.max(gravity.radialAcceleration(state), speedError / (turnS / 2));
        double jumpS = leg.verdict() == Leg.Verdict.JUMPED ? arc.miss().positionKm() / state.speedKmS() : 0;
        // Epochs are often rounded to a millisecond.
        double uncertaintyS = (speedError > 0 ? speedError / slope : 0) + arc.timingErrorS() + jumpS + 1e-3;
        journal.add(new Passage(
                journal.satelliteId(),
                track,
                count + 1,
                journal.utcUs(taiUs),
                state.radiusKm(),
                state.speedKmS(),
                arc.method(),
                uncertaintyS,
                isWellDefined(state, arc, learned),
                next == NEVER ? null : journal.utcUs(next)));
        return new PassageWatch(count + 1, false, taiUs, next);
    }

    private boolean isClearDescent(Arc arc, int node, CartesianState state, Feed feed) {
        // Where states are close, a dip that none of them shows is too shallow to count.
        if ((node > 0 && arc.method() == Method.OBSERVED)
                || Kepler.radialSpeed(state) > -(2 * feed.scatterKmS() + LEAST_ECCENTRICITY * state.speedKmS())) {
            return false;
        }
        // A jump back along the orbit must not find the same passage again.
        return lastTaiUs == NEVER
                || (arc.taiUs(arc.timeS(node)) - lastTaiUs) / 1e6
                        > 0.5 / Kepler.rate(state, arc.gravity().muKm3S2());
    }

    /** The eccentricity curves the radius by e times gravity, which must well exceed what anything else does. */
    private static boolean isWellDefined(CartesianState state, Arc arc, Feed feed) {
        double r = state.radiusKm();
        double mu = arc.gravity().muKm3S2();
        double perturbation = 1.5 * arc.gravity().flattening(1 / (r * r))
                + Nature.about(arc.to()).tides(r) * r * r / mu
                + feed.scatterKmS() / state.speedKmS();
        return Kepler.eccentricity(state, mu).length() > Math.min(3 * perturbation, 0.5);
    }

    private static long later(long taiUs, double seconds) {
        long sum = taiUs + Math.round(seconds * 1e6);
        return Double.isNaN(seconds) || !Epochs.inRange(sum) ? NEVER : sum;
    }
}
