package dev.osculant.cli;

import static java.util.stream.Collectors.joining;

import dev.osculant.records.RecordKind;
import java.util.Map;

/** The line that ends a demo or a replay. */
final class Summary {

    private Summary() {}

    static String of(Map<RecordKind, Long> counts) {
        long states = counts.getOrDefault(
                RecordKind.STATES,
                counts.getOrDefault(RecordKind.ELEMENTS, 0L) + counts.getOrDefault(RecordKind.ERRORS, 0L));
        return states + " states, "
                + RecordKind.OUTPUTS.stream()
                        .map(kind -> counts.getOrDefault(kind, 0L) + " " + kind.label())
                        .collect(joining(", "));
    }
}
