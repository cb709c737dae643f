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
        return switch (format) {
            case TABLE -> new TableWriter(kind, out);
            case CSV -> new CsvRecordWriter(kind, out);
            case JSONL -> new JsonLinesWriter(out);
        };
    }

    void write(Fields record);

    void flush();
}
