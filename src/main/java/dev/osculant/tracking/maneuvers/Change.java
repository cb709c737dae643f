package dev.osculant.tracking.maneuvers;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.EventCollector;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A step as a change of velocity, and the wording of its alert.
 *
 * @param deltaVKmS x along the track, y out of the plane, and z radial
 * @param secularKmS how much of it the secular forces could have added
 */
public record Change(long startTaiUs, long endTaiUs, Vector3 deltaVKmS, double secularKmS) {
    /** An axis names a maneuver if it has this share of the delta-v, and so lies within about 45 degrees of it. */
    private static final double DOMINANT_SHARE = 0.7;

    private static final MathContext MESSAGE_DIGITS = new MathContext(3);

    static Change ofShortTerm(Step step) {
        return new Change(step.startTaiUs(), step.endTaiUs(), step.changeKmS().toLocalImpulse(), step.secularKmS());
    }

    static Change ofLongTerm(Step step) {
        return new Change(step.startTaiUs(), step.endTaiUs(), step.changeKmS().toLeastImpulse(), step.secularKmS());
    }

    double revolutions(TimedState at) {
        return (endTaiUs - startTaiUs) / 1e6 / at.periodS();
    }

    void raise(Alert.Kind kind, TimedState at, EventCollector events) {
        double deltaVMS = 1000 * (kind == Alert.Kind.MANEUVER ? deltaVKmS.length() : leastKmS());
        String size = new BigDecimal(deltaVMS).round(MESSAGE_DIGITS).toPlainString();
        String when = events.utcText(startTaiUs) + " and " + events.utcText(endTaiUs);
        events.alert(kind, at.taiUs())
                .window(startTaiUs, endTaiUs)
                .deltaVMS(deltaVMS)
                .periapsisAltitudeKm(at.periapsisAltitudeKm())
                .raise(
                        kind == Alert.Kind.MANEUVER
                                ? "%s made %s maneuver of %s %s m/s between %s."
                                        .formatted(events.satelliteId(), direction(), accuracy(at), size, when)
                                : "%s's orbit changed by at least %s m/s between %s, with a jump that no burn explains."
                                        .formatted(events.satelliteId(), size, when));
    }

    /** Elsewhere on the orbit, half as much along the track changes the eccentricity as a radial impulse does. */
    private double leastKmS() {
        return Math.hypot(deltaVKmS.y(), Math.max(Math.abs(deltaVKmS.x()), Math.abs(deltaVKmS.z()) / 2));
    }

    /** Within a long window, only the least delta-v that explains the change is known. */
    private String accuracy(TimedState at) {
        if (revolutions(at) > 1) {
            return "at least";
        }
        return secularKmS > deltaVKmS.length() / 4 ? "very roughly" : "about";
    }

    private String direction() {
        double dominantKmS = DOMINANT_SHARE * deltaVKmS.length();
        if (Math.abs(deltaVKmS.x()) > dominantKmS) {
            return deltaVKmS.x() > 0 ? "a prograde" : "a retrograde";
        }
        if (Math.abs(deltaVKmS.y()) > dominantKmS) {
            return "an out-of-plane";
        }
        return Math.abs(deltaVKmS.z()) > dominantKmS ? "a radial" : "a mixed";
    }
}
