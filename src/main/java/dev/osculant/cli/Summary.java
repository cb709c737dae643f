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
        return counted(states, RecordKind.STATES) + ", "
                + RecordKind.OUTPUTS.stream()
                        .map(kind -> counted(counts.getOrDefault(kind, 0L), kind))
                        .collect(joining(", "));
    }

    /** One record of elements is still elements. */
    private static String counted(long count, RecordKind kind) {
        return count + " "
                + (count == 1 && kind != RecordKind.ELEMENTS ? kind.label().replaceFirst("s$", "") : kind.label());
    }
}
