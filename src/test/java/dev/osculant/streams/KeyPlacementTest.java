package dev.osculant.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyPlacementTest {
    /** Kafka's own tests give its murmur2 as -790332482, and zlib gives its CRC-32 as 0x9ef61f95. */
    private static final byte[] KEY = "foobar".getBytes(UTF_8);

    private static final int BY_JAVA = (-790332482 & Integer.MAX_VALUE) % 7;
    private static final int BY_LIBRDKAFKA = (int) (0x9ef61f95L % 7);

    private static boolean holds(int... partitions) {
        KeyPlacement placement = new KeyPlacement();
        placement.expect(7);
        return IntStream.of(partitions).allMatch(partition -> placement.holdsWith(KEY, partition));
    }

    @Test
    void eitherPartitionerKeepsOrderButNotBoth() {
        assertThat(holds(BY_JAVA, BY_JAVA)).isTrue();
        assertThat(holds(BY_LIBRDKAFKA, BY_LIBRDKAFKA)).isTrue();
        assertThat(holds(BY_JAVA, BY_LIBRDKAFKA)).isFalse();
    }

    @Test
    void anAddedPartitionEndsIt() {
        assertThat(holds(BY_JAVA, 7)).isFalse();
    }
}
