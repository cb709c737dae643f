package dev.osculant.streams;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/**
 * Commits soon while the service keeps up, and seldom while it has a backlog. A result is visible only once it is
 * committed, but in a backlog it is late anyway, and each commit costs a write of every track that has changed.
 */
final class CommitPace {
    /** Streams' own interval, which is then the longest. */
    static final long SELDOM_MS = 3000;

    private static final long SOON_MS = 100;
    /** A poll with so many records found them waiting: at any rate that a thread can keep up with, polls are smaller. */
    private static final int BACKLOG_RECORDS = 2000;

    private static final long BACKLOG_MEMORY_MS = 600;

    /** Elements arrive a commit's worth at once, so a large poll of them is a backlog only if they are this old. */
    private static final long STALE_ELEMENTS_MS = 2000;

    private final String stateTopic;
    private final boolean enabled;
    private volatile long backlogUntilMs;

    /** An interval that the user has set is left to rule alone. */
    CommitPace(Settings settings) {
        stateTopic = settings.topic(RecordKind.STATES);
        enabled = !settings.forKafka().containsKey(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG);
    }

    void polled(ConsumerRecords<byte[], byte[]> records, long nowMs) {
        int waiting = 0;
        for (TopicPartition partition : records.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> batch = records.records(partition);
            boolean stale =
                    !batch.isEmpty() && nowMs - batch.get(batch.size() - 1).timestamp() > STALE_ELEMENTS_MS;
            if (stale || partition.topic().equals(stateTopic)) {
                waiting += batch.size();
            }
        }
        if (waiting >= BACKLOG_RECORDS) {
            backlogUntilMs = nowMs + BACKLOG_MEMORY_MS;
        }
    }

    boolean hasBacklog(long nowMs) {
        return nowMs < backlogUntilMs;
    }

    /**
     * Gives a processor a call to make after each write. Its timer runs only while there is something to commit, so an
     * idle service is silent.
     */
    Runnable timerFor(ProcessingContext context) {
        return new Timer(context)::start;
    }

    private final class Timer {
        private final ProcessingContext context;
        private @Nullable Cancellable running;

        Timer(ProcessingContext context) {
            this.context = context;
        }

        void start() {
            if (enabled && running == null) {
                // All timers share one grid, so that a thread's tasks ask for one commit between them rather than one
                // each.
                long nowMs = context.currentSystemTimeMs();
                running = context.schedule(
                        Duration.ofMillis(SOON_MS - nowMs % SOON_MS), PunctuationType.WALL_CLOCK_TIME, this::tick);
            }
        }

        private void tick(long nowMs) {
            requireNonNull(running).cancel();
            running = null;
            if (!hasBacklog(nowMs)) {
                context.commit();
            } else {
                start();
            }
        }
    }
}
