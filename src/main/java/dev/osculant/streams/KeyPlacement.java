package dev.osculant.streams;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.zip.CRC32;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells whether each key of the state topic keeps to one partition, so that its states come in the order in which they
 * were sent. That holds while one partitioner explains where every key has been seen. It ends when partitions are added,
 * or when two kinds of producer share the topic. Threads may share it.
 */
public final class KeyPlacement {
    private static final Logger LOG = LoggerFactory.getLogger(KeyPlacement.class);

    /** The default partitioners of Kafka's Java client and of librdkafka. */
    private enum Partitioner {
        MURMUR2,
        CRC;

        long hashOf(byte[] key) {
            if (this == MURMUR2) {
                return Utils.toPositive(Utils.murmur2(key));
            }
            CRC32 checksum = new CRC32();
            checksum.update(key);
            return checksum.getValue();
        }
    }

    private final Set<Partitioner> fitting = new CopyOnWriteArraySet<>(List.of(Partitioner.values()));

    /** Nothing is judged while this is 0. */
    private volatile int partitions;

    /** The state topic has so many partitions at the start. */
    public void expect(int count) {
        partitions = count;
    }

    /** Notes where a key has been seen. Gives whether all keys so far keep to their partitions. */
    public boolean holdsWith(byte[] key, int partition) {
        for (Partitioner partitioner : Partitioner.values()) {
            if (partitions > 0
                    && fitting.contains(partitioner)
                    && partitioner.hashOf(key) % partitions != partition
                    && fitting.remove(partitioner)
                    && fitting.isEmpty()) {
                LOG.info(
                        "Keys of the state topic are not all where one partitioner puts them, as after partitions are added."
                                + " Keyed states are sorted like unkeyed ones.");
            }
        }
        return !fitting.isEmpty();
    }
}
