package dev.osculant.tracking.encoding;

import dev.osculant.orbit.Vector3;
import java.nio.ByteBuffer;

/** Reads a block that {@link FieldWriter} wrote, in the same order. */
public final class FieldReader {
    private final ByteBuffer buffer;
    private final byte flags;
    private int flagCount;

    public FieldReader(ByteBuffer buffer) {
        this.buffer = buffer;
        flags = buffer.get();
    }

    /** Whether fields remain. One that is added at the end of a block is missing from older blocks. */
    public boolean hasMore() {
        return buffer.hasRemaining();
    }

    public boolean getFlag() {
        return ((flags >> flagCount++) & 1) != 0;
    }

    public boolean[] getBits() {
        int bits = getByte();
        boolean[] values = new boolean[Byte.SIZE];
        for (int bit = 0; bit < values.length; bit++) {
            values[bit] = ((bits >> bit) & 1) != 0;
        }
        return values;
    }

    public void skip(int bytes) {
        buffer.position(buffer.position() + bytes);
    }

    public int getByte() {
        return buffer.get();
    }

    public int getShort() {
        return buffer.getShort();
    }

    public int getInt() {
        return buffer.getInt();
    }

    public long getLong() {
        return buffer.getLong();
    }

    public long getVarying() {
        long bits = 0;
        int next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = getByte();
            bits |= (next & 0x7fL) << shift;
        }
        return (bits >>> 1) ^ -(bits & 1);
    }

    public float getFloat() {
        return buffer.getFloat();
    }

    public double getDouble() {
        return buffer.getDouble();
    }

    public Vector3 getVector() {
        return new Vector3(getDouble(), getDouble(), getDouble());
    }

    public byte[] getBytes() {
        byte[] values = new byte[Short.toUnsignedInt(buffer.getShort())];
        buffer.get(values);
        return values;
    }
}
