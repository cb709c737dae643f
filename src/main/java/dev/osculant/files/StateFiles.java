package dev.osculant.files;

import dev.osculant.files.Lines.Line;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a file of any known format, in constant memory. */
public final class StateFiles {
    /** The name to give for standard input. */
    public static final String STANDARD_INPUT = "<stdin>";

    /** A title or a Horizons data sheet may stand before the first line that shows the format. */
    private static final int MAX_PREAMBLE_LINES = 1000;

    private StateFiles() {}

    /**
     * Reads states, in whichever format the content shows. The stream is left open.
     *
     * @throws UnreadableFileException if the file as a whole cannot be read; the rows before the fault have been passed on
     */
    public static void readStates(InputStream bytes, String name, ReadOptions options, RowSink sink) {
        Input input = new Input(name, options, sink);
        read(bytes, input, new StateTable(input), true);
    }

    /** Reads orbital elements under our own field names, from JSON or CSV, and gives their states. */
    public static void readElements(InputStream bytes, String name, ReadOptions options, RowSink sink) {
        Input input = new Input(name, options, sink);
        read(bytes, input, new ElementTable(input), false);
    }

    private static void read(InputStream bytes, Input input, Table table, boolean states) {
        try {
            TextDecoder decoder = new TextDecoder(bytes, input);
            Lookahead text = new Lookahead(decoder);
            String first = text.peekLine();
            if (first.indexOf(0) >= 0) {
                throw input.refusal(0, "This is not text. Give a text file, or one compressed with gzip.");
            } else if (first.isEmpty()) {
                input.note("The file is empty.");
            } else if (states && first.startsWith("<")) {
                new CcsdsXmlReader(input).read(text.fromFirstLetter(), text.blankLinesAtStart());
            } else if (first.startsWith("{") || first.matches("(?s)\\[\\s*([{\\]].*)?")) {
                new JsonReader(input, table).read(text, first);
            } else {
                readLines(new Lines(text.fromStart(), input), input, table, states);
            }
            if (decoder.truncated()) {
                input.cutOff(0, null, "its gzip stream ends early, and its last row may be incomplete");
            }
        } catch (EOFException cut) {
            throw input.refusal(0, "The file is cut off in its gzip header. Fetch it again.");
        } catch (IOException unreadable) {
            throw input.refusal(0, "Cannot read it: " + unreadable.getMessage() + ".");
        }
    }

    private static void readLines(Lines lines, Input input, Table table, boolean states) throws IOException {
        List<Line> seen = new ArrayList<>();
        DelimitedReader delimited = new DelimitedReader(input, table);
        for (Line line = lines.next(); line != null && seen.size() < MAX_PREAMBLE_LINES; line = lines.next()) {
            seen.add(line);
            LineFormat format = states ? formatShownBy(line, input) : null;
            if (format != null) {
                // The line before an element set is its name.
                lines.unread(seen.subList(
                        Math.max(0, seen.size() - (format instanceof TleReader ? 2 : 1)), seen.size()));
                format.read(lines);
                return;
            }
            if (delimited.takesAsHeader(line, lines)) {
                table.title(seen.subList(0, seen.size() - 1).stream()
                        .map(Line::text)
                        .toList());
                delimited.read(lines);
                return;
            }
        }
        throw delimited
                .nearMiss()
                .orElseGet(
                        () -> input.refusal(
                                0,
                                states
                                        ? "The format is not recognised. Osculant reads CCSDS OEM and OPM, SP3, STK .e, Horizons vector tables, TLE sets,"
                                                + " and CSV, TSV or JSON with a header such as epoch,x,y,z,vx,vy,vz."
                                        : "No orbital elements were found. Give JSON or CSV with the field names that convert writes."));
    }

    private static @Nullable LineFormat formatShownBy(Line line, Input input) {
        if (line.startsWith("CCSDS_")) {
            return new CcsdsTextReader(input);
        } else if (Sp3Reader.starts(line)) {
            return new Sp3Reader(input);
        } else if (line.startsWith("stk.v.")) {
            return new StkReader(input);
        } else if (HorizonsReader.starts(line)) {
            return new HorizonsReader(input);
        }
        return TleReader.starts(line) ? new TleReader(input) : null;
    }
}
