package dev.osculant.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.osculant.files.Lines.Line;
import dev.osculant.reference.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines, where a bad line costs only itself, or one document: an object, a list of them, or an object that holds
 * such a list or a Horizons table. Nested names are joined by dots.
 */
final class JsonReader {
    static final int MAX_DEPTH = 32;

    private static final int MAX_FIELDS = 2000;
    private static final int MAX_HEADERS = 64;
    /** Rows wait for the end of the object around them, which may name their frame last, but only in bounded memory. */
    private static final int MAX_WAITING_BYTES = 32 << 20;

    private static final int BYTES_PER_CELL = 100;
    private static final List<String> AXES = List.of("x", "y", "z", "vx", "vy", "vz");
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxNameLength(1000)
                    .maxStringLength(50_000_000)
                    .build())
            .build();

    /** An object's scalars, by their paths. */
    private static final class Flat {
        final List<String> names = new ArrayList<>();
        final List<String> cells = new ArrayList<>();
        final @Nullable Flat around;
        boolean heldRows;
        boolean rowsHaveGone;

        Flat(@Nullable Flat around) {
            this.around = around;
        }
    }

    private final Input input;
    private final Table table;
    private final DecimalMarks marks = new DecimalMarks(false);
    private final Map<List<String>, Table.Rows> headers = new HashMap<>();
    private final Map<String, ColumnName> parsed = new HashMap<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private long waitingBytes;
    private long linesBefore;

    JsonReader(Input input, Table table) {
        this.input = input;
        this.table = table;
    }

    void read(Lookahead text, String firstLine) throws IOException {
        boolean lineByLine = firstLine.startsWith("{")
                && firstLine.length() <= Lines.MAX_LENGTH
                && (firstLine.endsWith("}")
                        || (firstLine.length() > 1
                                && !firstLine.endsWith("[")
                                && text.peekLine().startsWith("{")));
        if (lineByLine) {
            readLines(new Lines(text.fromStart(), input));
            return;
        }
        linesBefore = text.blankLinesAtStart();
        try (JsonParser json = FACTORY.createParser(text.fromFirstLetter())) {
            try {
                while (json.nextToken() != null) {
                    rows(json, null, null);
                }
            } catch (JsonProcessingException malformed) {
                release();
                if (!isCutOff(malformed)) {
                    throw input.refusal(lineOf(json), complaint(malformed));
                }
                input.cutOff(lineOf(json), null, "the JSON ends before it is closed");
            }
        }
    }

    private void readLines(Lines lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith("#") || line.startsWith("//")) {
                continue;
            }
            linesBefore = line.number() - 1;
            try (JsonParser json = FACTORY.createParser(line.text().replaceFirst(",$", ""))) {
                while (json.nextToken() != null) {
                    rows(json, null, line.text());
                }
            } catch (JsonProcessingException malformed) {
                release();
                if (!line.terminated() && isCutOff(malformed)) {
                    input.cutOff(line.number(), line.text(), "its last line is not a whole object");
                } else {
                    input.reject(line.number(), line.text(), complaint(malformed));
                }
            }
        }
    }

    /**
     * Reads the current value as one row or a list of them.
     *
     * @param around the enclosing object, which may give the frame of all its states
     */
    private void rows(JsonParser json, @Nullable Flat around, @Nullable String text) throws IOException {
        long line = lineOf(json);
        if (json.hasToken(JsonToken.START_ARRAY)) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                rows(json, around, null);
            }
        } else if (!json.hasToken(JsonToken.START_OBJECT)) {
            waitingBytes += BYTES_PER_CELL;
            waiting.add(() -> input.reject(line, text, "A row must be a JSON object."));
        } else {
            Flat row = new Flat(around);
            flatten(json, "", row);
            if (!row.heldRows) {
                waiting.add(() -> pass(row, line, text));
            }
        }
        if (around == null || waitingBytes > MAX_WAITING_BYTES) {
            release();
        }
    }

    private void release() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
        waitingBytes = 0;
    }

    private void pass(Flat row, long line, @Nullable String text) {
        for (Flat around = row.around; around != null; around = around.around) {
            inherit(row, around);
            around.rowsHaveGone = true;
        }
        if (headers.size() == MAX_HEADERS) {
            headers.clear();
        }
        Table.Rows rows = headers.computeIfAbsent(row.names, names -> table.bind(names, marks, line));
        input.row(line, text, () -> rows.read(row.cells, line));
    }

    /** Only labels are inherited: the enclosing object's time is that of the file, not of its states. */
    private void inherit(Flat row, Flat around) {
        for (int index = 0; index < around.names.size(); index++) {
            ColumnName.Role role = labelOf(around.names.get(index));
            if (role != null && row.names.stream().noneMatch(name -> labelOf(name) == role)) {
                row.names.add(around.names.get(index));
                row.cells.add(around.cells.get(index));
            }
        }
    }

    private ColumnName.@Nullable Role labelOf(String name) {
        if (parsed.size() > 2 * MAX_FIELDS) {
            parsed.clear();
        }
        ColumnName.Role role = parsed.computeIfAbsent(name, ColumnName::parse).role();
        return role != null && role.isLabel() ? role : null;
    }

    /** Makes one column of a pair such as {"value": 7000, "units": "km"}. */
    private static void joinUnit(Flat row, String name, int start) {
        if (row.names.size() != start + 2) {
            return;
        }
        for (int value = start; value < start + 2; value++) {
            int unit = 2 * start + 1 - value;
            if (row.names.get(value).matches("(?s).*\\.(#text|value)")
                    && row.names.get(unit).matches("(?s).*\\.@?units?")) {
                row.names.set(value, name + " (" + row.cells.get(unit) + ")");
                row.names.remove(unit);
                row.cells.remove(unit);
                return;
            }
        }
    }

    private void flatten(JsonParser json, String prefix, Flat row) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = prefix.isEmpty() ? json.currentName() : prefix + json.currentName();
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_OBJECT) {
                int start = row.names.size();
                flatten(json, name + ".", row);
                joinUnit(row, name, start);
            } else if (token == JsonToken.START_ARRAY) {
                array(json, name, row);
            } else if (name.equals("result") && json.getText().contains("\n")) {
                new HorizonsReader(input).read(new Lines(new StringReader(json.getText() + "\n"), input));
                row.heldRows = true;
            } else {
                add(json, row, name, token == JsonToken.VALUE_NULL ? "" : json.getText());
            }
        }
    }

    /** Three or six scalars are a vector. Objects are rows, unless the object around them is a row itself. */
    private void array(JsonParser json, String name, Flat row) throws IOException {
        List<String> scalars = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.hasToken(JsonToken.START_OBJECT)
                    && (row.heldRows || !table.lacking(row.names).isEmpty())) {
                rows(json, row, null);
                row.heldRows = true;
            } else if (json.currentToken().isStructStart()) {
                json.skipChildren();
            } else if (scalars.size() <= AXES.size()) {
                scalars.add(json.hasToken(JsonToken.VALUE_NULL) ? "" : json.getText());
            }
        }
        for (int index = 0; (scalars.size() == 3 || scalars.size() == 6) && index < scalars.size(); index++) {
            add(json, row, name + "." + AXES.get(index), scalars.get(index));
        }
    }

    private void add(JsonParser json, Flat row, String name, String cell) throws JsonParseException {
        if (row.names.size() == MAX_FIELDS || cell.length() > Lines.MAX_LENGTH) {
            throw new JsonParseException(
                    json,
                    "An object is over the limit of " + MAX_FIELDS + " values, or a value over " + Lines.MAX_LENGTH
                            + " characters");
        }
        ColumnName.Role role = row.rowsHaveGone ? labelOf(name) : null;
        if (role != null && role != ColumnName.Role.SATELLITE) {
            throw input.refusal(
                    lineOf(json),
                    Names.quote(name)
                            + " comes after the states that it describes, which were read without it. Move it before them.");
        }
        waitingBytes += BYTES_PER_CELL + 2L * (name.length() + cell.length());
        row.names.add(name);
        row.cells.add(Lines.strip(cell));
    }

    private long lineOf(JsonParser json) {
        return linesBefore + json.currentLocation().getLineNr();
    }

    private static boolean isCutOff(JsonProcessingException malformed) {
        return malformed.getOriginalMessage().startsWith("Unexpected end-of-input");
    }

    private static String complaint(JsonProcessingException malformed) {
        return "This is not valid JSON: "
                + malformed.getOriginalMessage().replaceAll("(?s) \\(start marker.*|, from `[^`]*`", "") + ".";
    }
}
