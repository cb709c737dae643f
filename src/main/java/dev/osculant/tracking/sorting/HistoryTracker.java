package dev.osculant.tracking.sorting;

import dev.osculant.tracking.MemoryTrackStore;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.TrackRunner;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.TrackingLimitException;
import dev.osculant.tracking.events.TrackEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tracks a whole history that has been sorted into runs, one satellite after another in the order of their ids. Only one
 * track is in memory at a time. It works a state at a time, so that its caller can stop to commit.
 */
public final class HistoryTracker implements AutoCloseable {
    /** More runs than this are first merged into fewer, so that their blocks take no more than 10 MB. */
    private static final int MAX_MERGED_RUNS = 256;

    private final Tracker tracker;
    private final Listener listener;
    private final ScratchFile mergedRuns;
    private final ScratchFile ephemerides;
    private final List<Run> runs;
    private RunMerge merge = new RunMerge(List.of());
    private @Nullable Run merged;
    private @Nullable Satellite satellite;

    /** Is told the results, which depend only on the states and on when each was sent. */
    public interface Listener {

        /** False leaves a satellite out, as one that was finished before an interruption. */
        default boolean wants(String satelliteId) {
            return true;
        }

        void found(String satelliteId, TrackEvent event);

        void finished(String satelliteId, StateCounts counts);
    }

    public HistoryTracker(List<Run> runs, Tracker tracker, Path scratchDirectory, Listener listener) {
        this.runs = new ArrayList<>(runs);
        this.tracker = tracker.forHistory();
        this.listener = listener;
        mergedRuns = new ScratchFile(scratchDirectory);
        ephemerides = new ScratchFile(scratchDirectory);
    }

    /** Does about one state's worth of work. Gives false once there is none left. */
    public boolean advance() {
        if (satellite != null) {
            advance(satellite);
        } else if (!merge.hasNext()) {
            return startMerge();
        } else if (merged != null) {
            merged.add(merge.next());
        } else if (listener.wants(merge.peek().satelliteId())) {
            ephemerides.reset();
            satellite = new Satellite(merge.peek().satelliteId());
        } else {
            merge.next();
        }
        return true;
    }

    private boolean startMerge() {
        if (merged != null) {
            runs.add(merged);
        }
        merged = runs.size() > MAX_MERGED_RUNS ? new Run(mergedRuns) : null;
        List<Run> taken = runs.subList(0, Math.min(runs.size(), MAX_MERGED_RUNS));
        boolean any = !taken.isEmpty();
        merge = new RunMerge(taken);
        taken.clear();
        return any;
    }

    private void advance(Satellite current) {
        if (merge.hasNext() && merge.peek().satelliteId().equals(current.id)) {
            current.ordering.add(merge.next());
            if (current.ordering.hasTooManyEphemerides()) {
                throw new TrackingLimitException(current.id + " has more than " + EphemerisSeparator.MAX_OPEN
                        + " different states at each of several epochs, and no more ephemerides can overlap."
                        + " Give each member of an ensemble its own satellite id.");
            }
            return;
        }
        SatelliteOrdering.Result result = current.ordering.next();
        if (result instanceof SatelliteOrdering.Next next) {
            if (next.startsEphemeris()) {
                current.runner.acceptFirstOfEphemeris(next.state().state());
            } else {
                current.runner.accept(next.state().state());
            }
        } else if (result instanceof SatelliteOrdering.Done done) {
            current.store.drain(current.runner::finish);
            listener.finished(current.id, current.counts.plus(done.counts()));
            satellite = null;
        }
    }

    @Override
    public void close() {
        mergedRuns.close();
        ephemerides.close();
    }

    /** The satellite that is being worked through. */
    private final class Satellite implements TrackRunner.Listener {
        private final String id;
        private final SatelliteOrdering ordering = new SatelliteOrdering(tracker, ephemerides);
        private final MemoryTrackStore store = new MemoryTrackStore();
        private final TrackRunner runner = new TrackRunner(tracker, store, this);
        private StateCounts counts = StateCounts.NONE;

        Satellite(String id) {
            this.id = id;
        }

        @Override
        public void found(String satelliteId, TrackEvent event) {
            listener.found(satelliteId, event);
        }

        @Override
        public void counted(StateCounts more) {
            counts = counts.plus(more);
        }
    }
}
