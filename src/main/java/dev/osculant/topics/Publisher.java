package dev.osculant.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.Units;
import dev.osculant.settings.Keys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/** Sends states to the state topic, keyed by satellite, in the order given. */
public final class Publisher implements AutoCloseable {
    private final String topic;
    private final Wire.Encoder encoder;
    private final KafkaProducer<byte[], byte[]> producer;
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
    private final LongAdder acknowledged = new LongAdder();

    public Publisher(Cluster cluster, Wire wire) {
        Settings settings = cluster.settings();
        if (settings.get(Keys.INPUT_UNITS) != Units.KM
                && Keys.INPUT_FIELDS.values().stream().noneMatch(settings::isSet)) {
            throw new SettingException("input.units says that the state topic is not in km, and Osculant publishes km."
                    + " For a file's own units, give --units instead.");
        }
        topic = settings.topic(RecordKind.STATES);
        encoder = wire.encoder(RecordKind.STATES, topic);
        Topics topics = new Topics(cluster);
        topics.ensure(List.of(topic), TopicRole.RECORDS, settings.get(Keys.TOPIC_PARTITIONS), Map.of());
        if (!settings.forTopics().isEmpty()) {
            new TopicSettings(cluster, List.of(topic)).warnWhereUnmet();
        }
        producer = cluster.producer(topics.require(topic).size(), Map.of());
    }

    public void send(SatelliteState state) {
        throwIfFailed();
        RecordHeaders headers = new RecordHeaders();
        byte[] value = encoder.encode(Layouts.of(state), headers);
        Future<RecordMetadata> unused = producer.send(
                new ProducerRecord<>(topic, null, state.satelliteId().getBytes(UTF_8), value, headers),
                (sent, fault) -> {
                    if (fault == null) {
                        acknowledged.increment();
                    } else {
                        failure.compareAndSet(null, fault);
                    }
                });
    }

    /** Waits until Kafka has every state sent so far, and gives their number. */
    public long flush() {
        producer.flush();
        throwIfFailed();
        return acknowledged.sum();
    }

    private void throwIfFailed() {
        Exception fault = failure.get();
        if (fault != null) {
            throw new ClusterException(
                    "Cannot write to " + topic + " after " + acknowledged.sum() + " states ("
                            + ClusterException.rootOf(fault) + "). Publish again: the tracker ignores repeats.",
                    fault);
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(5));
    }
}
