package dev.osculant.streams.runtime;

import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.DefaultProductionExceptionHandler;
import org.apache.kafka.streams.errors.LogAndFailProcessingExceptionHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Kafka's settings under which the service would lose or misplace records. Each is refused, or overruled with a warning. */
public final class UnsafeSettings {
    private static final Logger LOG = LoggerFactory.getLogger(UnsafeSettings.class);

    /** A setting whose only safe values match a pattern, and what any other would do. */
    private record Rule(String key, String safeValues, String harm) {
        Stream<String> brokenIn(Map<String, ?> kafka) {
            return Stream.of(
                            "",
                            StreamsConfig.PRODUCER_PREFIX,
                            StreamsConfig.CONSUMER_PREFIX,
                            StreamsConfig.MAIN_CONSUMER_PREFIX)
                    .map(prefix -> prefix + key)
                    .filter(given -> kafka.containsKey(given)
                            && !String.valueOf(kafka.get(given)).matches("(?i)" + safeValues));
        }

        String firstSafeValue() {
            return safeValues.split("\\|", -1)[0];
        }
    }

    private static final String DROPS = "could drop records in silence";
    private static final String MISPLACES = "could part a satellite from its stored track";

    private static final List<Rule> REFUSED = List.of(
            new Rule("processing.exception.handler", LogAndFailProcessingExceptionHandler.class.getName(), DROPS),
            new Rule("production.exception.handler", DefaultProductionExceptionHandler.class.getName(), DROPS),
            new Rule("default.production.exception.handler", DefaultProductionExceptionHandler.class.getName(), DROPS),
            new Rule(ProducerConfig.PARTITIONER_CLASS_CONFIG, "", MISPLACES),
            new Rule(ProducerConfig.PARTITIONER_IGNORE_KEYS_CONFIG, "false", MISPLACES));

    /** With transactions, Kafka sees to these itself. */
    private static final List<Rule> OVERRULED_WITHOUT_TRANSACTIONS = List.of(
            new Rule(ProducerConfig.ACKS_CONFIG, "all|-1", DROPS),
            new Rule(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true", "could put a satellite's records out of order"),
            new Rule(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed", "would convert states that were aborted"),
            new Rule(
                    StreamsConfig.TRANSACTIONAL_STATE_STORES_CONFIG,
                    "true",
                    "could store a track whose events were never written"));

    private UnsafeSettings() {}

    /**
     * Refuses what cannot be made safe.
     *
     * @throws SettingException with the setting and the reason
     */
    public static void refuse(Settings settings) {
        Map<String, String> kafka = settings.forKafka();
        for (Rule rule : REFUSED) {
            rule.brokenIn(kafka).findFirst().ifPresent(key -> {
                throw new SettingException(
                        "The setting " + key + "=" + kafka.get(key) + " " + rule.harm() + ". Remove it.");
            });
        }
        if (!StreamsSettings.hasTransactions(settings)
                && kafka.containsKey(StreamsConfig.DEFAULT_CLIENT_SUPPLIER_CONFIG)) {
            throw new SettingException("The setting processing.guarantee=at_least_once needs Osculant's own producer,"
                    + " or it could lose passages. Remove it, or default.client.supplier.");
        }
    }

    /** Puts safe values in place of the others. */
    static void overrule(Settings settings, Map<String, Object> configuration) {
        for (Rule rule : StreamsSettings.hasTransactions(settings) ? List.<Rule>of() : OVERRULED_WITHOUT_TRANSACTIONS) {
            for (String key : rule.brokenIn(configuration).toList()) {
                Object given = configuration.put(key, rule.firstSafeValue());
                LOG.warn("The setting {}={} {}, so it is taken as {}.", key, given, rule.harm(), rule.firstSafeValue());
            }
        }
    }
}
