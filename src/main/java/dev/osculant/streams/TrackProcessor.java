package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.Converter;
import dev.osculant.conversion.InertialState;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.topics.Redrive;
import dev.osculant.tracking.Alert;
import dev.osculant.tracking.Landmark;
import dev.osculant.tracking.TrackEvent;
import dev.osculant.tracking.Tracker;
import dev.osculant.wire.Wire;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the tracker's step on each record of the elements topic, with the track kept in a store. */
final class TrackProcessor implements Processor<byte[], byte[], byte[], byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(TrackProcessor.class);

    private final Parts parts;
    private final Wire.Decoder<Reading> decoder;
    private final Map<RecordKind, Outlet> outlets = new EnumMap<>(RecordKind.class);
    private final CommitPace pace;
    private Runnable commitSoon;
    private ProcessorContext<byte[], byte[]> context;
    private TrackBuffer tracks;
    private KeyValueStore<Bytes, byte[]> history;

    @SuppressWarnings("NullAway.Init") // Streams calls init before anything else.
    TrackProcessor(Parts parts, CommitPace pace) {
        this.pace = pace;
        this.parts = parts;
        this.decoder =
                parts.wire().stateDecoder(RecordKind.ELEMENTS, parts.settings().topic(RecordKind.ELEMENTS));
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> newContext) {
        context = newContext;
        commitSoon = pace.timerFor(context);
        KeyValueStore<Bytes, byte[]> stored = context.getStateStore(OrbitTopology.TRACKS);
        tracks = context.getStateStore(TrackBuffer.NAME);
        tracks.standBefore(stored);
        history = context.getStateStore(OrbitTopology.HISTORY);
        for (RecordKind kind : List.of(RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS)) {
            outlets.put(kind, new Outlet(kind, parts, context));
        }
        Duration silence = parts.settings().get(Keys.TRACK_EXPIRY);
        if (!silence.isZero()) {
            Expiry expiry = new Expiry(silence, stored, history, parts.activity(), pace, context.currentSystemTimeMs());
            context.schedule(Expiry.interval(silence), PunctuationType.WALL_CLOCK_TIME, nowMs -> {
                tracks.flushCache();
                expiry.punctuate(nowMs);
            });
        }
        parts.activity().add(Activity.Event.TASK_START);
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        commitSoon.run();
        InertialState state = stateIn(record);
        if (state == null) {
            return;
        }
        String id = state.satelliteId();
        StoredTrack before = tracks.get(id);
        // A long run of redriven states would otherwise pass for a newer ephemeris, and restart the track in the past.
        if (before != null
                && record.headers().lastHeader(Redrive.HEADER) != null
                && parts.engine().tracker().isLate(before.track(), state)) {
            parts.activity().add(Activity.Event.TRACKED);
            parts.activity().add(Activity.Event.LATE_STATE);
            return;
        }
        Tracker.Step step = parts.engine()
                .tracker()
                .step(before == null ? null : before.track(), state, () -> History.landmarks(history, id));

        History.Counts written = before == null ? History.Counts.NONE : before.written();
        for (TrackEvent event : step.events()) {
            // The other events are kept only for the API, which a replay does not serve.
            if (event instanceof Landmark || !parts.selection().isReplay()) {
                written = History.add(history, id, event, written);
            }
            if (!(event instanceof Landmark)) {
                requireNonNull(outlets.get(RecordKind.of(event))).send(id, Layouts.of(event), new RecordHeaders());
            }
            if (event instanceof Alert alert && !alert.cleared()) {
                parts.activity().add(alert.kind());
            }
        }
        long offset = context.recordMetadata().orElseThrow().offset();
        tracks.put(id, before, new StoredTrack(context.currentSystemTimeMs(), offset, written, step.track()));
        parts.activity().add(Activity.Event.TRACKED);
        if (step.late()) {
            parts.activity().add(Activity.Event.LATE_STATE);
        }
    }

    /** Null for a record that the converter did not write. It is no input, so it gets no error record, and must not stop the rest. */
    private @Nullable InertialState stateIn(Record<byte[], byte[]> record) {
        Reading reading = Wire.read(decoder, record.headers(), record.value());
        InertialState state = reading instanceof SatelliteState read ? Converter.alreadyConverted(read) : null;
        if (state != null) {
            return state;
        }
        parts.activity().add(Activity.Event.UNREADABLE_ELEMENTS);
        LOG.error(
                "The tracker skips offset {} of the elements topic, which only the converter should write: {}",
                context.recordMetadata().orElseThrow().offset(),
                reading instanceof Rejection bad ? bad.message() : "It holds no usable state.");
        return null;
    }
}
