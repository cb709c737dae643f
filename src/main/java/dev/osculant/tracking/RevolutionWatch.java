package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a track into revolutions.
 *
 * @param lap null before the first crossing, and on an open orbit
 */
record RevolutionWatch(long count, @Nullable Lap lap, EnergyTrend trend) {
    static final RevolutionWatch NONE = new RevolutionWatch(0, null, EnergyTrend.NONE);

    private static final double SIN_ONE_DEGREE = Math.sin(Math.toRadians(1));
    /** Changing between the node and +x loses a revolution, so an orbit at 1 degree must not do so at every wobble. */
    private static final double MARGIN = 0.02;

    /** The watch after the stretch of the arc that ends at this node. */
    RevolutionWatch after(
            Arc arc, int node, CartesianState from, CartesianState to, boolean disturbed, int track, Journal journal) {
        double mu = arc.gravity().muKm3S2();
        if (Kepler.energy(to, mu) >= 0 || Kepler.energy(from, mu) >= 0) {
            return new RevolutionWatch(count, null, trend.broken());
        }
        double startS = arc.timeS(node - 1);
        double endS = arc.timeS(node);
        double apsisS = from.climbKm2S() < 0 != to.climbKm2S() < 0
                ? arc.rootBefore(node, CartesianState::climbKm2S)
                : Double.NaN;
        boolean equatorial = lap != null ? lap.equatorial() : isEquatorial(to, 1);
        double crossingS = crossingS(arc, node, from, to, equatorial);
        // Noise, or a jump backward, can cross the same node twice.
        if (Double.isNaN(crossingS)
                || (lap != null && (arc.taiUs(crossingS) - lap.startTaiUs()) / 1e6 < 1 / Kepler.rate(to, mu))) {
            return lap == null
                    ? this
                    : new RevolutionWatch(count, extend(lap, arc, from, startS, to, endS, apsisS, disturbed), trend);
        }

        CartesianState crossing = arc.stateAt(crossingS);
        long crossingTaiUs = arc.taiUs(crossingS);
        Lap next = null;
        if (isEquatorial(crossing, lap == null ? 1 : equatorial ? 1 + MARGIN : 1 - MARGIN) == equatorial) {
            next = extend(
                    Lap.startingAt(crossingTaiUs, crossing, equatorial),
                    arc,
                    crossing,
                    crossingS,
                    to,
                    endS,
                    apsisS,
                    disturbed);
        }
        if (lap == null) {
            return new RevolutionWatch(count, next, trend.broken());
        }
        Lap whole = extend(lap, arc, from, startS, crossing, crossingS, apsisS, disturbed);
        journal.add(whole.finished(crossingTaiUs, track, count + 1, arc.to(), journal));
        return new RevolutionWatch(
                count + 1,
                next,
                whole.disturbed() ? trend.broken() : trend.after(whole, arc.to(), crossingTaiUs, journal));
    }

    private static Lap extend(
            Lap lap,
            Arc arc,
            CartesianState from,
            double startS,
            CartesianState to,
            double endS,
            double apsisS,
            boolean disturbed) {
        Lap longer = lap.plus(from, to, endS - startS, arc, disturbed).reaching(to.radiusKm(), arc.taiUs(endS));
        return apsisS >= startS && apsisS <= endS
                ? longer.reaching(arc.stateAt(apsisS).radiusKm(), arc.taiUs(apsisS))
                : longer;
    }

    /** NaN if this stretch has no crossing. */
    private static double crossingS(Arc arc, int node, CartesianState from, CartesianState to, boolean equatorial) {
        if (equatorial) {
            return from.yKm() < 0 != to.yKm() < 0 && to.xKm() > 0
                    ? arc.rootBefore(node, CartesianState::yKm)
                    : Double.NaN;
        }
        return from.zKm() < 0 && to.zKm() >= 0 ? arc.rootBefore(node, CartesianState::zKm) : Double.NaN;
    }

    private static boolean isEquatorial(CartesianState state, double degrees) {
        Vector3 normal = Kepler.momentum(state).unit();
        double limit = degrees * SIN_ONE_DEGREE;
        return normal.x() * normal.x() + normal.y() * normal.y() < limit * limit;
    }
}
