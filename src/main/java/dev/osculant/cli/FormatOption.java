package dev.osculant.cli;

import dev.osculant.output.RecordWriter;
import dev.osculant.records.RecordKind;
import java.io.BufferedOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of the commands that print records. */
final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, csv or jsonl. A table on a terminal, else JSON Lines.")
    private RecordWriter.@Nullable Format format;

    RecordWriter writer(RecordKind kind, Terminal terminal) {
        RecordWriter.Format fallback = terminal.beginRecords() ? RecordWriter.Format.TABLE : RecordWriter.Format.JSONL;
        return RecordWriter.of(
                Objects.requireNonNullElse(format, fallback), kind, new BufferedOutputStream(terminal.out(), 1 << 16));
    }
}
