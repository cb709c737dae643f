package dev.osculant.files;

import dev.osculant.reference.Names;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.reference.TimeFormat;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column's name says: which field it holds, and any unit, frame or time scale.
 *
 * @param role null for a column that is none of ours
 * @param unit as written, for the position, the velocity or mu
 */
record ColumnName(
        String written,
        @Nullable Role role,
        @Nullable String unit,
        @Nullable String frame,
        @Nullable String center,
        @Nullable String satellite,
        @Nullable TimeSystem timeScale,
        @Nullable TimeFormat timeFormat) {

    /** The fields, in the order of {@link ReadOptions#COLUMN_FIELDS}, each with the names that it goes by. */
    enum Role {
        X("(r|p|pos|position)?x|x(pos|position)|(pos|position)1"),
        Y("(r|p|pos|position)?y|y(pos|position)|(pos|position)2"),
        Z("(r|p|pos|position)?z|z(pos|position)|(pos|position)3"),
        VX("(v|vel|velocity)x|(r|pos)?x(v|vel|velocity|dot)|dxdt|(vel|velocity)1"),
        VY("(v|vel|velocity)y|(r|pos)?y(v|vel|velocity|dot)|dydt|(vel|velocity)2"),
        VZ("(v|vel|velocity)z|(r|pos)?z(v|vel|velocity|dot)|dzdt|(vel|velocity)3"),
        EPOCH(
                "(epoch|time|timestamp|datetime|date|t|calendardate|epochtime)?(str|iso|isoymd|isoyd|iso8601|gregorian)?"),
        SATELLITE(
                "(satellite|sat|object|spacecraft|sc|target|vehicle|norad|noradcat|catalog)(id|no|number|name)?|id|name|prn"),
        FRAME("frame|(ref|reference|coord|coordinate)(frame|sys|system)"),
        CENTER("cent(er|re)(name|body)?|(central|origin|primary)body"),
        MU("mu|gm"),
        TIME_SCALE("time(scale|system)"),
        UNITS("units?");

        private final Pattern names;

        Role(String names) {
            this.names = Pattern.compile(names);
        }

        String field() {
            return ReadOptions.COLUMN_FIELDS.get(ordinal());
        }

        boolean isPosition() {
            return compareTo(Z) <= 0;
        }

        boolean isAxis() {
            return compareTo(VZ) <= 0;
        }

        boolean isLabel() {
            return compareTo(EPOCH) > 0;
        }
    }

    private static final Pattern BRACKET = Pattern.compile("[\\[(]([^\\[\\]()]*)[\\])]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern GMAT_TIME = Pattern.compile("(?i)(\\w+)\\.(UTC|TAI|TT|TDB|A1)(Gregorian|ModJulian)");
    private static final Pattern GMAT_AXIS = Pattern.compile("(?i)(\\w+)\\.(\\w+)\\.(V?[XYZ])");
    private static final Pattern GMAT_SYSTEM =
            Pattern.compile("(?i)(Sun|Mercury|Venus|Earth|Luna|Moon|Mars|Jupiter|Saturn|Uranus|Neptune|Pluto)(\\w+)");
    private static final Pattern HOLDS_STATE =
            Pattern.compile("(?i)(state|data|pos|vel|cart|orbit).*|[rvp](_.*)?|pv|sv");
    private static final Pattern JOINED_DAYS = Pattern.compile("\\b(m?jd)(utc|tai|tt|tdb|gps)\\b");

    static ColumnName parse(String written) {
        String name = written.length() > 200 ? "?" : written.strip();
        Matcher time = GMAT_TIME.matcher(name);
        if (time.matches()) {
            return new ColumnName(
                    written,
                    Role.EPOCH,
                    null,
                    null,
                    null,
                    time.group(1),
                    TimeSystem.named(time.group(2)),
                    time.group(3).equalsIgnoreCase("ModJulian") ? TimeFormat.GMAT_MJD : null);
        }
        Matcher axis = GMAT_AXIS.matcher(name);
        if (axis.matches() && !HOLDS_STATE.matcher(axis.group(2)).matches()) {
            Role role = Role.valueOf(axis.group(3).toUpperCase(Locale.ROOT));
            // A coordinate system that the script defined keeps its name, and is then refused as an unknown frame.
            Matcher system = GMAT_SYSTEM.matcher(axis.group(2));
            boolean builtIn = system.matches();
            return new ColumnName(
                    written,
                    role,
                    role.isPosition() ? "km" : "km/s",
                    builtIn ? system.group(2) : axis.group(2),
                    builtIn ? system.group(1) : null,
                    axis.group(1),
                    null,
                    null);
        }
        // A dotted path may lead with the names of objects that only hold the state.
        ColumnName whole = parseWords(written, name);
        for (String rest = name; whole.role == null && rest.matches("[^\\[(]*\\..*"); ) {
            rest = rest.substring(rest.indexOf('.') + 1);
            ColumnName tail = parseWords(written, rest);
            if (tail.role != null) {
                return new ColumnName(
                        written, tail.role, tail.unit, whole.frame, null, null, tail.timeScale, tail.timeFormat);
            }
        }
        return whole;
    }

    private static ColumnName parseWords(String written, String name) {
        String unit = null;
        StringBuilder plain = new StringBuilder(BRACKET.matcher(name).replaceAll(" "));
        for (Matcher bracket = BRACKET.matcher(name); bracket.find(); ) {
            for (String part : partsOf(bracket.group(1))) {
                if (ReferenceFrame.named(part) != null
                        || TimeSystem.named(part) != null
                        || TimeFormat.named(part) != null) {
                    plain.append(' ').append(Names.fold(part));
                } else if (!part.isBlank()) {
                    unit = part.strip();
                }
            }
        }
        String spaced = String.join(" ", WORD_BREAK.split(plain, -1)).toLowerCase(Locale.ROOT);
        List<String> words = new ArrayList<>(
                List.of(JOINED_DAYS.matcher(spaced).replaceAll("$1 $2").strip().split(" +", -1)));
        String frame = takeWord(words, word -> ReferenceFrame.named(word) != null);
        // The last few words may be a unit, as in vx_km_s.
        for (int length = 0; length <= 3 && length < words.size(); length++) {
            String suffix = String.join("", words.subList(words.size() - length, words.size()));
            String stem = String.join("", words.subList(0, words.size() - length));
            for (Role role : Role.values()) {
                if (role != Role.EPOCH
                        && role.names.matcher(stem).matches()
                        && (length == 0 || isUnitOf(role, suffix))) {
                    return new ColumnName(written, role, length == 0 ? unit : suffix, frame, null, null, null, null);
                }
            }
        }
        return parseTime(written, words, unit, frame);
    }

    /** Commas part a bracket, and so does the space in "ECEF m" or "GPS time". */
    private static List<String> partsOf(String bracket) {
        List<String> parts = new ArrayList<>();
        for (String part : bracket.split(",", -1)) {
            String[] words = part.strip().split(" +", 2);
            boolean named = ReferenceFrame.named(words[0]) != null || TimeSystem.named(words[0]) != null;
            boolean parted = named
                    && words.length == 2
                    && ReferenceFrame.named(part) == null
                    && Character.isLetter(words[1].charAt(0));
            parts.addAll(parted ? List.of(words) : List.of(part));
        }
        return parts;
    }

    private static ColumnName parseTime(
            String written, List<String> words, @Nullable String unit, @Nullable String frame) {
        String scale = takeWord(words, word -> TimeSystem.named(word) != null);
        String counted = takeWord(words, word -> word.matches("m?jd|unix(ms|us|ns)?|julian|julianday|juliandate"));
        String step = takeWord(words, word -> word.matches("[mun]?s|millis|micros|nanos|seconds"));
        String stem = String.join("", words);
        boolean isTime =
                Role.EPOCH.names.matcher(stem).matches() && (!stem.isEmpty() || scale != null || counted != null);
        TimeFormat format =
                counted == null ? null : counted.startsWith("julian") ? TimeFormat.JD : TimeFormat.named(counted);
        if (format == TimeFormat.UNIX) {
            String size = step != null ? step : Objects.requireNonNullElse(unit, "");
            format = TimeFormat.named(
                    "unix" + (size.startsWith("mic") ? "us" : size.matches("[mun].*") ? size.charAt(0) + "s" : ""));
            // "unix_time" alone may count in any of them, which its size then shows.
            format = size.isEmpty() ? null : format;
        }
        return new ColumnName(
                written,
                isTime ? Role.EPOCH : null,
                unit,
                frame,
                null,
                null,
                scale == null ? null : TimeSystem.named(scale),
                format);
    }

    private static boolean isUnitOf(Role role, String suffix) {
        if (role == Role.MU) {
            return suffix.matches("k?m3s2");
        }
        return role.isAxis() && (role.isPosition() ? Units.lengthNamed(suffix) : Units.speedNamed(suffix)) != null;
    }

    private static @Nullable String takeWord(List<String> words, Predicate<String> wanted) {
        String word = words.stream().filter(wanted).findFirst().orElse(null);
        words.remove(word);
        return word;
    }
}
