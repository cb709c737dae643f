package dev.osculant;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.EncoderFactory;

/** Avro by the library's own writer, to check ours against and to play other producers. */
public final class Records {

    private Records() {}

    public static Schema schema(String json) {
        return new Schema.Parser().parse(json.replace('\'', '"'));
    }

    public static byte[] body(GenericRecord record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new GenericDatumWriter<>(record.getSchema())
                    .write(record, EncoderFactory.get().directBinaryEncoder(bytes, null));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static byte[] framed(int schemaId, byte[] body) {
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(schemaId)
                .put(body)
                .array();
    }

    public static GenericRecord of(Schema schema, Object... values) {
        GenericRecord record = new GenericData.Record(schema);
        for (int index = 0; index < values.length; index++) {
            record.put(index, values[index]);
        }
        return record;
    }

    public static Schema stateSchema() {
        return new Schema.Parser().parse(RecordKind.STATES.schemaText());
    }

    /** Our schema with one more field, as a producer's next version might be. */
    public static Schema evolvedStateSchema() {
        ObjectNode schema = (ObjectNode) Commands.json(RecordKind.STATES.schemaText());
        schema.withArray("fields")
                .addObject()
                .put("name", "station")
                .put("type", "string")
                .put("default", "");
        return new Schema.Parser().parse(schema.toString());
    }

    /** In our schema, or in the evolved one. */
    public static byte[] body(Schema schema, SatelliteState state) {
        CartesianState vector = state.state();
        GenericRecord record = of(
                schema,
                state.satelliteId(),
                state.epochUs(),
                vector.xKm(),
                vector.yKm(),
                vector.zKm(),
                vector.vxKmS(),
                vector.vyKmS(),
                vector.vzKmS(),
                state.frame(),
                state.center(),
                state.muKm3S2());
        if (schema.getField("station") != null) {
            record.put("station", "Kiruna");
        }
        return body(record);
    }

    /** Values that are no state, of every kind that has been seen to break a consumer. Some of the corrupted ones may still convert. */
    public static List<byte[]> poison(int schemaId, byte[] good, int corrupted) {
        List<byte[]> values = new ArrayList<>(Arrays.asList(
                new byte[0],
                null,
                "{\"x_km\":1}".getBytes(UTF_8),
                Arrays.copyOf(good, 30),
                Arrays.copyOf(good, 3),
                framed(999_999, new byte[] {1, 2, 3}),
                framed(schemaId, new byte[] {(byte) 0xfe, (byte) 0xff, (byte) 0xff, (byte) 0xff, 0x0f, 65})));
        Random random = new Random(7);
        for (int count = 0; count < corrupted; count++) {
            byte[] value = good.clone();
            for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
                value[random.nextInt(value.length)] = (byte) random.nextInt(256);
            }
            values.add(value);
        }
        return values;
    }
}
