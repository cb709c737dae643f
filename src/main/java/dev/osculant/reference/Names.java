package dev.osculant.reference;

import java.util.Locale;

/** Matches names as people write them. */
public final class Names {

    private Names() {}

    /** In capitals, without spaces, dots, dashes or underscores. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        for (int index = 0; index < name.length(); index++) {
            char letter = name.charAt(index);
            if (!Character.isWhitespace(letter) && "._-\u00a0".indexOf(letter) < 0) {
                folded.append(letter);
            }
        }
        return folded.toString().toUpperCase(Locale.ROOT);
    }

    /** Text from an input, in quotes and short enough for a message. */
    public static String quote(String text) {
        return "'" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "'";
    }
}
