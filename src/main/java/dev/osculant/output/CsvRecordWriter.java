package dev.osculant.output;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.osculant.records.Fields;
import dev.osculant.records.RecordKind;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A header of the schema's field names, then a row for each record. A null is an empty cell. */
final class CsvRecordWriter extends TextFields implements RecordWriter {
    private final CsvWriter csv;
    private final List<String> cells = new ArrayList<>();

    CsvRecordWriter(RecordKind kind, OutputStream out) {
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(1 << 16)
                .build(out);
        csv.writeRecord(fieldNames(kind));
    }

    /** Read from the schema's text, as Avro's own parser takes a quarter of a second to load. */
    private static List<String> fieldNames(RecordKind kind) {
        List<String> names = new ArrayList<>();
        try (JsonParser schema = JsonFields.FACTORY.createParser(kind.schemaText())) {
            while (schema.nextToken() != null) {
                // The record is at depth 1, its list of fields at 2, and each field at 3.
                if (schema.hasToken(JsonToken.VALUE_STRING)
                        && schema.getParsingContext().getNestingDepth() == 3
                        && "name".equals(schema.currentName())) {
                    names.add(schema.getText());
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return names;
    }

    @Override
    void cell(String name, String text) {
        cells.add(text);
    }

    @Override
    public void write(Fields record) {
        cells.clear();
        record.writeTo(this);
        csv.writeRecord(cells);
    }

    @Override
    public void flush() {
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
