package dev.osculant.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/**
 * Reads the state straight from the bytes of our own StateVector, or from the front of an OrbitalElements. One thread
 * at a time may use it.
 */
final class OwnStates {
    private final RecordKind kind;
    private final boolean toTheEnd;
    private final RepeatedText frame = new RepeatedText();
    private final RepeatedText center = new RepeatedText();

    /** Gives the same string while the bytes stay the same, so that its hash is known and every track shares it. */
    private static final class RepeatedText {
        private byte[] bytes = {};
        private String text = "";

        String read(byte[] value, ByteBuffer in) {
            int start = skipText(in);
            if (!Arrays.equals(bytes, 0, bytes.length, value, start, in.position())) {
                text = strictText(value, start, in.position());
                bytes = Arrays.copyOfRange(value, start, in.position());
            }
            return text;
        }
    }

    OwnStates(RecordKind kind, boolean toTheEnd) {
        this.kind = kind;
        this.toTheEnd = toTheEnd;
    }

    /** Whether records of that schema have exactly our bytes and our meaning, whatever its docs say. */
    static boolean fit(Schema writer, RecordKind kind) {
        Schema ours = Avro.schemaOf(kind);
        return SchemaNormalization.toParsingForm(writer).equals(SchemaNormalization.toParsingForm(ours))
                && writer.getField("epoch").schema().getLogicalType() instanceof LogicalTypes.TimestampMicros;
    }

    SatelliteState read(byte[] value, int offset) {
        ByteBuffer in = ByteBuffer.wrap(value).position(offset).order(ByteOrder.LITTLE_ENDIAN);
        try {
            int idStart = skipText(in);
            SatelliteState state = new SatelliteState(
                    strictText(value, idStart, in.position()),
                    integer(in),
                    new CartesianState(
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble(),
                            in.getDouble()),
                    frame.read(value, in),
                    center.read(value, in),
                    kind == RecordKind.ELEMENTS || isPresent(in) ? in.getDouble() : null);
            if (toTheEnd && in.hasRemaining()) {
                throw BadRecordException.trailingBytes();
            }
            return state;
        } catch (BufferUnderflowException cut) {
            throw BadRecordException.corrupt("it ends early");
        }
    }

    private static boolean isPresent(ByteBuffer in) {
        long branch = integer(in);
        if (branch != 0 && branch != 1) {
            throw BadRecordException.corrupt("mu_km3_s2 takes branch " + branch + " of a union of two");
        }
        return branch == 1;
    }

    /** Moves past a string, and gives where its bytes start. */
    private static int skipText(ByteBuffer in) {
        long length = integer(in);
        if (length < 0 || length > in.remaining()) {
            throw BadRecordException.corrupt(
                    "a string claims " + length + " bytes, and " + in.remaining() + " are left");
        }
        int start = in.position();
        in.position(start + (int) length);
        return start;
    }

    /** Two damaged ids must not become one satellite. */
    static String strictText(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
            throw BadRecordException.corrupt("a string is not UTF-8");
        }
        return text;
    }

    private static long integer(ByteBuffer in) {
        long zigzag = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = in.get();
            zigzag |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
        throw BadRecordException.corrupt("a number does not end");
    }
}
