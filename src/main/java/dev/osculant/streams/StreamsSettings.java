package dev.osculant.streams;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.streams.StreamsConfig;

/** Kafka Streams' settings: our defaults, under whatever the user has set. */
final class StreamsSettings {

    private static final int MAX_DEFAULT_THREADS = 4;

    private static final long MAX_CACHE_BYTES = 256L << 20;

    private StreamsSettings() {}

    static Map<String, Object> of(Settings settings, Path stateDirectory, PollWatcher.Listener listener) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        Map<String, Object> all = new HashMap<>();
        all.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        all.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, CommitPace.SELDOM_MS);
        all.put(StreamsConfig.POLL_MS_CONFIG, 20);
        all.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, Math.min(MAX_CACHE_BYTES, heapBytes / 4));
        // Each task has one partition, so there is no other to wait for, and checking costs a twelfth of the time.
        all.put(StreamsConfig.MAX_TASK_IDLE_MS_CONFIG, -1);
        // A partition is paused when its buffer is full, which throws away the pipelining of fetches.
        all.put(StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG, 20_000);
        all.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 10_000);
        all.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, (int)
                Math.max(1 << 20, Math.min(4 << 20, heapBytes / 512)));
        all.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, 1);
        all.put(
                StreamsConfig.NUM_STREAM_THREADS_CONFIG,
                Math.min(MAX_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors()));
        all.put(StreamsConfig.ENSURE_EXPLICIT_INTERNAL_RESOURCE_NAMING_CONFIG, true);
        // Queries then see only committed state, and a crash costs the last transaction rather than the whole store.
        all.put("enable.transactional.statestores", true);
        all.put("default.interactive.query.isolation.level", "READ_COMMITTED");
        all.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
        all.put(BoundedRocksDb.BUDGET_CONFIG, (long) settings.get(Keys.STORE_MEMORY_MB) << 20);
        // Left without a prefix, so that the user's value wins with or without one.
        all.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        all.put(ProducerConfig.BATCH_SIZE_CONFIG, 512 << 10);
        // The system sizes the sockets' buffers. With Kafka's own sizes, one fetch takes a dozen turns of the selector.
        all.put(CommonClientConfigs.SEND_BUFFER_CONFIG, -1);
        all.put(CommonClientConfigs.RECEIVE_BUFFER_CONFIG, -1);
        if (!"streams".equalsIgnoreCase(settings.forKafka().get(StreamsConfig.GROUP_PROTOCOL_CONFIG))) {
            // A killed instance's work stands still for this long.
            all.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
            all.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        }
        all.putAll(settings.forKafka());
        all.put(StreamsConfig.APPLICATION_ID_CONFIG, settings.get(Keys.APPLICATION_ID));
        all.put(StreamsConfig.STATE_DIR_CONFIG, stateDirectory.toString());
        String key = ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG;
        Object users = all.getOrDefault(
                StreamsConfig.mainConsumerPrefix(key),
                all.getOrDefault(StreamsConfig.consumerPrefix(key), all.getOrDefault(key, "")));
        all.put(
                StreamsConfig.mainConsumerPrefix(key),
                ("".equals(users) ? "" : users + ",") + PollWatcher.class.getName());
        all.put(StreamsConfig.mainConsumerPrefix(PollWatcher.LISTENER_CONFIG), listener);
        return all;
    }
}
