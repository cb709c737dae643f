package dev.osculant.streams;

import dev.osculant.conversion.InertialState;
import dev.osculant.streams.stores.EventHistory;
import dev.osculant.streams.stores.FingerprintHistory;
import dev.osculant.streams.stores.LatestCovariance;
import dev.osculant.streams.stores.StoredTrack;
import dev.osculant.streams.stores.TrackBuffer;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Track;
import dev.osculant.tracking.TrackRunner;
import dev.osculant.tracking.TrackStore;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.ordering.Arrival;
import dev.osculant.tracking.ordering.StateFingerprint;
import java.util.List;
import java.util.function.Predicate;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One task's tracks: the {@link TrackStore} in Kafka's state stores, with its runner. */
final class StoredTracks implements TrackStore, TrackRunner.Listener {
    private final Tracker tracker;
    private final TrackBuffer tracks;
    private final KeyValueStore<Bytes, byte[]> history;
    private final boolean keepsEvents;
    private final EventForwarder events;
    private final ProcessingMetrics metrics;
    private final TrackRunner runner;

    /** The satellite whose state is being tracked, as it was stored before, and where and when that state came. */
    private @Nullable StoredTrack before;

    private long offset;
    private long nowMs;

    /** Events go into the history only if they are to be kept, since only the API reads them there. */
    StoredTracks(
            Tracker tracker,
            TrackBuffer tracks,
            KeyValueStore<Bytes, byte[]> history,
            boolean keepsEvents,
            EventForwarder events,
            ProcessingMetrics metrics) {
        this.tracker = tracker;
        this.tracks = tracks;
        this.history = history;
        this.keepsEvents = keepsEvents;
        this.events = events;
        this.metrics = metrics;
        runner = new TrackRunner(tracker, this, this);
    }

    /**
     * Tracks a state if its arrival passes a test. Gives whether it did.
     *
     * @param stateOffset where the state is in its partition of the elements topic
     */
    boolean trackIf(Predicate<Arrival> test, InertialState state, long stateOffset, long arrivedMs) {
        open(state, stateOffset, arrivedMs);
        if (!test.test(runner.arrivalOf(state))) {
            return false;
        }
        Track track = runner.accept(state);
        if (keepsEvents && state.covariance() != null && tracker.endsAt(track, state)) {
            LatestCovariance.put(history, state, track.number(), state.covariance());
        }
        return true;
    }

    /** As {@link TrackRunner#passOverIfLate}. */
    boolean passOverIfLate(InertialState state, long arrivedMs) {
        open(state, -1, arrivedMs);
        return runner.passOverIfLate(state);
    }

    /** Forwards what a track that is being removed has yet to report. */
    void finish(String satelliteId, Track track) {
        runner.finish(satelliteId, track);
    }

    /** Reads the state's track once for all that the runner asks about it. */
    private void open(InertialState state, long stateOffset, long arrivedMs) {
        before = tracks.get(state.satelliteId());
        offset = stateOffset;
        nowMs = arrivedMs;
    }

    @Override
    public @Nullable Track trackOf(String satelliteId) {
        return before == null ? null : before.track();
    }

    @Override
    public List<StateFingerprint> fingerprintsOf(String satelliteId) {
        return FingerprintHistory.of(history, satelliteId);
    }

    @Override
    public void save(String id, Tracker.Step step) {
        for (StateFingerprint fingerprint : step.fingerprints()) {
            FingerprintHistory.add(history, id, fingerprint);
        }
        EventHistory.Counts written = before == null ? EventHistory.Counts.NONE : before.written();
        for (TrackEvent event : keepsEvents ? step.events() : List.<TrackEvent>of()) {
            written = EventHistory.add(history, id, event, written);
        }
        long latestOffset = before == null ? offset : Math.max(offset, before.offset());
        tracks.put(id, before, new StoredTrack(nowMs, latestOffset, written, step.track()));
    }

    @Override
    public void found(String satelliteId, TrackEvent event) {
        events.send(satelliteId, event);
    }

    @Override
    public void counted(StateCounts counts) {
        metrics.add(counts);
    }
}
