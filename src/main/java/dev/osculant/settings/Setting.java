package dev.osculant.settings;

import dev.osculant.reference.Names;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One setting. {@code docs/settings.md} is generated from these.
 *
 * @param fallback the default as it would be written, or empty if there is none
 * @param shapesResults whether a conversion or a replay of the same input can give other records with another value
 */
public record Setting<T>(String key, Type<T> type, String fallback, boolean shapesResults, String doc) {

    /**
     * What a value may be.
     *
     * @param description completes "it must be ..."
     * @param parser gives null or throws for text that is no such value
     */
    public record Type<T>(String description, Function<String, @Nullable T> parser) {
        static final Type<String> TEXT = new Type<>("text", text -> text);
        static final Type<Path> FILE = new Type<>("a path", Path::of);
        static final Type<Boolean> BOOLEAN =
                new Type<>("true or false", text -> text.matches("(?i)true|false") ? Boolean.valueOf(text) : null);
        static final Type<Duration> DURATION = new Type<>("a duration such as 90s, 12h or 30d", Durations::parse);
        static final Type<String> TOPIC =
                new Type<>("a topic name", text -> text.matches("(?!\\.\\.?$)[\\w.-]{1,249}") ? text : null);

        static Type<Integer> integer(int least, int most) {
            return new Type<>(
                    most == Integer.MAX_VALUE
                            ? "a whole number from " + least
                            : "a whole number from " + least + " to " + most,
                    text -> Optional.of(Integer.valueOf(text))
                            .filter(value -> value >= least && value <= most)
                            .orElse(null));
        }

        static Type<Double> number(int least) {
            return new Type<>(
                    "a number from " + least,
                    text -> Optional.of(new BigDecimal(text).doubleValue())
                            .filter(value -> value >= least && Double.isFinite(value))
                            .orElse(null));
        }

        static Type<String> oneOf(String... choices) {
            return new Type<>(
                    "one of " + String.join(", ", choices),
                    text -> Stream.of(choices)
                            .filter(text::equalsIgnoreCase)
                            .findAny()
                            .orElse(null));
        }
    }

    T parse(String text) {
        T value;
        try {
            value = type.parser().apply(text);
        } catch (IllegalArgumentException | ArithmeticException malformed) {
            value = null;
        }
        if (value == null) {
            throw new SettingException("The setting " + key + " is "
                    + (Secrets.isSecret(key) ? "malformed" : Names.quote(Secrets.withoutUserInfo(text)))
                    + ", but must be " + type.description() + ".");
        }
        return value;
    }
}
