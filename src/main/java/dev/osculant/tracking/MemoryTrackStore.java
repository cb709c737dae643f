package dev.osculant.tracking;

import dev.osculant.tracking.ordering.StateFingerprint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A {@link TrackStore} on the heap. */
public final class MemoryTrackStore implements TrackStore {
    private final Map<String, Entry> entries = new HashMap<>();

    private static final class Entry {
        private final List<StateFingerprint> fingerprints = new ArrayList<>(1);
        private @Nullable Track track;
    }

    @Override
    public @Nullable Track trackOf(String satelliteId) {
        Entry entry = entries.get(satelliteId);
        return entry == null ? null : entry.track;
    }

    @Override
    public List<StateFingerprint> fingerprintsOf(String satelliteId) {
        return entries.getOrDefault(satelliteId, new Entry()).fingerprints;
    }

    @Override
    public void save(String satelliteId, Tracker.Step step) {
        Entry entry = entries.computeIfAbsent(satelliteId, unused -> new Entry());
        entry.track = step.track();
        for (StateFingerprint fingerprint : step.fingerprints()) {
            if (fingerprint.slot() < entry.fingerprints.size()) {
                entry.fingerprints.set(fingerprint.slot(), fingerprint);
            } else {
                entry.fingerprints.add(fingerprint);
            }
        }
    }

    public int size() {
        return entries.size();
    }

    /** Removes every track, and passes each on in the order of the ids. */
    public void drain(BiConsumer<String, Track> tracks) {
        entries.keySet().stream()
                .sorted()
                .toList()
                .forEach(id ->
                        tracks.accept(id, Objects.requireNonNull(Objects.requireNonNull(entries.remove(id)).track)));
    }
}
