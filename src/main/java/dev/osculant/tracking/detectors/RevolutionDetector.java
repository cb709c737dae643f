package dev.osculant.tracking.detectors;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.ArcInterval;
import dev.osculant.tracking.arcs.ArcPoint;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Cuts a track into revolutions at the ascending node, or at +x near the equator, and gives the mean elements of each.
 *
 * @param current empty before the first crossing, and on an open orbit
 *
 */
record RevolutionDetector(long count, Optional<RevolutionAccumulator> current) implements Detector {
    static final RevolutionDetector INITIAL = new RevolutionDetector(0, Optional.empty());

    /** Within a degree of the equator the node wanders too much to count by. */
    private static final double SIN_EQUATORIAL_INCLINATION = Math.sin(Math.toRadians(1));
    /** Changing between the node and +x loses a revolution, so the inclination must pass its limit by this share. */
    private static final double HYSTERESIS_SHARE = 0.02;
    /** A crossing sooner than this after the last is the same one, which noise or a jump backward has repeated. */
    private static final double MIN_REVOLUTION_RAD = 1;

    /** Formats 1 and 2 keep a trend of the energy in this many bytes. With zeros and a NaN for its last energy, it is empty. */
    private static final int OLD_TREND_BYTES = 50;

    @Override
    public RevolutionDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        RevolutionDetector next = this;
        for (ArcInterval interval : step.intervals()) {
            next = next.over(interval, step, events);
        }
        return next;
    }

    @Override
    public RevolutionDetector suppressed(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return after(step, thresholds, events);
    }

    @Override
    public RevolutionDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return INITIAL;
    }

    private RevolutionDetector over(ArcInterval interval, TrackStep step, EventCollector events) {
        Arc arc = interval.arc();
        double mu = arc.dynamics().muKm3S2();
        if (TwoBody.energyKm2S2(interval.end(), mu) >= 0 || TwoBody.energyKm2S2(interval.start(), mu) >= 0) {
            return new RevolutionDetector(count, Optional.empty());
        }
        boolean equatorial = current.isPresent() ? current.get().equatorial() : isEquatorial(interval.end(), 1);
        OptionalDouble found = crossingS(interval, equatorial);
        if (found.isEmpty() || repeatsLastCrossing(interval, found.getAsDouble())) {
            return current.isEmpty()
                    ? this
                    : new RevolutionDetector(count, Optional.of(current.get().plus(interval)));
        }

        ArcPoint node = ArcPoint.on(arc, found.getAsDouble());
        long crossingTaiUs = arc.taiUs(node.timeS());
        CartesianState crossing = node.state();
        double limitScale = current.isEmpty() ? 1 : equatorial ? 1 + HYSTERESIS_SHARE : 1 - HYSTERESIS_SHARE;
        Optional<RevolutionAccumulator> next = isEquatorial(crossing, limitScale) == equatorial
                ? Optional.of(RevolutionAccumulator.startingAt(crossingTaiUs, crossing, equatorial)
                        .plus(interval.since(node)))
                : Optional.empty();
        if (current.isEmpty()) {
            return new RevolutionDetector(count, next);
        }
        RevolutionAccumulator whole = current.get().plus(interval.until(node));
        events.add(whole.finished(crossingTaiUs, count + 1, step, events));
        return new RevolutionDetector(count + 1, next);
    }

    private static OptionalDouble crossingS(ArcInterval interval, boolean equatorial) {
        CartesianState from = interval.start();
        CartesianState to = interval.end();
        if (equatorial) {
            return (from.yKm() < 0) != (to.yKm() < 0) && to.xKm() > 0
                    ? OptionalDouble.of(interval.rootOf(CartesianState::yKm))
                    : OptionalDouble.empty();
        }
        return from.zKm() < 0 && to.zKm() >= 0
                ? OptionalDouble.of(interval.rootOf(CartesianState::zKm))
                : OptionalDouble.empty();
    }

    private boolean repeatsLastCrossing(ArcInterval interval, double crossingS) {
        Arc arc = interval.arc();
        return current.isPresent()
                && (arc.taiUs(crossingS) - current.get().startTaiUs()) / 1e6
                        < MIN_REVOLUTION_RAD
                                / TwoBody.angularRateRadS(
                                        interval.end(), arc.dynamics().muKm3S2());
    }

    private static boolean isEquatorial(CartesianState state, double limitScale) {
        Vector3 normal = TwoBody.orbitNormal(state);
        double limit = limitScale * SIN_EQUATORIAL_INCLINATION;
        return normal.x() * normal.x() + normal.y() * normal.y() < limit * limit;
    }

    @Override
    public void write(FieldWriter out) {
        out.putLong(count).putFlag(current.isPresent());
        current.ifPresent(present -> present.write(out));
        out.putZeros(OLD_TREND_BYTES - Double.BYTES - 2 * Long.BYTES)
                .putDouble(Double.NaN)
                .putZeros(2 * Long.BYTES);
    }

    static RevolutionDetector read(FieldReader in) {
        RevolutionDetector read = new RevolutionDetector(
                in.getLong(), in.getFlag() ? Optional.of(RevolutionAccumulator.read(in)) : Optional.empty());
        in.skip(OLD_TREND_BYTES);
        return read;
    }
}
