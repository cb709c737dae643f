package dev.osculant.streams.runtime;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.streams.BoundedRocksDb;
import dev.osculant.streams.CommitScheduler;
import dev.osculant.streams.RecordBundle;
import dev.osculant.topics.Batches;
import dev.osculant.topics.Cluster;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;

/** Kafka Streams' settings: our defaults, under whatever the user has set. */
public final class StreamsSettings {
    /** The default topics have four partitions, so a fifth thread would have no converting task. */
    private static final int MAX_DEFAULT_THREADS = 4;

    /** How long an idle thread blocks in a poll. Punctuators cannot run meanwhile, so it is a fraction of the live commit interval. */
    private static final int POLL_MS = 20;

    /** The cache of changed tracks takes a quarter of the heap, which leaves the rest for fetched records and batches. */
    private static final int HEAP_PER_CACHE_BYTE = 4;

    /** Room for about 250,000 changed tracks. Beyond the cache, a track is written at each of its states. */
    private static final long MAX_CACHE_BYTES = 256L << 20;

    /** Large polls spread the cost of a poll over more records. */
    private static final int MAX_POLL_RECORDS = 10_000;

    /** Streams pauses a partition whose buffer is full, which stops its fetches being pipelined. So two polls must fit. */
    private static final int BUFFERED_RECORDS = 2 * MAX_POLL_RECORDS;

    /** Larger fetches work off a backlog faster, but each partition holds one on the heap, so they grow with the heap. */
    private static final int HEAP_PER_FETCH_BYTE = 512;

    /** Kafka's default, for heaps up to 512 MiB. */
    private static final int MIN_FETCH_BYTES = 1 << 20;

    /** About one full poll of elements. */
    private static final int MAX_FETCH_BYTES = 4 << 20;

    /** Large batches mean fewer produce requests in a backlog. This is half of what a topic takes by default. */
    private static final int MAX_BATCH_BYTES = 512 << 10;

    /**
     * Kafka never compacts a log's active segment, which by default grows to 1 GiB. With small segments, a restore reads
     * little more than one record for each key.
     */
    private static final int CHANGELOG_SEGMENT_BYTES = 64 << 20;

    /** A second instance then takes over without a restore, for twice the disk. */
    private static final int STANDBY_REPLICAS = 1;

    /** A killed instance's work stands still for this long. If shorter, a long garbage collection causes a rebalance. */
    private static final int SESSION_TIMEOUT_MS = 10_000;

    /**
     * A request that outlasts the transaction timeout of 10 s is too late anyway. A broker that hangs costs this wait several
     * times over, as each new client tries it, so Kafka's 30 s would halt the service for minutes.
     */
    private static final int REQUEST_TIMEOUT_MS = 10_000;

    /** A member learns of a rebalance at its next heartbeat. */
    private static final int HEARTBEAT_INTERVAL_MS = 1000;

    /** The operating system sizes the socket buffers. With Kafka's own sizes, one fetch takes a dozen reads. */
    private static final int SYSTEM_SOCKET_BUFFER = -1;

    /** Streams' default with exactly-once. */
    private static final Duration TRANSACTION_TIMEOUT = Duration.ofSeconds(10);

    /** More time for each poll defers fewer states, but a shutdown, a rebalance and fresh records wait that long. */
    private static final Duration MAX_TIME_BUDGET = Duration.ofSeconds(2);

    /** The budget is one part in so many of the time that is there. The rest is for the last state, and the commit itself. */
    private static final int TIME_BUDGET_PARTS = 3;

    /** What all threads together fetch from a broker at once is this part of the heap. Decoded, it takes four times that. */
    private static final int HEAP_PER_FETCHED_BYTE = 32;

    private StreamsSettings() {}

    /**
     * Without {@code state.dir}, a folder for each cluster. Otherwise a service would open the stores that one of the same
     * name had left from another cluster.
     */
    public static Path stateDirectory(Settings settings, String clusterId) {
        return settings.find(Keys.STATE_DIR)
                .orElseGet(() -> Path.of(
                        System.getProperty("java.io.tmpdir"),
                        ("osculant-" + System.getProperty("user.name") + "-" + clusterId).replaceAll("[^\\w.-]", "_")));
    }

