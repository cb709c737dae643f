package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.registry.RegistryException;
import dev.osculant.registry.SchemaKey;
import dev.osculant.topics.Threads;
import dev.osculant.wire.Framing;
import dev.osculant.wire.WriterSchemas;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.streams.KafkaStreams;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds processing back while the registry is asked about a schema. A stream thread cannot wait for that itself: its
 * transaction would time out. So the consumer shows each batch to the gate, which pauses Streams until the answer is
 * in. Paused threads go on polling and committing, and nothing is aborted or rebalanced.
 */
final class RegistryGate implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(RegistryGate.class);
    /** A healthy registry answers within this, and then there is no need to pause at all. */
    private static final long PATIENCE_MS = 250;

    private static final long RETRY_MS = 1000;

    private final WriterSchemas schemas;
    private final Map<String, String> subjectsByTopic;
    private final ExecutorService resolver = Executors.newSingleThreadExecutor(Threads.named("osculant-registry"));
    private @Nullable KafkaStreams streams;
    private int waits;

    RegistryGate(WriterSchemas schemas, Map<String, String> subjectsByTopic) {
        this.schemas = schemas;
        this.subjectsByTopic = subjectsByTopic;
    }

    synchronized void guard(KafkaStreams guarded) {
        streams = guarded;
    }

    synchronized boolean isWaiting() {
        return waits > 0;
    }

    void inspect(ConsumerRecords<byte[], byte[]> records) {
        subjectsByTopic.forEach((topic, subject) -> {
            Set<SchemaKey> unsettled = new HashSet<>();
            SchemaKey previous = null;
            for (ConsumerRecord<byte[], byte[]> record : records.records(topic)) {
                Framing framing = Framing.of(record.headers(), record.value());
                if (framing != null && !framing.key().equals(previous)) {
                    previous = framing.key();
                    if (!schemas.isSettled(previous)) {
                        unsettled.add(previous);
                    }
                }
            }
            if (!unsettled.isEmpty()) {
                holdUntil(CompletableFuture.runAsync(() -> settle(unsettled, subject), resolver));
            }
        });
    }

    private void holdUntil(CompletableFuture<Void> settled) {
        try {
            settled.get(isWaiting() ? 0 : PATIENCE_MS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            changeWaits(1);
            CompletableFuture<Void> unused = settled.whenComplete((done, failure) -> changeWaits(-1));
        } catch (ExecutionException failure) {
            // The processor asks again, and its failure ends the service with the cause.
            LOG.debug("Could not settle a schema.", failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void settle(Set<SchemaKey> keys, String subject) {
        boolean waited = false;
        while (!keys.isEmpty() && !Thread.currentThread().isInterrupted()) {
            try {
                schemas.settle(keys, subject);
            } catch (RegistryException.Unavailable outage) {
                waited = true;
                LOG.warn(
                        "Waiting for the schema with {}; nothing is lost meanwhile. {}",
                        keys.iterator().next(),
                        outage.getMessage());
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MS));
            }
        }
        if (waited && keys.isEmpty()) {
            LOG.info("The Schema Registry answers again; resuming.");
        }
    }

    private synchronized void changeWaits(int change) {
        waits += change;
        if (waits > 0) {
            requireNonNull(streams).pause();
        } else {
            requireNonNull(streams).resume();
        }
    }

    @Override
    public void close() {
        resolver.shutdownNow();
    }
}
