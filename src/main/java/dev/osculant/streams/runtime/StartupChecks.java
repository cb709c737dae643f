package dev.osculant.streams.runtime;

import dev.osculant.records.RecordKind;
import dev.osculant.registry.RegistryException;
import dev.osculant.settings.Keys;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.RegistryCheck;
import dev.osculant.topics.Threads;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.TopicSettings;
import dev.osculant.topics.Topics;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What must hold before processing starts: the topics exist and fit their roles, the registry is this cluster's, and it has our schemas. */
public final class StartupChecks {
    private static final Logger LOG = LoggerFactory.getLogger(StartupChecks.class);

    /** The time between attempts while the registry is down, and so the longest delay once it is back. */
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final Cluster cluster;
    private final RecordTopics topics;
    private final List<String> changelogs;
    private final RegistryCheck registry;
    private volatile int elementsPartitions;

    public StartupChecks(Cluster cluster, RecordTopics topics, List<String> changelogs, RegistryCheck registry) {
        this.cluster = cluster;
        this.topics = topics;
        this.changelogs = changelogs;
        this.registry = registry;
    }

    /** Creates missing topics, and waits for the registry. Gives false if it was told to stop first. */
    boolean await(CompletableFuture<?> stop) {
        Topics admin = new Topics(cluster);
        List<String> records =
                Arrays.stream(RecordKind.values()).map(topics::name).toList();
        TopicSettings existing = new TopicSettings(
                cluster, Stream.concat(records.stream(), changelogs.stream()).toList());
        existing.require(TopicRole.RECORDS, records);
        existing.require(TopicRole.CHANGELOG, changelogs);
        existing.warnWhereUnmet();
        admin.ensure(records, TopicRole.RECORDS, cluster.settings().get(Keys.TOPIC_PARTITIONS), Map.of());
        elementsPartitions = admin.require(topics.name(RecordKind.ELEMENTS)).size();
        changelogs.forEach(changelog ->
                requireSamePartitions(changelog, admin.partitionsOf(changelog).size()));
        while (!registerSchemas()) {
            if (Threads.completesWithin(stop, RETRY)) {
                return false;
            }
        }
        return true;
    }

    /** How many partitions the elements topic was found to have, or 0 before that. */
    public int elementsPartitions() {
        return elementsPartitions;
    }

    /** Those of the output topics and the changelogs, once the checks have passed. */
    public int writtenPartitions() {
        Topics admin = new Topics(cluster);
        return changelogs.size() * elementsPartitions
                + RecordKind.OUTPUTS.stream()
                        .mapToInt(kind -> admin.require(topics.name(kind)).size())
                        .sum();
    }

    private void requireSamePartitions(String changelog, int partitions) {
        if (partitions != 0 && partitions != elementsPartitions) {
            throw new ClusterException("The topic " + topics.name(RecordKind.ELEMENTS) + " has " + elementsPartitions
                    + " partitions, but " + changelog + " has " + partitions
                    + ", so satellites would be parted from their stored tracks. If the changelog is empty, create it again with "
                    + elementsPartitions + ". Otherwise start afresh, as under Resetting in docs/operations.md.");
        }
    }

    private boolean registerSchemas() {
        try {
            registry.requireForElements(topics.name(RecordKind.ELEMENTS));
            RecordKind.OUTPUTS.forEach(topics::encoder);
            return true;
        } catch (RegistryException.Unavailable outage) {
            LOG.warn("Waiting to start. {}", outage.getMessage());
            return false;
        }
    }
}
