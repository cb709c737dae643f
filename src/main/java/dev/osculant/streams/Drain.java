package dev.osculant.streams;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/** Waits until a service has converted and tracked its input up to given offsets, and committed the results. */
public final class Drain {
    private static final Duration POLL = Duration.ofMillis(100);

    private Drain() {}

    /**
     * Gives false if it was told to stop first.
     *
     * @param progress is told how many offsets of the input are done
     */
    public static boolean await(
            Service service, Map<TopicPartition, Long> inputEnds, CompletableFuture<?> stop, LongConsumer progress) {
        Topics topics = new Topics(service.cluster());
        try (TopicReader reader = new TopicReader(service.cluster())) {
            if (!awaitCommitted(service, reader.afterLastRecords(inputEnds), stop, progress)) {
                return false;
            }
            // Offsets can show as committed a moment before the same transaction's records do.
            List<TopicPartition> elements =
                    topics.require(service.parts().settings().topic(RecordKind.ELEMENTS));
            if (!awaitTransactions(service, topics, elements, stop)
                    || !awaitCommitted(service, reader.afterLastRecords(reader.ends(elements, 0)), stop, done -> {})) {
                return false;
            }
            return awaitTransactions(
                    service,
                    topics,
                    outputs(service, topics).values().stream()
                            .flatMap(List::stream)
                            .toList(),
                    stop);
        }
    }

    /** The committed records on each output topic. */
    public static Map<RecordKind, Long> countOutputs(Service service) {
        Map<RecordKind, Long> counts = new EnumMap<>(RecordKind.class);
        try (TopicReader reader = new TopicReader(service.cluster())) {
            outputs(service, new Topics(service.cluster()))
                    .forEach((kind, partitions) -> counts.put(kind, reader.count(partitions)));
        }
        return counts;
    }

    private static Map<RecordKind, List<TopicPartition>> outputs(Service service, Topics topics) {
        return RecordKind.OUTPUTS.stream()
                .collect(Collectors.toMap(
                        kind -> kind,
                        kind -> topics.require(service.parts().settings().topic(kind))));
    }

    private static boolean awaitCommitted(
            Service service, Map<TopicPartition, Long> targets, CompletableFuture<?> stop, LongConsumer progress) {
        String group = service.parts().settings().get(Keys.APPLICATION_ID);
        long total = targets.values().stream().mapToLong(Long::longValue).sum();
        return until(service, stop, () -> {
            Map<TopicPartition, OffsetAndMetadata> committed = Cluster.await(
                    service.cluster().admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata(),
                    "read the offsets of " + group);
            long done = targets.entrySet().stream()
                    .mapToLong(target -> Math.min(
                            target.getValue(),
                            Optional.ofNullable(committed.get(target.getKey()))
                                    .map(OffsetAndMetadata::offset)
                                    .orElse(0L)))
                    .sum();
            progress.accept(done);
            return done == total;
        });
    }

    private static boolean awaitTransactions(
            Service service, Topics topics, List<TopicPartition> partitions, CompletableFuture<?> stop) {
        Map<TopicPartition, Long> written = topics.endOffsets(partitions, IsolationLevel.READ_UNCOMMITTED);
        return until(
                service,
                stop,
                () -> topics.endOffsets(partitions, IsolationLevel.READ_COMMITTED).entrySet().stream()
                        .allMatch(stable -> stable.getValue() >= written.getOrDefault(stable.getKey(), 0L)));
    }

    private static boolean until(Service service, CompletableFuture<?> stop, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (service.stopsWithin(stop, POLL)) {
                return false;
            }
        }
        return true;
    }
}
