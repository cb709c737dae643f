package dev.osculant.wire;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Reading;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.registry.Inquiry;
import dev.osculant.registry.RegistryClient;
import dev.osculant.registry.RegistryException;
import dev.osculant.registry.SchemaKey;
import dev.osculant.registry.ScopedKey;
import dev.osculant.registry.Witnesses;
import dev.osculant.settings.RegistryKeys;
import dev.osculant.settings.Settings;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.apache.kafka.common.header.Headers;

/** Avro in Confluent's framing, with Osculant's own registry client. */
public final class RegistryWire implements Wire {
    private static final int MAX_READERS = 64;

    /** One kind of record on one topic. A program's own topic may hold several kinds. */
    record Channel(RecordKind kind, String topic) {}

    /**
     * How a topic's records are written.
     *
     * @param reshape turns a body in our schema into one in the subject's latest
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    private record Target(byte[] schemaId, UnaryOperator<byte[]> reshape, boolean ownSchema) {}

    private interface BodyReader<T> {
        T read(byte[] value, int offset);
    }

    private final Settings settings;
    private final RegistryClient registry;
    private final Witnesses witnesses;
    private final WriterSchemas schemas;
    private final boolean gated;
    private final StateMapping mapping;
    private final StateMapping plainMapping;
    private final boolean inHeader;
    private final Map<Channel, Target> targets = new ConcurrentHashMap<>();

    RegistryWire(Settings settings, LeapSeconds leapSeconds, boolean gated) {
        this.settings = settings;
        this.gated = gated;
        registry = new RegistryClient(settings);
        witnesses = new Witnesses(registry, settings);
        schemas = new WriterSchemas(new Inquiry(registry, witnesses, settings), witnesses, gated);
        mapping = new StateMapping(settings, leapSeconds);
        plainMapping = new StateMapping(Settings.of(Map.of()), leapSeconds);
        inHeader = settings.get(RegistryKeys.ID_SERIALIZER).startsWith("Header");
    }

    public WriterSchemas schemas() {
        return schemas;
    }

    public Witnesses witnesses() {
        return witnesses;
    }

    public RegistryClient.Health health() {
        return registry.health();
    }

    public String subjectOf(RecordKind kind, String topic) {
        return switch (settings.get(RegistryKeys.SUBJECT_STRATEGY)) {
            case "RecordNameStrategy" -> Avro.schemaOf(kind).getFullName();
            case "TopicRecordNameStrategy" -> topic + "-" + Avro.schemaOf(kind).getFullName();
            default -> topic + "-value";
        };
    }

    /** Whether the registry knows that key as a schema of that kind. */
    public boolean knowsAs(SchemaKey key, RecordKind kind, String topic) {
        try {
            return schemas.get(new ScopedKey(subjectOf(kind, topic), key))
                    .getName()
                    .equals(kind.recordName());
        } catch (BadRecordException unknown) {
            return false;
        }
    }

    @Override
    public Encoder encoder(RecordKind kind, String topic) {
        AvroFields fields = new AvroFields();
        Target target = target(kind, topic);
        if (target.ownSchema() && !inHeader) {
            return (record, headers) -> {
                checkIds();
                return fields.encode(target.schemaId(), record);
            };
        }
        return (record, headers) -> frame(target, fields.encode(new byte[0], record), headers);
    }

    /** Frames a body that is in our schema. */
    byte[] frame(RecordKind kind, String topic, byte[] body, Headers headers) {
        return frame(target(kind, topic), body, headers);
    }

    private byte[] frame(Target target, byte[] ownBody, Headers headers) {
        checkIds();
        byte[] body = target.reshape().apply(ownBody);
        headers.remove(Framing.VALUE_HEADER);
        if (inHeader) {
            headers.add(Framing.VALUE_HEADER, target.schemaId());
            return body;
        }
        return ByteBuffer.allocate(target.schemaId().length + body.length)
                .put(target.schemaId())
                .put(body)
                .array();
    }

    /** No record is written or read under an id that has lost its meaning. */
    private void checkIds() {
        if (!gated) {
            witnesses.refresh();
            witnesses.throwIfChanged();
        }
    }

    private Target target(RecordKind kind, String topic) {
        return targets.computeIfAbsent(new Channel(kind, topic), unused -> {
            String subject = subjectOf(kind, topic);
            RegistryClient.Registered found = find(kind, subject);
            if (inHeader && found.guid() == null) {
                throw new RegistryException.Refused(
                        "This registry gives no schema GUIDs. Unset value.schema.id.serializer.");
            }
            SchemaKey key = inHeader ? new SchemaKey.Guid(requireNonNull(found.guid())) : new SchemaKey.Id(found.id());
            Schema written = Avro.parse(found.texts());
            schemas.writesWith(new ScopedKey(subject, key), written);
            return written.equals(Avro.schemaOf(kind))
                    ? new Target(Framing.bytesOf(key), UnaryOperator.identity(), true)
                    : new Target(Framing.bytesOf(key), reshaper(Avro.schemaOf(kind), written, subject), false);
        });
    }

