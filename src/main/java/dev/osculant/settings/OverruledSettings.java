package dev.osculant.settings;

import java.util.List;
import java.util.function.Predicate;

/** Finds the settings that were given, but that others leave without effect. */
public final class OverruledSettings {
    /** The settings whose keys start so do nothing while the condition holds. */
    private record Rule(String prefix, Predicate<Settings> condition, String why) {
        static Rule needs(String prefix, Setting<?> needed) {
            return new Rule(prefix, settings -> !settings.isSet(needed), "without " + needed.key());
        }
    }

    private static final List<Rule> RULES = List.of(
            Rule.needs(Keys.GRAVITY_DEGREE.key(), Keys.GRAVITY_FILE),
            Rule.needs("http.ssl.key", Keys.HTTP_KEYSTORE),
            Rule.needs(Keys.HTTP_SSL_MODE.key(), Keys.HTTP_KEYSTORE),
            Rule.needs("http.ssl.truststore.", Keys.HTTP_TRUSTSTORE),
            Rule.needs(RegistryKeys.PROXY_PORT.key(), RegistryKeys.PROXY_HOST),
            Rule.needs("bearer.auth.client.", RegistryKeys.BEARER_SOURCE),
            new Rule(
                    RegistryKeys.USE_LATEST.key(),
                    settings -> settings.get(RegistryKeys.USE_LATEST) && settings.get(RegistryKeys.AUTO_REGISTER),
                    "unless auto.register.schemas=false"),
            new Rule(
                    "num.standby.replicas",
                    settings -> "streams".equalsIgnoreCase(settings.forKafka().get("group.protocol")),
                    "with group.protocol=streams, which takes streams.num.standby.replicas from the group's settings"));

    private OverruledSettings() {}

    /** One sentence for each. */
    public static List<String> in(Settings settings) {
        return RULES.stream()
                .flatMap(rule -> settings.under(rule.prefix()).entrySet().stream()
                        .filter(given ->
                                !given.getValue().isEmpty() && rule.condition().test(settings))
                        .map(given ->
                                "The setting " + rule.prefix() + given.getKey() + " has no effect " + rule.why() + "."))
                .toList();
    }
}
