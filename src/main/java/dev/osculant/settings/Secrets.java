package dev.osculant.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Keeps the values of secret settings out of whatever is printed. */
public final class Secrets {
    private static final Pattern SECRET_KEY = Pattern.compile(
            ".*(password|secret|\\.token|jaas\\.config|user\\.info|keystore\\.key)|.*request\\.header\\..*");
    /** Up to a URL's last at sign, since a password may hold slashes and at signs that should have been encoded. */
    private static final Pattern USER_INFO = Pattern.compile("(?<=://)((?:(?!://)\\S){1,500})@");

    private static final Pattern JAAS_SECRET =
            Pattern.compile("(?i)(?:password|secret|token)\\w*\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|([^\\s;]+))");
    /** Hiding a shorter one would garble every message, and show what it is. */
    private static final int MIN_LENGTH = 4;

    private static final String HIDDEN = "[hidden]";

    /** Nobody knows which of a plug-in's own settings are secret. */
    private static final Pattern PLUG_IN_KEY =
            Pattern.compile("(unchecked|value\\.serde|rule|config\\.providers\\..*\\.param)\\..*");

    private final List<String> values;

    Secrets(Map<String, String> settings) {
        List<String> found = new ArrayList<>();
        settings.forEach((key, value) -> {
            if (isSecret(key)) {
                found.add(value);
                found.add(value.substring(value.indexOf(':') + 1));
                JAAS_SECRET
                        .matcher(value)
                        .results()
                        .forEach(match -> IntStream.rangeClosed(1, 3)
                                .mapToObj(match::group)
                                .filter(Objects::nonNull)
                                .forEach(found::add));
            }
            USER_INFO
                    .matcher(value)
                    .results()
                    .forEach(match ->
                            found.add(match.group(1).substring(match.group(1).indexOf(':') + 1)));
        });
        values = found.stream()
                .filter(value -> value.length() >= MIN_LENGTH)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    static boolean isSecret(String key) {
        return SECRET_KEY.matcher(key).matches();
    }

    /** A setting's value, as it may be shown beside its key. */
    static String masked(String key, String value) {
        return isSecret(key) || PLUG_IN_KEY.matcher(key).matches() ? HIDDEN : withoutUserInfo(value);
    }

    public static String withoutUserInfo(String text) {
        return USER_INFO.matcher(text).replaceAll("");
    }

    public String hideIn(String text) {
        String hidden = text;
        for (String value : values) {
            hidden = hidden.replace(value, HIDDEN);
        }
        return hidden;
    }
}
