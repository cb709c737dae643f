package dev.osculant.streams.runtime;

import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * A producer that gives up for good when a commit times out. Streams would go on using it, though it may then only retry
 * that commit: it queues a record before it refuses it, and when it is closed it tries for ever to abort. This way its
 * thread is replaced, and the broker settles the transaction as after a crash.
 */
sealed class GuardedProducer extends KafkaProducer<byte[], byte[]> permits ChangelogsLastProducer {
    /** Streams sets no limit, and a dead thread stays in the group until this returns. A healthy one has nothing left to send. */
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(3);

    GuardedProducer(Map<String, Object> configuration) {
        super(configuration, new ByteArraySerializer(), new ByteArraySerializer());
    }

    @Override
    public void sendOffsetsToTransaction(Map<TopicPartition, OffsetAndMetadata> offsets, ConsumerGroupMetadata group) {
        orGiveUp(() -> super.sendOffsetsToTransaction(offsets, group));
    }

    @Override
    public void commitTransaction() {
        orGiveUp(super::commitTransaction);
    }

    private void orGiveUp(Runnable step) {
        try {
            step.run();
        } catch (TimeoutException timeout) {
            close(Duration.ZERO);
            throw new KafkaException("The commit has timed out.", timeout);
        }
    }

    @Override
    public void close() {
        close(CLOSE_TIMEOUT);
    }
}
