package dev.osculant.replay;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.streams.stores.UnloggedStoreBuilder;
import dev.osculant.streams.stores.WriteBackStore;
import dev.osculant.tracking.sorting.BlockStore;
import dev.osculant.tracking.sorting.Run;
import dev.osculant.tracking.sorting.SentState;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One task's part of a replay's merge sort. The states that it has read since the last commit become one sorted run, in
 * large blocks of a logged store. So the sort is on disk, costs few records of changelog, and survives whatever the
 * offsets survive.
 */
public final class RunStore extends WriteBackStore implements BlockStore {
    static final String NAME = "run-buffer";
    /** The name is part of that of its changelog topic. */
    public static final String LOGGED = "runs";

    /** About 12 MB of heap for each task. A run also ends at each commit. */
    private static final int MAX_RUN_STATES = 50_000;

    private static final byte BLOCK = 'b';
    /** Of the block after each run's last. */
    private static final byte RUN_END = 'e';
    /** The numbers of blocks and runs, and the next offset. */
    private static final Bytes COUNTS = key((byte) 'c', 0);

    private static final Bytes PROGRESS = key((byte) 'p', 0);

    private final List<SentState> unsorted = new ArrayList<>();
    private @Nullable KeyValueStore<Bytes, byte[]> store;
    private long blocks;
    private long runs;
    private long nextOffset;
    private PartitionProgress progress = PartitionProgress.NONE;
    private boolean changed;

    private RunStore() {
        super(NAME);
    }

    public static Set<StoreBuilder<?>> builders() {
        return Set.of(new UnloggedStoreBuilder<>(NAME, RunStore::new), TrackStores.logged(LOGGED));
    }

    void open(KeyValueStore<Bytes, byte[]> logged) {
        store = logged;
        ByteBuffer counts = ByteBuffer.wrap(Objects.requireNonNullElse(logged.get(COUNTS), new byte[3 * Long.BYTES]));
        blocks = counts.getLong();
        runs = counts.getLong();
        nextOffset = counts.getLong();
        byte[] stored = logged.get(PROGRESS);
        progress = stored == null ? PartitionProgress.NONE : PartitionProgress.read(stored);
    }

    /** Notes a record of the elements topic, with its state if it has one. */
    void read(long offset, Optional<SentState> state) {
        nextOffset = offset + 1;
        changed = true;
        state.ifPresent(unsorted::add);
        if (unsorted.size() == MAX_RUN_STATES) {
            endRun();
        }
    }

    long nextOffset() {
        return nextOffset;
    }

    /** All the states so far. */
    List<Run> runs() {
        endRun();
        List<Run> all = new ArrayList<>();
        long first = 0;
        for (long run = 0; run < runs; run++) {
            long end = ByteBuffer.wrap(store().get(key(RUN_END, run))).getLong();
            all.add(Run.stored(this, first, end));
            first = end;
        }
        return all;
    }

    PartitionProgress progress() {
        return progress;
    }

    void setProgress(PartitionProgress next) {
        progress = next;
        changed = true;
    }

    private void endRun() {
        if (!unsorted.isEmpty()) {
            Run.sortedInto(this, unsorted);
            store().put(
                            key(RUN_END, runs++),
                            ByteBuffer.allocate(Long.BYTES).putLong(blocks).array());
            setProgress(progress.plus(RecordKind.ELEMENTS, unsorted.size()));
            unsorted.clear();
        }
    }

    @Override
    public long add(byte[] block) {
        store().put(key(BLOCK, blocks), block);
        return blocks++;
    }

    @Override
    public byte[] get(long handle) {
        return store().get(key(BLOCK, handle));
    }

    @Override
    public void flushCache() {
        if (changed) {
            endRun();
            store().put(
                            COUNTS,
                            ByteBuffer.allocate(3 * Long.BYTES)
                                    .putLong(blocks)
                                    .putLong(runs)
                                    .putLong(nextOffset)
                                    .array());
            store().put(PROGRESS, progress.toJson());
            changed = false;
        }
    }

    @Override
    public void clearCache() {
        unsorted.clear();
        changed = false;
    }

    private KeyValueStore<Bytes, byte[]> store() {
        return requireNonNull(store);
    }

    private static Bytes key(byte kind, long number) {
        return Bytes.wrap(
                ByteBuffer.allocate(1 + Long.BYTES).put(kind).putLong(number).array());
    }
}
