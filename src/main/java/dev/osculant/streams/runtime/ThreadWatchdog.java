package dev.osculant.streams.runtime;

import dev.osculant.settings.Settings;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.Threads;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.Metric;
import org.apache.kafka.streams.KafkaStreams;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds a thread that can no longer write or commit, which Streams never reports: it retries a fenced transaction without
 * end, and RocksDB waits for ever on a full disk. It looks at each thread's stack once a second. Time spent waiting for
 * Kafka or the registry does not count, since a restart helps no outage.
 */
public final class ThreadWatchdog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadWatchdog.class);

    /** A thread is given up after so many transaction timeouts. */
    private static final int TIMEOUTS = 3;

    /** A short transaction timeout does not make a slow disk or a cold start a fault. */
    private static final long MIN_PATIENCE_S = 30;

    /** A disk with less room than this cannot take one of RocksDB's write buffers. */
    private static final long FULL_DISK_BYTES = 4 << 20;

    private static final Pattern STREAMS_THREAD = Pattern.compile(".*-(StreamThread|StateUpdater)-\\d+");

    private final StreamsClient client;
    private final FaultHandler faults;
    private final long patienceS;
    private final Map<Thread, Watched> watched = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("osculant-watchdog"));

    /** Where a thread was found. */
    private enum Place {
        IDLE_OR_WAITING,
        PROCESSOR,
        ROCKSDB;

        static Place of(Thread thread) {
            List<String> classes = Stream.of(thread.getStackTrace())
                    .map(StackTraceElement::getClassName)
                    .toList();
            if (isIn(classes, "org.rocksdb.")) {
                return ROCKSDB;
            }
            boolean waits =
                    isIn(classes, "org.apache.kafka.clients.", "java.net.", "dev.osculant.registry.", "io.confluent.");
            return !waits && isIn(classes, "dev.osculant.") ? PROCESSOR : IDLE_OR_WAITING;
        }

        private static boolean isIn(List<String> classes, String... packages) {
            return classes.stream().anyMatch(name -> Stream.of(packages).anyMatch(name::startsWith));
        }
    }

    /** What is known of one thread. It counts looks rather than time, so that a pause of the whole process is no fault. */
    private static final class Watched {
        private @Nullable Metric commitCount;
        private @Nullable Object commits;
        private long cpuNanos;
        private long blockedS;
        private long uncommittedS;
    }

    public ThreadWatchdog(Settings settings, StreamsClient client, FaultHandler faults) {
        this.client = client;
        this.faults = faults;
        patienceS = Math.max(
                MIN_PATIENCE_S,
                TIMEOUTS * StreamsSettings.transactionTimeout(settings).toSeconds());
    }

    void start() {
        Future<?> unused = timer.scheduleWithFixedDelay(this::tryToLook, 1, 1, TimeUnit.SECONDS);
    }

    /** An exception would end the timer in silence. */
    private void tryToLook() {
        try {
            look();
        } catch (RuntimeException failure) {
            LOG.warn("The stream threads cannot be watched just now.", failure);
        }
    }

    private void look() {
        Thread[] threads = new Thread[2 * Thread.activeCount()];
        Stream.of(threads)
                .limit(Thread.enumerate(threads))
                .filter(thread -> STREAMS_THREAD.matcher(thread.getName()).matches())
                .forEach(thread -> watched.computeIfAbsent(thread, unused -> new Watched()));
        watched.keySet().removeIf(thread -> !thread.isAlive());
        client.current().ifPresent(streams -> watched.forEach((thread, known) -> look(streams, thread, known)));
    }

    private void look(KafkaStreams streams, Thread thread, Watched known) {
        Place place = Place.of(thread);
        long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
        // On a full disk RocksDB may also poll, and Streams may try without end to open its stores again.
        boolean blocked = place == Place.ROCKSDB
                ? cpuNanos == known.cpuNanos || isDiskFull()
                : streams.state() == KafkaStreams.State.REBALANCING && isDiskFull();
        known.blockedS = blocked ? known.blockedS + 1 : 0;
        known.cpuNanos = cpuNanos;
        if (known.blockedS > patienceS) {
            faults.fail(cannotWrite());
        }
        // Streams makes no commit while it rebalances, and its state updater never makes one.
        if (place == Place.IDLE_OR_WAITING
                || streams.state() != KafkaStreams.State.RUNNING
                || thread.getName().contains("-StateUpdater-")) {
            return;
        }
        known.commitCount = known.commitCount != null ? known.commitCount : commitCountOf(streams, thread);
        Object commits = known.commitCount == null ? null : known.commitCount.metricValue();
        known.uncommittedS = commits != null && commits.equals(known.commits) ? known.uncommittedS + 1 : 0;
        known.commits = commits;
        if (known.uncommittedS > patienceS) {
            faults.fail(known.blockedS > 0 ? cannotWrite() : cannotCommit(thread));
        }
    }

    private boolean isDiskFull() {
        File directory = client.stateDirectory().toFile();
        return directory.exists() && directory.getUsableSpace() < FULL_DISK_BYTES;
    }

    private static @Nullable Metric commitCountOf(KafkaStreams streams, Thread thread) {
        return streams.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("commit-total")
                        && thread.getName().equals(metric.metricName().tags().get("thread-id")))
                .findAny()
                .orElse(null);
    }

    private ClusterException cannotWrite() {
        Path directory = client.stateDirectory();
        return new ClusterException(
                "The stores in " + directory + " cannot be written: RocksDB has stopped answering, as it does"
                        + " when the disk is full (" + (directory.toFile().getUsableSpace() >> 20)
                        + " MiB are free). Make room for state.dir, and start again: the service resumes from its last commit.");
    }

    private ClusterException cannotCommit(Thread thread) {
        return new ClusterException("The thread " + thread.getName() + " has worked for " + patienceS
                + " s without a commit, since its work outlasts its transactions. Give the service more processor time,"
                + " or raise transaction.timeout.ms, and start again: it resumes from its last commit.");
    }

    /**
     * Explains a shutdown that has timed out, unless it only waits for Kafka.
     *
     * @throws ClusterException if a thread is stuck
     */
    void throwIfStuck() {
        for (Thread thread : watched.keySet()) {
            Place place = Place.of(thread);
            if (place == Place.ROCKSDB) {
                throw cannotWrite();
            } else if (place == Place.PROCESSOR) {
                throw new ClusterException("The thread " + thread.getName()
                        + " has not stopped in time. What it had not committed will be done again.");
            }
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
