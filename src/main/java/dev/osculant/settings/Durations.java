package dev.osculant.settings;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time as people write them. */
public final class Durations {
    private static final Pattern SHORT = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) *(ms|s|sec|m|min|h|d|)");

    private Durations() {}

    /** Takes 500ms, 90s, 10m, 1.5h, 30d, bare seconds, or ISO's PT10M. Null for anything else. */
    public static @Nullable Duration parse(String text) {
        Matcher written = SHORT.matcher(text.toLowerCase(Locale.ROOT));
        if (!written.matches()) {
            try {
                Duration iso = Duration.parse(text);
                return iso.isNegative() ? null : iso;
            } catch (DateTimeParseException malformed) {
                return null;
            }
        }
        long unitMs = switch (written.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 1000;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(written.group(1)) * unitMs));
    }
}
