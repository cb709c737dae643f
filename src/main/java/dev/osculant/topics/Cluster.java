package dev.osculant.topics;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A Kafka cluster that has been reached, and the clients for it. Security settings go to every one of them. */
public final class Cluster implements AutoCloseable {
    private final Settings settings;
    private final Admin admin;
    private final String id;

    /**
     * Connects.
     *
     * @throws ClusterException within {@code connect.timeout} if it cannot
     */
    public Cluster(Settings settings) {
        this.settings = settings;
        String servers = settings.get(Keys.BOOTSTRAP_SERVERS);
        try {
            admin = Admin.create(configuration(AdminClientConfig.configNames(), "admin.", Map.of()));
        } catch (KafkaException unusable) {
            throw new ClusterException(
                    "Cannot make a client for " + servers + " (" + ClusterException.rootOf(unusable)
                            + "). Check bootstrap.servers and the security settings.",
                    unusable);
        }
        try {
            id = clusterId(settings.get(Keys.CONNECT_TIMEOUT));
        } catch (ClusterException unreachable) {
            close();
            boolean refused = ClusterException.causes(unreachable).anyMatch(AuthenticationException.class::isInstance);
            throw new ClusterException(
                    refused
                            ? "Kafka at " + servers + " refuses the connection (" + ClusterException.rootOf(unreachable)
                                    + "). Check the sasl.* and ssl.* settings."
                            : "Cannot reach a Kafka broker at " + servers
                                    + ". Start one (osculant broker --dir DIR), or check bootstrap.servers and security.protocol.",
                    unreachable);
        }
    }

    private String clusterId(Duration timeout) {
        return await(
                admin.describeCluster(new DescribeClusterOptions()
                                .timeoutMs((int) Math.min(timeout.toMillis(), Integer.MAX_VALUE)))
                        .clusterId(),
                "describe the cluster");
    }

    public String id() {
        return id;
    }

    public Settings settings() {
        return settings;
    }

    public Admin admin() {
        return admin;
    }

    public boolean isReachable() {
        try {
            clusterId(settings.get(Keys.CONNECT_TIMEOUT));
            return true;
        } catch (ClusterException unreachable) {
            return false;
        }
    }

    /** Reads only committed records, and joins no group. */
    public KafkaConsumer<byte[], byte[]> consumer(Map<String, Object> required) {
        Map<String, Object> configuration = configuration(
                ConsumerConfig.configNames(), "consumer.", Map.of(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 2000));
        configuration.keySet().removeIf(key -> key.startsWith("group."));
        configuration.putAll(Map.of(
                ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                "read_committed",
                ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                false,
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest",
                ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                false));
        configuration.putAll(required);
        return new KafkaConsumer<>(configuration, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public KafkaProducer<byte[], byte[]> producer(Map<String, Object> required) {
        Map<String, Object> configuration = configuration(
                ProducerConfig.configNames(),
                "producer.",
                Map.of(ProducerConfig.BATCH_SIZE_CONFIG, 131_072, ProducerConfig.LINGER_MS_CONFIG, 10));
        configuration.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
        configuration.putAll(required);
        return new KafkaProducer<>(configuration, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** The largest record that {@link #producer} will send. */
    long maxRequestBytes() {
        String key = ProducerConfig.MAX_REQUEST_SIZE_CONFIG;
        Object fallback = ProducerConfig.configDef().defaultValues().getOrDefault(key, 0);
        return Long.parseLong(String.valueOf(
                configuration(Set.of(key), "producer.", Map.of(key, fallback)).get(key)));
    }

    private Map<String, Object> configuration(Set<String> names, String prefix, Map<String, Object> defaults) {
        Map<String, Object> configuration = new HashMap<>(defaults);
        settings.forKafka().forEach((key, value) -> {
            if ((names.contains(key) && !key.equals(CommonClientConfigs.CLIENT_ID_CONFIG))
                    || key.startsWith("config.providers")) {
                configuration.put(key, value);
            }
        });
        configuration.putAll(settings.under(prefix));
        return configuration;
    }

    /**
     * The result of an admin call.
     *
     * @param action completes "Cannot ..."
     */
    public static <T> T await(Future<T> result, String action) {
        try {
            return result.get();
        } catch (ExecutionException failure) {
            String remedy = failure.getCause() instanceof AuthorizationException
                    ? " Grant the ACLs in docs/operations.md."
                    : "";
            throw new ClusterException(
                    "Cannot " + action + " (" + ClusterException.rootOf(failure) + ")." + remedy, failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new ClusterException("Interrupted while trying to " + action + ".", stopping);
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
