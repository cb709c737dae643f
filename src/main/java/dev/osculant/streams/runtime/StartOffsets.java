package dev.osculant.streams.runtime;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides where an application begins, and commits that as its offsets. So {@code --from} and {@code auto.offset.reset}
 * count once, and whatever is deleted afterwards before it has been read shows as a loss.
 */
public final class StartOffsets {
    private static final Logger LOG = LoggerFactory.getLogger(StartOffsets.class);
    private static final String BY_DURATION = "by_duration:";

    private final Topics admin;
    private final GroupOffsets offsets;
    private final OffsetResets resets;
    private final RecordTopics topics;
    private final String policy;
    private final @Nullable Instant from;

    /** A time to start from is a record timestamp, and goes before {@code auto.offset.reset}. */
    public StartOffsets(
            Cluster cluster, Settings settings, RecordTopics topics, OffsetResets resets, @Nullable Instant from) {
        this.admin = new Topics(cluster);
        this.offsets = new GroupOffsets(cluster, settings);
        this.resets = resets;
        this.topics = topics;
        this.from = from;
        policy = settings.kafkaText(
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        StreamsConfig.MAIN_CONSUMER_PREFIX,
                        StreamsConfig.CONSUMER_PREFIX)
                .orElse("earliest");
    }

    /** Gives the offsets from which the service goes on. A partition that has none is read from its oldest record. */
    Map<TopicPartition, Long> establish() {
        resets.checkAtStart();
        Map<TopicPartition, Long> committed = offsets.committed();
        Set<String> read =
                committed.keySet().stream().map(TopicPartition::topic).collect(Collectors.toSet());
        String elements = topics.name(RecordKind.ELEMENTS);
        // With offsets for other topics, the application has been pointed at a new state topic, which starts like a
        // first.
        boolean recovers = read.contains(topics.name(RecordKind.STATES))
                || (Set.of(elements).containsAll(read) && resets.hasStoredState());
        if (recovers) {
            if (from != null || !policy.equals("earliest")) {
                LOG.info(
                        "The application {} has run before, so {} has no effect.",
                        offsets.group(),
                        from != null ? "--from" : "auto.offset.reset=" + policy);
            }
            return committed;
        }
        Map<TopicPartition, Long> starts = new HashMap<>(firstStates());
        if (!read.contains(elements)) {
            // Elements that are there already are of states that are passed over, or will be converted again.
            List<TopicPartition> partitions = admin.require(elements);
            starts.putAll(
                    from == null && policy.equals("earliest")
                            ? admin.startOffsets(partitions)
                            : admin.endOffsets(partitions, IsolationLevel.READ_COMMITTED));
        }
        return offsets.commitUnlessRunning(starts) ? starts : offsets.committed();
    }

    private Map<TopicPartition, Long> firstStates() {
        List<TopicPartition> partitions = admin.require(topics.name(RecordKind.STATES));
        if (from != null) {
            return admin.offsetsAt(partitions, from);
        }
        if (policy.startsWith(BY_DURATION)) {
            return admin.offsetsAt(
                    partitions, Instant.now().minus(Duration.parse(policy.substring(BY_DURATION.length()))));
        }
        return switch (policy) {
            case "latest" -> admin.endOffsets(partitions, IsolationLevel.READ_COMMITTED);
            case "earliest" -> admin.startOffsets(partitions);
            default ->
                throw new ClusterException("The group " + offsets.group() + " has no offsets, and auto.offset.reset is "
                        + policy + ". Give --from, or set it to earliest or latest.");
        };
    }
}
