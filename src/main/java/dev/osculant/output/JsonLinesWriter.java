package dev.osculant.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.osculant.records.Fields;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** One JSON object a line. */
final class JsonLinesWriter implements RecordWriter {
    private final JsonGenerator json;
    private final JsonFields fields;

    JsonLinesWriter(OutputStream out) {
        try {
            json = JsonFields.FACTORY.createGenerator(out).setRootValueSeparator(null);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        fields = new JsonFields(json);
    }

    @Override
    public void write(Fields record) {
        fields.object(record);
        try {
            json.writeRaw('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void flush() {
        try {
            json.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
