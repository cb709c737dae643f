package dev.osculant.tracking;

import dev.osculant.orbit.Angles;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.StateToElements;
import dev.osculant.orbit.Vector3;

/**
 * A revolution in progress: integrals over time of elements that have no singularity, and the extremes so far.
 *
 * @param equatorial whether it began at +x rather than at the node
 * @param inferred whether it has crossed a gap
 * @param disturbed whether its mean energy cannot be compared with its neighbours'
 */
record Lap(
        long startTaiUs,
        boolean equatorial,
        boolean inferred,
        boolean disturbed,
        double axisKmS,
        double energyS,
        Vector3 eccentricityS,
        Vector3 normalS,
        double minRadiusKm,
        long minRadiusTaiUs,
        double maxRadiusKm) {

    static Lap startingAt(long taiUs, CartesianState state, boolean equatorial) {
        return new Lap(
                taiUs,
                equatorial,
                false,
                false,
                0,
                0,
                Vector3.ZERO,
                Vector3.ZERO,
                state.radiusKm(),
                taiUs,
                state.radiusKm());
    }

    /** By the trapezoid rule, which over a whole period is far better than its order. */
    Lap plus(CartesianState from, CartesianState to, double seconds, Arc arc, boolean unsettled) {
        Gravity gravity = arc.gravity();
        double mu = gravity.muKm3S2();
        double half = seconds / 2;
        return new Lap(
                startTaiUs,
                equatorial,
                inferred || arc.method() == Method.INFERRED,
                disturbed || unsettled,
                axisKmS - half * mu / 2 * (1 / Kepler.energy(from, mu) + 1 / Kepler.energy(to, mu)),
                energyS + half * (gravity.energy(from) + gravity.energy(to)),
                eccentricityS.plus(half, Kepler.eccentricity(from, mu).plus(Kepler.eccentricity(to, mu))),
                normalS.plus(
                        half,
                        Kepler.momentum(from).unit().plus(Kepler.momentum(to).unit())),
                minRadiusKm,
                minRadiusTaiUs,
                maxRadiusKm);
    }

    Lap reaching(double radiusKm, long taiUs) {
        if (radiusKm >= minRadiusKm && radiusKm <= maxRadiusKm) {
            return this;
        }
        return new Lap(
                startTaiUs,
                equatorial,
                inferred,
                disturbed,
                axisKmS,
                energyS,
                eccentricityS,
                normalS,
                Math.min(radiusKm, minRadiusKm),
                radiusKm < minRadiusKm ? taiUs : minRadiusTaiUs,
                Math.max(radiusKm, maxRadiusKm));
    }

    double meanEnergy(long endTaiUs) {
        return energyS * 1e6 / (endTaiUs - startTaiUs);
    }

    Revolution finished(long endTaiUs, int track, long number, Fix at, Journal journal) {
        double durationS = (endTaiUs - startTaiUs) / 1e6;
        Vector3 eccentricity = eccentricityS.times(1 / durationS);
        Vector3 normal = normalS.unit();
        double sinInclination = Math.hypot(normal.x(), normal.y());
        Vector3 node = sinInclination < StateToElements.SINGULAR
                ? new Vector3(1, 0, 0)
                : new Vector3(-normal.y(), normal.x(), 0).unit();
        double argPeriapsis = eccentricity.length() < StateToElements.SINGULAR
                ? 0
                : Angles.atan2(eccentricity.dot(normal.cross(node)), eccentricity.dot(node));
        return new Revolution(
                journal.satelliteId(),
                track,
                number,
                journal.utcUs(startTaiUs),
                journal.utcUs(endTaiUs),
                axisKmS / durationS,
                eccentricity.length(),
                Math.toDegrees(Angles.atan2(sinInclination, normal.z())),
                Angles.fullCircleDeg(Angles.atan2(node.y(), node.x())),
                Angles.fullCircleDeg(argPeriapsis),
                minRadiusKm,
                journal.utcUs(minRadiusTaiUs),
                maxRadiusKm,
                inferred ? Method.INFERRED : Method.OBSERVED,
                at.frame(),
                at.center());
    }
}
