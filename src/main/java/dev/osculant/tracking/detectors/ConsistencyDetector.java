package dev.osculant.tracking.detectors;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.arcs.HermiteArc;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.events.Method;
import dev.osculant.tracking.noise.KinematicInconsistency;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.List;
import java.util.Locale;

/**
 * Raises INCONSISTENT_STATES when a feed's velocities contradict its positions step after step, as they do with swapped
 * columns, wrong units or mixed frames. No burn can do that. From the first such step, the other alerts are suppressed.
 *
 * @param run how many steps in a row have contradicted themselves in the same way
 * @param agreedRad the angle swept since the last of them, while the alert is active
 */
record ConsistencyDetector(boolean active, int run, float agreedRad) implements Detector {
    static final ConsistencyDetector INITIAL = new ConsistencyDetector(false, 0, 0);

    /** An outlier makes two such steps, and noise seldom keeps its direction for three. */
    private static final int MIN_RUN = 5;
    /** Successive contradictions are the same if they differ by under this share, beyond the turn of the orbit. */
    private static final double SAME_SHARE = 0.5;
    /** The alert is cleared after this angle, since a wrong frame or axis can be nearly right for part of an orbit. */
    private static final double CLEARING_RAD = Math.PI / 2;
    /** Over a longer angle, the mean of two velocities says too little about the positions. */
    private static final double MAX_CHORD_RAD = 0.5;

    /** Whether the last velocity is not to be trusted. */
    boolean isInDoubt() {
        return active || run > 0;
    }

    /** Whether an arc passes over dropped states to a leap of the velocity, which only the next can bear out. */
    static boolean endsInLeap(TrackStep step) {
        double usualStepS = step.gated().noise().sampling().usualStepS();
        return usualStepS > 0
                && step.arc().durationS() >= 2 * usualStepS
                && step.arc().method() == Method.OBSERVED
                && step.gated().velocityResidualKmS().length() > KinematicInconsistency.contradictionKmS(step.to());
    }

    @Override
    public ConsistencyDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        // Two element sets of nearly one epoch are two solutions, and say nothing of each other's velocities.
        if (!(step.arc() instanceof HermiteArc arc)
                || step.gated().noise().sampling().isReissue(arc)) {
            return active ? this : INITIAL;
        }
        NoiseEstimate noise = step.gated().noise();
        Vector3 disagreementKmS = arc.disagreementKmS();
        double sizeKmS = disagreementKmS.length();
        double sweptRad = arc.prediction().sweptRad();
        if (!KinematicInconsistency.contradictsItself(arc)) {
            return agreed(sweptRad, arc.to(), events);
        }
        double changeKmS =
                disagreementKmS.minus(noise.inconsistency().lastKmS()).length();
        if (active || changeKmS < (SAME_SHARE + sweptRad) * sizeKmS) {
            return contradicted(sizeKmS, arc.to(), events);
        }
        boolean beyondNoise = noise.isWarmingUp() || arc.residual().positionKm() > noise.positionBoundKm(arc);
        return beyondNoise ? new ConsistencyDetector(false, 1, 0) : INITIAL;
    }

    /** Velocities can be so wrong that no arc joins two states, and each starts a track. The chord then shows it. */
    @Override
    public ConsistencyDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        TimedState from = end.last();
        TimedState to = end.next().orElse(from);
        double durationS = from.secondsUntil(to);
        double circularRateRadS = circularSpeedKmS(from) / from.state().radiusKm();
        if (durationS <= 0 || durationS * circularRateRadS > MAX_CHORD_RAD || !from.orbitsSameBodyAs(to)) {
            return active || end.next().isEmpty() ? this : INITIAL;
        }
        Vector3 chordKmS =
                to.state().positionKm().minus(from.state().positionKm()).times(1 / durationS);
        double sizeKmS = Math.min(
                chordKmS.minus(from.state().velocityKmS()).length(),
                chordKmS.minus(to.state().velocityKmS()).length());
        return sizeKmS > MAX_CHORD_RAD * circularSpeedKmS(from) ? contradicted(sizeKmS, to, events) : this;
    }

    @Override
    public List<Alert.Kind> activeAlerts() {
        return active ? List.of(Alert.Kind.INCONSISTENT_STATES) : List.of();
    }

    private ConsistencyDetector contradicted(double sizeKmS, TimedState at, EventCollector events) {
        if (!active && run + 1 < MIN_RUN) {
            return new ConsistencyDetector(false, run + 1, 0);
        }
        if (!active) {
            events.alert(Alert.Kind.INCONSISTENT_STATES, at.taiUs())
                    .raise(String.format(
                            Locale.ROOT,
                            "%s's velocities contradict its positions by %.0f m/s. Check the feed's columns, units and"
                                    + " frame. Its other alerts are suppressed until they agree.",
                            events.satelliteId(),
                            1000 * sizeKmS));
        }
        return new ConsistencyDetector(true, 0, 0);
    }

    private ConsistencyDetector agreed(double sweptRad, TimedState at, EventCollector events) {
        if (active && agreedRad + sweptRad < CLEARING_RAD) {
            return new ConsistencyDetector(true, 0, (float) (agreedRad + sweptRad));
        }
        if (active) {
            events.alert(Alert.Kind.INCONSISTENT_STATES, at.taiUs())
                    .clear(events.satelliteId() + "'s velocities agree with its positions again.");
        }
        return INITIAL;
    }

    private static double circularSpeedKmS(TimedState at) {
        return TwoBody.circularSpeedKmS(at.state(), at.muKm3S2());
    }

    @Override
    public void write(FieldWriter out) {
        out.putFlag(active).putByte(run).putFloat(agreedRad);
    }

    static ConsistencyDetector read(FieldReader in) {
        return new ConsistencyDetector(in.getFlag(), in.getByte(), in.getFloat());
    }
}
