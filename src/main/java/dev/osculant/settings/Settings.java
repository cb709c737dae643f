package dev.osculant.settings;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.reference.Body;
import dev.osculant.reference.Names;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.config.types.Password;
import org.jspecify.annotations.Nullable;

/** Checked values for every setting. Later sources win: defaults, the file, the environment, then flags. */
public final class Settings {
    /** What follows this is given to Kafka as it is, for the keys that only a plug-in or a vendor's broker knows. */
    public static final String UNCHECKED_PREFIX = "unchecked.";

    private static final String ENVIRONMENT_PREFIX = "OSCULANT_";
    /** Kubernetes gives every pod such variables for a Service whose name starts with ours. */
    private static final Pattern SERVICE_LINK =
            Pattern.compile(".*_SERVICE_(HOST|PORT.*)=.*|.*_PORT=(tcp|udp)://.*|.*_PORT_\\d+_(TCP|UDP).*");

    private static final Map<String, Setting<?>> OURS = new HashMap<>();

    static {
        Stream.of(
                        Keys.all(),
                        RegistryKeys.all(),
                        Arrays.stream(Body.values()).map(Keys::lowPeriapsisOf).toList())
                .flatMap(List::stream)
                .forEach(setting -> OURS.put(setting.key(), setting));
    }

    private final Map<String, String> values;

    /** The settings whose values come from a config provider, as they were written. */
    private final Map<String, String> references;

    private Settings(Map<String, String> values, Map<String, String> references) {
        this.values = Map.copyOf(values);
        this.references = Map.copyOf(references);
        boolean pluggedIn = !values.getOrDefault(Keys.VALUE_SERDE.key(), "").isEmpty();
        values.forEach((key, value) -> check(key, value, pluggedIn));
        Set<String> topics = new HashSet<>();
        for (RecordKind kind : RecordKind.values()) {
            if (!topics.add(topic(kind))) {
                throw new SettingException("Two of the topic.* settings name " + topic(kind)
                        + ". Each kind of record needs its own topic.");
            }
        }
    }

    /**
     * From keys and values alone.
     *
     * @throws SettingException for an unknown key or a bad value
     */
    public static Settings of(Map<String, String> values) {
        return load(null, Map.of(), values);
    }

