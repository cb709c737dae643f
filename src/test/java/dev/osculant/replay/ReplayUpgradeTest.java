package dev.osculant.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.FrozenFormats;
import dev.osculant.Simulation;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.InertialState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.settings.Settings;
import dev.osculant.streams.Selection;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.sorting.SendOrder;
import dev.osculant.tracking.sorting.SentState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plan and the sorted runs of an unfinished replay must open from each of the {@link FrozenFormats}. */
class ReplayUpgradeTest {
    private static final String FILE = "replay.json";
    private static final Selection SELECTION = new Selection(List.of(700L, 0L, 12L), Simulation.START_US, null);
    private static final Settings SETTINGS =
            Settings.of(Map.of("output.frame", "GCRF", "elements.brouwer", "true", "log.level", "warn"));
    private static final PartitionProgress PROGRESS = new PartitionProgress(
            Map.of(RecordKind.ELEMENTS, 3L, RecordKind.PASSAGES, 7L), new StateCounts(1, 2, 3, 4), "Aura", 5, false);

    static Stream<Path> formats() throws IOException {
        return FrozenFormats.having(FILE);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theSameCommandStillResumesThePlan(Path format) throws IOException {
        ReplayPlan plan = ReplayPlan.read(
                FrozenFormats.read(format, FILE).get("plan").asText().getBytes(UTF_8), "again.plan");
        assertThat(plan.selection()).isEqualTo(SELECTION);
        assertThat(plan.sorts()).isTrue();
        assertThat(plan.finished()).isFalse();
        ReplayPlan wanted = ReplayPlan.of("archive", SELECTION, SETTINGS);
        assertThat(plan.asksSameAs(wanted, SETTINGS)).isTrue();
        assertThat(plan.asksSameAs(wanted, SETTINGS.with(Map.of("output.frame", "TEME"))))
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theRunsAndTheProgressOpen(Path format) throws IOException {
        JsonNode frozen = FrozenFormats.read(format, FILE);
        KeyValueStore<Bytes, byte[]> logged = emptyStore();
        FrozenFormats.load(frozen.get("runs"), logged);
        RunStore runs = opened(logged);
        assertThat(runs.nextOffset()).isEqualTo(3);
        assertThat(runs.progress()).isEqualTo(PROGRESS);
        assertThat(runs.runs()).hasSize(2);
        assertThat(runs.runs().get(0)).containsExactly(state("Aura", 1), state("Terra", 0));
        assertThat(runs.runs().get(1)).containsExactly(state("Aqua", 2));
    }

    @Test
    @EnabledIfSystemProperty(
            named = "freeze",
            matches = ".+",
            disabledReason = "It writes the fixtures of a new format.")
    void freeze() throws IOException {
        KeyValueStore<Bytes, byte[]> logged = emptyStore();
        RunStore runs = opened(logged);
        runs.read(0, Optional.of(state("Terra", 0)));
        runs.read(1, Optional.of(state("Aura", 1)));
        runs.flushCache();
        runs.read(2, Optional.of(state("Aqua", 2)));
        runs.flushCache();
        runs.setProgress(PROGRESS);
        runs.flushCache();
        ObjectNode frozen = Commands.JSON.createObjectNode();
        frozen.put(
                "plan", new String(ReplayPlan.of("archive", SELECTION, SETTINGS).toJson(), UTF_8));
        FrozenFormats.dump(logged, frozen.withObject("/runs"));
        assertThat(FrozenFormats.freeze(FILE, frozen)).isNotEmptyFile();
    }

    private static SentState state(String id, int index) {
        CartesianState state = new CartesianState(7000.5, index, -3.25, 0.001, 5, 5.5);
        return new SentState(
                new InertialState(id, Simulation.START_US + index, state, ReferenceFrame.GCRF, "EARTH", Simulation.MU),
                new SendOrder(1000 + index, index));
    }

    private static KeyValueStore<Bytes, byte[]> emptyStore() {
        KeyValueStore<Bytes, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore(RunStore.LOGGED), Serdes.Bytes(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        return store;
    }

    private static RunStore opened(KeyValueStore<Bytes, byte[]> logged) {
        RunStore runs = (RunStore) RunStore.builders().stream()
                .filter(builder -> builder.name().equals(RunStore.NAME))
                .findAny()
                .orElseThrow()
                .build();
        runs.open(logged);
        return runs;
    }
}
