package dev.osculant.tracking.detectors;

import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertBuilder;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Raises LOW_PERIAPSIS and IMPACT when the periapsis ahead sinks under the set altitude or the surface, and clears
 * them when it is well above. An active alert outlives its track, so that a restart does not send it again.
 */
record PeriapsisAltitudeDetector(boolean low, boolean impact) implements Detector {
    static final PeriapsisAltitudeDetector INITIAL = new PeriapsisAltitudeDetector(false, false);

    /** J2 swings the osculating periapsis by up to this many times J2 R. */
    private static final double J2_SWING = 4;
    /** A relative error in the speed moves it by up to this many times that share of the radius. */
    private static final double SPEED_ERROR_SWING = 4;
    /** The share of the body's radius that is allowed for all other perturbations: 6 km for the Earth. */
    private static final double OTHER_SWING = 1e-3;
    /** The Moon can move the periapsis of a longer ellipse, and a second state must show whether the feed feels it. */
    private static final double LUNAR_PERIOD_S = 2 * 86_400;

    /** A wrong velocity nearly always lowers the periapsis, so where it can, a first state waits for a second to bear it out. */
    @Override
    public PeriapsisAltitudeDetector started(TrackStart start, AlertThresholds thresholds, EventCollector events) {
        TimedState first = start.first();
        OptionalDouble altitude = PeriapsisAhead.osculatingAltitudeKm(first);
        boolean raises = (!low && isLow(first, altitude, thresholds)) || (!impact && altitude.orElse(0) < 0);
        boolean mayMeetMoon = Double.isFinite(first.periodS()) && first.periodS() > LUNAR_PERIOD_S;
        return raises && (thresholds.awaitsSecondState() || mayMeetMoon) && !first.isFromElementSet()
                ? this
                : at(first, altitude, NoiseEstimate.UNKNOWN, thresholds, events);
    }

    @Override
    public PeriapsisAltitudeDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        if (ConsistencyDetector.endsInLeap(step)) {
            return this;
        }
        boolean firstArc = step.gated().noise().sampling().lastStepS() == 0;
        return (firstArc ? along(step, step.arc().from(), thresholds, events) : this)
                .along(step, step.to(), thresholds, events);
    }

    /** A lone state is accepted after all, unless another close by has outvoted it. */
    @Override
    public PeriapsisAltitudeDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        TimedState last = end.last();
        boolean outvoted = end.next()
                .filter(next -> next.orbitsSameBodyAs(last)
                        && next.taiUs() > last.taiUs()
                        && last.secondsUntil(next) < last.periodS())
                .isPresent();
        return end.noise().sampling().lastStepS() == 0 && !outvoted
                ? at(last, PeriapsisAhead.osculatingAltitudeKm(last), end.noise(), thresholds, events)
                : this;
    }

    @Override
    public PeriapsisAltitudeDetector endedSuppressed(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return this;
    }

    /** The path under the Moon is costly, so it is followed only to bear out an alert. */
    private PeriapsisAltitudeDetector along(
            TrackStep step, TimedState state, AlertThresholds thresholds, EventCollector events) {
        OptionalDouble altitude = PeriapsisAhead.osculatingAltitudeKm(state);
        return low || impact || isLow(state, altitude, thresholds) || altitude.orElse(0) < 0
                ? at(state, PeriapsisAhead.altitudeKm(state, step.arc().dynamics()), step.noise(), thresholds, events)
                : this;
    }

    @Override
    public List<Alert.Kind> activeAlerts() {
        return Stream.of(Alert.Kind.IMPACT, Alert.Kind.LOW_PERIAPSIS)
                .filter(kind -> kind == Alert.Kind.IMPACT ? impact : low)
                .toList();
    }

    private static boolean isLow(TimedState state, OptionalDouble altitudeKm, AlertThresholds thresholds) {
        return altitudeKm.isPresent()
                && altitudeKm.getAsDouble() < thresholds.lowPeriapsisKm().getOrDefault(state.center(), 0.0);
    }

    private PeriapsisAltitudeDetector at(
            TimedState state,
            OptionalDouble altitude,
            NoiseEstimate noise,
            AlertThresholds thresholds,
            EventCollector events) {
        double altitudeKm = altitude.orElse(Double.POSITIVE_INFINITY);
        double limitKm = thresholds.lowPeriapsisKm().getOrDefault(state.center(), Double.NEGATIVE_INFINITY);
        double hysteresisKm = low || impact ? hysteresisKm(state, noise) : 0;
        boolean nowLow = altitudeKm < limitKm + (low ? hysteresisKm : 0);
        boolean nowImpact = altitudeKm < (impact ? hysteresisKm : 0);
        if (nowLow == low && nowImpact == impact) {
            return this;
        }
        String id = events.satelliteId();
        AlertBuilder lowAlert =
                events.alert(Alert.Kind.LOW_PERIAPSIS, state.taiUs()).periapsisAltitudeKm(altitude);
        if (nowLow && !low) {
            lowAlert.raise(String.format(
                    Locale.ROOT,
                    "%s's periapsis altitude is %.1f km, under the limit of %.0f km.",
                    id,
                    altitudeKm,
                    limitKm));
        } else if (low && !nowLow) {
            lowAlert.clear(id + "'s periapsis is no longer low.");
        }
        AlertBuilder impactAlert =
                events.alert(Alert.Kind.IMPACT, state.taiUs()).periapsisAltitudeKm(altitude);
        if (nowImpact && !impact) {
            impactAlert.raise(String.format(
                    Locale.ROOT,
                    "%s's orbit meets the surface: its periapsis lies %.1f km below it.",
                    id,
                    -altitudeKm));
        } else if (impact && !nowImpact) {
            impactAlert.clear(id + "'s orbit no longer meets the surface.");
        }
        return new PeriapsisAltitudeDetector(nowLow, nowImpact);
    }

    /** As wide as the short-period swing of the osculating periapsis, so that no alert flaps. */
    private static double hysteresisKm(TimedState state, NoiseEstimate noise) {
        double speedErrorShare = noise.noiseBoundKmS()
                * state.state().radiusKm()
                / TwoBody.angularMomentumKm2S(state.state()).length();
        return state.surfaceRadiusKm()
                * (J2_SWING * CentralGravity.about(state).j2() + OTHER_SWING + SPEED_ERROR_SWING * speedErrorShare);
    }

    @Override
    public void write(FieldWriter out) {
        out.putFlag(low).putFlag(impact);
    }

    static PeriapsisAltitudeDetector read(FieldReader in) {
        return new PeriapsisAltitudeDetector(in.getFlag(), in.getFlag());
    }
}
