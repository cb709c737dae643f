package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.registry.RegistryClient;
import dev.osculant.registry.RegistryException;
import dev.osculant.settings.Keys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.Threads;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import dev.osculant.wire.Framing;
import dev.osculant.wire.RegistryWire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running topology. It rides out whatever can heal, and ends with the cause of whatever cannot. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);
    private static final long BROKER_PROBE_S = 2;
    private static final long REGISTRY_PROBE_S = 10;

    private final Cluster cluster;
    private final Parts parts;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private final ScheduledExecutorService probes =
            Executors.newScheduledThreadPool(2, Threads.named("osculant-probe"));
    private final @Nullable RegistryWire registry;
    private final @Nullable RegistryGate gate;
    private volatile @Nullable KafkaStreams streams;
    private volatile boolean brokerReachable = true;
    private volatile long unsettledUntilNanos = System.nanoTime();
    private volatile int partitions;

    public Service(Cluster cluster, Parts parts) {
        this.cluster = cluster;
        this.parts = parts;
        registry = parts.wire() instanceof RegistryWire own ? own : null;
        gate = registry == null
                ? null
                : new RegistryGate(
                        registry.schemas(),
                        Stream.of(RecordKind.STATES, RecordKind.ELEMENTS)
                                .collect(Collectors.toMap(
                                        parts.settings()::topic,
                                        kind -> requireNonNull(registry)
                                                .subjectOf(
                                                        kind, parts.settings().topic(kind)))));
    }

    /** Creates missing topics, waits for the registry, and starts. Gives false if it was told to stop first. */
    public boolean start(CompletableFuture<?> stop) {
        Settings settings = parts.settings();
        Topics topics = new Topics(cluster);
        topics.ensure(
                Arrays.stream(RecordKind.values()).map(settings::topic).toList(),
                settings.get(Keys.TOPIC_PARTITIONS),
                Map.of());
        List<TopicPartition> elements = topics.require(settings.topic(RecordKind.ELEMENTS));
        partitions = elements.size();
        while (!registerSchemas(elements)) {
            if (Threads.completesWithin(stop, RETRY)) {
                return false;
            }
        }
        KafkaStreams started = build(settings);
        started.setUncaughtExceptionHandler(this::onThreadFailure);
        started.setStateListener((now, before) -> {
            if (now == KafkaStreams.State.ERROR) {
                failure.complete(new IllegalStateException(
                        "Kafka Streams has stopped, perhaps because another instance asked it to"));
            }
        });
        if (gate != null) {
            gate.guard(started);
        }
        streams = started;
        started.start();
        repeat(() -> brokerReachable = cluster.isReachable(), BROKER_PROBE_S);
        if (registry != null) {
            repeat(
                    () -> requireNonNull(registry)
                            .schemas()
                            .probe(registry.subjectOf(RecordKind.ELEMENTS, settings.topic(RecordKind.ELEMENTS))),
                    REGISTRY_PROBE_S);
        }
        return true;
    }

    private KafkaStreams build(Settings settings) {
        Path stateDirectory = stateDirectory(settings, cluster);
        try {
            CommitPace pace = new CommitPace(settings);
            StreamsConfig configuration = new StreamsConfig(StreamsSettings.of(settings, stateDirectory, records -> {
                pace.polled(records, System.currentTimeMillis());
                if (gate != null) {
                    gate.inspect(records);
                }
            }));
            return new KafkaStreams(OrbitTopology.build(parts, pace, configuration), configuration);
        } catch (ConfigException | IllegalArgumentException invalid) {
            throw new SettingException("Kafka Streams refuses its settings: " + invalid.getMessage());
        } catch (KafkaException failed) {
            throw new ClusterException(
                    "Kafka Streams cannot start with its state in " + stateDirectory + " ("
                            + ClusterException.rootOf(failed)
                            + "). Each instance needs a writable state.dir of its own.",
                    failed);
        }
    }

    private boolean registerSchemas(List<TopicPartition> elements) {
        try {
            checkRegistry(elements);
            for (RecordKind kind : RecordKind.OUTPUTS) {
                parts.wire().encoder(kind, parts.settings().topic(kind));
            }
            return true;
        } catch (RegistryException.Unavailable outage) {
            LOG.warn("Waiting to start. {}", outage.getMessage());
            return false;
        }
    }

    /** The wrong registry would deny every schema, and so turn every good state into an error. */
    private void checkRegistry(List<TopicPartition> elements) {
        if (registry == null || !parts.settings().get(Keys.REGISTRY_CHECK)) {
            return;
        }
        try (TopicReader reader = new TopicReader(cluster)) {
            ConsumerRecord<byte[], byte[]> oldest =
                    reader.first(Map.of(), reader.ends(elements, 0)).orElse(null);
            Framing framing = oldest == null ? null : Framing.of(oldest.headers(), oldest.value());
            if (oldest != null
                    && framing != null
                    && !registry.knowsAs(framing.key(), RecordKind.ELEMENTS, oldest.topic())) {
                throw new ClusterException(
                        "The registry does not know the schema with " + framing.key() + " as OrbitalElements, though "
                                + oldest.topic()
                                + " holds such records, so it is not this cluster's. Check schema.registry.url, or set registry.check=false.");
            }
        }
    }

    private void repeat(Runnable probe, long seconds) {
        Future<?> unused = probes.scheduleWithFixedDelay(probe, seconds, seconds, TimeUnit.SECONDS);
    }

    private StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse onThreadFailure(Throwable fault) {
        if (ClusterException.causes(fault)
                .noneMatch(cause ->
                        cause instanceof RegistryException.Unavailable || cause instanceof RetriableException)) {
            failure.complete(fault);
            return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        }
        LOG.warn("Starting again from the last commit, after an outage: {}", ClusterException.rootOf(fault));
        // The new thread looks healthy until it meets the same outage.
        unsettledUntilNanos = System.nanoTime() + 3 * RETRY.toNanos();
        LockSupport.parkNanos(RETRY.toNanos());
        return StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.REPLACE_THREAD;
    }

    /** Why it is not processing now, or null if it is. */
    public @Nullable String whyNotReady() {
        KafkaStreams running = streams;
        String outage = registryHealth().map(RegistryClient.Health::outage).orElse(null);
        if (failure.isDone()) {
            return "It has failed.";
        }
        if (outage != null && (running == null || (gate != null && gate.isWaiting()))) {
            return outage;
        }
        if (running == null) {
            return "It is starting.";
        }
        if (gate != null && gate.isWaiting()) {
            return "It is waiting for the Schema Registry.";
        }
        if (!brokerReachable) {
            return "Kafka cannot be reached.";
        }
        if (running.state() != KafkaStreams.State.RUNNING) {
            return running.state().isRunningOrRebalancing()
                    ? "It is rebalancing or restoring its stores."
                    : "It is stopping.";
        }
        return System.nanoTime() - unsettledUntilNanos < 0 ? "It is recovering from an outage." : null;
    }

    /** True through rebalances, restores and outages, since a restart helps none of them. */
    public boolean isLive() {
        return !failure.isDone();
    }

    /**
     * Waits for a moment. Gives whether it has been told to stop.
     *
     * @throws ClusterException if the service has failed
     */
    public boolean stopsWithin(CompletableFuture<?> stop, Duration moment) {
        boolean stopped = Threads.completesWithin(stop, moment);
        Throwable fault = failure.getNow(null);
        if (fault != null) {
            boolean denied = ClusterException.causes(fault).anyMatch(AuthorizationException.class::isInstance);
            throw new ClusterException(
                    "The service cannot go on (" + ClusterException.rootOf(fault) + "). "
                            + (denied
                                    ? "Grant the ACLs in docs/operations.md."
                                    : "Mend the cause and start it again: it resumes from its last commit."),
                    fault);
        }
        return stopped;
    }

    /** How many records of its partitions this instance has yet to fetch. */
    public long lag() {
        KafkaStreams running = streams;
        // Kafka has each metric of a topic with a dot twice, the second time with an underscore.
        List<String> topics = List.of(
                parts.settings().topic(RecordKind.STATES), parts.settings().topic(RecordKind.ELEMENTS));
        return running == null
                ? 0
                : (long) running.metrics().entrySet().stream()
                        .filter(metric -> metric.getKey().name().equals("records-lag")
                                && topics.contains(metric.getKey().tags().getOrDefault("topic", "")))
                        .mapToDouble(metric -> (Double) metric.getValue().metricValue())
                        .filter(Double::isFinite)
                        .sum();
    }

    /** Empty with a plugged-in serde. */
    public Optional<RegistryClient.Health> registryHealth() {
        return Optional.ofNullable(registry).map(RegistryWire::health);
    }

    public Cluster cluster() {
        return cluster;
    }

    public Parts parts() {
        return parts;
    }

    /** Without {@code state.dir}, one for each cluster: stores left by another's service of the same name would be taken for this one's. */
    public static Path stateDirectory(Settings settings, Cluster cluster) {
        return settings.find(Keys.STATE_DIR)
                .orElseGet(() -> Path.of(
                        System.getProperty("java.io.tmpdir"),
                        ("osculant-" + System.getProperty("user.name") + "-" + cluster.id())
                                .replaceAll("[^\\w.-]", "_")));
    }

    @Nullable
    KafkaStreams streams() {
        return streams;
    }

    /** Of the elements topic, and so of the stores. */
    int partitions() {
        return partitions;
    }

    /** Commits what is done, and leaves the group so that the others take over at once. */
    @Override
    public void close() {
        probes.shutdownNow();
        KafkaStreams running = streams;
        if (running != null) {
            running.close(CloseOptions.timeout(CLOSE_TIMEOUT)
                    .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        }
        if (gate != null) {
            gate.close();
        }
    }
}
