package dev.osculant.conversion;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rejection with the input that caused it, so that nothing is lost.
 *
 * @param source a topic, or a file's name
 * @param partition null for a file
 * @param offset the offset in the partition, or the line in the file
 * @param truncated whether the raw input was cut short to fit
 */
public record FailedInput(
        Rejection rejection,
        String source,
        @Nullable Integer partition,
        long offset,
        @Nullable ByteBuffer key,
        @Nullable ByteBuffer value,
        List<RawHeader> headers,
        boolean truncated) {

    /** One header of a Kafka record. */
    public record RawHeader(String key, @Nullable ByteBuffer value) {}

    public static FailedInput ofLine(Rejection rejection, String file, long line, @Nullable String text) {
        return new FailedInput(
                rejection,
                file,
                null,
                line,
                null,
                text == null ? null : ByteBuffer.wrap(text.getBytes(UTF_8)),
                List.of(),
                false);
    }
}
