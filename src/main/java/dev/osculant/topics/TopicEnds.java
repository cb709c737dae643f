package dev.osculant.topics;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.ProducerState;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds where partitions really end. A reader of committed records gets only as far as the first open transaction, and
 * anyone's committed records may lie behind that.
 */
public final class TopicEnds {
    private static final Logger LOG = LoggerFactory.getLogger(TopicEnds.class);

    /** A finished wait is noticed up to this much later. */
    private static final Duration POLL = Duration.ofMillis(100);

    /** Longer than a healthy Osculant keeps a transaction open. */
    private static final Duration WARN_AFTER = Duration.ofSeconds(5);

    /** How often the warning is repeated. */
    private static final Duration WARN_EVERY = Duration.ofMinutes(1);

    private final Cluster cluster;
    private final Topics topics;

    public TopicEnds(Cluster cluster) {
        this.cluster = cluster;
        topics = new Topics(cluster);
    }

    /** As {@link #await(Collection, Predicate)}, for a caller that only the end of the process stops. */
    public Map<TopicPartition, Long> await(Collection<TopicPartition> partitions) {
        return await(partitions, wait -> Threads.completesWithin(new CompletableFuture<>(), wait))
                .orElseThrow(() -> new ClusterException("Interrupted while waiting for an open transaction."));
    }

    /**
     * Waits until all that has been written so far can be read, and names a transaction that lasts. Gives the end
     * offsets, or nothing if it was told to stop first.
     *
     * @param stopsWithin waits that long, or gives true to stop
     */
    public Optional<Map<TopicPartition, Long>> await(
            Collection<TopicPartition> partitions, Predicate<Duration> stopsWithin) {
        Map<TopicPartition, Long> written = topics.endOffsets(partitions, IsolationLevel.READ_UNCOMMITTED);
        long warnAtNanos = System.nanoTime() + WARN_AFTER.toNanos();
        do {
            Map<TopicPartition, Long> readable = topics.endOffsets(partitions, IsolationLevel.READ_COMMITTED);
            List<TopicPartition> blocked = partitions.stream()
                    .filter(partition -> readable.getOrDefault(partition, 0L) < written.getOrDefault(partition, 0L))
                    .toList();
            if (blocked.isEmpty()) {
                return Optional.of(readable);
            }
            if (System.nanoTime() - warnAtNanos > 0) {
                warnAtNanos += WARN_EVERY.toNanos();
                TopicPartition first = blocked.get(0);
                LOG.warn(
                        "Waiting for {} to end, since records lie behind it.",
                        describeTransaction(first, readable.getOrDefault(first, 0L)));
            }
        } while (!stopsWithin.test(POLL));
        return Optional.empty();
    }

    /** Names the open transaction that starts at that offset, as far as the ACLs let it be seen. */
    public String describeTransaction(TopicPartition partition, long offset) {
        String whose = "";
        try {
            List<Long> producers = Cluster.await(
                            cluster.admin()
                                    .describeProducers(List.of(partition))
                                    .partitionResult(partition),
                            "describe the producers of " + partition)
                    .activeProducers()
                    .stream()
                    .filter(producer -> producer.currentTransactionStartOffset().orElse(-1) == offset)
                    .map(ProducerState::producerId)
                    .toList();
            if (!producers.isEmpty()) {
                whose = " of producer " + producers.get(0);
                whose += Cluster.await(
                                cluster.admin()
                                        .listTransactions(new ListTransactionsOptions().filterProducerIds(producers))
                                        .all(),
                                "list the transactions")
                        .stream()
                        .map(listing -> " (transactional.id " + listing.transactionalId() + ")")
                        .collect(Collectors.joining());
            }
        } catch (ClusterException hidden) {
            LOG.debug("Cannot tell whose transaction it is.", hidden);
        }
        return "the open transaction" + whose + " at offset " + offset + " of " + partition;
    }
}
