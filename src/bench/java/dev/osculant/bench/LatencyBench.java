package dev.osculant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.topics.Threads;
import dev.osculant.wire.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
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

/** A steady 10,000 states a second: the time from producing each to reading its committed elements, and memory. */
final class LatencyBench {
    private static final int PER_SECOND = 10_000;
    private static final int WARM_UP_S = 25;
    private static final int MEASURED_S = 15;
    private static final int SOAK_MINUTES = 15;

    private LatencyBench() {}

    static void compare(Report report) throws IOException {
        try (Rig rig = new Rig()) {
            for (int repeat = 0; repeat < Bench.REPEATS; repeat++) {
                for (String label : List.of("copy", "service")) {
                    String name = rig.newRun();
                    rig.load(name, new Load(1, false), 0);
                    try (Jvm process = label.equals("copy")
                            ? rig.baseline(name, name, CopyService.class)
                            : rig.osculant(name, name, List.of(), "run")) {
                        process.awaitOutput("ready");
                        long[] nanos = feed(rig, name, 30_000, WARM_UP_S + MEASURED_S);
                        long[] sorted = Arrays.stream(nanos)
                                .skip(WARM_UP_S * PER_SECOND)
                                .sorted()
                                .toArray();
                        report.add(label + "_p50_ms", sorted[sorted.length / 2] / 1e6);
                        report.add(label + "_p99_ms", sorted[sorted.length * 99 / 100] / 1e6);
                    }
                    rig.discard(name);
                }
            }
        }
        report.ratio("p99_latency_vs_copy", "service_p99_ms", "copy_p99_ms");
    }

    static void soak(Report report) throws IOException {
        try (Rig rig = new Rig()) {
            String name = rig.newRun();
            try (Jvm process = rig.osculant(name, name, List.of("-Xmx512m"), "run")) {
                process.awaitOutput("ready");
                CompletableFuture<long[]> fed =
                        CompletableFuture.supplyAsync(() -> feed(rig, name, 100_000, 60 * SOAK_MINUTES));
                for (int minute = 1; minute <= SOAK_MINUTES; minute++) {
                    Threads.completesWithin(fed, Duration.ofMinutes(1));
                    report.add("soak_resident_mib_at_minute_" + minute, process.memoryMib("VmRSS"));
                }
                fed.join();
            }
        }
    }

    /** Gives each state's latency, in the order of arrival. Both services pass the header with the time on. */
    private static long[] feed(Rig rig, String name, int satellites, int seconds) {
        long[] latencies = new long[seconds * PER_SECOND];
        try (KafkaConsumer<byte[], byte[]> consumer = rig.cluster().consumer(Map.of())) {
            consumer.assign(rig.partitions(name + ".elements"));
            CompletableFuture<Void> producing = CompletableFuture.runAsync(
                    () -> produce(rig, name, satellites, latencies.length), work -> new Thread(work).start());
            int read = 0;
            while (read < latencies.length) {
                ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(30));
                long now = System.nanoTime();
                for (ConsumerRecord<byte[], byte[]> record : records) {
                    latencies[read++] = now
                            - ByteBuffer.wrap(record.headers().lastHeader("due").value())
                                    .getLong();
                }
                if (records.nextOffsets().isEmpty()) {
                    Report.check("elements", read, latencies.length);
                }
            }
            producing.join();
        }
        return latencies;
    }

    /** Stamps each state with the time at which it was due, so that a stalled producer hides nothing. */
    private static void produce(Rig rig, String topic, int satellites, int states) {
        Load load = new Load(satellites, false);
        Wire.Encoder encoder =
                Wire.of(rig.cluster().settings(), LeapSeconds.BUILT_IN).encoder(RecordKind.STATES, topic);
        try (KafkaProducer<byte[], byte[]> producer = rig.cluster().producer(Map.of())) {
            long start = System.nanoTime();
            for (int index = 0; index < states; index++) {
                long due = start + index * (1_000_000_000L / PER_SECOND);
                while (System.nanoTime() < due) {
                    LockSupport.parkNanos(1_000_000);
                }
                SatelliteState state = load.next();
                Headers headers = new RecordHeaders()
                        .add("due", ByteBuffer.allocate(Long.BYTES).putLong(due).array());
                producer.send(new ProducerRecord<>(
                        topic,
                        null,
                        state.satelliteId().getBytes(UTF_8),
                        encoder.encode(Layouts.of(state), headers),
                        headers));
            }
        }
    }
}
