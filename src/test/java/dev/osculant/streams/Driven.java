package dev.osculant.streams;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.assembly.Engine;
import dev.osculant.assembly.Pipeline;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.output.JsonFields;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.streams.runtime.StreamsSettings;
import dev.osculant.wire.RecordFields;
import dev.osculant.wire.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.avro.generic.IndexedRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;

/** The topology in Kafka's test driver. */
final class Driven implements AutoCloseable {
    private final Pipeline pipeline;
    private final Topology topology;
    private final TopologyTestDriver driver;
    private final TestInputTopic<byte[], byte[]> input;
    private boolean pollsForEachRecord = true;

    /** No state waits for others, unless the settings give a grace period. */
    Driven(Settings given, Path stateDirectory) {
        Settings settings = given.withDefaults(Map.of("track.reorder.grace", "0"));
        Engine engine = Engine.of(settings, warning -> {});
        pipeline = Pipeline.live(settings, engine, Wire.of(settings, engine.leapSeconds()));
        Properties properties = new Properties();
        properties.putAll(StreamsSettings.of(settings, stateDirectory, 1, records -> {}));
        topology = pipeline.topology(new StreamsConfig(properties));
        driver = new TopologyTestDriver(topology, properties);
        input = driver.createInputTopic(
                settings.topic(RecordKind.STATES), new ByteArraySerializer(), new ByteArraySerializer());
    }

    TopologyTestDriver driver() {
        return driver;
    }

    Watermark watermark() {
        return pipeline.pacing().watermark();
    }

    String description() {
        return topology.describe().toString();
    }

    ProcessingMetrics metrics() {
        return pipeline.metrics();
    }

    byte[] encode(SatelliteState state, Headers headers) {
        return pipeline.topics().encoder(RecordKind.STATES).encode(Layouts.of(state), headers);
    }

    void send(byte[] key, byte[] value, Headers headers) {
        if (pollsForEachRecord) {
            pipeline.pacing().budget().polled();
        }
        input.pipeInput(new TestRecord<>(key, value, headers, 1000L));
    }

    /** All that is sent from now on comes in one poll, whose time is used up. */
    void spendTimeBudget(Duration budget) {
        pollsForEachRecord = false;
        pipeline.pacing().budget().spendOn(List.of(budget), time -> Utils.sleep(time.toMillis()), time -> {});
    }

    /** With no key, as many producers send them. */
    void send(List<SatelliteState> states) {
        for (SatelliteState state : states) {
            Headers headers = new RecordHeaders();
            send(null, encode(state, headers), headers);
        }
    }

    List<TestRecord<String, byte[]>> raw(RecordKind kind) {
        return driver.createOutputTopic(
                        pipeline.topics().name(kind), new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    List<JsonNode> read(RecordKind kind) {
        Wire.Decoder<IndexedRecord> decoder = pipeline.topics().recordDecoder(kind);
        return raw(kind).stream()
                .map(record -> Commands.json(
                        JsonFields.toJson(RecordFields.of(decoder.decode(record.headers(), record.value())))))
                .toList();
    }

    KeyValueStore<Bytes, byte[]> store(String name) {
        return driver.getKeyValueStore(name);
    }

    List<KeyValue<Bytes, byte[]>> entries(String name) {
        List<KeyValue<Bytes, byte[]>> entries = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> all = store(name).all()) {
            all.forEachRemaining(entries::add);
        }
        return entries;
    }

    @Override
    public void close() {
        driver.close();
    }
}
