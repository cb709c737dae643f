package dev.osculant.tracking.detectors;

import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** All the detectors of one track. It is immutable. */
public final class Detectors {
    /** In the order that they run, which is also that of their alerts. */
    static final List<DetectorType> TYPES = List.of(
            new DetectorType('c', ConsistencyDetector.INITIAL, ConsistencyDetector::read),
            new DetectorType('g', GapDetector.INITIAL, GapDetector::read),
            new DetectorType(
                    's',
                    OrbitChangeDetector.INITIAL,
                    (body, in) -> OrbitChangeFormat.read((OrbitChangeDetector) body, in)),
            new DetectorType('p', PeriapsisDetector.INITIAL, PeriapsisDetector::read),
            new DetectorType('r', RevolutionDetector.INITIAL, RevolutionDetector::read),
            new DetectorType('a', PeriapsisAltitudeDetector.INITIAL, PeriapsisAltitudeDetector::read),
            new DetectorType('e', EscapeDetector.INITIAL, EscapeDetector::read));

    public static final Detectors INITIAL =
            new Detectors(TYPES.stream().map(DetectorType::initial).toArray(Detector[]::new));

    private final Detector[] detectors;

    /** They are in the order of their types. */
    Detectors(Detector[] detectors) {
        this.detectors = detectors;
    }

    public Detectors started(TrackStart start, AlertThresholds thresholds, EventCollector events) {
        return find(ConsistencyDetector.class).active()
                ? this
                : map(detector -> detector.started(start, thresholds, events));
    }

    public Detectors after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        ConsistencyDetector consistency = find(ConsistencyDetector.class).after(step, thresholds, events);
        return changeOthers(
                consistency,
                consistency.isInDoubt()
                        ? detector -> detector.suppressed(step, thresholds, events)
                        : detector -> detector.after(step, thresholds, events));
    }

    public Detectors ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        ConsistencyDetector consistency = find(ConsistencyDetector.class).ended(end, thresholds, events);
        return changeOthers(
                consistency,
                consistency.isInDoubt()
                        ? detector -> detector.endedSuppressed(end, thresholds, events)
                        : detector -> detector.ended(end, thresholds, events));
    }

    public Detectors late(LateArrival late, EventCollector events) {
        return map(detector -> detector.late(late, events));
    }

    /** Whether a confirmed burn is under way at the track's end. */
    public boolean isBurning() {
        return find(OrbitChangeDetector.class).search().isInBurn();
    }

    public long passageCount() {
        return find(PeriapsisDetector.class).count();
    }

    public OptionalLong nextPassageTaiUs() {
        return find(PeriapsisDetector.class).nextTaiUs();
    }

    public long revolutionCount() {
        return find(RevolutionDetector.class).count();
    }

    public List<Alert.Kind> activeAlerts() {
        return Arrays.stream(detectors)
                .flatMap(detector -> detector.activeAlerts().stream())
                .toList();
    }

    Detector get(int index) {
        return detectors[index];
    }

    /** Runs the rest after the consistency detector. */
    private Detectors changeOthers(ConsistencyDetector consistency, UnaryOperator<Detector> change) {
        return map(detector -> detector instanceof ConsistencyDetector ? consistency : change.apply(detector));
    }

    private Detectors map(UnaryOperator<Detector> change) {
        Detector[] changed = new Detector[detectors.length];
        for (int index = 0; index < changed.length; index++) {
            changed[index] = change.apply(detectors[index]);
        }
        return new Detectors(changed);
    }

    private <D extends Detector> D find(Class<D> type) {
        for (Detector detector : detectors) {
            if (type.isInstance(detector)) {
                return type.cast(detector);
            }
        }
        throw new IllegalStateException(type.getSimpleName() + " is not among the detector types.");
    }
}
