package dev.osculant.cli;

import dev.osculant.settings.Settings;
import java.util.Map;

/**
 * Kafka's OAuth client opens only the URLs and files that two system properties list, which guards a server that runs
 * other people's settings. Here the settings are the operator's own, so what they name is listed, unless the operator has
 * set the property too.
 */
final class OAuthAllowLists {
    private OAuthAllowLists() {}

    static void admit(Settings settings) {
        admit(settings, "org.apache.kafka.sasl.oauthbearer.allowed.urls", ".*sasl\\.oauthbearer\\..*\\.url");
        admit(settings, "org.apache.kafka.sasl.oauthbearer.allowed.files", ".*sasl\\.oauthbearer\\..*\\.file");
    }

    private static void admit(Settings settings, String property, String keyPattern) {
        Map<String, String> named = settings.forKafka();
        named.keySet().removeIf(key -> !key.matches(keyPattern));
        if (!named.isEmpty()) {
            System.getProperties().putIfAbsent(property, String.join(",", named.values()));
        }
    }
}
