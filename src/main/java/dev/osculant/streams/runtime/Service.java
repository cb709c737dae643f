package dev.osculant.streams.runtime;

import dev.osculant.streams.Pacing;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.Threads;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops the processing, with its checks, probes and registry gate in the right order. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private final Preparation preparation;
    private final StreamsClient client;
    private final FaultHandler faults;
    private final HealthMonitor health;
    private final ThreadWatchdog watchdog;
    private final ConsumerLag lag;
    private final Pacing pacing;
    private final @Nullable RegistryGate gate;

    /** What is done once before processing starts, in this order. */
    public record Preparation(StartupChecks checks, StartOffsets offsets, Optional<KeySampler> keys) {}

    /** What looks on while it runs. */
    public record Monitors(HealthMonitor health, ThreadWatchdog watchdog, ConsumerLag lag) {}

    /** The gate is null with a plugged-in serde. */
    public Service(
            Preparation preparation,
            StreamsClient client,
            FaultHandler faults,
            Monitors monitors,
            Pacing pacing,
            @Nullable RegistryGate gate) {
        this.preparation = preparation;
        this.client = client;
        this.faults = faults;
        this.health = monitors.health();
        this.watchdog = monitors.watchdog();
        this.lag = monitors.lag();
        this.pacing = pacing;
        this.gate = gate;
    }

    /** Starts once the checks have passed. Gives false if it was told to stop first. */
    public boolean start(CompletableFuture<?> stop) {
        if (!preparation.checks().await(stop)) {
            return false;
        }
        Map<TopicPartition, Long> offsets = preparation.offsets().establish();
        preparation.keys().ifPresent(keys -> keys.sample(offsets));
        client.start(this::polled, faults);
        health.startProbes();
        watchdog.start();
        lag.start();
        return true;
    }

    private void polled(ConsumerRecords<byte[], byte[]> records) {
        pacing.polled(records);
        lag.polled(records);
        if (gate != null) {
            gate.inspect(records);
        }
    }

    /**
     * Waits that long, or until it is told to stop. Gives whether it has been.
     *
     * @throws ClusterException if the service has failed
     */
    public boolean stopsWithin(CompletableFuture<?> stop, Duration wait) {
        boolean stopped = Threads.completesWithin(stop, wait);
        faults.throwIfFailed();
        return stopped;
    }

    /**
     * Stops after a last commit.
     *
     * @throws ClusterException if a thread is stuck
     */
    @Override
    public void close() {
        pacing.budget().stop();
        health.close();
        watchdog.close();
        lag.close();
        boolean clean = client.close();
        if (gate != null) {
            gate.close();
        }
        if (!clean) {
            watchdog.throwIfStuck();
            LOG.warn("Kafka Streams has not stopped cleanly. What it had not committed will be done again.");
        }
    }
}
