package dev.osculant.topics;

import static java.util.Objects.requireNonNull;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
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
    /** How soon a reader sees a partition that has been added. Kafka's default is five minutes. */
    public static final int METADATA_MAX_AGE_MS = 3000;

    /** How long a broker that takes connections has for its answer, unless {@code connect.timeout} is set. */
    private static final Duration SLOW_ANSWER = Duration.ofSeconds(30);

    private static final int MAX_BATCH_BYTES = 128 << 10;

    /**
     * A broker takes any batch as a new producer's first. If it refused the real first one, as it does while it starts, and
     * took the second, it would refuse every retry of the first as out of order (KAFKA-14359).
     */
    private static final int REQUESTS_IN_FLIGHT = 1;

    private final Settings settings;
    private final Admin admin;
    private final String id;

    /**
     * Connects.
     *
     * @throws ClusterException if it cannot
     */
    public Cluster(Settings settings) {
        this.settings = settings;
        String servers = settings.get(Keys.BOOTSTRAP_SERVERS);
        try {
            admin = Admin.create(configuration(AdminClientConfig.configNames(), "admin.", Map.of()));
        } catch (KafkaException unusable) {
            throw new ClusterException(
                    "Cannot make a client for " + servers + " (" + ClusterException.rootOf(unusable)
                            + "). Check bootstrap.servers, the security settings and plugin.path.",
                    unusable);
        }
        try {
            id = askForId();
        } catch (ClusterException unreachable) {
            close();
            throw unreachable;
        }
    }

    private String askForId() {
        String servers = settings.get(Keys.BOOTSTRAP_SERVERS);
        Duration timeout = settings.get(Keys.CONNECT_TIMEOUT);
        Duration patience = settings.isSet(Keys.CONNECT_TIMEOUT) ? timeout : SLOW_ANSWER;
        CompletableFuture<String> answer = admin.describeCluster(
                        new DescribeClusterOptions().timeoutMs((int) Math.min(patience.toMillis(), Integer.MAX_VALUE)))
                .clusterId()
                .toCompletionStage()
                .toCompletableFuture();
        if (!Threads.completesWithin(answer, timeout)) {
            requireListener(servers);
        }
        try {
            return await(answer, "describe the cluster");
        } catch (ClusterException failure) {
            if (ClusterException.causes(failure).anyMatch(AuthenticationException.class::isInstance)) {
                throw new ClusterException(
                        "Kafka at " + servers + " refuses the connection (" + ClusterException.rootOf(failure)
                                + "). Check the sasl.* and ssl.* settings.",
                        failure);
            }
            requireListener(servers);
            throw new ClusterException(
                    servers + " takes connections, but Kafka has not answered there ("
                            + ClusterException.rootOf(failure)
                            + "). Check bootstrap.servers, security.protocol and the brokers' advertised.listeners, or raise connect.timeout.",
                    failure);
        }
    }

    private static void requireListener(String servers) {
        BootstrapAddresses.whyAllClosed(servers).ifPresent(why -> {
            throw new ClusterException("Cannot reach a Kafka broker at " + servers + " (" + why
                    + "). Start one (osculant broker --dir DIR), or check bootstrap.servers.");
        });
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
            askForId();
            return true;
        } catch (ClusterException unreachable) {
            return false;
        }
    }

    /** Reads only committed records, and joins no group. */
    public KafkaConsumer<byte[], byte[]> consumer(Map<String, Object> required) {
        Map<String, Object> configuration = configuration(
                ConsumerConfig.configNames(),
                "consumer.",
                Map.of(
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        2000,
                        ConsumerConfig.METADATA_MAX_AGE_CONFIG,
                        METADATA_MAX_AGE_MS));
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

    /** For a few partitions. */
    public KafkaProducer<byte[], byte[]> producer(Map<String, Object> required) {
        return producer(1, required);
    }

    KafkaProducer<byte[], byte[]> producer(int writtenPartitions, Map<String, Object> required) {
        Map<String, Object> configuration = configuration(
                ProducerConfig.configNames(),
                "producer.",
                Map.of(
                        ProducerConfig.BATCH_SIZE_CONFIG,
                        Batches.bytes(settings, writtenPartitions, MAX_BATCH_BYTES),
                        ProducerConfig.LINGER_MS_CONFIG,
                        10,
                        ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
                        REQUESTS_IN_FLIGHT));
        configuration.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
        configuration.putAll(required);
        return new KafkaProducer<>(configuration, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** The largest record that {@link #producer} will send. */
    long maxRequestBytes() {
        return producerNumber(settings, ProducerConfig.MAX_REQUEST_SIZE_CONFIG);
    }

    /** The value that a producer gets for one of its numeric settings. */
    static long producerNumber(Settings settings, String key) {
        return settings.kafkaNumber(key, "producer.")
                .orElseGet(() -> ((Number) requireNonNull(
                                ProducerConfig.configDef().defaultValues().get(key)))
                        .longValue());
    }

    private Map<String, Object> configuration(Set<String> names, String prefix, Map<String, Object> defaults) {
        Map<String, Object> configuration = new HashMap<>(defaults);
        settings.forKafka().forEach((key, value) -> {
            if ((names.contains(key) && !key.equals(CommonClientConfigs.CLIENT_ID_CONFIG))
                    || key.startsWith("config.providers")) {
                configuration.put(key, value);
            }
        });
        configuration.putAll(settings.under(Settings.UNCHECKED_PREFIX));
        configuration.putAll(settings.under(Settings.UNCHECKED_PREFIX + prefix));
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
