package dev.osculant.tracking.sorting;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;

/** Reads several runs as one sorted sequence. Of equal states, that of the earlier run comes first. */
final class RunMerge {
    private final PriorityQueue<Cursor> cursors = new PriorityQueue<>(
            Comparator.comparing(Cursor::head, SentState.ORDER).thenComparingInt(Cursor::run));

    private record Cursor(SentState head, int run, Iterator<SentState> rest) {}

    RunMerge(List<Run> runs) {
        for (int index = 0; index < runs.size(); index++) {
            offer(index, runs.get(index).iterator());
        }
    }

    boolean hasNext() {
        return !cursors.isEmpty();
    }

    SentState peek() {
        return cursors.element().head();
    }

    SentState next() {
        Cursor cursor = cursors.remove();
        offer(cursor.run(), cursor.rest());
        return cursor.head();
    }

    private void offer(int run, Iterator<SentState> states) {
        if (states.hasNext()) {
            cursors.add(new Cursor(states.next(), run, states));
        }
    }
}
