package dev.osculant.topics;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.config.TopicConfig;

/** What a topic is for, and so which of its records Kafka may clean away. */
public enum TopicRole {
    /** Every record counts until retention takes it. */
    RECORDS(TopicConfig.CLEANUP_POLICY_DELETE),
    /** The last record of each key counts for ever. */
    CHANGELOG(TopicConfig.CLEANUP_POLICY_COMPACT);

    private final String cleanupPolicy;

    TopicRole(String cleanupPolicy) {
        this.cleanupPolicy = cleanupPolicy;
    }

    /** What such a topic is created with, whatever the broker's default. */
    String cleanupPolicy() {
        return cleanupPolicy;
    }

    /** What would go wrong on a topic with these settings, if anything. */
    Optional<String> faultOf(Map<String, String> settings) {
        String policy = settings.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, cleanupPolicy);
        if (this == RECORDS) {
            return Optional.of("cleanup.policy=" + policy
                            + ", which keeps only the last record of each key, and takes none without a key")
                    .filter(fault -> policy.contains(TopicConfig.CLEANUP_POLICY_COMPACT));
        }
        boolean expires = Stream.of(TopicConfig.RETENTION_MS_CONFIG, TopicConfig.RETENTION_BYTES_CONFIG)
                .anyMatch(limit -> !settings.getOrDefault(limit, "-1").startsWith("-"));
        return Optional.of("cleanup.policy=" + policy + ", so that retention deletes state that is still needed")
                .filter(fault -> expires && policy.contains(TopicConfig.CLEANUP_POLICY_DELETE));
    }
}
