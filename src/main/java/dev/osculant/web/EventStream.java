package dev.osculant.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import dev.osculant.wire.Wire;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.avro.generic.IndexedRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;

/**
 * Server-sent events. Each client reads the topics for itself, at its own pace, so a slow one holds up only its own
 * thread and no queue grows on its behalf.
 */
public final class EventStream {
    /** Each client takes a thread and a Kafka consumer. */
    private static final int MAX_CLIENTS = 16;

    /** A client with more events than this in one poll is moved to the present, and told so. */
    private static final int MAX_BACKLOG = 1000;

    /** An idle stream is written to this often, which is how soon the place of a client that has gone is freed. */
    private static final long KEEP_ALIVE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final List<RecordKind> KINDS =
            List.of(RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS, RecordKind.ERRORS);

    private final Cluster cluster;
    private final RecordTopics topics;
    private final Semaphore clients = new Semaphore(MAX_CLIENTS);

    public EventStream(Cluster cluster, RecordTopics topics) {
        this.cluster = cluster;
        this.topics = topics;
    }

    void serve(Request request) throws IOException {
        Map<String, RecordKind> kindsByTopic =
                kindsOf(request).stream().distinct().collect(Collectors.toMap(topics::name, kind -> kind));
        if (!clients.tryAcquire()) {
            throw new HttpError(503, "This instance already serves " + MAX_CLIENTS + " event streams.");
        }
        try (TopicReader reader = new TopicReader(cluster)) {
            Topics admin = new Topics(cluster);
            List<TopicPartition> partitions = kindsByTopic.keySet().stream()
                    .flatMap(topic -> admin.require(topic).stream())
                    .toList();
            reader.seek(reader.ends(partitions, 0));
            request.setHeader("Content-Type", "text/event-stream; charset=utf-8");
            // Nothing is sent after the headers of a HEAD, so no write would ever show that its client has gone.
            if (!request.method().equals("HEAD")) {
                follow(request, reader, kindsByTopic);
            }
        } catch (InterruptException stopping) {
            throw new InterruptedIOException("The event stream was ended.");
        } finally {
            clients.release();
        }
    }

    private static List<RecordKind> kindsOf(Request request) {
        String wanted = request.parameter("kinds");
        return wanted.isEmpty()
                ? KINDS
                : Arrays.stream(wanted.split(",", -1))
                        .map(label -> KINDS.stream()
                                .filter(kind -> kind.label().equals(label))
                                .findAny()
                                .orElseThrow(() -> new HttpError(
                                        400,
                                        "kinds takes passages, revolutions, alerts and errors, with commas between.")))
                        .toList();
    }

    private void follow(Request request, TopicReader reader, Map<String, RecordKind> kindsByTopic) throws IOException {
        byte[] satellite = request.parameter("satellite").getBytes(UTF_8);
        Map<String, Wire.Decoder<IndexedRecord>> decoders = new HashMap<>();
        kindsByTopic.forEach((topic, kind) -> decoders.put(topic, topics.recordDecoder(kind)));
        long wroteNanos = System.nanoTime() - KEEP_ALIVE_NANOS;
        while (!Thread.currentThread().isInterrupted()) {
            StringBuilder events = new StringBuilder();
            int count = 0;
            for (ConsumerRecord<byte[], byte[]> record : reader.poll()) {
                if ((satellite.length == 0 || Arrays.equals(record.key(), satellite)) && ++count <= MAX_BACKLOG) {
                    TopicViews.toJson(record, requireNonNull(decoders.get(record.topic())))
                            .ifPresent(json -> events.append("event: ")
                                    .append(requireNonNull(kindsByTopic.get(record.topic()))
                                            .label())
                                    .append("\ndata: ")
                                    .append(json)
                                    .append("\n\n"));
                }
            }
            if (count > MAX_BACKLOG) {
                reader.skipToEnd();
                events.append("event: skipped\ndata: {}\n\n");
            }
            // Only a write shows that the client has gone.
            if (!events.isEmpty() || System.nanoTime() - wroteNanos >= KEEP_ALIVE_NANOS) {
                request.send(events.isEmpty() ? ":\n\n" : events.toString());
                wroteNanos = System.nanoTime();
            }
        }
    }
}
