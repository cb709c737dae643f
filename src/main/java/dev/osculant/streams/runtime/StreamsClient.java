package dev.osculant.streams.runtime;

import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.topics.ClusterException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaClientSupplier;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.HostInfo;
import org.jspecify.annotations.Nullable;

/** Creates, holds and closes the {@link KafkaStreams} object, which exists only once the start-up checks have passed. */
public final class StreamsClient {

    /** Long enough for a last commit, and within the 30 s that Kubernetes allows by default before it kills a pod. */
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

    private final Settings settings;
    private final Path stateDirectory;
    private final IntSupplier writtenPartitions;
    private final Function<StreamsConfig, Topology> topology;
    private final OffsetResets resets;
    private final RestoreProgress restores = new RestoreProgress();
    private volatile Map<String, String> given = Map.of();
    private volatile boolean paused;
    private volatile @Nullable KafkaStreams streams;

    public StreamsClient(
            Settings settings,
            Path stateDirectory,
            IntSupplier writtenPartitions,
            Function<StreamsConfig, Topology> topology,
            OffsetResets resets) {
        this.settings = settings;
        this.writtenPartitions = writtenPartitions;
        this.stateDirectory = stateDirectory;
        this.topology = topology;
        this.resets = resets;
    }

    /** Empty until it has been started. */
    public Optional<KafkaStreams> current() {
        return Optional.ofNullable(streams);
    }

    /** Every setting in force, fit to be shown. Osculant's defaults for Kafka are among them once it has been started. */
    public Map<String, String> effectiveSettings() {
        return settings.effective(given);
    }

    Path stateDirectory() {
        return stateDirectory;
    }

    /** As {@link RestoreProgress#offsetsLeft}. */
    long offsetsToRestore() {
        return restores.offsetsLeft();
    }

    /** The partitions that the last assignment gave to other instances. */
    Set<TopicPartition> othersPartitions() {
        HostInfo own = HostInfo.buildFromEndpoint(
                settings.forKafka().getOrDefault(StreamsConfig.APPLICATION_SERVER_CONFIG, ""));
        return current().filter(running -> running.state().isRunningOrRebalancing()).stream()
                .flatMap(running -> running.metadataForAllStreamsClients().stream())
                .filter(instance -> !instance.hostInfo().equals(own))
                .flatMap(instance -> instance.topicPartitions().stream())
                .collect(Collectors.toSet());
    }

    /** Paused threads go on polling and committing, but neither process nor fetch. */
    void setPaused(boolean pause) {
        paused = pause;
        current().ifPresent(pause ? KafkaStreams::pause : KafkaStreams::resume);
    }

    void start(PollInterceptor.Listener listener, FaultHandler faults) {
        KafkaStreams created = create(listener);
        created.setUncaughtExceptionHandler(faults);
        created.setStateListener(faults);
        created.setGlobalStateRestoreListener(restores);
        streams = created;
        created.start();
    }

    private KafkaStreams create(PollInterceptor.Listener listener) {
        try {
            Map<String, Object> all =
                    StreamsSettings.of(settings, stateDirectory, writtenPartitions.getAsInt(), listener);
            given = all.entrySet().stream()
                    .filter(setting -> !(setting.getValue() instanceof PollInterceptor.Listener))
                    .collect(Collectors.toMap(
                            Map.Entry::getKey,
                            setting -> setting.getValue() instanceof Class<?> type
                                    ? type.getName()
                                    : setting.getValue().toString()));
            StreamsConfig configuration = new StreamsConfig(all);
            KafkaClientSupplier clients = settings.forKafka().containsKey(StreamsConfig.DEFAULT_CLIENT_SUPPLIER_CONFIG)
                    ? configuration.getKafkaClientSupplier()
                    : new GuardedClients(settings, resets, () -> paused);
            return new KafkaStreams(topology.apply(configuration), configuration, clients);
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

    /** Commits what is done, and leaves the group so that the others take over at once. Gives whether it has, in time. */
    boolean close() {
        CloseOptions options = CloseOptions.timeout(CLOSE_TIMEOUT)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP);
        return current().map(running -> running.close(options)).orElse(true);
    }
}