    static boolean hasTransactions(Settings settings) {
        return !StreamsConfig.AT_LEAST_ONCE.equals(settings.forKafka().get(StreamsConfig.PROCESSING_GUARANTEE_CONFIG));
    }

    /** Under its own group protocol, Streams makes the main consumer itself. */
    static boolean hasGuardedConsumer(Settings settings) {
        return !usesStreamsProtocol(settings)
                && !settings.forKafka().containsKey(StreamsConfig.DEFAULT_CLIENT_SUPPLIER_CONFIG);
    }

    private static boolean usesStreamsProtocol(Settings settings) {
        return "streams".equalsIgnoreCase(settings.forKafka().get(StreamsConfig.GROUP_PROTOCOL_CONFIG));
    }

    /** Unless it is set, it grows with the commit interval, so that a commit always has the same time to spare. */
    static Duration transactionTimeout(Settings settings) {
        return settings.kafkaNumber(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, StreamsConfig.PRODUCER_PREFIX)
                .map(Duration::ofMillis)
                .orElse(TRANSACTION_TIMEOUT.plusMillis(
                        Math.max(0, commitIntervalMs(settings) - CommitScheduler.BACKLOG_INTERVAL_MS)));
    }

    /** Unless it is set, it shrinks with a short transaction timeout. */
    private static long commitIntervalMs(Settings settings) {
        return settings.kafkaNumber(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG)
                .or(() -> settings.kafkaNumber(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, StreamsConfig.PRODUCER_PREFIX)
                        .map(timeoutMs -> Math.min(CommitScheduler.BACKLOG_INTERVAL_MS, timeoutMs / TIME_BUDGET_PARTS)))
                .orElse(CommitScheduler.BACKLOG_INTERVAL_MS);
    }

    /** The time that a thread may spend on one poll, and still commit and poll again in time. */
    public static Duration timeBudget(Settings settings) {
        long spareMs = hasTransactions(settings)
                ? transactionTimeout(settings).toMillis() - commitIntervalMs(settings)
                : Long.MAX_VALUE;
        long pollMs = settings.kafkaNumber(
                        ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG,
                        StreamsConfig.MAIN_CONSUMER_PREFIX,
                        StreamsConfig.CONSUMER_PREFIX)
                .orElse(Long.MAX_VALUE);
        return Duration.ofMillis(Math.max(
                CommitScheduler.LIVE_INTERVAL_MS,
                Math.min(MAX_TIME_BUDGET.toMillis(), Math.min(spareMs, pollMs) / TIME_BUDGET_PARTS)));
    }

    /** The most records that a stream thread gets in one poll. */
    public static int maxPollRecords(Settings settings) {
        return settings.kafkaNumber(
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        StreamsConfig.MAIN_CONSUMER_PREFIX,
                        StreamsConfig.CONSUMER_PREFIX)
                .map(Math::toIntExact)
                .orElse(MAX_POLL_RECORDS);
    }

