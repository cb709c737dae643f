package dev.osculant.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Simulation;
import dev.osculant.WithRegistry;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.streams.stores.TrackStores;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;

class ReorderBufferTest extends WithRegistry {
    private static final List<SatelliteState> STATES =
            Simulation.lowOrbit("a").burn(6025, 5, 2).fly(60, 8).states();

    private Driven driven() {
        return new Driven(settings("track.reorder.grace=1m"), folder().resolve("state"));
    }

    private static void pass(Driven driven, Duration time) {
        driven.driver().advanceWallClockTime(time);
        for (int slice = 0; slice < 100; slice++) {
            driven.driver().advanceWallClockTime(Duration.ofMillis(20));
        }
    }

    private static void catchUp(Driven driven) {
        driven.watermark().advanceTo(Long.MAX_VALUE);
        pass(driven, Duration.ZERO);
        driven.watermark().advanceTo(0);
    }

    private static void sendKeyed(Driven driven, List<SatelliteState> states) {
        for (SatelliteState state : states) {
            RecordHeaders headers = new RecordHeaders();
            driven.send(state.satelliteId().getBytes(UTF_8), driven.encode(state, headers), headers);
        }
    }

    private static List<JsonNode> inOrder(List<SatelliteState> states, RecordKind kind) {
        return Commands.pipe(Commands.jsonLines(states), "convert", "--emit", kind.label())
                .rows();
    }

    private static void assertAsInOrder(Driven driven) {
        for (RecordKind kind : List.of(RecordKind.PASSAGES, RecordKind.REVOLUTIONS, RecordKind.ALERTS)) {
            assertThat(driven.read(kind)).isNotEmpty().isEqualTo(inOrder(STATES, kind));
        }
        assertThat(driven.entries(TrackStores.HISTORY))
                .noneMatch(entry -> entry.key.get()[1] == 0);
    }

    @Test
    void unkeyedStatesWaitUntilTheServiceHasCaughtUp() {
        List<SatelliteState> states = new ArrayList<>(STATES);
        states.addAll(STATES.subList(0, 50));
        Collections.shuffle(states, new Random(1));
        try (Driven driven = driven()) {
            driven.send(states);
            pass(driven, Duration.ofSeconds(30));
            assertThat(driven.watermark().isWanted()).isTrue();
            assertThat(driven.raw(RecordKind.PASSAGES)).isEmpty();
            catchUp(driven);
            assertAsInOrder(driven);
            assertThat(driven.metrics().stateCounts().repeated()).isEqualTo(50);
            assertThat(driven.metrics().stateCounts().reordered()).isGreaterThan(400);
        }
    }

    @Test
    void aGapThatALaterRecordFillsRaisesNothing() {
        try (Driven driven = driven()) {
            sendKeyed(driven, STATES.subList(0, 50));
            sendKeyed(driven, STATES.subList(300, STATES.size()));
            sendKeyed(driven, STATES.subList(50, 300));
            catchUp(driven);
            assertAsInOrder(driven);
        }
    }

    @Test
    void beyondTheGraceItIsRaisedAndThenCleared() {
        try (Driven driven = driven()) {
            sendKeyed(driven, STATES.subList(0, 150));
            sendKeyed(driven, STATES.subList(400, STATES.size()));
            pass(driven, Duration.ofMinutes(1));
            sendKeyed(driven, STATES.subList(150, 400));
            assertThat(driven.read(RecordKind.ALERTS))
                    .extracting(alert -> alert.get("kind").asText() + " " + alert.get("cleared"))
                    .containsExactly("MANEUVER false", "TRACK_GAP false", "TRACK_GAP true");
            assertThat(driven.read(RecordKind.PASSAGES)).hasSameSizeAs(inOrder(STATES, RecordKind.PASSAGES));
        }
    }

    @Test
    void anOrderedFeedDoesNotWaitIfItIsKeyed() {
        try (Driven driven = driven()) {
            sendKeyed(driven, STATES);
            assertAsInOrder(driven);
        }
    }

    @Test
    void statesForWhichThereIsNoTimeAreTrackedLaterWithTheSameResults() {
        try (Driven driven = driven()) {
            sendKeyed(driven, STATES.subList(0, 90));
            driven.spendTimeBudget(Duration.ofSeconds(2));
            sendKeyed(driven, STATES.subList(90, STATES.size()));
            assertThat(driven.metrics().count(ProcessingMetrics.Event.WAITING)).isEqualTo(STATES.size() - 90);

            pass(driven, Duration.ZERO);
            assertAsInOrder(driven);
            assertThat(driven.metrics().count(ProcessingMetrics.Event.WAITING)).isZero();
        }
    }

    @Test
    void norOnceItsStepIsKnown() {
        try (Driven driven = driven()) {
            driven.send(STATES.subList(0, 2));
            catchUp(driven);
            driven.send(STATES.subList(2, STATES.size()));
            assertAsInOrder(driven);
            assertThat(driven.metrics().count(ProcessingMetrics.Event.WAITED)).isEqualTo(2);
        }
    }
}
