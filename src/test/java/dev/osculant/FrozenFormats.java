package dev.osculant;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * What each released format wrote, in a folder of its own. A new format adds a folder, with -Dfreeze=NAME, and never
 * changes an old one.
 */
public final class FrozenFormats {
    private static final Path FORMATS = Path.of("src/test/resources/formats");
    private static final HexFormat HEX = HexFormat.of();

    private FrozenFormats() {}

    /** The folders that have this file. An older format lacks the files of what it did not store. */
    public static Stream<Path> having(String file) throws IOException {
        try (Stream<Path> folders = Files.list(FORMATS)) {
            return folders.filter(folder -> Files.exists(folder.resolve(file))).sorted().toList().stream();
        }
    }

    /** The folder of the format that is being frozen. */
    public static Path newest() throws IOException {
        return Files.createDirectories(FORMATS.resolve(System.getProperty("freeze")));
    }

    /** Fails if the file is there already. */
    public static Path freeze(String file, JsonNode contents) throws IOException {
        return Files.writeString(
                newest().resolve(file), contents.toPrettyString() + "\n", StandardOpenOption.CREATE_NEW);
    }

    public static JsonNode read(Path format, String file) throws IOException {
        return Commands.json(Files.readString(format.resolve(file)));
    }

    /** Copies a store's keys and values, in hexadecimal. */
    public static void dump(KeyValueStore<Bytes, byte[]> store, ObjectNode entries) {
        try (KeyValueIterator<Bytes, byte[]> all = store.all()) {
            all.forEachRemaining(entry -> entries.put(HEX.formatHex(entry.key.get()), HEX.formatHex(entry.value)));
        }
    }

    /** Puts back what {@link #dump} has copied. */
    public static void load(JsonNode entries, KeyValueStore<Bytes, byte[]> store) {
        entries.properties()
                .forEach(entry -> store.put(
                        Bytes.wrap(HEX.parseHex(entry.getKey())),
                        HEX.parseHex(entry.getValue().asText())));
    }
}
