package dev.osculant.tracking.detectors;

import dev.osculant.orbit.Angles;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.StateToElements;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.ArcInterval;
import dev.osculant.tracking.arcs.ArcPoint;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.events.Method;
import dev.osculant.tracking.events.Revolution;

/**
 * A revolution in progress: the integrals of its elements, and the extremes of its radius so far.
 *
 * @param equatorial whether it began at +x rather than at the ascending node
 * @param inferred whether it has crossed a gap
 *
 */
record RevolutionAccumulator(
        long startTaiUs, boolean equatorial, boolean inferred, ElementIntegrals integrals, RadiusRange radii) {

    /** The least and the greatest radius, with the time of the least. */
    record RadiusRange(double minKm, long minTaiUs, double maxKm) {

        RadiusRange including(double lowKm, long lowTaiUs, double highKm) {
            return lowKm >= minKm && highKm <= maxKm
                    ? this
                    : new RadiusRange(
                            Math.min(lowKm, minKm), lowKm < minKm ? lowTaiUs : minTaiUs, Math.max(highKm, maxKm));
        }
    }

    static RevolutionAccumulator startingAt(long taiUs, CartesianState state, boolean equatorial) {
        RadiusRange radii = new RadiusRange(state.radiusKm(), taiUs, state.radiusKm());
        return new RevolutionAccumulator(taiUs, equatorial, false, ElementIntegrals.ZERO, radii);
    }

    RevolutionAccumulator plus(ArcInterval interval) {
        Arc arc = interval.arc();
        ArcPoint lowest = interval.minimum().orElseGet(() -> new ArcPoint(interval.endS(), interval.end()));
        RadiusRange range =
                radii.including(lowest.state().radiusKm(), arc.taiUs(lowest.timeS()), interval.maxRadiusKm());
        boolean bridged = arc.method() == Method.INFERRED;
        return new RevolutionAccumulator(startTaiUs, equatorial, inferred || bridged, integrals.plus(interval), range);
    }

    Revolution finished(long endTaiUs, long number, TrackStep step, EventCollector events) {
        double durationS = (endTaiUs - startTaiUs) / 1e6;
        Vector3 eccentricity = integrals.eccentricityTimesS().times(1 / durationS);
        Vector3 normal = integrals.normalTimesS().unit();
        double sinInclination = Math.hypot(normal.x(), normal.y());
        Vector3 node = sinInclination < StateToElements.SINGULAR
                ? new Vector3(1, 0, 0)
                : new Vector3(-normal.y(), normal.x(), 0).unit();
        double argPeriapsisRad = eccentricity.length() < StateToElements.SINGULAR
                ? 0
                : Angles.atan2(eccentricity.dot(normal.cross(node)), eccentricity.dot(node));
        return new Revolution(
                events.satelliteId(),
                step.track(),
                number,
                events.utcUs(startTaiUs),
                events.utcUs(endTaiUs),
                integrals.semiMajorAxisKmTimesS() / durationS,
                eccentricity.length(),
                Math.toDegrees(Angles.atan2(sinInclination, normal.z())),
                Angles.fullCircleDeg(Angles.atan2(node.y(), node.x())),
                Angles.fullCircleDeg(argPeriapsisRad),
                radii.minKm(),
                events.utcUs(radii.minTaiUs()),
                radii.maxKm(),
                inferred ? Method.INFERRED : Method.OBSERVED,
                step.to().frame(),
                step.to().center());
    }

    void write(FieldWriter out) {
        // Formats 1 and 2 also integrate the energy. The third bit tells them not to use this revolution's.
        out.putBits(equatorial, inferred, true).putLong(startTaiUs);
        out.putDouble(integrals.semiMajorAxisKmTimesS()).putDouble(0);
        out.putVector(integrals.eccentricityTimesS()).putVector(integrals.normalTimesS());
        out.putDouble(radii.minKm()).putLong(radii.minTaiUs()).putDouble(radii.maxKm());
    }

    static RevolutionAccumulator read(FieldReader in) {
        boolean[] bits = in.getBits();
        long startTaiUs = in.getLong();
        double axisIntegral = in.getDouble();
        in.skip(Double.BYTES);
        ElementIntegrals integrals = new ElementIntegrals(axisIntegral, in.getVector(), in.getVector());
        RadiusRange radii = new RadiusRange(in.getDouble(), in.getLong(), in.getDouble());
        return new RevolutionAccumulator(startTaiUs, bits[0], bits[1], integrals, radii);
    }
}