    /**
     * Our defaults alone, for a service that writes to so many partitions, those of its changelogs among them. The
     * benchmark gives its baselines the same.
     */
    public static Map<String, Object> tuning(Settings settings, int writtenPartitions) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        Map<String, Object> all = new HashMap<>();
        all.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        all.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, commitIntervalMs(settings));
        if (hasTransactions(settings)) {
            all.put(
                    StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG),
                    Math.toIntExact(transactionTimeout(settings).toMillis()));
        }
        all.put(StreamsConfig.POLL_MS_CONFIG, POLL_MS);
        all.put(
                StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG,
                Math.min(MAX_CACHE_BYTES, heapBytes / HEAP_PER_CACHE_BYTE));
        // Each task has one partition, so there is no other to wait for, and checking costs a twelfth of the time.
        all.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, StreamsConfig.MAX_TASK_IDLE_MS_DISABLED);
        all.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, BUFFERED_RECORDS);
        all.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, MAX_POLL_RECORDS);
        all.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, (int)
                Math.max(MIN_FETCH_BYTES, Math.min(MAX_FETCH_BYTES, heapBytes / HEAP_PER_FETCH_BYTE)));
        all.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, STANDBY_REPLICAS);
        int threads = settings.kafkaNumber(StreamsConfig.NUM_STREAM_THREADS_CONFIG)
                .map(Math::toIntExact)
                .orElse(Math.min(MAX_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors()));
        all.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, threads);
        all.put(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, (int) Math.min(
                ConsumerConfig.DEFAULT_FETCH_MAX_BYTES, heapBytes / HEAP_PER_FETCHED_BYTE / Math.max(1, threads)));
        all.put(CommonClientConfigs.METADATA_MAX_AGE_CONFIG, Cluster.METADATA_MAX_AGE_MS);
        all.put(StreamsConfig.ENSURE_EXPLICIT_INTERNAL_RESOURCE_NAMING_CONFIG, true);
        // Queries then see only committed state, and a crash costs the last transaction rather than the whole store.
        all.put("enable.transactional.statestores", true);
        all.put("default.interactive.query.isolation.level", "READ_COMMITTED");
        all.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
        all.put(BoundedRocksDb.BUDGET_CONFIG, (long) settings.get(Keys.STORE_MEMORY_MB) << 20);
        all.put(StreamsConfig.topicPrefix(TopicConfig.SEGMENT_BYTES_CONFIG), CHANGELOG_SEGMENT_BYTES);
        // Left without a prefix, so that the user's value wins with or without one.
        all.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        all.put(ProducerConfig.BATCH_SIZE_CONFIG, Batches.bytes(settings, writtenPartitions, MAX_BATCH_BYTES));
        all.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, REQUEST_TIMEOUT_MS);
        all.put(CommonClientConfigs.SEND_BUFFER_CONFIG, SYSTEM_SOCKET_BUFFER);
        all.put(CommonClientConfigs.RECEIVE_BUFFER_CONFIG, SYSTEM_SOCKET_BUFFER);
        if (!usesStreamsProtocol(settings)) {
            all.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, SESSION_TIMEOUT_MS);
            all.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, HEARTBEAT_INTERVAL_MS);
        }
        return all;
    }

    /** The {@link #tuning} under the user's settings, and what the service itself needs. */
    public static Map<String, Object> of(
            Settings settings, Path stateDirectory, int writtenPartitions, PollInterceptor.Listener listener) {
        Map<String, Object> all = tuning(settings, writtenPartitions);
        all.putAll(settings.forKafka());
        all.put(StreamsConfig.APPLICATION_ID_CONFIG, settings.get(Keys.APPLICATION_ID));
        all.put(StreamsConfig.STATE_DIR_CONFIG, stateDirectory.toString());
        UnsafeSettings.overrule(settings, all);
        // The user's policy has become the first offsets. Any later reset is a recovery, which must skip nothing.
        all.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG), "earliest");
        // Streams counts a bundle as one record. While it is paused, only this limit stops a consumer that is not ours.
        long buffered = settings.kafkaNumber(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG)
                .orElse(hasGuardedConsumer(settings) ? BUFFERED_RECORDS : 0L);
        all.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, (int)
                Math.max(1, buffered / RecordBundle.MAX_RECORDS));
        String key = ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG;
        Object users = all.getOrDefault(
                StreamsConfig.mainConsumerPrefix(key),
                all.getOrDefault(StreamsConfig.consumerPrefix(key), all.getOrDefault(key, "")));
        all.put(
                StreamsConfig.mainConsumerPrefix(key),
                ("".equals(users) ? "" : users + ",") + PollInterceptor.class.getName());
        all.put(StreamsConfig.mainConsumerPrefix(PollInterceptor.LISTENER_CONFIG), listener);
        return all;
    }
}
