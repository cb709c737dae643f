package dev.osculant.tracking.sorting;

import java.util.ArrayList;
import java.util.List;

/** Blocks on the heap, for a number of states that is known to be small. */
public final class MemoryBlocks implements BlockStore {
    private final List<byte[]> blocks = new ArrayList<>();

    @Override
    public long add(byte[] block) {
        blocks.add(block);
        return blocks.size() - 1L;
    }

    @Override
    public byte[] get(long handle) {
        return blocks.get((int) handle);
    }
}
