package dev.osculant.replay;

import dev.osculant.records.RecordKind;
import dev.osculant.streams.ElementsReader;
import dev.osculant.streams.EventForwarder;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.RecordBundle;
import dev.osculant.streams.TimeBudget;
import dev.osculant.topics.RecordTopics;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.sorting.HistoryTracker;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * A replay's tracker. It sorts its partition of the elements into a {@link RunStore}, tracks it by epoch once the
 * conversion is over, and then reports on the plan topic. Its progress is committed with its events, and the tracking is
 * deterministic, so after a fault it leaves out exactly what it has written.
 */
public final class SortingProcessor implements Processor<byte[], byte[], byte[], byte[]> {
    /** The sink node of the plan topic. */
    public static final String REPORT_SINK = "report-sink";

    /** Shorter than a slice of the {@link TimeBudget}, so that one slice follows another at once. Each punctuation interrupts the sorting. */
    private static final Duration INTERVAL = Duration.ofMillis(50);

    private final RecordTopics topics;
    private final ElementsReader elements;
    private final Tracker tracker;
    private final ReplayControl control;
    private final TimeBudget budget;
    private final TimeBudget.Job job;
    private final ProcessingMetrics metrics;
    private ProcessorContext<byte[], byte[]> context;
    private RunStore runs;
    private Cancellable punctuation;
    private @Nullable Tracking tracking;

    @SuppressWarnings("NullAway.Init") // Streams calls init before anything else.
    public SortingProcessor(
            RecordTopics topics, Tracker tracker, ReplayControl control, TimeBudget budget, ProcessingMetrics metrics) {
        this.topics = topics;
        this.elements = new ElementsReader(topics, metrics);
        this.tracker = tracker;
        this.control = control;
        this.budget = budget;
        this.job = budget.newJob();
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> newContext) {
        context = newContext;
        runs = context.getStateStore(RunStore.NAME);
        runs.open(context.getStateStore(RunStore.LOGGED));
        if (!runs.progress().done()) {
            punctuation = context.schedule(INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::track);
        }
    }

    @Override
    public void process(Record<byte[], byte[]> bundle) {
        budget.noteRecords();
        for (ConsumerRecord<byte[], byte[]> record : RecordBundle.unpack(bundle, context)) {
            runs.read(record.offset(), elements.read(record));
        }
    }

    private void track(long nowMs) {
        int partition = context.taskId().partition();
        if (tracking == null) {
            if (!control.hasAllElements(partition, runs.nextOffset()) || !control.claim(Thread.currentThread())) {
                return;
            }
            tracking = new Tracking();
        }
        if (!job.runSlice(tracking.history::advance)) {
            close();
            punctuation.cancel();
            runs.setProgress(runs.progress().asDone());
            context.forward(
                    new Record<>(PlanTopic.reportKey(partition), runs.progress().toJson(), nowMs), REPORT_SINK);
            context.commit();
        }
    }

    @Override
    public void close() {
        if (tracking != null) {
            tracking.history.close();
            control.release(tracking.thread);
            tracking = null;
        }
    }

    /** The tracking of the whole partition, from where the stored progress says. */
    private final class Tracking implements HistoryTracker.Listener {
        private final Thread thread = Thread.currentThread();
        private final EventForwarder events = new EventForwarder(topics, metrics, context);
        private final HistoryTracker history =
                new HistoryTracker(runs.runs(), tracker, control.scratchDirectory(), this);
        private final Map<RecordKind, Long> eventsToSkip =
                control.eventsOfNext(runs.progress(), context.taskId().partition(), topics);

        @Override
        public boolean wants(String satelliteId) {
            return satelliteId.compareTo(runs.progress().finishedSatellite()) > 0;
        }

        @Override
        public void found(String satelliteId, TrackEvent event) {
            if (eventsToSkip.merge(RecordKind.of(event), -1L, Long::sum) < 0) {
                events.send(satelliteId, event);
                runs.setProgress(runs.progress().afterEvent(RecordKind.of(event)));
            }
        }

        @Override
        public void finished(String satelliteId, StateCounts counts) {
            eventsToSkip.clear();
            runs.setProgress(runs.progress().afterSatellite(satelliteId, counts));
        }
    }
}
