package dev.osculant.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.storage.internals.log.LogConfig;
import org.apache.kafka.streams.StreamsConfig;

/** The settings that Kafka's own clients know. Loading them is slow, so it waits for a key that is not ours. */
final class KafkaKeys {
    static final String TOPIC_PREFIX = "topic.";

    private static final Map<String, ConfigDef.ConfigKey> DEFINED = new HashMap<>();

    static {
        for (ConfigDef client :
                List.of(AdminClientConfig.configDef(), ProducerConfig.configDef(), ConsumerConfig.configDef())) {
            DEFINED.putAll(client.configKeys());
        }
        for (String prefix : List.of("consumer.", "main.consumer.", "restore.consumer.")) {
            ConsumerConfig.configDef().configKeys().forEach((key, definition) -> DEFINED.put(prefix + key, definition));
        }
        ProducerConfig.configDef()
                .configKeys()
                .forEach((key, definition) -> DEFINED.put("producer." + key, definition));
        AdminClientConfig.configDef()
                .configKeys()
                .forEach((key, definition) -> DEFINED.put("admin." + key, definition));
        new ConfigDef()
                .withClientSslSupport()
                .configKeys()
                .forEach((key, definition) -> DEFINED.put(RegistryKeys.PREFIX + key, definition));
        // A program that depends on the library for AvroSerde need not have Kafka Streams, or the broker.
        if (KafkaKeys.class.getResource("/org/apache/kafka/streams/StreamsConfig.class") != null) {
            DEFINED.putAll(StreamsConfig.configDef().configKeys());
        }
        if (KafkaKeys.class.getResource("/org/apache/kafka/storage/internals/log/LogConfig.class") != null) {
            LogConfig.configKeys().forEach((key, definition) -> DEFINED.put(TOPIC_PREFIX + key, definition));
        }
    }

    private KafkaKeys() {}

    static Set<String> names() {
        return new TreeSet<>(DEFINED.keySet());
    }

    /** Families whose members are named by plug-ins or by the user. */
    static boolean isOpenEnded(String key) {
        return key.startsWith("config.providers.")
                || key.startsWith(Settings.UNCHECKED_PREFIX)
                || key.startsWith(StreamsConfig.CLIENT_TAG_PREFIX)
                || key.startsWith(RegistryKeys.HEADER_PREFIX);
    }

    /** Finds a bad value now, rather than when some client is first made. */
    static void check(String key, String text) {
        if (key.equals(TOPIC_PREFIX + TopicConfig.CLEANUP_POLICY_CONFIG)) {
            throw new SettingException(key
                    + " cannot be set for all topics: the changelogs must be compacted, and the others must not be.");
        }
        if (key.startsWith(Settings.UNCHECKED_PREFIX)) {
            String plain = key.substring(Settings.UNCHECKED_PREFIX.length());
            if (DEFINED.containsKey(plain) || Settings.isOurs(plain)) {
                throw new SettingException(
                        "The setting " + plain + " is known, so give it without " + Settings.UNCHECKED_PREFIX);
            }
        }
        ConfigDef.ConfigKey definition = DEFINED.get(key);
        if (definition == null || text.contains("${")) {
            return;
        }
        try {
            Object value = ConfigDef.parseType(key, text, definition.type);
            if (definition.validator != null) {
                definition.validator.ensureValid(key, value);
            }
        } catch (ConfigException invalid) {
            String remedy = definition.type == ConfigDef.Type.CLASS ? " Add its jar with plugin.path." : "";
            throw new SettingException(
                    Secrets.isSecret(key)
                            ? "The setting " + key + " is malformed."
                            : String.valueOf(invalid.getMessage()).replaceFirst("\\.?$", ".") + remedy);
        } catch (LinkageError incomplete) {
            throw new SettingException("The class that " + key + " names cannot be loaded (" + incomplete
                    + "). Add the jars that it needs to plugin.path.");
        }
    }
}
