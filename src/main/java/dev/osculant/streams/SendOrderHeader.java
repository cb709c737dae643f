package dev.osculant.streams;

import dev.osculant.tracking.sorting.SendOrder;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/**
 * The header by which the converter tells the tracker when a state was sent. The elements topic has lost that order
 * wherever one satellite's states come from several partitions.
 */
final class SendOrderHeader {
    static final String KEY = "osculant.sent";

    private static final int BYTES = 2 * Long.BYTES;

    private SendOrderHeader() {}

    /** Marks the elements of the state in that record. */
    static void add(Headers headers, ConsumerRecord<byte[], byte[]> state, long epochUs) {
        // A timestamp that is just the epoch says nothing about when the state was sent.
        long sentMs = state.timestamp() == Math.floorDiv(epochUs, 1000) ? 0 : Math.max(0, state.timestamp());
        headers.add(
                KEY,
                ByteBuffer.allocate(BYTES)
                        .putLong(sentMs)
                        .putLong(state.offset())
                        .array());
    }

    static Optional<SendOrder> in(Headers headers) {
        Header header = headers.lastHeader(KEY);
        if (header == null || header.value() == null || header.value().length != BYTES) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(header.value());
        return Optional.of(new SendOrder(bytes.getLong(), bytes.getLong()));
    }
}
