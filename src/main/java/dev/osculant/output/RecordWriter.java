package dev.osculant.output;

import dev.osculant.records.Fields;
import dev.osculant.records.RecordKind;
import java.io.OutputStream;

/** Writes records of one kind to a stream, which it never closes. A failure is an {@link UncheckedIOException}. */
public interface RecordWriter {

    /** The forms of output. */
    enum Format {
        TABLE,
        CSV,
        JSONL
    }

    static RecordWriter of(Format format, RecordKind kind, OutputStream out) {
        // An error holds its whole input, and hundreds of them might not fit in the heap.
        int batchSize = kind == RecordKind.ERRORS ? 4 : 256;
        return switch (format) {
            case TABLE -> new TableWriter(kind, out);
            case CSV -> new BatchWriter(CsvRows.header(kind), CsvRows::of, batchSize, out);
            case JSONL -> new BatchWriter(new byte[0], JsonFields::toJsonLines, batchSize, out);
        };
    }

    /** The record may be read later and on another thread, so it must not change. */
    void write(Fields record);

    void flush();
}
