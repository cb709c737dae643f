package dev.osculant.tracking.encoding;

import dev.osculant.orbit.Vector3;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes one block of stored fields. A block begins with a byte that holds up to eight flags, in the order written. */
public final class FieldWriter {
    private ByteBuffer buffer;
    private int flagCount;

    /** The buffer grows if the block turns out larger. */
    public FieldWriter(int expectedBytes) {
        buffer = ByteBuffer.allocate(1 + expectedBytes).put((byte) 0);
    }

    /** Sets the next bit of the block's leading byte. */
    public FieldWriter putFlag(boolean value) {
        if (flagCount == Byte.SIZE) {
            throw new IllegalStateException("A block has room for eight flags. Use putBits for more.");
        }
        buffer.put(0, (byte) (buffer.get(0) | (value ? 1 << flagCount : 0)));
        flagCount++;
        return this;
    }

    /** Up to eight booleans in a byte of their own, lowest bit first. */
    public FieldWriter putBits(boolean... values) {
        int bits = 0;
        for (int bit = 0; bit < values.length; bit++) {
            bits |= values[bit] ? 1 << bit : 0;
        }
        return putByte(bits);
    }

    public FieldWriter putByte(int value) {
        withRoomFor(Byte.BYTES).put((byte) value);
        return this;
    }

    public FieldWriter putZeros(int bytes) {
        withRoomFor(bytes).put(new byte[bytes]);
        return this;
    }

    public FieldWriter putShort(int value) {
        withRoomFor(Short.BYTES).putShort((short) value);
        return this;
    }

    public FieldWriter putInt(int value) {
        withRoomFor(Integer.BYTES).putInt(value);
        return this;
    }

    public FieldWriter putLong(long value) {
        withRoomFor(Long.BYTES).putLong(value);
        return this;
    }

    /** In as few bytes as its size needs, seven bits to each, with its sign in the lowest bit. */
    public FieldWriter putVarying(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            putByte((int) (rest | 0x80));
        }
        return putByte((int) rest);
    }

    public FieldWriter putFloat(float value) {
        withRoomFor(Float.BYTES).putFloat(value);
        return this;
    }

    public FieldWriter putDouble(double value) {
        withRoomFor(Double.BYTES).putDouble(value);
        return this;
    }

    public FieldWriter putVector(Vector3 value) {
        return putDouble(value.x()).putDouble(value.y()).putDouble(value.z());
    }

    /** Led by their count, which must fit an unsigned short. */
    public FieldWriter putBytes(byte[] values) {
        if (values.length > Character.MAX_VALUE) {
            throw new IllegalArgumentException("A stored field cannot have " + values.length + " bytes.");
        }
        putShort(values.length).withRoomFor(values.length).put(values);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer withRoomFor(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
