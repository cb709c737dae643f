package dev.osculant.topics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/** Reads committed records outside any consumer group, so that it leaves no trace. */
public final class TopicReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration MAX_SILENCE = Duration.ofSeconds(60);

    private final KafkaConsumer<byte[], byte[]> consumer;

    public TopicReader(Cluster cluster) {
        this(cluster, IsolationLevel.READ_COMMITTED);
    }

    /** Under READ_UNCOMMITTED, it sees past open transactions, and also reads what was aborted. */
    public TopicReader(Cluster cluster, IsolationLevel isolation) {
        // A short wait at the broker, because a seek is served only after the fetch before it.
        consumer = cluster.consumer(Map.of(
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                100,
                ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                isolation.toString()));
    }

    /** How far each partition can be read now, less so many offsets. {@link TopicEnds} finds where they really end. */
    public Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions, long less) {
        Map<TopicPartition, Long> ends = new HashMap<>(consumer.endOffsets(partitions));
        ends.replaceAll((partition, end) -> Math.max(0, end - less));
        return ends;
    }

    /** Starts at those offsets, or at the oldest record where that is later. */
    public void seek(Map<TopicPartition, Long> starts) {
        consumer.assign(starts.keySet());
        consumer.resume(starts.keySet());
        Map<TopicPartition, Long> oldest = consumer.beginningOffsets(starts.keySet());
        starts.forEach(
                (partition, start) -> consumer.seek(partition, Math.max(start, oldest.getOrDefault(partition, 0L))));
    }

    /** Passes over all that can be read now. */
    public void skipToEnd() {
        seek(ends(consumer.assignment(), 0));
    }

    /** Whatever comes within a moment. A partition that is added to one of the topics is read from its start. */
    public ConsumerRecords<byte[], byte[]> poll() {
        Set<TopicPartition> assigned = consumer.assignment();
        Set<TopicPartition> all = new HashSet<>(assigned);
        // The consumer answers from its own metadata, which it refreshes as it polls.
        assigned.stream()
                .map(TopicPartition::topic)
                .distinct()
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .forEach(partition -> all.add(new TopicPartition(partition.topic(), partition.partition())));
        if (all.size() > assigned.size()) {
            consumer.assign(all);
        }
        return consumer.poll(POLL);
    }

    /**
     * Reads from the starts up to the ends. A partition with no start is read from its oldest record.
     *
     * @param visitor returns false to stop
     */
    public void read(
            Map<TopicPartition, Long> starts,
            Map<TopicPartition, Long> ends,
            Predicate<ConsumerRecord<byte[], byte[]>> visitor) {
        seek(ends.keySet().stream()
                .collect(Collectors.toMap(partition -> partition, partition -> starts.getOrDefault(partition, 0L))));
        long heardNanos = System.nanoTime();
        while (!ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue())) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
            for (TopicPartition partition : records.partitions()) {
                long end = ends.getOrDefault(partition, 0L);
                for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
                    if (record.offset() >= end) {
                        consumer.pause(List.of(partition));
                    } else if (!visitor.test(record)) {
                        return;
                    }
                }
            }
            heardNanos = records.nextOffsets().isEmpty() ? heardNanos : System.nanoTime();
            if (System.nanoTime() - heardNanos > MAX_SILENCE.toNanos()) {
                throw new ClusterException(
                        "Kafka has sent nothing of " + ends.keySet() + " for a minute. Check that the brokers are up.");
            }
        }
    }

    /** The first record from that offset on and before the end, if there is one. */
    public Optional<ConsumerRecord<byte[], byte[]>> first(
            Map<TopicPartition, Long> starts, Map<TopicPartition, Long> ends) {
        List<ConsumerRecord<byte[], byte[]>> found = new ArrayList<>();
        read(starts, ends, record -> !found.add(record));
        return found.stream().findFirst();
    }

    /** Where the records before these ends stop, which is earlier if transaction markers or aborted records follow them. */
    public Map<TopicPartition, Long> afterLastRecords(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> found = new HashMap<>();
        Map<TopicPartition, Long> rest = new HashMap<>(ends);
        for (long window = 16; !rest.isEmpty(); window *= 16) {
            Map<TopicPartition, Long> starts = new HashMap<>(rest);
            long back = window;
            starts.replaceAll((partition, end) -> Math.max(0, end - back));
            read(starts, rest, record -> {
                found.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
                return true;
            });
            rest = starts;
            rest.entrySet().removeIf(start -> start.getValue() == 0 || found.containsKey(start.getKey()));
        }
        return found;
    }

    public long count(Collection<TopicPartition> partitions) {
        LongAdder count = new LongAdder();
        read(Map.of(), ends(partitions, 0), record -> {
            count.increment();
            return true;
        });
        return count.sum();
    }

    @Override
    public void close() {
        consumer.close();
    }
}
