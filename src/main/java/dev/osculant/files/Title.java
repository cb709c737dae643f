package dev.osculant.files;

import dev.osculant.files.ColumnName.Role;
import dev.osculant.reference.ReferenceFrame;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the lines around a table say of its rows. STK's reports, and many people's comments, say it nowhere else. */
final class Title {
    private static final int MAX_LINE = 300;
    private static final int MAX_WORDS_IN_NAME = 3;
    private static final Pattern STATEMENT =
            Pattern.compile("(?:^|[,;])[#%/* ]*([A-Za-z][A-Za-z_ ]*)[:=] *([^,;]*[^,; ])");
    private static final Pattern STK =
            Pattern.compile("\"?(?:Satellite-(.+): +)?(\\w+) Position (?:&|and) Velocity\\W*");
    /** Names of frames that are also plain words, and so count only beside a word that shows their sense. */
    private static final Pattern PLAIN_WORD = Pattern.compile("(?i)mod|tod|fixed|meme|ecr|igs");

    private static final Pattern SENSE = Pattern.compile("(?i)in|(frame|position|state|vector|coordinate)s?");

    private Title() {}

    /** The labels that these lines state, with the frame that they mention if there is just one. */
    static Map<Role, String> of(List<String> lines) {
        Map<Role, String> labels = new EnumMap<>(Role.class);
        List<String> mentioned =
                lines.stream().flatMap(line -> framesIn(line).stream()).toList();
        if (mentioned.stream().map(ReferenceFrame::named).distinct().count() == 1) {
            labels.put(Role.FRAME, mentioned.get(0));
        }
        lines.forEach(line -> labels.putAll(statedBy(line)));
        return labels;
    }

    /** The labels in a line such as {@code # frame: ITRF}, or in the title of an STK report. */
    static Map<Role, String> statedBy(String line) {
        Map<Role, String> labels = new EnumMap<>(Role.class);
        if (line.length() > MAX_LINE) {
            return labels;
        }
        Matcher stk = STK.matcher(line);
        if (stk.matches()) {
            labels.put(Role.FRAME, stk.group(2));
            if (stk.group(1) != null) {
                labels.put(Role.SATELLITE, stk.group(1));
            }
            labels.values().removeIf(name -> stk.group(1) == null && ReferenceFrame.named(name) == null);
            return labels;
        }
        for (Matcher statement = STATEMENT.matcher(line); statement.find(); ) {
            Role role = ColumnName.parse(statement.group(1)).role();
            String value = statement.group(2);
            if (role == Role.FRAME) {
                labels.put(
                        role,
                        ReferenceFrame.named(value) != null
                                ? value
                                : framesIn("in " + value).stream().findFirst().orElse(value));
            } else if (role == Role.CENTER || role == Role.TIME_SCALE) {
                labels.put(role, value.replaceFirst(" *\\(.*", ""));
            } else if (role == Role.SATELLITE) {
                labels.put(role, value);
            } else if (role == Role.UNITS && value.matches("(?i)(k?m|au|(kilo)?met(er|re)s)\\b.*")) {
                labels.put(role, value.split("[^\\p{L}]", 2)[0]);
            }
        }
        return labels;
    }

    /** The longest name wins, so that "Ecliptic J2000" is not J2000. */
    private static List<String> framesIn(String line) {
        List<String> words =
                line.length() > MAX_LINE ? List.of() : List.of((" " + line + " ").split("[^\\p{L}\\d.]+", -1));
        List<String> frames = new ArrayList<>();
        int start = 1;
        while (start < words.size() - 1) {
            int end = Math.min(start + MAX_WORDS_IN_NAME, words.size() - 1);
            while (end > start && ReferenceFrame.named(String.join(" ", words.subList(start, end))) == null) {
                end--;
            }
            String name = String.join(" ", words.subList(start, end));
            if (end > start
                    && (!PLAIN_WORD.matcher(name).matches()
                            || SENSE.matcher(words.get(start - 1)).matches()
                            || SENSE.matcher(words.get(end)).matches())) {
                frames.add(name);
            }
            start = Math.max(end, start + 1);
        }
        return frames;
    }
}
