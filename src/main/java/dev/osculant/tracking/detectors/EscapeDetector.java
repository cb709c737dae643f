package dev.osculant.tracking.detectors;

import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.Locale;

/** Raises ESCAPE when the orbit's energy turns positive, and CAPTURE when it turns negative. */
record EscapeDetector(boolean open) implements Detector {
    static final EscapeDetector INITIAL = new EscapeDetector(false);

    /** The share of the potential that is allowed for perturbations other than J2, so that a parabola does not flap. */
    private static final double OTHER_POTENTIAL_SHARE = 1e-6;

    /** An orbit that is open from its first state has not escaped. */
    @Override
    public EscapeDetector started(TrackStart start, AlertThresholds thresholds, EventCollector events) {
        TimedState first = start.first();
        return start.followsLastTrack()
                ? at(first, NoiseEstimate.UNKNOWN, events)
                : new EscapeDetector(TwoBody.energyKm2S2(first.state(), first.muKm3S2()) >= 0);
    }

    @Override
    public EscapeDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return ConsistencyDetector.endsInLeap(step) ? this : at(step.to(), step.noise(), events);
    }

    @Override
    public EscapeDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return this;
    }

    /** The energy must pass zero by more than J2 and the noise can move it. */
    private EscapeDetector at(TimedState state, NoiseEstimate noise, EventCollector events) {
        double r = state.state().radiusKm();
        double energyKm2S2 = TwoBody.energyKm2S2(state.state(), state.muKm3S2());
        double hysteresisKm2S2 =
                state.muKm3S2() / r * (CentralGravity.about(state).j2Factor(r) + OTHER_POTENTIAL_SHARE)
                        + state.state().speedKmS() * noise.noiseBoundKmS();
        boolean nowOpen = energyKm2S2 > (open ? -hysteresisKm2S2 : hysteresisKm2S2);
        if (nowOpen == open) {
            return this;
        }
        events.alert(nowOpen ? Alert.Kind.ESCAPE : Alert.Kind.CAPTURE, state.taiUs())
                .periapsisAltitudeKm(state.periapsisAltitudeKm())
                .raise(String.format(
                        Locale.ROOT,
                        "%s's orbit about %s has turned %s, %.0f km from the centre.",
                        events.satelliteId(),
                        state.center(),
                        nowOpen ? "open" : "closed",
                        r));
        return new EscapeDetector(nowOpen);
    }

    @Override
    public void write(FieldWriter out) {
        out.putFlag(open);
    }

    static EscapeDetector read(FieldReader in) {
        return new EscapeDetector(in.getFlag());
    }
}
