package dev.osculant.streams.stores;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.tracking.Track;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Removes satellites that have gone silent. Each run sweeps a bounded part of the store, in small steps. */
public final class TrackExpiry implements Punctuator {
    /** The entries that one run reads or deletes. More sweeps a large fleet sooner, but leaves less time for tracking. */
    private static final int MAX_ENTRIES_PER_RUN = 20_000;

    /** A step takes a few milliseconds. */
    private static final int ENTRIES_PER_STEP = 500;

    /** With so many runs in one expiry period, a satellite of a small fleet outstays that period by a tenth at most. */
    private static final int RUNS_PER_PERIOD = 10;

    /** Keeps a very short expiry period from filling the stream thread with sweeps. */
    private static final long MIN_INTERVAL_MS = 100;

    /** With a run each minute, a million satellites are swept in under an hour. */
    private static final long MAX_INTERVAL_MS = 60_000;

    /** After a start or a pause nothing expires for this long, or for the expiry period if shorter, while input is caught up on. */
    private static final long MAX_GRACE_MS = 3_600_000;

    /** A time between runs counts as a pause if it exceeds half the grace, and this. Less would take a slow commit for one. */
    private static final long MIN_PAUSE_MS = 10_000;

    private final long silenceMs;
    private final KeyValueStore<Bytes, byte[]> tracks;
    private final KeyValueStore<Bytes, byte[]> history;
    private final LongPredicate hasBacklogAtMs;
    private final BiConsumer<String, Track> onExpired;
    private long runningSinceMs;
    private long lastRunMs;
    private int stepsLeft;
    private @Nullable Bytes resumeAt;

    public TrackExpiry(
            Duration silence,
            KeyValueStore<Bytes, byte[]> tracks,
            KeyValueStore<Bytes, byte[]> history,
            LongPredicate hasBacklogAtMs,
            BiConsumer<String, Track> onExpired,
            long startMs) {
        this.silenceMs = silence.toMillis();
        this.tracks = tracks;
        this.history = history;
        this.hasBacklogAtMs = hasBacklogAtMs;
        this.onExpired = onExpired;
        this.runningSinceMs = startMs;
        this.lastRunMs = startMs;
    }

    /** How often it should run. */
    public Duration interval() {
        return Duration.ofMillis(Math.max(MIN_INTERVAL_MS, Math.min(silenceMs / RUNS_PER_PERIOD, MAX_INTERVAL_MS)));
    }

    /** Begins a run, if one is due. */
    @Override
    public void punctuate(long nowMs) {
        long graceMs = Math.min(silenceMs, MAX_GRACE_MS);
        if (nowMs - lastRunMs > Math.max(MIN_PAUSE_MS, graceMs / 2)) {
            runningSinceMs = nowMs;
        }
        lastRunMs = nowMs;
        // After a stop or a pause, and in a backlog, a satellite that looks silent may only be unread.
        if (nowMs - runningSinceMs >= graceMs && !hasBacklogAtMs.test(nowMs)) {
            stepsLeft = MAX_ENTRIES_PER_RUN / ENTRIES_PER_STEP;
        }
    }

    public boolean isRunning() {
        return stepsLeft > 0;
    }

    /** Does one step of the run. The store must be up to date. */
    public void advance(long nowMs) {
        List<Bytes> silent = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> entries = tracks.range(resumeAt, null)) {
            for (int work = 0; work < ENTRIES_PER_STEP && entries.hasNext(); work++) {
                KeyValue<Bytes, byte[]> entry = entries.next();
                if (nowMs - StoredTrack.heardAtMs(entry.value) > silenceMs) {
                    silent.add(entry.key);
                    String satelliteId = new String(entry.key.get(), UTF_8);
                    work += Ring.deleteAll(history, satelliteId);
                    onExpired.accept(satelliteId, StoredTrack.read(entry.value).track());
                }
            }
            resumeAt = entries.hasNext() ? entries.next().key : null;
        }
        silent.forEach(key -> tracks.put(key, null));
        stepsLeft = resumeAt == null ? 0 : stepsLeft - 1;
    }
}
