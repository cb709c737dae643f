package dev.osculant.streams.runtime;

import dev.osculant.registry.RegistryException;
import dev.osculant.topics.ClusterException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.common.errors.ApplicationRecoverableException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.OutOfOrderSequenceException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TransactionAbortableException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.rocksdb.RocksDBException;
import org.rocksdb.Status;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Replaces a stream thread that has died, which is always safe, since the new one starts from the last commit. After an
 * outage it does so without end. Any other fault gets one more try, since Kafka's clients report some outages in exceptions
 * of no particular type. If the new thread dies of one too, the service stops, and that is kept as the cause.
 */
public final class FaultHandler implements StreamsUncaughtExceptionHandler, KafkaStreams.StateListener {
    private static final Logger LOG = LoggerFactory.getLogger(FaultHandler.class);

    /** The wait before a thread is replaced. Each replacement is a rebalance, so less would keep the group rebalancing. */
    private static final Duration BACKOFF = Duration.ofSeconds(2);

    /** A new thread looks healthy until it meets the same outage. Readiness would flap if this did not cover that time. */
    private static final Duration RECOVERY = BACKOFF.multipliedBy(3);

    /** A fault that comes later than this after the last is taken for a new one. It leaves time for a long restore. */
    private static final Duration PROBATION = Duration.ofHours(1);

    /** What cannot be reached, and all the ways in which a transaction or a membership is found to have ended meanwhile. */
    private static final List<Class<? extends Exception>> OUTAGES = List.of(
            RegistryException.Unavailable.class,
            RetriableException.class,
            ApplicationRecoverableException.class,
            TransactionAbortableException.class,
            InvalidTxnStateException.class,
            OutOfOrderSequenceException.class,
            CommitFailedException.class);

    /** A producer refuses all else after a call that has timed out, with a plain IllegalStateException that ends like this. */
    private static final String AFTER_TIMEOUT = "timed out and must be retried";

    /** Streams makes the new thread on the dying one, which so hands this down. Threads that die together each get their try. */
    private final ThreadLocal<Long> onProbationUntilNanos = new InheritableThreadLocal<>();

    private final Duration backoff;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private volatile long recoveringUntilNanos = System.nanoTime();

    public FaultHandler() {
        this(BACKOFF);
    }

    FaultHandler(Duration backoff) {
        this.backoff = backoff;
    }

    @Override
    public StreamThreadExceptionResponse handle(Throwable fault) {
        if (ClusterException.causes(fault).anyMatch(FaultHandler::isOutage)) {
            LOG.warn("Starting again from the last commit, after an outage: {}", ClusterException.rootOf(fault));
        } else if (isFinal(fault)) {
            failure.complete(fault);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        } else {
            LOG.warn("Trying once more from the last commit, after a fault: {}", ClusterException.rootOf(fault));
            onProbationUntilNanos.set(System.nanoTime() + PROBATION.toNanos());
        }
        // Streams throws the fault on. Only its first threads have a handler that keeps the trace off standard error.
        Thread.currentThread().setUncaughtExceptionHandler((thread, logged) -> {});
        recoveringUntilNanos = System.nanoTime() + RECOVERY.toNanos();
        LockSupport.parkNanos(backoff.toNanos());
        return StreamThreadExceptionResponse.REPLACE_THREAD;
    }

    private static boolean isOutage(Throwable cause) {
        return OUTAGES.stream().anyMatch(type -> type.isInstance(cause))
                || (cause instanceof IllegalStateException
                        && String.valueOf(cause.getMessage()).endsWith(AFTER_TIMEOUT));
    }

    private boolean isFinal(Throwable fault) {
        Long untilNanos = onProbationUntilNanos.get();
        return (untilNanos != null && System.nanoTime() - untilNanos < 0)
                || ClusterException.causes(fault)
                        .anyMatch(cause ->
                                cause instanceof Error || cause instanceof ClusterException || isFullDisk(cause));
    }

    /** Another try would only hang, since the stores share their write buffers, which can no longer be flushed. */
    private static boolean isFullDisk(Throwable cause) {
        return cause instanceof RocksDBException failure
                && failure.getStatus() != null
                && failure.getStatus().getSubCode() == Status.SubCode.NoSpace;
    }

    @Override
    public void onChange(KafkaStreams.State now, KafkaStreams.State before) {
        if (now == KafkaStreams.State.ERROR) {
            failure.complete(new IllegalStateException(
                    "Kafka Streams has stopped, perhaps because another instance asked it to"));
        }
    }

    /** Ends the service for a fault that no thread has thrown. */
    void fail(ClusterException cause) {
        failure.complete(new IllegalStateException(cause));
    }

    boolean hasFailed() {
        return failure.isDone();
    }

    boolean isRecovering() {
        return System.nanoTime() - recoveringUntilNanos < 0;
    }

    void throwIfFailed() {
        Throwable fault = failure.getNow(null);
        if (fault != null) {
            // One of our own already names the cause and the remedy.
            if (fault.getCause() instanceof ClusterException own) {
                throw own;
            }
            boolean denied = ClusterException.causes(fault).anyMatch(AuthorizationException.class::isInstance);
            throw new ClusterException(
                    "The service cannot go on (" + ClusterException.rootOf(fault) + "). "
                            + (denied
                                    ? "Grant the ACLs in docs/operations.md."
                                    : "Mend the cause and start it again: it resumes from its last commit."),
                    fault);
        }
    }
}
