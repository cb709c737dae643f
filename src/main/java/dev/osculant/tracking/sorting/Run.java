package dev.osculant.tracking.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.LongStream;

/** A sorted sequence of states, in the sense of a merge sort. It is written once, a block at a time, and then read. */
public final class Run implements Iterable<SentState> {
    /** A merge holds one block of each run in memory, which at this size is about 40 kB. */
    private static final int BLOCK_STATES = 256;

    private final BlockStore store;
    private long[] blocks;
    private int blockCount;
    private List<SentState> tail = new ArrayList<>();

    Run(BlockStore store) {
        this(store, new long[0]);
    }

    private Run(BlockStore store, long[] blocks) {
        this.store = store;
        this.blocks = blocks;
        blockCount = blocks.length;
    }

    /** Sorts the states in place, and writes them all to the store. */
    public static Run sortedInto(BlockStore store, List<SentState> states) {
        states.sort(SentState.ORDER);
        Run run = new Run(store);
        states.forEach(run::add);
        run.flush();
        return run;
    }

    /** One that was written earlier to a store whose handles count up. */
    public static Run stored(BlockStore store, long firstBlock, long endBlock) {
        return new Run(store, LongStream.range(firstBlock, endBlock).toArray());
    }

    void add(SentState state) {
        tail.add(state);
        if (tail.size() == BLOCK_STATES) {
            flush();
        }
    }

    /** Moves the last, partial block out of memory too. */
    void flush() {
        if (!tail.isEmpty()) {
            blocks = blockCount < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * blockCount + 1);
            blocks[blockCount++] = store.add(StateBlocks.encode(tail));
            tail = new ArrayList<>();
        }
    }

    @Override
    public Iterator<SentState> iterator() {
        return new Iterator<>() {
            private int nextBlock;
            private Iterator<SentState> current = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && nextBlock <= blockCount) {
                    current = (nextBlock < blockCount ? StateBlocks.decode(store.get(blocks[nextBlock])) : tail)
                            .iterator();
                    nextBlock++;
                }
                return current.hasNext();
            }

            @Override
            public SentState next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return current.next();
            }
        };
    }
}
