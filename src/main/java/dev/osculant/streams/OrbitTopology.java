package dev.osculant.streams;

import dev.osculant.records.RecordKind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TimestampExtractor;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * States are converted to elements or errors, and the elements topic is read back into the tracker. The converter
 * keys by the id in the payload, so one satellite reaches one store whatever key its producer used.
 *
 * <p>The processors do their own decoding. A bad record then is an ordinary result with its bytes at hand, rather than
 * an exception for a handler that cannot tell it from an outage.
 */
public final class OrbitTopology {
    /** The names of the stores are also those of their changelog topics, and so cannot change. */
    static final String TRACKS = "tracks";

    static final String HISTORY = "history";

    private OrbitTopology() {}

    static Topology build(Parts parts, CommitPace pace, StreamsConfig configuration) {
        Topology topology = new Topology();
        source(topology, parts, RecordKind.STATES);
        topology.addProcessor("convert", () -> new ConvertProcessor(parts, pace), sourceName(RecordKind.STATES));
        sinks(topology, parts, "convert", RecordKind.ELEMENTS, RecordKind.ERRORS);

        source(topology, parts, RecordKind.ELEMENTS);
        topology.addProcessor("track", () -> new TrackProcessor(parts, pace), sourceName(RecordKind.ELEMENTS));
        topology.addStateStore(
                TrackBuffer.builder(configuration.getLong(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG)), "track");
        topology.addStateStore(store(TRACKS), "track");
        topology.addStateStore(store(HISTORY), "track");
        sinks(topology, parts, "track", RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS);
        return topology;
    }

    public static List<String> changelogsOf(String applicationId) {
        return Stream.of(TRACKS, HISTORY)
                .map(store -> applicationId + "-" + store + "-changelog")
                .toList();
    }

    static String sinkName(RecordKind kind) {
        return kind.label() + "-sink";
    }

    private static String sourceName(RecordKind kind) {
        return kind.label() + "-source";
    }

    /** Nothing here goes by record time, and the stock extractor stops the service at a record that has none. */
    private static void source(Topology topology, Parts parts, RecordKind kind) {
        TimestampExtractor lenient = (record, partitionTime) -> Math.max(0, record.timestamp());
        topology.addSource(
                (AutoOffsetReset) null,
                sourceName(kind),
                lenient,
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer(),
                parts.settings().topic(kind));
    }

    private static void sinks(Topology topology, Parts parts, String processor, RecordKind... kinds) {
        for (RecordKind kind : kinds) {
            topology.addSink(
                    sinkName(kind),
                    parts.settings().topic(kind),
                    new ByteArraySerializer(),
                    new ByteArraySerializer(),
                    processor);
        }
    }

    private static StoreBuilder<KeyValueStore<Bytes, byte[]>> store(String name) {
        // Small segments let compaction, and so a restore, keep close to one record a satellite.
        return Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(name), Serdes.Bytes(), Serdes.ByteArray())
                .withLoggingEnabled(Map.of(TopicConfig.SEGMENT_BYTES_CONFIG, String.valueOf(64 << 20)));
    }
}
