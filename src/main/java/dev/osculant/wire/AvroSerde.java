package dev.osculant.wire;

import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.settings.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka serde for the classes generated from {@code schemas/}, for Java programs that produce states or consume
 * results. It takes the registry settings of {@code docs/settings.md}, and is part of the Java API.
 */
public final class AvroSerde<T extends SpecificRecord> implements Serde<T> {
    private final Class<T> type;
    private final RecordKind kind;
    private final RegistryWire wire;
    private final Map<String, Wire.Decoder<IndexedRecord>> decoders = new HashMap<>();

    /** For example {@code new AvroSerde<>(OrbitAlert.class, Map.of("schema.registry.url", "http://127.0.0.1:8081"))}. */
    public AvroSerde(Class<T> type, Map<String, String> settings) {
        this.type = type;
        this.kind = Arrays.stream(RecordKind.values())
                .filter(candidate -> Avro.schemaOf(candidate).getFullName().equals(type.getName()))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is not one of Osculant's records."));
        this.wire = new RegistryWire(Settings.of(settings), LeapSeconds.BUILT_IN);
    }

    @Override
    public Serializer<T> serializer() {
        SpecificData model = SpecificData.getForClass(type);
        DatumWriter<Object> writer = new SpecificDatumWriter<>(model.getSchema(type), model);
        return new Serializer<>() {
            @Override
            public byte @Nullable [] serialize(String topic, @Nullable T record) {
                RecordHeaders none = new RecordHeaders();
                byte[] value = serialize(topic, none, record);
                if (none.iterator().hasNext()) {
                    throw new SerializationException("Header framing needs the call that takes the record's headers.");
                }
                return value;
            }

            @Override
            public byte @Nullable [] serialize(String topic, Headers headers, @Nullable T record) {
                return record == null ? null : wire.frame(kind, topic, Avro.write(writer, record), headers);
            }
        };
    }

    @Override
    public Deserializer<T> deserializer() {
        return new Deserializer<>() {
            @Override
            public @Nullable T deserialize(String topic, byte @Nullable [] value) {
                return deserialize(topic, new RecordHeaders(), value);
            }

            @Override
            public @Nullable T deserialize(String topic, Headers headers, byte @Nullable [] value) {
                return value == null ? null : decode(topic, headers, value);
            }
        };
    }

    private synchronized T decode(String topic, Headers headers, byte[] value) {
        return type.cast(decoders.computeIfAbsent(
                        topic, unused -> wire.resolving(kind, topic, writer -> Avro.specificReader(writer, kind)))
                .decode(headers, value));
    }
}
