package dev.osculant.tracking.detectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Simulation;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.tracking.Timed;
import dev.osculant.tracking.Tracked;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.noise.Gate;
import dev.osculant.tracking.noise.GateResult;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One detector, run alone over the arcs between some states. It goes through its stored form at every step. */
final class Detection {
    static final AlertThresholds THRESHOLDS =
            new AlertThresholds(Map.of("EARTH", 150.0), 1, 0, false, AlertThresholds.SparseSigmas.DEFAULT);
    /** In 2025. The tests' epochs are taken as TAI, and events are in UTC. */
    private static final int TAI_MINUS_UTC_S = 37;

    private static final Gate GATE = new Gate(1, 200);

    private final EventCollector events = new EventCollector("a", LeapSeconds.BUILT_IN);
    private final DetectorType type;
    private Detector detector;
    private NoiseEstimate noise = NoiseEstimate.UNKNOWN;
    private TimedState last;

    Detection(Detector initial, TimedState first) {
        type = Detectors.TYPES.stream()
                .filter(known -> known.initial().equals(initial))
                .findFirst()
                .orElseThrow();
        detector = initial.started(new TrackStart(first, false), THRESHOLDS, events);
        last = first;
    }

    static Detection of(Detector initial, Simulation simulation) {
        List<TimedState> states = Timed.statesOf(simulation);
        Detection detection = new Detection(initial, states.get(0));
        states.subList(1, states.size()).forEach(state -> detection.step(state, false));
        return detection;
    }

    static double seconds(long utcUs) {
        return Simulation.seconds(utcUs) + TAI_MINUS_UTC_S;
    }

    Detection step(TimedState next, boolean opensGap) {
        GatedArc gated = (GatedArc) GATE.test(last, next, noise);
        NoiseEstimate learned = gated.isNominal() ? gated.noise().including(gated.arc()) : gated.noise();
        Detector after = detector.after(
                new TrackStep(1, gated, gated.arc().intervals(), learned, opensGap, !gated.isNominal()),
                THRESHOLDS,
                events);
        FieldWriter out = new FieldWriter(0);
        after.write(out);
        detector = type.reader().apply(type.initial(), new FieldReader(ByteBuffer.wrap(out.toBytes())));
        assertThat(detector).isEqualTo(after);
        noise = learned.after(gated, opensGap);
        last = next;
        return this;
    }

    Detection restart(TimedState first, boolean linked, boolean opensGap) {
        GateResult link = linked ? GATE.test(last, first, noise) : new GateResult.NoArc();
        detector = detector.ended(new TrackEnd(last, noise, Optional.of(first), link, opensGap), THRESHOLDS, events)
                .started(new TrackStart(first, linked), THRESHOLDS, events);
        noise = NoiseEstimate.UNKNOWN;
        last = first;
        return this;
    }

    Detector detector() {
        return detector;
    }

    <E extends TrackEvent> List<E> events(Class<E> kind) {
        return events.events().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<String> alertKinds() {
        return Tracked.kindsOf(events(Alert.class));
    }
}
