package dev.osculant.files;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text's lines that are not blank, stripped, numbered and of bounded length. Any line ending is taken. */
final class Lines {
    static final int MAX_LENGTH = 65_536;
    /** A line over the limit is skipped as a bad row, but only so far: past this the text has no lines at all. */
    private static final int MAX_SKIPPED = 16 << 20;

    /**
     * One line.
     *
     * @param raw with its leading and trailing space, which may be empty cells
     * @param terminated false for a last line that has no line break
     */
    record Line(long number, String raw, String text, boolean terminated) {

        List<String> words() {
            List<String> words = new ArrayList<>(10);
            int start = 0;
            for (int index = 0; index <= text.length(); index++) {
                if (index == text.length() || isSpace(text.charAt(index))) {
                    if (index > start) {
                        words.add(text.substring(start, index));
                    }
                    start = index + 1;
                }
            }
            return words;
        }

        boolean startsWith(String prefix) {
            return text.regionMatches(true, 0, prefix, 0, prefix.length());
        }
    }

    private final Reader reader;
    private final Input input;
    private final char[] buffer = new char[2 * MAX_LENGTH];
    private final Deque<Line> returned = new ArrayDeque<>();
    private int start;
    private int end;
    private long number;
    private boolean afterCarriageReturn;

    Lines(Reader reader, Input input) {
        this.reader = reader;
        this.input = input;
    }

    /** With byte-order marks, which also turn up inside joined files, and the end mark of DOS. */
    static boolean isSpace(char letter) {
        return letter <= ' '
                ? letter != 0
                : letter == '\u00a0' || letter == '\ufeff' || letter == '\u200b' || letter == '\u202f';
    }

    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The number of the last line read from the text. */
    long number() {
        return number;
    }

    /** Puts lines back, to be read again in their order. */
    void unread(List<Line> lines) {
        for (int index = lines.size() - 1; index >= 0; index--) {
            returned.addFirst(lines.get(index));
        }
    }

    /** Null at the end. */
    @Nullable
    Line next() throws IOException {
        Line line = returned.poll();
        while (line == null || line.text().isEmpty()) {
            if (start == end && !fill()) {
                return null;
            }
            line = scan();
        }
        return line;
    }

    private @Nullable Line scan() throws IOException {
        if (afterCarriageReturn && buffer[start] == '\n') {
            start++;
            afterCarriageReturn = false;
            return null;
        }
        number++;
        int length = 0;
        long skipped = 0;
        boolean terminated = true;
        while (terminated) {
            while (start + length < end && buffer[start + length] != '\n' && buffer[start + length] != '\r') {
                length++;
            }
            if (start + length < end) {
                break;
            }
            if (length > MAX_LENGTH) {
                skipped += length;
                start = end;
                length = 0;
            }
            if (skipped > MAX_SKIPPED) {
                throw input.refusal(
                        number,
                        "The line is far over the limit of " + MAX_LENGTH
                                + " characters, so this is no file of states.");
            }
            terminated = fill();
        }
        String raw = new String(buffer, start, length);
        afterCarriageReturn = terminated && buffer[start + length] == '\r';
        start += length + (terminated ? 1 : 0);
        if (skipped + length > MAX_LENGTH) {
            input.reject(number, null, "The line is over the limit of " + MAX_LENGTH + " characters.");
            return null;
        }
        return new Line(number, raw, strip(raw), terminated);
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = reader.read(buffer, end, buffer.length - end);
        end += Math.max(0, count);
        return count > 0;
    }
}
