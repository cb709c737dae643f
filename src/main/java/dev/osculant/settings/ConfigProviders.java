package dev.osculant.settings;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigTransformer;

/** Resolves references such as <code>${file:/run/secrets/osculant:token}</code>, through Kafka's config providers. */
final class ConfigProviders {
    private ConfigProviders() {}

    /**
     * The settings that hold a reference, each with what the providers give in its place.
     *
     * @throws SettingException if a provider fails, or has nothing for a setting that Osculant itself reads
     */
    static Map<String, String> resolve(Map<String, String> values) {
        if (values.values().stream().noneMatch(ConfigProviders::hasReference)) {
            return Map.of();
        }
        Map<String, String> resolved;
        try {
            resolved = new HashMap<>(new AbstractConfig(new ConfigDef(), values, false).originalsStrings());
        } catch (KafkaException failed) {
            throw new SettingException("A config provider has failed: " + failed.getMessage());
        }
        resolved.keySet().removeIf(key -> !hasReference(values.getOrDefault(key, "")));
        resolved.replaceAll((key, value) -> isReadByOsculant(key) ? checked(key, value) : value);
        return resolved;
    }

    /**
     * Kafka leaves a reference that it cannot resolve as it is, and an empty value counts as unset. Either would leave
     * the API open to anyone.
     */
    private static String checked(String key, String value) {
        if (hasReference(value) || value.isBlank()) {
            throw new SettingException("The setting " + key + " refers to a config provider that gives no value for it."
                    + " Check config.providers, config.providers.NAME.class, and the path and key in the reference.");
        }
        return value.strip();
    }

    private static boolean isReadByOsculant(String key) {
        return Settings.isOurs(key)
                || key.startsWith(RegistryKeys.PREFIX)
                || key.startsWith(RegistryKeys.HEADER_PREFIX);
    }

    private static boolean hasReference(String value) {
        return value.contains("${")
                && ConfigTransformer.DEFAULT_PATTERN.matcher(value).find();
    }
}
