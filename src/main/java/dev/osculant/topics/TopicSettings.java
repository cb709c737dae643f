package dev.osculant.topics;

import dev.osculant.settings.Keys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Compares existing topics with their roles and with the {@code topic.*} settings. It changes nothing, since a topic may
 * be someone else's, and a shorter retention would delete records.
 */
public final class TopicSettings {
    private static final Logger LOG = LoggerFactory.getLogger(TopicSettings.class);

    private final Cluster cluster;

    /** By topic. Those that do not exist, or cannot be described, are left out. */
    private final Map<String, Map<String, String>> actual = new TreeMap<>();

    public TopicSettings(Cluster cluster, Collection<String> topics) {
        this.cluster = cluster;
        Map<String, String> unreadable = new TreeMap<>();
        Topics admin = new Topics(cluster);
        List<ConfigResource> existing = topics.stream()
                .filter(topic -> !admin.partitionsOf(topic).isEmpty())
                .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic))
                .toList();
        cluster.admin().describeConfigs(existing).values().forEach((topic, described) -> {
            try {
                actual.put(
                        topic.name(),
                        Cluster.await(described, "read their settings").entries().stream()
                                .collect(Collectors.toMap(ConfigEntry::name, entry -> String.valueOf(entry.value()))));
            } catch (ClusterException refused) {
                unreadable.put(topic.name(), String.valueOf(refused.getMessage()));
            }
        });
        if (!unreadable.isEmpty()) {
            LOG.warn(
                    "The topics {} cannot be checked, which needs DescribeConfigs. {}",
                    String.join(", ", unreadable.keySet()),
                    unreadable.values().iterator().next());
        }
    }

    /**
     * Checks these topics against a role. With {@code topic.check=false} it only warns.
     *
     * @throws ClusterException if one would lose what its role needs
     */
    public void require(TopicRole role, Collection<String> topics) {
        for (String topic : topics) {
            role.faultOf(actual.getOrDefault(topic, Map.of())).ifPresent(fault -> {
                String message = "The topic " + topic + " has " + fault + ". Run kafka-configs.sh --alter --topic "
                        + topic + " --add-config cleanup.policy=" + role.cleanupPolicy();
                if (cluster.settings().get(Keys.TOPIC_CHECK)) {
                    throw new ClusterException(message + ", or accept the loss with topic.check=false.");
                }
                LOG.warn("{}.", message);
            });
        }
    }

    /** Kafka's topic settings are given only when a topic is created, so this says where an older topic has others. */
    public void warnWhereUnmet() {
        List<String> unmet = new ArrayList<>();
        actual.forEach((topic, settings) -> cluster.settings().forTopics().forEach((key, wanted) -> {
            String value = settings.get(key);
            if (value == null || !isSame(wanted, value)) {
                unmet.add(topic + " has " + (value == null ? "no " + key : key + "=" + value));
            }
        }));
        if (!unmet.isEmpty()) {
            LOG.warn(
                    "The topic.* settings apply only to new topics: {}. Change those with kafka-configs.",
                    String.join(", ", unmet));
        }
    }

    /** The broker spells numbers and booleans in its own way. */
    private static boolean isSame(String one, String other) {
        try {
            return new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
        } catch (NumberFormatException words) {
            return one.equalsIgnoreCase(other);
        }
    }
}
