package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.records.RecordKind;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.events.Alert;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** What this instance has done since it started. Work that a fault rolls back and repeats is counted twice. */
public final class ProcessingMetrics {
    private final Map<Enum<?>, LongAdder> counts = new HashMap<>();
    private volatile LongConsumer latencyMs = millis -> {};

    /** What is counted besides the records, the errors by code and the alerts by kind. */
    public enum Event {
        /** A record of the elements topic was given to the tracker. */
        TRACKED,
        /** It was too late for its track, or a repeat. */
        LATE_STATE,
        /** These three are as in {@link StateCounts}. */
        REORDERED_STATE,
        REPEATED_STATE,
        DROPPED_STATE,
        /** It waited in the reorder buffer. */
        WAITED,

        /** These are in the reorder buffer now. The count falls as they leave. */
        WAITING,
        EXPIRED_SATELLITE,
        /** A record of the elements topic could not be read. */
        UNREADABLE_ELEMENTS,
        /** A state converted, but its covariance could not be used. */
        UNUSABLE_COVARIANCE,
        /** These two are offsets of a stage's input that were deleted before it had read them. */
        SKIPPED_STATE,
        SKIPPED_ELEMENTS,
        TASK_START
    }

    public ProcessingMetrics() {
        Stream.of(RecordKind.values(), ErrorCode.values(), Alert.Kind.values(), Event.values())
                .flatMap(Arrays::stream)
                .forEach(key -> counts.put(key, new LongAdder()));
    }

    /** By {@link RecordKind}, {@link ErrorCode}, {@link Alert.Kind} or {@link Event}. */
    public long count(Enum<?> key) {
        return requireNonNull(counts.get(key)).sum();
    }

    /** Passes on a sample of the times from a state's record timestamp to its conversion. */
    public void sampleLatency(LongConsumer listener) {
        latencyMs = listener;
    }

    public void add(Enum<?> key) {
        requireNonNull(counts.get(key)).increment();
    }

    public void add(Enum<?> key, long count) {
        requireNonNull(counts.get(key)).add(count);
    }

    /** The metric of late states includes the repeats. */
    void add(StateCounts states) {
        if (!states.equals(StateCounts.NONE)) {
            add(Event.REORDERED_STATE, states.reordered());
            add(Event.REPEATED_STATE, states.repeated());
            add(Event.LATE_STATE, states.late() + states.repeated());
            add(Event.DROPPED_STATE, states.dropped());
        }
    }

    public StateCounts stateCounts() {
        long repeated = count(Event.REPEATED_STATE);
        return new StateCounts(
                count(Event.REORDERED_STATE), repeated, count(Event.LATE_STATE) - repeated, count(Event.DROPPED_STATE));
    }

    void latency(long millis) {
        latencyMs.accept(millis);
    }
}
