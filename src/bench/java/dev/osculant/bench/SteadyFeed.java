package dev.osculant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.wire.Wire;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/** Produces 10,000 states a second to one run's topic, and times each until its elements are committed. */
final class SteadyFeed implements AutoCloseable {
    private static final int PER_SECOND = 10_000;
    private static final String DUE_HEADER = "due";

    private final String topic;
    private final Load load;
    private final Wire.Encoder encoder;
    private final KafkaProducer<byte[], byte[]> producer;
    private final KafkaConsumer<byte[], byte[]> consumer;

    SteadyFeed(Rig rig, String run, int satellites) {
        topic = run;
        load = new Load(satellites, false);
        encoder = Wire.of(rig.cluster().settings(), LeapSeconds.BUILT_IN).encoder(RecordKind.STATES, topic);
        producer = rig.cluster().producer(Map.of());
        consumer = rig.cluster().consumer(Map.of());
        consumer.assign(rig.partitions(run + ".elements"));
    }

    /** Goes on for so long, and gives the latencies in nanoseconds, least first. Both services pass the header on. */
    long[] run(int seconds) {
        long[] latencies = new long[seconds * PER_SECOND];
        CompletableFuture<Void> producing =
                CompletableFuture.runAsync(() -> produce(latencies.length), work -> new Thread(work).start());
        int read = 0;
        while (read < latencies.length) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(30));
            long now = System.nanoTime();
            for (ConsumerRecord<byte[], byte[]> record : records) {
                latencies[read++] = now
                        - ByteBuffer.wrap(
                                        record.headers().lastHeader(DUE_HEADER).value())
                                .getLong();
            }
            if (records.nextOffsets().isEmpty()) {
                Report.check("elements", read, latencies.length);
            }
        }
        producing.join();
        Arrays.sort(latencies);
        return latencies;
    }

    /** Stamps each state with the time at which it was due, so that a stalled producer hides nothing. */
    private void produce(int states) {
        long start = System.nanoTime();
        for (int index = 0; index < states; index++) {
            long due = start + index * (1_000_000_000L / PER_SECOND);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(1_000_000);
            }
            SatelliteState state = load.next();
            Headers headers = new RecordHeaders()
                    .add(
                            DUE_HEADER,
                            ByteBuffer.allocate(Long.BYTES).putLong(due).array());
            producer.send(new ProducerRecord<>(
                    topic,
                    null,
                    state.satelliteId().getBytes(UTF_8),
                    encoder.encode(Layouts.of(state), headers),
                    headers));
        }
    }

    @Override
    public void close() {
        producer.close();
        consumer.close();
    }
}
