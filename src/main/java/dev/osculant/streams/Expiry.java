package dev.osculant.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.Punctuator;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** Removes satellites that have gone silent. Each run does a bounded amount, so that no transaction times out. */
final class Expiry implements Punctuator {
    private static final int MAX_ENTRIES = 20_000;

    private static final long MAX_GRACE_MS = 3_600_000;
    private static final long LEAST_STALL_MS = 10_000;

    private final long silenceMs;
    private final KeyValueStore<Bytes, byte[]> tracks;
    private final KeyValueStore<Bytes, byte[]> history;
    private final Activity activity;
    private final CommitPace pace;
    private long listeningSinceMs;
    private long lastRunMs;
    private @Nullable Bytes resumeAt;

    Expiry(
            Duration silence,
            KeyValueStore<Bytes, byte[]> tracks,
            KeyValueStore<Bytes, byte[]> history,
            Activity activity,
            CommitPace pace,
            long startMs) {
        this.pace = pace;
        this.listeningSinceMs = startMs;
        this.lastRunMs = startMs;
        this.silenceMs = silence.toMillis();
        this.tracks = tracks;
        this.history = history;
        this.activity = activity;
    }

    static Duration interval(Duration silence) {
        return Duration.ofMillis(Math.max(100, Math.min(silence.toMillis() / 10, 60_000)));
    }

    @Override
    public void punctuate(long nowMs) {
        long graceMs = Math.min(silenceMs, MAX_GRACE_MS);
        if (nowMs - lastRunMs > Math.max(LEAST_STALL_MS, graceMs / 2)) {
            listeningSinceMs = nowMs;
        }
        lastRunMs = nowMs;
        // After a stop or a pause, and in a backlog, a satellite that looks silent may only be unread.
        if (nowMs - listeningSinceMs >= graceMs && !pace.hasBacklog(nowMs)) {
            removeSilent(nowMs);
        }
    }

    private void removeSilent(long nowMs) {
        List<Bytes> silent = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> entries = tracks.range(resumeAt, null)) {
            for (int work = 0; work < MAX_ENTRIES && entries.hasNext(); work++) {
                KeyValue<Bytes, byte[]> entry = entries.next();
                if (nowMs - StoredTrack.heardAtMs(entry.value) > silenceMs) {
                    silent.add(entry.key);
                    work += History.delete(history, new String(entry.key.get(), UTF_8));
                    activity.add(Activity.Event.EXPIRED_SATELLITE);
                }
            }
            resumeAt = entries.hasNext() ? entries.next().key : null;
        }
        silent.forEach(key -> tracks.put(key, null));
    }
}
