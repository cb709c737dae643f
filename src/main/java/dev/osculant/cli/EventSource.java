package dev.osculant.cli;

import dev.osculant.conversion.InertialState;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.TrackingLimitException;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.sorting.FileHistory;
import java.util.function.Consumer;

/** Turns the states that {@code convert} reads into passages, revolutions and alerts. */
sealed interface EventSource extends AutoCloseable {

    void add(InertialState state);

    /** After the last state. */
    StateCounts finish();

    @Override
    void close();

    /** For standard input, which may never end: each state is tracked as it comes, as by the live service. */
    record Streaming(Fleet fleet, Consumer<TrackEvent> events) implements EventSource {
        /** A young track takes about 1.5 kB of heap. */
        private static final long MAX_SATELLITES = Runtime.getRuntime().maxMemory() / 2048;

        @Override
        public void add(InertialState state) {
            fleet.accept(state).forEach(events);
            if (fleet.size() > MAX_SATELLITES) {
                throw new TrackingLimitException(
                        "Standard input has more than " + MAX_SATELLITES
                                + " satellites, whose tracks would fill the heap."
                                + " Give a file instead, which needs no more memory for them, or a larger heap with JAVA_OPTS=-Xmx.");
            }
        }

        @Override
        public StateCounts finish() {
            fleet.finish().forEach(events);
            return fleet.counts();
        }

        @Override
        public void close() {}
    }

    /** For files: all the states are sorted first, as by a replay. */
    record Sorting(FileHistory history, Tracker tracker, Consumer<TrackEvent> events) implements EventSource {
        @Override
        public void add(InertialState state) {
            history.add(state);
        }

        @Override
        public StateCounts finish() {
            return history.track(tracker, events);
        }

        @Override
        public void close() {
            history.close();
        }
    }
}
