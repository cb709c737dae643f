package dev.osculant.tracking.decay;

import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.elements.AxisChange;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.EventCollector;
import java.util.Locale;
import java.util.Optional;

/**
 * Raises REENTRY when the observed decay will bring an orbit down within 30 days, sends it again as the forecast sharpens
 * or moves, and clears it if the orbit is raised.
 *
 * @param sent the forecast of the active alert
 */
public record ReentryForecast(DecayFit fit, Optional<Sent> sent) {
    public static final ReentryForecast NONE = new ReentryForecast(DecayFit.NONE, Optional.empty());

    private static final double DAY_S = 86_400;
    /** Fixed by the meaning of the alert. */
    private static final double RAISING_S = 30 * DAY_S;
    /** Twice as far off, so that changes in solar activity do not make it flap. */
    private static final double CLEARING_S = 2 * RAISING_S;

    /**
     * The window, in shares of the time left. Re-entry services quote 20% with a forecast of the Sun's activity, which this
     * lacks. The air's density errs by a ratio, so the late side is the longer.
     */
    private static final double EARLY_SHARE = 0.3;

    private static final double LATE_SHARE = 0.5;
    /** It is sent again when the time left has fallen to this share, which makes about ten alerts in all. */
    private static final double SHARPENING_SHARE = 0.6;
    /** A forecast made this near the end is the last, unless the orbit outlasts its window. */
    private static final double LAST_S = DAY_S / 3;

    /** A forecast, with the time left when it was made. */
    record Sent(long predictedTaiUs, float leftS) {

        long earliestTaiUs() {
            return predictedTaiUs - Math.round(EARLY_SHARE * leftS * 1e6);
        }

        long latestTaiUs() {
            return predictedTaiUs + Math.round(LATE_SHARE * leftS * 1e6);
        }

        boolean isOutdatedBy(Sent next) {
            boolean moved = next.predictedTaiUs < earliestTaiUs() || next.predictedTaiUs > latestTaiUs();
            return leftS > LAST_S
                    ? moved || next.leftS < SHARPENING_SHARE * leftS
                    : next.predictedTaiUs - latestTaiUs() > LAST_S * 1e6;
        }
    }

    public ReentryForecast after(AxisChange change, EventCollector events) {
        TimedState at = change.at();
        DecayFit next = fit.after(change);
        Lifetime lifetime = next.lifetimeOf(change, sent.isPresent() ? CLEARING_S : RAISING_S);
        if (lifetime instanceof Lifetime.Ends ends) {
            long predictedTaiUs = Math.max(at.taiUs(), change.to().taiUs() + Math.round(ends.seconds() * 1e6));
            Sent forecast = new Sent(predictedTaiUs, (float) ((predictedTaiUs - at.taiUs()) / 1e6));
            if (sent.isEmpty() || sent.get().isOutdatedBy(forecast)) {
                raise(forecast, at, events);
                return new ReentryForecast(next, Optional.of(forecast));
            }
        } else if (lifetime instanceof Lifetime.Lasts || (change.deltaVKmS() > 0 && change.needsThrust(1))) {
            clear(at, events);
            return new ReentryForecast(next, Optional.empty());
        }
        return new ReentryForecast(next, sent);
    }

    /** Returns this without its fit, after a burn that the fit would take for drag. */
    public ReentryForecast refitted() {
        return new ReentryForecast(DecayFit.NONE, sent);
    }

    public boolean isRaised() {
        return sent.isPresent();
    }

    private static void raise(Sent forecast, TimedState at, EventCollector events) {
        events.alert(Alert.Kind.REENTRY, at.taiUs())
                .predictedTime(forecast.predictedTaiUs())
                .window(forecast.earliestTaiUs(), forecast.latestTaiUs())
                .periapsisAltitudeKm(at.periapsisAltitudeKm())
                .raise(String.format(
                        Locale.ROOT,
                        "%s is forecast to re-enter in %.1f days, between %s and %s.",
                        events.satelliteId(),
                        forecast.leftS() / DAY_S,
                        events.utcText(forecast.earliestTaiUs()),
                        events.utcText(forecast.latestTaiUs())));
    }

    /** If an alert is active. */
    public void clear(TimedState at, EventCollector events) {
        if (sent.isPresent()) {
            events.alert(Alert.Kind.REENTRY, at.taiUs())
                    .periapsisAltitudeKm(at.periapsisAltitudeKm())
                    .clear(events.satelliteId() + " is no longer forecast to re-enter.");
        }
    }

    public void write(FieldWriter out) {
        fit.write(out);
        out.putFlag(sent.isPresent());
        sent.ifPresent(forecast -> out.putLong(forecast.predictedTaiUs()).putFloat(forecast.leftS()));
    }

    public static ReentryForecast read(FieldReader in) {
        return new ReentryForecast(
                DecayFit.read(in),
                in.getFlag() ? Optional.of(new Sent(in.getLong(), in.getFloat())) : Optional.empty());
    }
}
