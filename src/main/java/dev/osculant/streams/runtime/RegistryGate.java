package dev.osculant.streams.runtime;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.registry.RegistryClient;
import dev.osculant.registry.RegistryException;
import dev.osculant.registry.SchemaKey;
import dev.osculant.registry.ScopedKey;
import dev.osculant.registry.Witnesses;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Threads;
import dev.osculant.wire.Framing;
import dev.osculant.wire.RegistryWire;
import dev.osculant.wire.WriterSchemas;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds processing back while the registry is asked about a schema, or while it has other schemas for our ids. A stream
 * thread cannot wait long for that itself: its transaction would time out. So the consumer shows each batch to the gate,
 * which pauses Streams until the answer is in. Paused threads go on polling and committing, and nothing is aborted or
 * rebalanced.
 */
public final class RegistryGate implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RegistryGate.class);
    /**
     * How long the stream thread itself waits, well within its transaction's 10 s. A healthy registry deals with two
     * rounds of junk in this time, so that a flood does not keep Streams paused.
     */
    private static final long BLOCKING_WAIT_MS = 2000;
    /** The time between requests to a registry that is down, and so the longest delay once it is back. */
    private static final long RETRY_MS = 1000;

    /** What the batches that came during one round of requests want from the next: by subject, each key's records. */
    private record Round(long number, Map<String, Map<SchemaKey, Integer>> uses, CompletableFuture<Void> done) {}

    private final RegistryWire registry;
    private final WriterSchemas schemas;
    private final Witnesses witnesses;
    private final Map<String, String> subjectsByTopic = new HashMap<>();
    private final String elementsSubject;
    private final StreamsClient client;
    private final ExecutorService resolver = Executors.newSingleThreadExecutor(Threads.named("osculant-registry"));

    private @Nullable Round next;
    private long lastMade;
    private long lastHeldFor;
    private long lastFinished;
    private volatile @Nullable String obstacle;

    public RegistryGate(RegistryWire registry, RecordTopics topics, StreamsClient client) {
        this.registry = registry;
        this.schemas = registry.schemas();
        this.witnesses = registry.witnesses();
        this.client = client;
        for (RecordKind kind : List.of(RecordKind.STATES, RecordKind.ELEMENTS)) {
            subjectsByTopic.put(topics.name(kind), registry.subjectOf(kind, topics.name(kind)));
        }
        elementsSubject = registry.subjectOf(RecordKind.ELEMENTS, topics.name(RecordKind.ELEMENTS));
        witnesses.onChange(() -> holdUntil(ask(Map.of())));
    }

    /** A registry that fails the request we wait for is not up, whatever else it answers. */
    RegistryClient.Health health() {
        return registry.health().unless(obstacle).unless(witnesses.change());
    }

    /** Makes a request, so that {@link #health} is current even while no records come. */
    void probe() {
        try {
            witnesses.requireAnswer(elementsSubject);
        } catch (RegistryException.Unavailable recorded) {
            // It is in the health.
        }
    }

    synchronized boolean isWaiting() {
        return lastHeldFor > lastFinished;
    }

    void inspect(ConsumerRecords<byte[], byte[]> records) {
        Map<String, Map<SchemaKey, Integer>> unsettled = new HashMap<>();
        subjectsByTopic.forEach((topic, subject) -> {
            Map<SchemaKey, Integer> uses = usesOfKeys(records.records(topic));
            uses.keySet().removeIf(key -> schemas.isSettled(new ScopedKey(subject, key)));
            if (!uses.isEmpty()) {
                unsettled.put(subject, uses);
            }
        });
        if (!unsettled.isEmpty()) {
            Round round = ask(unsettled);
            if (!Threads.completesWithin(round.done(), Duration.ofMillis(BLOCKING_WAIT_MS))) {
                holdUntil(round);
            }
        } else if (!records.isEmpty()) {
            witnesses.refresh();
        }
    }

    private static Map<SchemaKey, Integer> usesOfKeys(Iterable<ConsumerRecord<byte[], byte[]>> records) {
        Map<SchemaKey, Integer> uses = new HashMap<>();
        for (ConsumerRecord<byte[], byte[]> record : records) {
            Framing framing = Framing.of(record.headers(), record.value());
            if (framing != null) {
                uses.merge(framing.key(), 1, Integer::sum);
            }
        }
        return uses;
    }

    /** Batches share a round, so that they cannot queue up faster than the registry answers. */
    private synchronized Round ask(Map<String, Map<SchemaKey, Integer>> unsettled) {
        if (next == null) {
            next = new Round(++lastMade, new HashMap<>(), CompletableFuture.runAsync(this::runNext, resolver));
        }
        Round round = next;
        unsettled.forEach((subject, uses) -> uses.forEach((key, count) ->
                round.uses().computeIfAbsent(subject, unused -> new HashMap<>()).merge(key, count, Integer::sum)));
        return round;
    }

    private void runNext() {
        Round round = takeNext();
        try {
            settle(round);
        } finally {
            finish(round);
        }
    }

    private synchronized Round takeNext() {
        Round round = requireNonNull(next);
        next = null;
        return round;
    }

    /** After any other failure the processor asks again, and its failure ends the service with the cause. */
    private void settle(Round round) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                if (witnesses.change() != null) {
                    witnesses.requireAnswer(elementsSubject);
                }
                round.uses().forEach(schemas::settle);
                if (obstacle != null) {
                    obstacle = null;
                    LOG.info("The Schema Registry answers again; resuming.");
                }
                return;
            } catch (RegistryException.Unavailable outage) {
                obstacle = outage.getMessage();
                LOG.warn("Waiting for the Schema Registry; nothing is lost meanwhile. {}", outage.getMessage());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MS));
            }
        }
    }

    private synchronized void holdUntil(Round round) {
        lastHeldFor = Math.max(lastHeldFor, round.number());
        if (isWaiting()) {
            client.setPaused(true);
        }
    }

    private synchronized void finish(Round round) {
        lastFinished = round.number();
        if (lastHeldFor == lastFinished) {
            client.setPaused(false);
        }
    }

    @Override
    public void close() {
        resolver.shutdownNow();
    }
}
