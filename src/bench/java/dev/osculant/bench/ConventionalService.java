package dev.osculant.bench;

import dev.osculant.records.RecordKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualFixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.orekit.utils.PVCoordinates;

/**
 * The stream baseline: generic Avro, Orekit and one cached RocksDB store, exactly-once and otherwise default. It trusts
 * the producer's keys, and finds passages by a straight line through r.v, with no revolutions or alerts.
 */
public final class ConventionalService {
    private static final Schema STATE = new Schema.Parser().parse(RecordKind.STATES.schemaText());
    private static final Schema ELEMENTS = new Schema.Parser().parse(RecordKind.ELEMENTS.schemaText());
    private static final Schema PASSAGE = SchemaBuilder.record("Passage")
            .fields()
            .requiredString("satellite_id")
            .requiredLong("time")
            .endRecord();
    private static final int STATE_FIELDS = 10;

    private ConventionalService() {}

    /** Takes the brokers, the input topic, and a name for the application and its topics. */
    public static void main(String[] arguments) {
        String name = arguments[2];
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore("latest"), Serdes.String(), serde(ELEMENTS))
                        .withCachingEnabled());
        KStream<String, GenericRecord> elements = builder.stream(
                        arguments[1], Consumed.with(Serdes.String(), serde(STATE)))
                .mapValues(ConventionalService::convert);
        elements.to(name + ".elements", Produced.with(Serdes.String(), serde(ELEMENTS)));
        elements.processValues(Passages::new, "latest")
                .to(name + ".passages", Produced.with(Serdes.String(), serde(PASSAGE)));
        start(builder, arguments, Map.of());
    }

    static void start(StreamsBuilder builder, String[] arguments, Map<String, Object> tuning) {
        Map<String, Object> settings = new HashMap<>(tuning);
        settings.putAll(Map.of(
                StreamsConfig.BOOTSTRAP_SERVERS_CONFIG,
                arguments[0],
                StreamsConfig.APPLICATION_ID_CONFIG,
                arguments[2],
                StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
                StreamsConfig.EXACTLY_ONCE_V2));
        KafkaStreams streams = new KafkaStreams(builder.build(), new StreamsConfig(settings));
        streams.setStateListener(
                (now, before) -> System.out.println(now == KafkaStreams.State.RUNNING ? "ready" : now));
        Runtime.getRuntime().addShutdownHook(new Thread(streams::close));
        streams.start();
    }

    private static GenericRecord convert(GenericRecord state) {
        GenericRecord elements = new GenericData.Record(ELEMENTS);
        for (int field = 0; field < STATE_FIELDS; field++) {
            elements.put(field, state.get(field));
        }
        elements.put("mu_km3_s2", Load.MU);
        Object[] columns = OrekitColumns.of(coordinates(state));
        for (int column = 0; column < columns.length; column++) {
            elements.put(STATE_FIELDS + 1 + column, columns[column]);
        }
        elements.put(
                "conic", new GenericData.EnumSymbol(ELEMENTS.getField("conic").schema(), columns[0]));
        elements.put(
                "time_of_periapsis",
                (Long) state.get("epoch") - Math.round(1e6 * (Double) columns[columns.length - 1]));
        return elements;
    }

    private static PVCoordinates coordinates(GenericRecord state) {
        return OrekitColumns.inMetres(
                (Double) state.get("x_km"),
                (Double) state.get("y_km"),
                (Double) state.get("z_km"),
                (Double) state.get("vx_km_s"),
                (Double) state.get("vy_km_s"),
                (Double) state.get("vz_km_s"));
    }

    /** Confluent's framing, with the schema already known. */
    private static Serde<GenericRecord> serde(Schema schema) {
        DatumWriter<GenericRecord> writer = new GenericDatumWriter<>(schema);
        DatumReader<GenericRecord> reader = new GenericDatumReader<>(schema);
        return Serdes.serdeFrom(
                (topic, record) -> {
                    try {
                        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                        bytes.write(new byte[5]);
                        writer.write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
                        return bytes.toByteArray();
                    } catch (IOException failure) {
                        throw new SerializationException(failure);
                    }
                },
                (topic, bytes) -> {
                    try {
                        return bytes == null
                                ? null
                                : reader.read(
                                        null, DecoderFactory.get().binaryDecoder(bytes, 5, bytes.length - 5, null));
                    } catch (IOException failure) {
                        throw new SerializationException(failure);
                    }
                });
    }

    private static final class Passages extends ContextualFixedKeyProcessor<String, GenericRecord, GenericRecord> {
        private KeyValueStore<String, GenericRecord> latest;

        @Override
        public void init(FixedKeyProcessorContext<String, GenericRecord> context) {
            super.init(context);
            latest = context.getStateStore("latest");
        }

        @Override
        public void process(FixedKeyRecord<String, GenericRecord> record) {
            GenericRecord before = latest.get(record.key());
            latest.put(record.key(), record.value());
            if (before != null && climb(before) < 0 && climb(record.value()) >= 0) {
                long start = (Long) before.get("epoch");
                GenericRecord passage = new GenericData.Record(PASSAGE);
                passage.put("satellite_id", record.key());
                passage.put(
                        "time",
                        start
                                + (long) (((Long) record.value().get("epoch") - start)
                                        * climb(before)
                                        / (climb(before) - climb(record.value()))));
                context().forward(record.withValue(passage));
            }
        }

        private static double climb(GenericRecord elements) {
            return (Double) elements.get("flight_path_angle_deg");
        }
    }
}