    /** The registry client's settings among the properties of someone else's Kafka client, which may hold anything. */
    public static Settings ofRegistryIn(Map<String, ?> properties) {
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) -> {
            if (value != null && RegistryKeys.isReadByClient(key)) {
                values.put(key, textOf(value));
            }
        });
        return of(values);
    }

    /** Kafka's properties may hold a value as an object of its type. */
    private static String textOf(Object value) {
        if (value instanceof Password password) {
            return password.value();
        } else if (value instanceof List<?> items) {
            return items.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
        return value instanceof Class<?> type ? type.getName() : value.toString();
    }

    /** From the whole chain. */
    public static Settings load(@Nullable Path file, Map<String, String> environment, Map<String, String> flags) {
        return load(file, environment, flags, places -> {});
    }

    /** From the whole chain. Any {@code plugin.path} is handed over first, since checking a setting may load its class. */
    public static Settings load(
            @Nullable Path file,
            Map<String, String> environment,
            Map<String, String> flags,
            Consumer<List<Path>> plugins) {
        Map<String, String> values = new TreeMap<>();
        BiConsumer<String, String> put = (key, value) -> values.put(withoutRegistryPrefix(key.strip()), value.strip());
        if (file != null) {
            Properties properties = read(file);
            properties.stringPropertyNames().forEach(key -> put.accept(key, properties.getProperty(key)));
        }
        environment.forEach((name, value) -> {
            if (name.startsWith(ENVIRONMENT_PREFIX)
                    && !SERVICE_LINK.matcher(name + "=" + value).matches()) {
                put.accept(keyOfVariable(name), value);
            }
        });
        flags.forEach(put);
        Optional.ofNullable(values.get(Keys.PLUGIN_PATH.key()))
                .map(Keys.PLUGIN_PATH::parse)
                .ifPresent(plugins);
        Map<String, String> references = new HashMap<>();
        ConfigProviders.resolve(values).forEach((key, value) -> references.put(key, values.put(key, value)));
        return new Settings(values, references);
    }

    private static Properties read(Path file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Files.readString(file).replace("\ufeff", "")));
        } catch (NoSuchFileException missing) {
            throw new SettingException("There is no settings file " + file + ". Check the path after --config.");
        } catch (IOException | IllegalArgumentException unreadable) {
            throw new SettingException("Cannot read " + file + " ("
                    + unreadable.getClass().getSimpleName() + "). It must be a properties file in UTF-8.");
        }
        return properties;
    }

    private static String withoutRegistryPrefix(String key) {
        String rest = key.startsWith(RegistryKeys.PREFIX) ? key.substring(RegistryKeys.PREFIX.length()) : key;
        return rest.startsWith(RegistryKeys.HEADER_PREFIX)
                        || (OURS.containsKey(rest) && RegistryKeys.all().contains(OURS.get(rest)))
                ? rest
                : key;
    }

    /** An underscore is a dot, except in the few keys that have one of their own. */
    private static String keyOfVariable(String name) {
        String dotted = name.substring(ENVIRONMENT_PREFIX.length())
                .toLowerCase(Locale.ROOT)
                .replace('_', '.');
        return OURS.keySet().stream()
                .filter(key -> key.replace('_', '.').equals(dotted))
                .findAny()
                .orElse(dotted);
    }

    static boolean isOurs(String key) {
        return OURS.containsKey(key);
    }

    private static void check(String key, String value, boolean pluggedIn) {
        Setting<?> ours = OURS.get(key);
        if (ours != null) {
            if (!value.isEmpty() && !(pluggedIn && RegistryKeys.all().contains(ours))) {
                ours.parse(value);
            }
        } else if (KafkaKeys.isOpenEnded(key) || KafkaKeys.names().contains(key)) {
            KafkaKeys.check(key, value);
        } else if (!pluggedIn
                || !(RegistryKeys.UNSUPPORTED.matcher(key).matches() || key.startsWith(Keys.VALUE_SERDE.key() + "."))) {
            throw unknown(key);
        }
    }

    private static SettingException unknown(String key) {
        String nearest = Stream.concat(OURS.keySet().stream().sorted(), KafkaKeys.names().stream())
                .min(Comparator.comparing(known -> distance(key, known)))
                .filter(known -> distance(key, known) <= 3)
                .orElse(null);
        if (nearest == null && RegistryKeys.UNSUPPORTED.matcher(key).matches()) {
            return new SettingException(
                    "Confluent's setting " + key + " is not supported by Osculant's registry client."
                            + " Remove it, or plug in Confluent's own client with value.serde.");
        }
        return new SettingException("There is no setting " + Names.quote(key) + ". "
                + (nearest != null ? "Did you mean " + nearest + "?" : "They are listed in docs/settings.md."));
    }

    /** Levenshtein's distance. */
    private static int distance(String one, String other) {
        int[] costs = IntStream.rangeClosed(0, other.length()).toArray();
        for (int row = 1; row <= one.length(); row++) {
            int diagonal = costs[0];
            costs[0] = row;
            for (int column = 1; column <= other.length(); column++) {
                int replacing = diagonal + (one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1);
                diagonal = costs[column];
                costs[column] = Math.min(replacing, 1 + Math.min(diagonal, costs[column - 1]));
            }
        }
        return costs[other.length()];
    }

    /** The value of a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new SettingException("The setting " + setting.key() + " is needed here, and must be "
                        + setting.type().description() + "."));
    }

    public <T> Optional<T> find(Setting<T> setting) {
        String text = isSet(setting) ? requireNonNull(values.get(setting.key())) : setting.fallback();
        return text.isEmpty() ? Optional.empty() : Optional.of(setting.parse(text));
    }

    public boolean isSet(Setting<?> setting) {
        return !values.getOrDefault(setting.key(), "").isEmpty();
    }

    public String topic(RecordKind kind) {
        return get(Keys.topic(kind));
    }

    /** These settings with some replaced. */
    public Settings with(Map<String, String> replacements) {
        Map<String, String> merged = new HashMap<>(values);
        merged.putAll(replacements);
        return new Settings(merged, references);
    }

    /** These settings with values for those that the user has not set. */
    public Settings withDefaults(Map<String, String> defaults) {
        Map<String, String> merged = new HashMap<>(defaults);
        merged.putAll(values);
        return new Settings(merged, references);
    }

    /** What was set under a prefix, with the prefix taken off. */
    public Map<String, String> under(String prefix) {
        Map<String, String> found = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    /** What is meant for Kafka's clients. */
    public Map<String, String> forKafka() {
        Map<String, String> found = new TreeMap<>(values);
        found.keySet()
                .removeIf(key -> OURS.containsKey(key)
                        || key.startsWith(UNCHECKED_PREFIX)
                        || RegistryKeys.UNSUPPORTED.matcher(key).matches()
                        || key.startsWith(RegistryKeys.HEADER_PREFIX)
                        || key.startsWith(Keys.VALUE_SERDE.key()));
        found.putAll(under(UNCHECKED_PREFIX));
        found.put(Keys.BOOTSTRAP_SERVERS.key(), get(Keys.BOOTSTRAP_SERVERS));
        return found;
    }

    /** Kafka's topic settings, which are given after {@code topic.}, without that prefix. */
    public Map<String, String> forTopics() {
        Map<String, String> found = new TreeMap<>();
        forKafka().forEach((key, value) -> {
            if (key.startsWith(KafkaKeys.TOPIC_PREFIX)) {
                found.put(key.substring(KafkaKeys.TOPIC_PREFIX.length()), value);
            }
        });
        return found;
    }

    /** One of Kafka's settings, as it is set after the first of these prefixes that has it, or else without one. */
    public Optional<String> kafkaText(String key, String... prefixes) {
        return Stream.concat(Stream.of(prefixes), Stream.of(""))
                .flatMap(prefix -> Stream.ofNullable(values.get(prefix + key)))
                .findFirst();
    }

    /** As {@link #kafkaText}, for a whole number. */
    public Optional<Long> kafkaNumber(String key, String... prefixes) {
        return kafkaText(key, prefixes).map(Long::valueOf);
    }

    /** Those that shape results, and do not have their default value. */
    public List<Setting<?>> shapingResults() {
        return OURS.values().stream()
                .filter(setting -> setting.shapesResults() && isSet(setting))
                .filter(setting ->
                        setting.fallback().isEmpty() || !get(setting).equals(setting.parse(setting.fallback())))
                .toList();
    }

    /**
     * Every setting that has a value, fit to be shown. A secret is hidden, and a value from a config provider is shown as
     * its reference.
     *
     * @param kafka what Kafka is really given, which goes before what was set
     */
    public Map<String, String> effective(Map<String, String> kafka) {
        Map<String, String> shown = new TreeMap<>();
        OURS.forEach((key, setting) -> shown.put(key, setting.fallback()));
        values.forEach(
                (key, value) -> shown.merge(key, value, (fallback, given) -> given.isEmpty() ? fallback : given));
        shown.putAll(kafka);
        shown.keySet().removeAll(under(UNCHECKED_PREFIX).keySet());
        shown.putAll(references);
        shown.values().removeIf(String::isEmpty);
        shown.replaceAll(Secrets::masked);
        return shown;
    }

    public Secrets secrets() {
        return new Secrets(values);
    }
}
