package dev.osculant.topics;

import dev.osculant.settings.Keys;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** Looks at topics and creates them. */
public final class Topics {
    private static final int MAX_WAITS = 100;

    private final Cluster cluster;

    public Topics(Cluster cluster) {
        this.cluster = cluster;
    }

    /** Empty if the topic does not exist. */
    public List<TopicPartition> partitionsOf(String topic) {
        try {
            return Cluster.await(
                            cluster.admin().describeTopics(List.of(topic)).allTopicNames(),
                            "describe the topic " + topic)
                    .values()
                    .stream()
                    .flatMap(description -> description.partitions().stream())
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
        } catch (ClusterException failure) {
            if (isCausedBy(failure, UnknownTopicOrPartitionException.class)) {
                return List.of();
            }
            throw failure;
        }
    }

    /** The partitions of a topic that must exist. */
    public List<TopicPartition> require(String topic) {
        List<TopicPartition> partitions = partitionsOf(topic);
        if (partitions.isEmpty()) {
            throw new ClusterException(
                    "There is no topic " + topic + ". Check its name, or start the service, which creates its topics.");
        }
        return partitions;
    }

    /**
     * Creates those that are missing. Where all exist, it needs no right to create any.
     *
     * @param defaults topic settings, which the user's replace
     */
    public void ensure(Collection<String> topics, TopicRole role, int partitions, Map<String, String> defaults) {
        Map<String, String> configuration = new HashMap<>(defaults);
        configuration.put(TopicConfig.CLEANUP_POLICY_CONFIG, role.cleanupPolicy());
        configuration.putAll(cluster.settings().forTopics());
        List<String> missing =
                topics.stream().filter(topic -> partitionsOf(topic).isEmpty()).toList();
        if (!missing.isEmpty() && !cluster.settings().get(Keys.TOPIC_CREATE)) {
            throw new ClusterException("These topics do not exist: " + String.join(", ", missing)
                    + ". Create them, or set topic.create=true.");
        }
        Optional<Short> replicas = Optional.ofNullable(
                        cluster.settings().forKafka().get("replication.factor"))
                .map(Short::valueOf)
                .filter(count -> count > 0);
        List<NewTopic> wanted = missing.stream()
                .map(topic -> new NewTopic(topic, Optional.of(partitions), replicas).configs(configuration))
                .toList();
        cluster.admin().createTopics(wanted).values().forEach((topic, created) -> {
            try {
                Cluster.await(created, "create the topic " + topic);
            } catch (ClusterException failure) {
                // Another instance may have been quicker.
                if (!isCausedBy(failure, TopicExistsException.class)) {
                    throw failure;
                }
            }
        });
        for (int wait = 0; wait < MAX_WAITS && !missing.stream().allMatch(this::isServed); wait++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    /**
     * Whether each partition's leader answers, which is some time after the controller has. A producer whose first batch is
     * refused and whose second is taken can never send the first (KAFKA-15591).
     */
    private boolean isServed(String topic) {
        List<TopicPartition> partitions = partitionsOf(topic);
        try {
            return !partitions.isEmpty()
                    && !endOffsets(partitions, IsolationLevel.READ_UNCOMMITTED).isEmpty();
        } catch (ClusterException failure) {
            if (isCausedBy(failure, UnknownTopicOrPartitionException.class)) {
                return false;
            }
            throw failure;
        }
    }

    /** Under READ_COMMITTED, a partition ends where its first open transaction starts. {@link TopicEnds} waits for that. */
    public Map<TopicPartition, Long> endOffsets(Collection<TopicPartition> partitions, IsolationLevel isolation) {
        return offsets(partitions, OffsetSpec.latest(), isolation);
    }

    /** The offset of each partition's oldest record, which retention moves. */
    public Map<TopicPartition, Long> startOffsets(Collection<TopicPartition> partitions) {
        return offsets(partitions, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED);
    }

    /** The offset of each partition's first record with that timestamp or a later one, or else its readable end. */
    public Map<TopicPartition, Long> offsetsAt(Collection<TopicPartition> partitions, Instant time) {
        Map<TopicPartition, Long> found = new HashMap<>(endOffsets(partitions, IsolationLevel.READ_COMMITTED));
        // Kafka gives negative timestamps other meanings, and -1 for a partition that has no such record.
        offsets(partitions, OffsetSpec.forTimestamp(Math.max(0, time.toEpochMilli())), IsolationLevel.READ_COMMITTED)
                .forEach((partition, offset) -> found.compute(partition, (unused, end) -> offset < 0 ? end : offset));
        return found;
    }

    private Map<TopicPartition, Long> offsets(
            Collection<TopicPartition> partitions, OffsetSpec which, IsolationLevel isolation) {
        Map<TopicPartition, OffsetSpec> wanted =
                partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which));
        return Cluster.await(
                        cluster.admin()
                                .listOffsets(wanted, new ListOffsetsOptions(isolation))
                                .all(),
                        "read the offsets of the topics")
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }

    private static boolean isCausedBy(Throwable failure, Class<?> type) {
        return ClusterException.causes(failure).anyMatch(type::isInstance);
    }
}
