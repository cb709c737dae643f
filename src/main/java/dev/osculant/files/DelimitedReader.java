package dev.osculant.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.osculant.files.Lines.Line;
import dev.osculant.reference.Units;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** CSV and its kin: cells between commas, semicolons, tabs or bars, or aligned with spaces as GMAT and STK report. */
final class DelimitedReader implements LineFormat {
    private static final char ALIGNED = '\0';
    private static final char[] DELIMITERS = {',', ';', '\t', '|', ALIGNED, ' '};
    private static final int MAX_LINES_IN_ROW = 20;
    private static final int MAX_COLUMNS = 2000;

    private static final Pattern WORD_OR_TIME =
            Pattern.compile("(?:\\d{4}[-/]\\S{3,6}|\\d\\d? \\p{L}{3} \\d{4}) \\d\\d?:\\S+|\\S+");

    private final Input input;
    private final Table table;
    private char delimiter;
    private List<String> names = List.of();
    private long headerLine;
    private int fewestLacking = 5;
    private @Nullable UnreadableFileException nearMiss;

    DelimitedReader(Input input, Table table) {
        this.input = input;
        this.table = table;
    }

    /** Whether some delimiter splits this line into a whole header, which is then kept. */
    boolean takesAsHeader(Line line, Lines lines) throws IOException {
        for (char candidate : DELIMITERS) {
            delimiter = candidate;
            List<Line> more = new ArrayList<>();
            List<String> cells = split(joined(line, lines, more).replaceFirst("^\\ufeff? *[#%] *", ""));
            List<String> lacking =
                    cells == null || cells.size() < 4 || cells.size() > MAX_COLUMNS ? null : table.lacking(cells);
            if (cells != null && lacking != null && lacking.isEmpty()) {
                names = cells;
                headerLine = line.number();
                return true;
            }
            lines.unread(more);
            if (lacking != null && lacking.size() < fewestLacking) {
                fewestLacking = lacking.size();
                nearMiss = input.refusal(
                        line.number(),
                        "The header has no column for " + String.join(", ", lacking)
                                + ". Rename the columns, or name them with --column FIELD=NAME.");
            }
        }
        return false;
    }

    /** The complaint about the line that came nearest to being a header. */
    Optional<UnreadableFileException> nearMiss() {
        return Optional.ofNullable(nearMiss);
    }

