package dev.osculant.streams.stores;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.tracking.sorting.SentState;
import dev.osculant.tracking.sorting.StateBlocks;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * The states that wait to be put in order, as entries of the history store. Their keys begin as those of an empty id
 * would, which no satellite has. So they need no changelog topic of their own, and an older release never sees them.
 */
public final class WaitingStates {
    private static final int KEY_OVERHEAD_BYTES = 2 * Short.BYTES + Long.BYTES;

    private final KeyValueStore<Bytes, byte[]> store;
    private final IntConsumer counter;

    /**
     * One waiting state.
     *
     * @param offset where it is in its partition of the elements topic
     * @param arrivedMs the wall clock when the tracker read it
     */
    public record Entry(SentState state, long offset, long arrivedMs) {}

    /** The counter is told 1 for each state that is added, and -1 for each that is removed. */
    public WaitingStates(KeyValueStore<Bytes, byte[]> store, IntConsumer counter) {
        this.store = store;
        this.counter = counter;
    }

    public void add(Entry entry) {
        counter.accept(1);
        byte[] state = StateBlocks.encode(List.of(entry.state()));
        store.put(
                key(entry.state().satelliteId(), entry.offset()),
                StoredTrack.begin(2 * Long.BYTES + state.length)
                        .putLong(entry.offset())
                        .putLong(entry.arrivedMs())
                        .put(state)
                        .array());
    }

    public void remove(Entry entry) {
        counter.accept(-1);
        store.put(key(entry.state().satelliteId(), entry.offset()), null);
    }

    /** The first of one satellite's, between two offsets with both ends, in the order of arrival. */
    public List<Entry> of(String satelliteId, long firstOffset, long lastOffset, int limit) {
        List<Entry> entries = new ArrayList<>();
        try (KeyValueIterator<Bytes, byte[]> found =
                store.range(key(satelliteId, firstOffset), key(satelliteId, lastOffset))) {
            while (entries.size() < limit && found.hasNext()) {
                entries.add(read(found.next().value));
            }
        }
        return entries;
    }

    public void forEach(Consumer<Entry> action) {
        try (KeyValueIterator<Bytes, byte[]> found =
                store.range(Bytes.wrap(new byte[] {0, 0}), Bytes.wrap(new byte[] {0, 1}))) {
            found.forEachRemaining(entry -> action.accept(read(entry.value)));
        }
    }

    private static Entry read(byte[] value) {
        ByteBuffer in = StoredTrack.open(value);
        long offset = in.getLong();
        long arrivedMs = in.getLong();
        return new Entry(
                StateBlocks.decode(Arrays.copyOfRange(value, in.position(), value.length))
                        .get(0),
                offset,
                arrivedMs);
    }

    private static Bytes key(String satelliteId, long offset) {
        byte[] id = satelliteId.getBytes(UTF_8);
        return Bytes.wrap(ByteBuffer.allocate(id.length + KEY_OVERHEAD_BYTES)
                .putShort((short) 0)
                .putShort((short) id.length)
                .put(id)
                .putLong(offset)
                .array());
    }
}
