package dev.osculant.files;

import dev.osculant.conversion.Reading;
import java.util.List;

/** What the rows of a CSV or JSON file mean. The readers of those formats know only names and cells. */
interface Table {

    /** Reads the rows under one header. */
    interface Rows {
        Reading read(List<String> cells, long line);
    }

    /** Empty where the header has no such column, which is index -1, or the row ends before it. */
    static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** What these names lack to be the header of such a table. Empty if nothing. */
    List<String> lacking(List<String> names);

    /** Takes the lines above the header. */
    default void title(List<String> lines) {}

    /** Takes a line between the rows, if it states something of those that follow. */
    default boolean takesStatement(String line) {
        return false;
    }

    /**
     * Settles which name is which field.
     *
     * @throws UnreadableFileException if that is ambiguous
     */
    Rows bind(List<String> names, DecimalMarks marks, long line);
}
