package dev.osculant.streams.runtime;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownMemberIdException;

/** Where a service's consumer group stands in its input. */
public final class GroupOffsets {
    private final Cluster cluster;
    private final Settings settings;

    /** The settings are the service's own, which for a replay are not the cluster's. */
    public GroupOffsets(Cluster cluster, Settings settings) {
        this.cluster = cluster;
        this.settings = settings;
    }

    String group() {
        return settings.get(Keys.APPLICATION_ID);
    }

    /** A partition of which nothing has been committed is left out. */
    Map<TopicPartition, Long> committed() {
        return committed(new ListConsumerGroupOffsetsOptions());
    }

    /** As {@link #committed}, once every transaction that holds offsets of the group has ended. */
    Map<TopicPartition, Long> settled() {
        return committed(new ListConsumerGroupOffsetsOptions().requireStable(true));
    }

    private Map<TopicPartition, Long> committed(ListConsumerGroupOffsetsOptions options) {
        return Cluster.await(
                        cluster.admin()
                                .listConsumerGroupOffsets(group(), options)
                                .partitionsToOffsetAndMetadata(),
                        "read the offsets of " + group())
                .entrySet()
                .stream()
                .filter(offset -> offset.getValue() != null)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, offset -> offset.getValue().offset()));
    }

    /** Gives false if the group has members. Another instance has then started first, and committed its own. */
    boolean commitUnlessRunning(Map<TopicPartition, Long> offsets) {
        Map<TopicPartition, OffsetAndMetadata> wanted = new HashMap<>();
        offsets.forEach((partition, offset) -> wanted.put(partition, new OffsetAndMetadata(offset)));
        try {
            Cluster.await(
                    cluster.admin().alterConsumerGroupOffsets(group(), wanted).all(),
                    "commit the first offsets of " + group());
            return true;
        } catch (ClusterException failure) {
            if (ClusterException.causes(failure).anyMatch(UnknownMemberIdException.class::isInstance)) {
                return false;
            }
            throw failure;
        }
    }
}
