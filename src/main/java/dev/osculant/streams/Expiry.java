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

    private final long silenceMs;
    private final KeyValueStore<Bytes, byte[]> tracks;
    private final KeyValueStore<Bytes, byte[]> history;
    private final Activity activity;
    private @Nullable Bytes resumeAt;

    Expiry(
            Duration silence,
            KeyValueStore<Bytes, byte[]> tracks,
            KeyValueStore<Bytes, byte[]> history,
            Activity activity) {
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