    @Override
    public void read(Lines lines) throws IOException {
        DecimalMarks marks = new DecimalMarks(delimiter == ';');
        Table.Rows rows = table.bind(withUnitsRow(lines), marks, headerLine);
        List<String> remarks = new ArrayList<>();
        boolean endsInNumber = false;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            String text = joined(line, lines, new ArrayList<>());
            List<String> cells = split(text);
            if (cells == null) {
                input.reject(
                        line.number(),
                        text,
                        "A quotation mark in this row is not closed"
                                + (line.terminated() ? "." : ": the file is cut off."));
            } else if (isHeader(cells)) {
                // Files were joined, and this part may have other columns, units or a title of its own.
                table.title(remarks);
                remarks.clear();
                if (!cells.equals(names)) {
                    names = cells;
                    endsInNumber = false;
                    rows = table.bind(withUnitsRow(lines), marks, line.number());
                }
            } else if (isFurniture(line, cells)) {
                if (remarks.size() < MAX_LINES_IN_ROW) {
                    remarks.add(line.text());
                }
            } else {
                remarks.clear();
                // A row may drop empty cells from its end, but among numbers a lost cell would shift the rest unseen.
                boolean tooShort = cells.size() < names.size() && (endsInNumber || !line.terminated());
                if (tooShort || cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                    input.reject(
                            line.number(),
                            text,
                            "This row has " + cells.size() + " cells, but the header has " + names.size()
                                    + (line.terminated() ? "." : ": the file may be cut off."));
                    continue;
                }
                endsInNumber = endsInNumber
                        || (cells.size() == names.size()
                                && Numbers.isNumber(cells.get(cells.size() - 1).replace(',', '.')));
                int size = cells.size();
                if (!line.terminated()
                        && size > 3
                        && Numbers.isNumber(cells.get(size - 1).replace(',', '.'))) {
                    input.checkLastNumber(cells.get(size - 1), cells.get(size - 2), cells.get(size - 3));
                }
                long number = line.number();
                Table.Rows bound = rows;
                input.row(number, text, () -> bound.read(cells, number));
            }
        }
    }

    private boolean isHeader(List<String> cells) {
        return cells.equals(names)
                || (cells.size() <= MAX_COLUMNS
                        && lacksNumbers(cells)
                        && table.lacking(cells).isEmpty());
    }

    private static boolean lacksNumbers(List<String> cells) {
        return cells.stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
    }

    /** Empty rows, rules, comments and titles. */
    private boolean isFurniture(Line line, List<String> cells) {
        return (lacksNumbers(cells) && table.takesStatement(line.text()))
                || cells.stream().allMatch(cell -> cell.chars().allMatch(letter -> letter == '-' || letter == '='))
                || (line.startsWith("#") && (cells.size() != names.size() || line.startsWith("# ")));
    }

    /** Some tables put the units on a row of their own. */
    private List<String> withUnitsRow(Lines lines) throws IOException {
        Line line = lines.next();
        List<String> cells = line == null ? null : split(line.raw());
        List<String> units = cells == null
                ? List.of()
                : cells.stream()
                        .map(cell -> cell.replaceAll("^[\\[(#]|[\\])]$", ""))
                        .toList();
        if (units.size() != names.size()
                || units.stream()
                                .filter(unit -> Units.lengthNamed(unit) != null)
                                .count()
                        < 3) {
            lines.unread(line == null ? List.of() : List.of(line));
            return names;
        }
        return IntStream.range(0, names.size())
                .mapToObj(index ->
                        names.get(index) + (units.get(index).matches("-?") ? "" : " (" + units.get(index) + ")"))
                .toList();
    }

    /** The line with those that continue a quoted cell, which are added to {@code more}. */
    private String joined(Line line, Lines lines, List<Line> more) throws IOException {
        String text = line.raw();
        while (endsInsideQuotes(text) && more.size() < MAX_LINES_IN_ROW) {
            Line next = lines.next();
            if (next == null) {
                break;
            }
            more.add(next);
            text += "\n" + next.raw();
        }
        // A continuation that is a whole row by itself shows that the quotation mark was a slip.
        boolean swallowsRow = more.stream().anyMatch(next -> isWholeRow(next) && isWholeRow(line));
        if (endsInsideQuotes(text) || swallowsRow) {
            lines.unread(more);
            more.clear();
            return line.raw();
        }
        return text;
    }

    private boolean isWholeRow(Line line) {
        return !names.isEmpty()
                && line.raw().chars().filter(letter -> letter == delimiter).count() >= names.size() - 1;
    }

    private boolean endsInsideQuotes(String text) {
        if (text.indexOf('"') < 0) {
            return false;
        }
        boolean inside = false;
        boolean mayOpen = true;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter == '"' && (inside || mayOpen)) {
                inside = !inside;
                mayOpen = true;
            } else if (!inside) {
                mayOpen = letter == delimiter || (mayOpen && Lines.isSpace(letter));
            }
        }
        return inside;
    }

    /** Null if its quotation marks make no sense. */
    private @Nullable List<String> split(String text) {
        if (delimiter == ALIGNED || delimiter == ' ') {
            List<String> spaced = List.of(Lines.strip(text).split(delimiter == ALIGNED ? "\\s{2,}|\\t" : "\\s+", -1));
            if (names.isEmpty() || spaced.size() == names.size()) {
                return spaced;
            }
            // A minus sign may take one of two spaces, and a time may hold some.
            List<String> words =
                    WORD_OR_TIME.matcher(text).results().map(MatchResult::group).toList();
            return words.size() == names.size() ? words : spaced;
        }
        List<String> cells = new ArrayList<>(names.size());
        if (text.indexOf('"') < 0) {
            for (int start = 0, end = 0; end >= 0; start = end + 1) {
                end = text.indexOf(delimiter, start);
                cells.add(Lines.strip(end < 0 ? text.substring(start) : text.substring(start, end)));
            }
            return cells;
        }
        if (endsInsideQuotes(text)) {
            return null;
        }
        try {
            CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .trimWhitespacesAroundQuotes(true)
                    .ofSingleCsvRecord(text.replace("\ufeff", ""))
                    .getFields()
                    .forEach(cell -> cells.add(Lines.strip(cell)));
            return cells;
        } catch (CsvParseException malformed) {
            return null;
        }
    }
}
