package dev.osculant.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.FrozenFormats;
import dev.osculant.Records;
import dev.osculant.Simulation;
import dev.osculant.Web;
import dev.osculant.WithRegistry;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.embedded.EmbeddedRegistry;
import dev.osculant.orbit.CartesianState;
import dev.osculant.output.JsonFields;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.streams.stores.EventHistory;
import dev.osculant.streams.stores.StoredTrack;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.wire.RecordFields;
import dev.osculant.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaCompatibility.SchemaCompatibilityType;
import org.apache.avro.generic.IndexedRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The schemas of each of the {@link FrozenFormats}, a record of each, and its stores in the middle of a feed must open. */
class UpgradeTest extends WithRegistry {
    private static final String FILE = "frozen.json";
    private static final HexFormat HEX = HexFormat.of();

    static Stream<Path> formats() throws IOException {
        return FrozenFormats.having(FILE);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void schemasStayFullyCompatibleAndOldRecordsOpen(Path format) throws IOException {
        for (RecordKind kind : RecordKind.values()) {
            Schema old = new Schema.Parser()
                    .parse(format.resolve(kind.recordName() + ".avsc").toFile());
            Schema current = new Schema.Parser().parse(kind.schemaText());
            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(current, old)
                            .getType())
                    .isEqualTo(SchemaCompatibilityType.COMPATIBLE);
            assertThat(SchemaCompatibility.checkReaderWriterCompatibility(old, current)
                            .getType())
                    .isEqualTo(SchemaCompatibilityType.COMPATIBLE);

            JsonNode sample = FrozenFormats.read(format, FILE).get("records").get(kind.label());
            byte[] value = Records.framed(
                    Web.registered(registryUrl(), kind.label(), old),
                    HEX.parseHex(sample.get("body").asText()));
            JsonNode read = Commands.json(JsonFields.toJson(RecordFields.of(Wire.of(settings(), LeapSeconds.BUILT_IN)
                    .recordDecoder(kind, kind.label())
                    .decode(new RecordHeaders(), value))));
            assertThat(read.properties()).containsAll(sample.get("fields").properties());
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void oldStoresGoOnWhereTheyStopped(Path format) throws IOException {
        JsonNode frozen = FrozenFormats.read(format, FILE);
        try (Driven driven = new Driven(settings(), folder().resolve("state"))) {
            frozen.get("stores")
                    .properties()
                    .forEach(store -> FrozenFormats.load(store.getValue(), driven.store(store.getKey())));
            List<SatelliteState> states = Simulation.lowOrbit("Ørsted")
                    .burn(11_705, 900, 3)
                    .fly(60, 8)
                    .states();
            // The redelivery is recognised only if the old fingerprints still mean the same.
            driven.send(states.subList(0, 200));
            driven.send(states.subList(200, states.size()));
            assertThat(driven.read(RecordKind.PASSAGES))
                    .extracting(passage -> passage.get("track") + "." + passage.get("number"))
                    .containsExactly("1.3", "1.4", "1.5");
            assertThat(driven.read(RecordKind.REVOLUTIONS)
                            .get(0)
                            .get("mean_eccentricity")
                            .asDouble())
                    .isCloseTo(0.02, within(0.002));
            assertThat(driven.read(RecordKind.ALERTS))
                    .singleElement()
                    .satisfies(alert ->
                            assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(3, within(0.1)));
            assertThat(EventHistory.events(driven.store(TrackStores.HISTORY), "Ørsted", RecordKind.PASSAGES))
                    .extracting(json -> Commands.json(json).get("number").asInt())
                    .containsExactly(1, 2, 3, 4, 5);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theEmbeddedRegistrysOldFileOpens(Path format) throws IOException {
        try (EmbeddedRegistry registry =
                new EmbeddedRegistry(Files.copy(format.resolve("schemas.jsonl"), folder().resolve("old.jsonl")), 0)) {
            assertThat(Web.json(registry.url() + "/subjects/orbit.alerts-value/versions/1")
                            .get("schema")
                            .asText())
                    .contains("OrbitAlert");
        }
    }

    @Test
    void aStoreFromALaterReleaseIsRefused() {
        assertThatThrownBy(() -> StoredTrack.read(new byte[] {99})).hasMessageContaining("newer release");
    }

    @Test
    @EnabledIfSystemProperty(
            named = "freeze",
            matches = ".+",
            disabledReason = "It writes the fixtures of a new format.")
    void freeze() throws IOException {
        Path format = FrozenFormats.newest();
        ObjectNode frozen = Commands.JSON.createObjectNode();
        List<SatelliteState> states =
                Simulation.lowOrbit("Ørsted").burn(11_705, 900, 3).fly(60, 8).states();
        try (Driven driven = new Driven(settings(), folder().resolve("state"))) {
            // It stops inside the burn, with states held and a late one waiting, so that every part of a track is
            // there.
            driven.send(states.subList(0, 203));
            driven.send(List.of(
                    states.get(150),
                    new SatelliteState("falling", 0, new CartesianState(7000, 0, 0, 0, 6, 0)),
                    new SatelliteState("", 0, states.get(0).state())));
            for (String store : List.of(TrackStores.TRACKS, TrackStores.HISTORY)) {
                FrozenFormats.dump(driven.store(store), frozen.withObject("/stores/" + store));
            }
            for (RecordKind kind : RecordKind.values()) {
                byte[] value = kind == RecordKind.STATES
                        ? driven.encode(states.get(0), new RecordHeaders())
                        : driven.raw(kind).get(0).value();
                IndexedRecord record = Wire.of(settings(), LeapSeconds.BUILT_IN)
                        .recordDecoder(kind, kind.defaultTopic())
                        .decode(new RecordHeaders(), value);
                frozen.withObject("/records/" + kind.label())
                        .put("body", HEX.formatHex(value, 5, value.length))
                        .set("fields", Commands.json(JsonFields.toJson(RecordFields.of(record))));
                Files.writeString(format.resolve(kind.recordName() + ".avsc"), kind.schemaText());
            }
        }
        Files.copy(folder().resolve("schemas.jsonl"), format.resolve("schemas.jsonl"));
        assertThat(FrozenFormats.freeze(FILE, frozen)).isNotEmptyFile();
    }
}