    /** The schema to write that kind with, which is registered if the settings allow it. */
    private RegistryClient.Registered find(RecordKind kind, String subject) {
        boolean register = settings.get(RegistryKeys.AUTO_REGISTER);
        try {
            if (register) {
                RegistryClient.Registered registered = registry.register(subject, kind.schemaText());
                if (!inHeader || registered.guid() != null) {
                    return registered;
                }
            } else if (settings.get(RegistryKeys.USE_LATEST)) {
                return registry.latest(subject);
            }
            return registry.lookUp(subject, kind.schemaText(), WriterSchemas.passes(Avro.schemaOf(kind)::equals));
        } catch (RegistryException.Refused refused) {
            throw new RegistryException.Refused(
                    "The registry " + (register ? "refuses" : "does not have") + " schemas/" + kind.recordName()
                            + ".avsc under the subject " + subject + " (" + refused.getMessage() + "). "
                            + (register
                                    ? "Use another topic or value.subject.name.strategy."
                                    : "Register it, or set auto.register.schemas=true."));
        }
    }

    private static UnaryOperator<byte[]> reshaper(Schema ours, Schema latest, String subject) {
        boolean readable =
                SchemaCompatibility.checkReaderWriterCompatibility(latest, ours).getType()
                        == SchemaCompatibility.SchemaCompatibilityType.COMPATIBLE;
        if (!readable || !RecordFields.timesAgree(ours, latest)) {
            throw new RegistryException.Refused("The latest schema of " + subject + " cannot hold Osculant's "
                    + ours.getName() + ". Register a compatible one, or unset use.latest.version.");
        }
        DatumReader<Object> reader = Avro.genericReader(ours, latest);
        DatumWriter<Object> writer = new GenericDatumWriter<>(latest);
        return body -> Avro.write(writer, Avro.read(reader, body, 0, false));
    }

    @Override
    public Decoder<Reading> stateDecoder(RecordKind kind, String topic) {
        boolean toTheEnd = kind == RecordKind.STATES && settings.get(RegistryKeys.FAIL_ON_TRAILING_DATA);
        return decoder(kind, topic, writer -> {
            StateMapping chosen = kind == RecordKind.STATES && mapping.appliesTo(writer) ? mapping : plainMapping;
            if (OwnStates.fit(writer, kind) && !chosen.changesUnits()) {
                chosen.warnOfTimeScale();
                return new OwnStates(writer, kind, toTheEnd)::read;
            }
            DatumReader<Object> reader = Avro.genericReader(writer, writer);
            return (value, offset) -> chosen.read((IndexedRecord) Avro.read(reader, value, offset, toTheEnd));
        });
    }

    @Override
    public Decoder<IndexedRecord> recordDecoder(RecordKind kind, String topic) {
        return resolving(kind, topic, writer -> Avro.genericReader(writer, Avro.schemaOf(kind)));
    }

    Decoder<IndexedRecord> resolving(RecordKind kind, String topic, Function<Schema, DatumReader<Object>> readers) {
        return decoder(kind, topic, writer -> {
            if (!RecordFields.timesAgree(Avro.schemaOf(kind), writer)) {
                throw new BadRecordException(
                        ErrorCode.UNDECODABLE,
                        "The schema " + writer.getFullName() + " is not a " + kind.recordName()
                                + " with times in microseconds.");
            }
            DatumReader<Object> reader = readers.apply(writer);
            return (value, offset) -> (IndexedRecord) Avro.read(reader, value, offset, false);
        });
    }

    private <T> Decoder<T> decoder(RecordKind kind, String topic, Function<Schema, BodyReader<T>> plan) {
        String subject = subjectOf(kind, topic);
        Map<SchemaKey, BodyReader<T>> readers = new HashMap<>();
        return (headers, value) -> {
            Framing framing = Framing.require(headers, value);
            checkIds();
            if (readers.size() > MAX_READERS) {
                readers.clear();
            }
            return readers.computeIfAbsent(framing.key(), key -> plan.apply(schemas.get(new ScopedKey(subject, key))))
                    .read(value, framing.bodyOffset());
        };
    }

    @Override
    public void close() {}
}
