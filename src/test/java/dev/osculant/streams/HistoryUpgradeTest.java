package dev.osculant.streams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.FrozenFormats;
import dev.osculant.Simulation;
import dev.osculant.WithRegistry;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.conversion.StateCovariance;
import dev.osculant.orbit.CartesianState;
import dev.osculant.streams.stores.FingerprintHistory;
import dev.osculant.streams.stores.LatestCovariance;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.streams.stores.WaitingStates;
import dev.osculant.tracking.ordering.StateFingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Packed fingerprints, a covariance and waiting states must open from the history store of each of the {@link FrozenFormats}. */
class HistoryUpgradeTest extends WithRegistry {
    private static final String FILE = "history.json";
    private static final long STEP_US = 60_000_000;
    private static final long TAI_AHEAD_US = 37_000_000;
    private static final List<SatelliteState> LONG_FEED =
            Simulation.lowOrbit("Swarm A").fly(60, 80).states();
    private static final List<SatelliteState> WAITING = IntStream.of(2, 0, 1)
            .mapToObj(index -> new SatelliteState(
                    "Swarm B", Simulation.START_US + index * STEP_US, new CartesianState(7000, index, 0, 0, 5, 5.5)))
            .toList();
    private static final List<Double> COVARIANCE =
            List.of(1e-6, 0., 2e-6, 0., 0., 3e-6, 0., 0., 0., 4e-12, 0., 0., 0., 0., 5e-12, 0., 0., 0., 0., 0., 6e-12);

    static Stream<Path> formats() throws IOException {
        return FrozenFormats.having(FILE);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyKindOfEntryOpens(Path format) throws IOException {
        try (Driven driven = new Driven(settings(), folder().resolve("state"))) {
            KeyValueStore<Bytes, byte[]> history = driven.store(TrackStores.HISTORY);
            FrozenFormats.load(FrozenFormats.read(format, FILE), history);

            // The first 32 are packed once 64 are there.
            List<StateFingerprint> fingerprints = FingerprintHistory.of(history, "Swarm A");
            assertThat(fingerprints).hasSizeGreaterThan(64).allSatisfy(fingerprint -> {
                long sinceStartUs = fingerprint.taiUs() - TAI_AHEAD_US - Simulation.START_US;
                assertThat(sinceStartUs % STEP_US).isZero();
                double zKm =
                        LONG_FEED.get((int) (sinceStartUs / STEP_US)).state().zKm();
                // The lowest 21 bits are those of z, in half metres.
                assertThat(fingerprint.positionBits() & 0x1fffff).isEqualTo(Math.round(zKm * 2000) & 0x1fffff);
            });

            assertThat(LatestCovariance.addTo(LONG_FEED.get(LONG_FEED.size() - 1), 1, history)
                            .covariance())
                    .isEqualTo(new StateCovariance(COVARIANCE, "EME2000"));

            List<CartesianState> waiting = new ArrayList<>();
            new WaitingStates(history, change -> {})
                    .forEach(entry -> waiting.add(entry.state().state().state()));
            assertThat(waiting)
                    .isEqualTo(WAITING.stream().map(SatelliteState::state).toList());
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "freeze",
            matches = ".+",
            disabledReason = "It writes the fixtures of a new format.")
    void freeze() throws IOException {
        ObjectNode entries = Commands.JSON.createObjectNode();
        try (Driven driven = new Driven(settings(), folder().resolve("tracked"))) {
            driven.send(LONG_FEED.stream()
                    .map(state -> state.withCovariance(new StateCovariance(COVARIANCE, null)))
                    .toList());
            FrozenFormats.dump(driven.store(TrackStores.HISTORY), entries);
        }
        try (Driven driven =
                new Driven(settings().with(Map.of("track.reorder.grace", "1m")), folder().resolve("waiting"))) {
            driven.send(WAITING);
            FrozenFormats.dump(driven.store(TrackStores.HISTORY), entries);
        }
        assertThat(FrozenFormats.freeze(FILE, entries)).isNotEmptyFile();
    }
}
