package dev.osculant.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Records;
import dev.osculant.RegistryProxy;
import dev.osculant.Simulation;
import dev.osculant.WithRegistry;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.registry.RegistryException;
import dev.osculant.streams.stores.StoredTrack;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.topics.Redrive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest extends WithRegistry {
    private static final List<SatelliteState> STATES =
            Simulation.lowOrbit("Ørsted").burn(6025, 5, 2).fly(60, 5).states();

    private Driven driven(String... settings) {
        return new Driven(settings(settings), folder().resolve("state"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "log.level=info",
                "statestore.cache.max.bytes=0",
                "rocksdb.config.setter=dev.osculant.streams.BoundedRocksDb",
                "value.serde=dev.osculant.streams.SelfDescribingSerde",
                "value.schema.id.serializer=HeaderSchemaIdSerializer"
            })
    void theTopologyGivesWhatConvertDoes(String setting) {
        List<SatelliteState> states = new ArrayList<>(STATES);
        states.addAll(200, STATES.subList(20, 150));
        try (Driven driven = driven(setting)) {
            driven.send(states);
            for (RecordKind kind :
                    List.of(RecordKind.ELEMENTS, RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS)) {
                assertThat(driven.read(kind))
                        .isNotEmpty()
                        .isEqualTo(Commands.pipe(Commands.jsonLines(states), "convert", "--emit", kind.label())
                                .rows());
            }
            assertThat(driven.metrics().count(ProcessingMetrics.Event.LATE_STATE))
                    .isEqualTo(130);
        }
    }

    @Test
    void outputIsKeyedByThePayloadStampedNowAndRidOfStaleSchemaHeaders() {
        try (Driven driven = driven()) {
            byte[] framed = driven.encode(STATES.get(0), new RecordHeaders());
            driven.send(
                    new byte[] {9},
                    Arrays.copyOfRange(framed, 5, framed.length),
                    new RecordHeaders()
                            .add("traceparent", new byte[] {1})
                            .add("__value_schema_id", Arrays.copyOf(framed, 5)));
            assertThat(driven.raw(RecordKind.ELEMENTS)).singleElement().satisfies(record -> {
                assertThat(record.key()).isEqualTo("Ørsted");
                assertThat(record.headers()).extracting(Header::key).containsExactly("traceparent", "osculant.sent");
                assertThat(record.getRecordTime()).isAfter(Instant.parse("2025-01-01T00:00:00Z"));
            });
        }
    }

    @Test
    void poisonGetsOneOutcomeEachAndKeepsItsBytes() {
        try (Driven driven = driven()) {
            byte[] good = driven.encode(STATES.get(0), new RecordHeaders());
            List<byte[]> poison = Records.poison(ByteBuffer.wrap(good).getInt(1), good, 300);
            poison.forEach(value -> driven.send(new byte[] {1}, value, new RecordHeaders().add("h", new byte[] {2})));
            driven.send(null, good, new RecordHeaders());
            List<JsonNode> errors = driven.read(RecordKind.ERRORS);
            assertThat(errors.size() + driven.read(RecordKind.ELEMENTS).size()).isEqualTo(poison.size() + 1);
            assertThat(errors.subList(0, 7))
                    .extracting(error -> error.get("code").asText())
                    .containsExactly(
                            "UNDECODABLE",
                            "MISSING_FIELD",
                            "UNDECODABLE",
                            "UNDECODABLE",
                            "UNDECODABLE",
                            "UNKNOWN_SCHEMA",
                            "UNDECODABLE");
            assertThat(errors).allSatisfy(error -> {
                assertThat(error.get("raw_value").binaryValue())
                        .isEqualTo(poison.get(error.get("source_offset").asInt()));
                assertThat(error.get("raw_headers").toString()).isEqualTo("[{\"key\":\"h\",\"value\":\"Ag==\"}]");
            });
        }
    }

    @Test
    void anOversizedRecordGetsAnErrorThatFits() {
        try (Driven driven = driven()) {
            driven.send(new byte[600_000], new byte[1_000_000], new RecordHeaders().add("h", new byte[400_000]));
            assertThat(driven.raw(RecordKind.ERRORS))
                    .singleElement()
                    .satisfies(record -> assertThat(record.value()).hasSizeLessThan(910_000));
        }
    }

    @Test
    void anOutageIsNeverARecordsError() throws IOException {
        try (RegistryProxy proxy = new RegistryProxy(registryUrl());
                Driven driven = driven("schema.registry.url=" + proxy.url())) {
            proxy.failWith(503);
            assertThatThrownBy(() -> driven.send(null, Records.framed(77, new byte[9]), new RecordHeaders()))
                    .hasRootCauseInstanceOf(RegistryException.Unavailable.class);
            assertThat(driven.raw(RecordKind.ERRORS)).isEmpty();
        }
    }

    @Test
    void norIsItWithAPluggedInSerde() {
        try (Driven driven = driven("value.serde=dev.osculant.streams.SelfDescribingSerde", "use.schema.id=4")) {
            driven.send(null, new byte[9], new RecordHeaders());
            assertThatThrownBy(() -> driven.send(null, new byte[1], new RecordHeaders()))
                    .hasRootCauseInstanceOf(RegistryException.Unavailable.class);
            assertThat(driven.read(RecordKind.ERRORS))
                    .extracting(error -> error.get("code").asText())
                    .containsExactly("UNDECODABLE");
        }
    }

    /** This fails if a release of Kafka stops calling the buffer before its commits. */
    @Test
    void eachCommitStoresTheLatestTrack() {
        try (Driven driven = driven()) {
            driven.send(STATES.subList(0, 20));
            StoredTrack stored =
                    StoredTrack.read(driven.store(TrackStores.TRACKS).get(StoredTrack.keyOf("Ørsted")));
            assertThat(stored.track()
                            .latestState("Ørsted", LeapSeconds.BUILT_IN)
                            .epochUs())
                    .isEqualTo(STATES.get(19).epochUs());
        }
    }

    @Test
    void aSilentSatelliteLeavesBothStores() {
        try (Driven driven = driven("track.expiry=1h")) {
            driven.send(STATES);
            driven.driver().advanceWallClockTime(Duration.ofMinutes(25));
            driven.driver().advanceWallClockTime(Duration.ofMinutes(25));
            driven.send(Simulation.lowOrbit("Ø").fly(60, 0).states());
            assertThat(driven.entries(TrackStores.TRACKS)).hasSize(2).allMatch(entry -> entry.value.length < 800);
            driven.driver().advanceWallClockTime(Duration.ofMinutes(20));
            assertThat(driven.entries(TrackStores.TRACKS))
                    .extracting(entry -> entry.key)
                    .containsExactly(StoredTrack.keyOf("Ø"));
            assertThat(driven.entries(TrackStores.HISTORY))
                    .as("the other's first fingerprint")
                    .hasSize(1);
        }
    }

    @Test
    void aPauseOfTheServiceIsNotTheSatellitesSilence() {
        try (Driven driven = driven("track.expiry=1h")) {
            driven.send(STATES);
            driven.driver().advanceWallClockTime(Duration.ofHours(2));
            assertThat(driven.entries(TrackStores.TRACKS)).hasSize(1);
        }
    }

    /** The old states follow another path, so without the marker they are a newer ephemeris. */
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 20000", "false, 0"})
    void redrivenStatesDoNotRestartATrackInThePast(boolean redriven, int traceBytes) {
        List<SatelliteState> states = Simulation.lowOrbit("a").fly(60, 12).states();
        List<SatelliteState> old =
                Simulation.lowOrbit("a").burn(6025, 5, 2).fly(60, 12).states().subList(200, 500);
        try (Driven driven = driven()) {
            driven.send(states);
            assertThat(driven.read(RecordKind.PASSAGES)).isNotEmpty();
            for (SatelliteState state : old) {
                Headers headers = new RecordHeaders().add("trace", new byte[traceBytes]);
                if (redriven) {
                    headers.add(Redrive.HEADER, new byte[0]);
                }
                driven.send(null, driven.encode(state, headers), headers);
            }
            assertThat(driven.raw(RecordKind.ELEMENTS)).hasSize(states.size() + old.size());
            assertThat(driven.read(RecordKind.PASSAGES).isEmpty()).isEqualTo(redriven);
        }
    }

    @Test
    void everyProcessorAndStoreHasAName() {
        try (Driven driven = driven()) {
            assertThat(driven.description())
                    .contains("convert (stores: [])", "history", "tracks")
                    .doesNotContainPattern("\\d{10}");
        }
    }
}
