package dev.osculant.streams;

import dev.osculant.streams.stores.TrackBuffer;
import dev.osculant.streams.stores.TrackExpiry;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Redrive;
import dev.osculant.tracking.Track;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.sorting.SentState;
import java.time.Duration;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Tracks each state of the elements topic as it comes, or after a wait in the {@link ReorderBuffer}. */
public final class TrackProcessor implements Processor<byte[], byte[], byte[], byte[]> {
    /** How often waiting states and a run of the expiry get a slice. The punctuator runs only while there are some. */
    private static final Duration WORK_INTERVAL = Duration.ofMillis(20);

    /**
     * What the stores keep.
     *
     * @param expiry how long a silent satellite stays, or zero for ever
     * @param events whether passages, revolutions and alerts go into the history, where only the API reads them
     * @param reorderGrace the longest that a state waits for earlier ones, or zero for no wait
     */
    public record Retention(Duration expiry, boolean events, Duration reorderGrace) {}

    private final RecordTopics topics;
    private final ElementsReader elements;
    private final Tracker tracker;
    private final Retention retention;
    private final Pacing pacing;
    private final TimeBudget.Job job;
    private final ProcessingMetrics metrics;
    private Runnable commitSoon;
    private ProcessorContext<byte[], byte[]> context;
    private StoredTracks tracks;
    private ReorderBuffer reordering;
    private TrackBuffer buffer;
    private @Nullable TrackExpiry expiry;
    private @Nullable Cancellable working;
    private long steps;

    @SuppressWarnings("NullAway.Init") // Streams calls init before anything else.
    public TrackProcessor(
            RecordTopics topics, Tracker tracker, Retention retention, Pacing pacing, ProcessingMetrics metrics) {
        this.topics = topics;
        this.elements = new ElementsReader(topics, metrics);
        this.tracker = tracker;
        this.retention = retention;
        this.pacing = pacing;
        this.job = pacing.budget().newJob();
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> newContext) {
        context = newContext;
        commitSoon = pacing.commits().timerFor(context);
        KeyValueStore<Bytes, byte[]> stored = context.getStateStore(TrackStores.TRACKS);
        KeyValueStore<Bytes, byte[]> history = context.getStateStore(TrackStores.HISTORY);
        buffer = context.getStateStore(TrackBuffer.NAME);
        buffer.setBackingStore(stored);
        tracks = new StoredTracks(
                tracker, buffer, history, retention.events(), new EventForwarder(topics, metrics, context), metrics);
        reordering = new ReorderBuffer(history, tracks, tracker, pacing.watermark(), retention.reorderGrace(), metrics);
        reordering.restore(context.currentSystemTimeMs());
        working = null;
        if (!retention.expiry().isZero()) {
            TrackExpiry sweep = new TrackExpiry(
                    retention.expiry(),
                    stored,
                    history,
                    pacing.backlog()::hasBacklog,
                    this::expired,
                    context.currentSystemTimeMs());
            expiry = sweep;
            context.schedule(sweep.interval(), PunctuationType.WALL_CLOCK_TIME, nowMs -> {
                sweep.punctuate(nowMs);
                work(nowMs);
            });
        }
        scheduleWork();
        metrics.add(ProcessingMetrics.Event.TASK_START);
    }

    @Override
    public void process(Record<byte[], byte[]> bundle) {
        commitSoon.run();
        pacing.budget()
                .spendOn(
                        RecordBundle.unpack(bundle, context),
                        record -> take(record, true),
                        record -> take(record, false));
        scheduleWork();
    }

    private void take(ConsumerRecord<byte[], byte[]> record, boolean hasTime) {
        long nowMs = context.currentSystemTimeMs();
        Optional<SentState> sent = elements.read(record);
        // A redriven state is old whenever it is sent, so it is never part of a newer ephemeris.
        if (sent.isEmpty()
                || (record.headers().lastHeader(Redrive.HEADER) != null
                        && tracks.passOverIfLate(sent.get().state(), nowMs))) {
            return;
        }
        boolean keyed = SendOrderHeader.in(record.headers()).isEmpty();
        if (hasTime) {
            reordering.offer(sent.get(), keyed, record.offset(), nowMs);
        } else {
            reordering.defer(sent.get(), keyed, record.offset(), nowMs);
        }
    }

    /** Keeps the punctuator running for as long as there is work for it. */
    private void scheduleWork() {
        boolean hasWork = !reordering.isEmpty() || (expiry != null && expiry.isRunning());
        if (hasWork && working == null) {
            working = context.schedule(WORK_INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::work);
        } else if (!hasWork && working != null) {
            working.cancel();
            working = null;
        }
    }

    private void work(long nowMs) {
        long stepsBefore = steps;
        job.runSlice(() -> step(nowMs));
        if (steps != stepsBefore) {
            reordering.takeTurns();
        }
        scheduleWork();
    }

    /** Gives false if nothing is due. A satellite whose states wait only looks silent, so those go first. */
    private boolean step(long nowMs) {
        if (reordering.advance(nowMs)) {
            steps++;
            commitSoon.run();
            return true;
        }
        if (expiry == null || !expiry.isRunning()) {
            return false;
        }
        buffer.flushCache();
        expiry.advance(nowMs);
        return true;
    }

    @Override
    public void close() {
        if (working != null) {
            reordering.close();
        }
    }

    private void expired(String satelliteId, Track track) {
        tracks.finish(satelliteId, track);
        metrics.add(ProcessingMetrics.Event.EXPIRED_SATELLITE);
    }
}
