package dev.osculant.tracking.sorting;

import dev.osculant.conversion.InertialState;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.events.TrackEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers states in any order, and then tracks them by epoch. It sorts them in a temporary file, in bounded memory. */
public final class FileHistory implements AutoCloseable {
    /** About 25 MB of heap. A smaller input never touches the disk. */
    private static final int RUN_STATES = 100_000;

    private final Path scratchDirectory;
    private final int runStates;
    private final ScratchFile file;
    private final List<Run> runs = new ArrayList<>();
    private final List<SentState> unsorted = new ArrayList<>();
    private long rows;
    private StateCounts counts = StateCounts.NONE;

    public FileHistory(Path scratchDirectory) {
        this(scratchDirectory, RUN_STATES);
    }

    FileHistory(Path scratchDirectory, int runStates) {
        this.scratchDirectory = scratchDirectory;
        this.runStates = runStates;
        file = new ScratchFile(scratchDirectory);
    }

    public void add(InertialState state) {
        unsorted.add(new SentState(state, new SendOrder(0, rows++)));
        if (unsorted.size() == runStates) {
            runs.add(Run.sortedInto(file, unsorted));
            unsorted.clear();
        }
    }

    /** Passes on the events of one satellite after another. */
    public StateCounts track(Tracker tracker, Consumer<TrackEvent> events) {
        runs.add(Run.sortedInto(new MemoryBlocks(), unsorted));
        unsorted.clear();
        HistoryTracker.Listener listener = new HistoryTracker.Listener() {
            @Override
            public void found(String satelliteId, TrackEvent event) {
                events.accept(event);
            }

            @Override
            public void finished(String satelliteId, StateCounts own) {
                counts = counts.plus(own);
            }
        };
        try (HistoryTracker history = new HistoryTracker(runs, tracker, scratchDirectory, listener)) {
            boolean working = true;
            while (working) {
                working = history.advance();
            }
        }
        return counts;
    }

    @Override
    public void close() {
        file.close();
    }
}
