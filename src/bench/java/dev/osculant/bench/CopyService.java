package dev.osculant.bench;

import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/** The engine's limit: exactly-once and with Osculant's tuning, it only pads each record to the size of its elements. */
public final class CopyService {
    private static final int ELEMENTS_BYTES = 315;

    private CopyService() {}

    /** Takes the brokers, the input topic, and a name for the application and its topic. */
    public static void main(String[] arguments) {
        StreamsBuilder builder = new StreamsBuilder();
        builder.stream(arguments[1], Consumed.with(Serdes.ByteArray(), Serdes.ByteArray()))
                .mapValues(value -> Arrays.copyOf(value, ELEMENTS_BYTES))
                .to(arguments[2] + ".elements", Produced.with(Serdes.ByteArray(), Serdes.ByteArray()));
        ConventionalService.start(
                builder,
                arguments,
                Map.of(
                        StreamsConfig.NUM_STREAM_THREADS_CONFIG,
                        Runtime.getRuntime().availableProcessors(),
                        StreamsConfig.MAX_TASK_IDLE_MS_CONFIG,
                        -1,
                        CommonClientConfigs.SEND_BUFFER_CONFIG,
                        -1,
                        CommonClientConfigs.RECEIVE_BUFFER_CONFIG,
                        -1,
                        ProducerConfig.BATCH_SIZE_CONFIG,
                        512 << 10,
                        ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
                        4 << 20,
                        ConsumerConfig.MAX_POLL_RECORDS_CONFIG,
                        10_000,
                        StreamsConfig.BUFFERED_RECORDS_PER_PARTITION_CONFIG,
                        20_000));
    }
}
