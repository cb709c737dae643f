package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.elements.AxisChange;
import dev.osculant.tracking.elements.AxisSample;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertBuilder;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.util.Locale;

/**
 * A thrust arc, from its first sign: the orbit's size changes one way, again and again, by more than the
 * perturbations explain. It raises THRUST once it has lasted over a revolution, and clears it with its total.
 *
 * @param start the last sample before it
 * @param latest the sample of the latest such change, or the start
 * @param changes how many there have been, up to the number that raises the alert
 */
public record ThrustArc(AxisSample start, AxisSample latest, int changes) {
    /** One burn shows in two changes of a revolution's mean, and two burns of a transfer in three. */
    private static final int CONFIRMING_CHANGES = 4;
    /** Thrust has ended when the size has been steady for this many revolutions, or for as long as it takes to tell. */
    private static final double QUIET_REVOLUTIONS = 3;

    static ThrustArc noneSince(AxisSample sample) {
        return new ThrustArc(sample, sample, 0);
    }

    boolean isRaised() {
        return changes >= CONFIRMING_CHANGES;
    }

    /** Takes the change from the last sample to a new one. */
    ThrustArc after(AxisChange step, AlertThresholds thresholds, EventCollector events) {
        AxisChange change = step.since(latest);
        double margin = thresholds.maneuverMargin();
        if (!change.needsThrust(margin)) {
            if (change.seconds() < Math.max(QUIET_REVOLUTIONS * change.periodS(), change.decisiveS())) {
                return this;
            }
            end(step.at(), events);
            return noneSince(step.to());
        }
        boolean sameWay =
                change.deltaVKmS() * latest.deltaVSinceKmS(start, step.at().muKm3S2()) > 0;
        if (isRaised()) {
            // A single change the other way is a bad element set, or an overshoot being trimmed.
            return sameWay ? new ThrustArc(start, step.to(), changes) : turnedBack(change, step, events);
        }
        // Separate burns each show in one step, with a coast before it.
        boolean sudden = step.needsThrust(margin) && 2 * step.seconds() < change.seconds();
        ThrustArc next = sameWay && !sudden
                ? new ThrustArc(start, step.to(), changes + 1)
                : new ThrustArc(step.needsThrust(margin) ? step.from() : latest, step.to(), 1);
        if (next.isRaised()) {
            next.raise(step.at(), events);
        }
        return next;
    }

    private ThrustArc turnedBack(AxisChange change, AxisChange step, EventCollector events) {
        if (step.from().equals(latest) || change.seconds() < QUIET_REVOLUTIONS * change.periodS()) {
            return this;
        }
        end(step.at(), events);
        return new ThrustArc(latest, step.to(), 1);
    }

    private void raise(TimedState at, EventCollector events) {
        alert(at, events)
                .raise(String.format(
                        Locale.ROOT,
                        "%s has been %s its orbit under thrust since about %s.",
                        events.satelliteId(),
                        latest.semiMajorAxisKm() > start.semiMajorAxisKm() ? "raising" : "lowering",
                        events.utcText(start.taiUs())));
    }

    /** Clears the alert, if it is active. */
    void end(TimedState at, EventCollector events) {
        if (isRaised()) {
            alert(at, events)
                    .clear(String.format(
                            Locale.ROOT,
                            "%s's thrust from %s to %s changed its semi-major axis by %+.1f km, with about %.1f m/s.",
                            events.satelliteId(),
                            events.utcText(start.taiUs()),
                            events.utcText(latest.taiUs()),
                            latest.semiMajorAxisKm() - start.semiMajorAxisKm(),
                            deltaVMS(at)));
        }
    }

    private AlertBuilder alert(TimedState at, EventCollector events) {
        return events.alert(Alert.Kind.THRUST, at.taiUs())
                .window(start.taiUs(), latest.taiUs())
                .deltaVMS(deltaVMS(at))
                .periapsisAltitudeKm(at.periapsisAltitudeKm());
    }

    private double deltaVMS(TimedState at) {
        return 1000 * Math.abs(latest.deltaVSinceKmS(start, at.muKm3S2()));
    }

    public void write(FieldWriter out) {
        out.putByte(changes);
        start.write(out);
        if (changes > 0) {
            latest.write(out);
        }
    }

    public static ThrustArc read(FieldReader in) {
        int changes = in.getByte();
        AxisSample start = AxisSample.read(in);
        return new ThrustArc(start, changes > 0 ? AxisSample.read(in) : start, changes);
    }
}
