package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Epochs;
import dev.osculant.reference.LeapSeconds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Collects the events of one step, and puts their times into UTC. */
final class Journal {
    private final String satelliteId;
    private final LeapSeconds leapSeconds;
    private final TrackingOptions options;
    private final List<TrackEvent> events = new ArrayList<>();

    Journal(String satelliteId, LeapSeconds leapSeconds, TrackingOptions options) {
        this.satelliteId = satelliteId;
        this.leapSeconds = leapSeconds;
        this.options = options;
    }

    String satelliteId() {
        return satelliteId;
    }

    TrackingOptions options() {
        return options;
    }

    List<TrackEvent> events() {
        return events;
    }

    long utcUs(long taiUs) {
        return leapSeconds.toUtc(taiUs);
    }

    void add(TrackEvent event) {
        events.add(event);
    }

    void condition(Alert.Kind kind, Fix at, boolean cleared, String message) {
        add(new Alert(satelliteId, kind, utcUs(at.taiUs()), cleared, message, null, null, null, altitudeKm(at)));
    }

    /**
     * Reports a maneuver, unless it is under the least size that was asked for.
     *
     * @param kickKmS x along the track, y out of the plane
     * @param qualifier what goes before the size, such as "about"
     */
    void maneuver(Fix at, long startTaiUs, long endTaiUs, Vector3 kickKmS, String qualifier) {
        double size = kickKmS.length();
        if (size < options.minDeltaVKmS()) {
            return;
        }
        String direction = Math.abs(kickKmS.x()) > 0.7 * size
                ? (kickKmS.x() > 0 ? "prograde" : "retrograde")
                : Math.abs(kickKmS.y()) > 0.7 * size
                        ? "out-of-plane"
                        : Math.abs(kickKmS.z()) > 0.7 * size ? "radial" : "mixed";
        String deltaV = new BigDecimal(1000 * size).round(new MathContext(3)).toPlainString();
        String message = "%s made %s %s maneuver of %s %s m/s between %s and %s."
                .formatted(
                        satelliteId,
                        direction.startsWith("o") ? "an" : "a",
                        direction,
                        qualifier,
                        deltaV,
                        time(startTaiUs),
                        time(endTaiUs));
        add(new Alert(
                satelliteId,
                Alert.Kind.MANEUVER,
                utcUs(at.taiUs()),
                false,
                message,
                utcUs(startTaiUs),
                utcUs(endTaiUs),
                1000 * size,
                altitudeKm(at)));
    }

    void gap(Fix from, Fix to, boolean bridged) {
        String message = "%s sent no states for %s, from %s to %s; %s."
                .formatted(
                        satelliteId,
                        span(from.secondsUntil(to)),
                        time(from.taiUs()),
                        time(to.taiUs()),
                        bridged ? "its passages in between are inferred" : "its track restarts");
        add(new Alert(
                satelliteId,
                Alert.Kind.TRACK_GAP,
                utcUs(to.taiUs()),
                false,
                message,
                utcUs(from.taiUs()),
                utcUs(to.taiUs()),
                null,
                null));
    }

    private String time(long taiUs) {
        return Epochs.formatToSecond(utcUs(taiUs));
    }

    private static String span(double seconds) {
        return seconds < 2 * 86_400
                ? String.format(Locale.ROOT, "%.1f hours", seconds / 3600)
                : String.format(Locale.ROOT, "%.1f days", seconds / 86_400);
    }

    private static @Nullable Double altitudeKm(Fix fix) {
        double surfaceKm = Nature.about(fix).surfaceKm();
        return surfaceKm == 0 ? null : Kepler.periapsisKm(fix.state(), fix.muKm3S2()) - surfaceKm;
    }
}
