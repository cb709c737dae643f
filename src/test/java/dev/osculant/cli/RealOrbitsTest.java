package dev.osculant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.osculant.Shared;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Epochs;
import dev.osculant.tracking.Tracked;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tracker on published ephemerides, against what their makers say happened. Its bounds are the
 * figures of docs/tracking.md.
 */
class RealOrbitsTest {
    private static final String SENTINEL = "sp3/ssas3a20.b18358.e19003.DG_.sp3";
    private static final String ARTEMIS = "oem/Post_TLI_Orion_AsFlown_20221213_EPH_OEM.asc";
    private static final String STATION = "oem/ISS.OEM_J2K_EPH_2024-02-16.txt";

    private static List<JsonNode> emit(String kind, String file, double stepS) {
        return Commands.pipe(
                        thinned(file, stepS).stream().map(state -> state + "\n").collect(Collectors.joining()),
                        "convert",
                        "--emit",
                        kind)
                .succeeded()
                .rows();
    }

    private static List<JsonNode> thinned(String file, double stepS) {
        List<JsonNode> thinned = new ArrayList<>();
        double lastS = Double.NEGATIVE_INFINITY;
        for (JsonNode state : Commands.run("convert", "--emit", "states", Shared.data(file))
                .succeeded()
                .rows()) {
            if (Commands.seconds(state.get("epoch")) - lastS >= stepS - 1e-3) {
                lastS = Commands.seconds(state.get("epoch"));
                thinned.add(state);
            }
        }
        return thinned;
    }

    private static List<SatelliteState> statesOf(List<JsonNode> rows) {
        return rows.stream()
                .map(row -> new SatelliteState(
                        row.get("satellite_id").asText(),
                        Epochs.of(Instant.parse(row.get("epoch").asText())),
                        new CartesianState(
                                row.get("x_km").asDouble(),
                                row.get("y_km").asDouble(),
                                row.get("z_km").asDouble(),
                                row.get("vx_km_s").asDouble(),
                                row.get("vy_km_s").asDouble(),
                                row.get("vz_km_s").asDouble())))
                .toList();
    }

    private static double seconds(String time) {
        return Commands.seconds(TextNode.valueOf(time));
    }

    @ParameterizedTest
    @CsvSource({"60,0.02,0.08", "240,0.05,1.1"})
    void sentinelsPassages(int stepS, double withinS, double medianUncertaintyS) throws IOException {
        List<String> truth = Files.readAllLines(Shared.file("golden/sentinel-3a-passages.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<JsonNode> passages = emit("passages", SENTINEL, stepS);
        assertThat(passages).hasSize(130);
        for (int index = 0; index < 130; index++) {
            JsonNode passage = passages.get(index);
            assertThat(Commands.seconds(passage.get("time")))
                    .isCloseTo(
                            seconds(truth.get(index)),
                            within(Math.min(
                                    withinS, passage.get("uncertainty_s").asDouble())));
            if (index > 0) {
                assertThat(Commands.seconds(passages.get(index - 1).get("next_time")))
                        .isCloseTo(seconds(truth.get(index)), within(10.0));
            }
        }
        assertThat(passages.stream()
                        .map(passage -> passage.get("uncertainty_s").asDouble())
                        .sorted()
                        .toList()
                        .get(65))
                .isCloseTo(medianUncertaintyS, withinPercentage(5));
    }

    @Test
    void theStationsRevolutionsAndPassages() {
        List<JsonNode> revolutions = emit("revolutions", STATION, 0);
        assertThat(revolutions).hasSize(231);
        assertThat(Commands.seconds(revolutions.get(0).get("start")))
                .isCloseTo(seconds("2024-02-16T13:25:17.840Z"), within(3.0));
        assertThat(Commands.seconds(revolutions.get(230).get("end")))
                .isCloseTo(seconds("2024-03-02T10:54:41.780Z"), within(3.0));
        assertThat(emit("passages", STATION, 0)).hasSizeBetween(230, 243);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-02-16,2024-02-24T00:21:00Z,841,1.6",
        "2023-04-24,2023-04-30T00:16:00Z,776,1.2",
        "2023-04-28,2023-04-30T00:31:00Z,718,1.1"
    })
    void theStationsReboosts(String file, String ignition, double lengthS, double deltaVMS) {
        for (int stepS : new int[] {0, 240}) {
            assertThat(emit("alerts", "oem/ISS.OEM_J2K_EPH_" + file + ".txt", stepS))
                    .singleElement()
                    .satisfies(alert -> {
                        // NASA gives its burns to a tenth of a metre a second.
                        assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(deltaVMS, within(0.1));
                        assertThat(Commands.seconds(alert.get("window_start")))
                                .isCloseTo(seconds(ignition), within(240.0));
                        assertThat(Commands.seconds(alert.get("window_end")))
                                .isCloseTo(seconds(ignition) + lengthS, within(241.0));
                    });
        }
    }

    /** Each burn is at a random time, with a day of states before it and six hours after, and clear of the reboost. */
    @Test
    void simulatedBurnsOnTheStationsOrbit() {
        List<SatelliteState> quiet = statesOf(thinned(STATION, 240));
        long afterUs = Epochs.DAY_US / 4;
        long reboostUs = Epochs.of(Instant.parse("2024-02-24T00:21:00Z"));
        long[] burnsUs = new Random(1)
                .longs(
                        quiet.get(0).epochUs() + Epochs.DAY_US,
                        quiet.get(quiet.size() - 1).epochUs() - afterUs)
                .filter(burnUs -> burnUs + afterUs < reboostUs || burnUs - Epochs.DAY_US > reboostUs + 841_000_000)
                .limit(100)
                .toArray();
        List<Double> foundMS = new ArrayList<>();
        for (int trial = 0; trial < burnsUs.length; trial++) {
            long burnUs = burnsUs[trial];
            List<SatelliteState> around = quiet.stream()
                    .filter(state -> state.epochUs() > burnUs - Epochs.DAY_US && state.epochUs() < burnUs + afterUs)
                    .toList();
            String states = Commands.jsonLines(OrekitFlight.withBurn(around, burnUs, trial % 2 == 0 ? 0.4 : -0.4));
            List<JsonNode> alerts = Commands.pipe(states, "convert", "--emit", "alerts")
                    .succeeded()
                    .rows();
            assertThat(alerts).hasSizeLessThan(2).allSatisfy(alert -> {
                assertThat(alert.get("kind").asText()).isEqualTo("MANEUVER");
                assertThat(burnUs / 1e6)
                        .isBetween(
                                Commands.seconds(alert.get("window_start")), Commands.seconds(alert.get("window_end")));
            });
            alerts.forEach(alert -> foundMS.add(alert.get("delta_v_m_s").asDouble()));
        }
        assertThat(foundMS).hasSize(100);
        assertThat(foundMS)
                .filteredOn(deltaVMS -> Math.abs(deltaVMS - 0.4) <= 0.08)
                .hasSizeGreaterThanOrEqualTo(98);
    }

    @Test
    void aNewerStationEphemerisReplacesTheOlder() {
        String older = Shared.data("oem/ISS.OEM_J2K_EPH_2023-04-24.txt");
        String newer = Shared.data("oem/ISS.OEM_J2K_EPH_2023-04-28.txt");
        assertThat(Commands.run("convert", "--emit", "alerts", older, newer, newer)
                        .rows())
                .extracting(alert -> alert.get("window_start").asText().substring(0, 16))
                .containsExactly("2023-04-30T00:16", "2023-04-30T00:31");
        assertThat(Commands.run("convert", "--emit", "passages", older, newer, newer).rows().stream()
                        .filter(passage -> passage.get("track").asInt() == 2)
                        .map(passage -> passage.get("time")))
                .containsExactlyElementsOf(Commands.run("convert", "--emit", "passages", newer).rows().stream()
                        .map(passage -> passage.get("time"))
                        .toList());
    }

    @Test
    void spotsTwoSmallBurns() {
        double firstS = seconds("2010-06-28T18:08:00Z");
        double periodS = 6084;
        assertThat(emit("alerts", "sp3/ssasp501.b10170.e10181.D__.sp3", 0))
                .singleElement()
                .satisfies(alert -> {
                    assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(2 * 0.01174, withinPercentage(15));
                    assertThat((Commands.seconds(alert.get("epoch")) - firstS) / periodS)
                            .isLessThan(2.5);
                    assertThat(Commands.seconds(alert.get("window_start"))).isLessThan(firstS);
                    assertThat(Commands.seconds(alert.get("window_end")))
                            .isGreaterThan(seconds("2010-06-28T18:59:00Z"));
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SENTINEL,
                "sp3/grgja203.b08243.e08247.D_S.sp3",
                "sp3/WUM0MGXFIN_20191000000_01D_15M_ORB.SP3",
                "oem/GEO_60s.oem",
                "oem/OEMExample5.txt",
                "oem/lisa1_crema2_mida-20deg_tdb.oem"
            })
    void quietOrbitsRaiseNothing(String file) {
        assertThat(Commands.run("convert", "--emit", "alerts", Shared.data(file))
                        .succeeded()
                        .out())
                .isEmpty();
    }

    @Test
    void artemis() {
        Map<Boolean, List<JsonNode>> alerts = emit("alerts", ARTEMIS, 0).stream()
                .filter(alert -> alert.get("kind").asText().matches("ESCAPE|CAPTURE|MANEUVER"))
                .collect(Collectors.partitioningBy(
                        alert -> alert.get("kind").asText().equals("MANEUVER")));
        assertThat(alerts.get(false))
                .extracting(alert -> alert.get("kind").asText())
                .containsExactly("ESCAPE", "CAPTURE", "ESCAPE", "CAPTURE");
        assertThat(alerts.get(false).stream()
                        .mapToDouble(alert -> Commands.seconds(alert.get("epoch")))
                        .toArray())
                .containsExactly(
                        Stream.of("11-21T12:44", "11-22T00:01", "12-05T06:43", "12-05T17:03")
                                .mapToDouble(time -> seconds("2022-" + time + ":00Z"))
                                .toArray(),
                        within(300.0));

        // Its five large burns: the first correction, both powered flybys, and into and out of the distant orbit.
        assertThat(alerts.get(true).stream()
                        .map(alert -> alert.get("epoch").asText().substring(5, 10)))
                .contains("11-16", "11-21", "11-25", "12-01", "12-05");
    }

    @Test
    void flightsToTheMoonAreLowOnlyOnTheWayBack() {
        assertThat(Commands.run(
                                "convert",
                                "--emit",
                                "alerts",
                                Shared.data(ARTEMIS),
                                Shared.data("lunar/chandrayaan2-earth.csv"))
                        .succeeded()
                        .rows())
                .filteredOn(alert -> alert.get("kind").asText().matches("IMPACT|LOW_PERIAPSIS"))
                .extracting(alert -> alert.get("kind").asText() + " "
                        + alert.get("epoch").asText().substring(0, 7))
                .containsExactly("LOW_PERIAPSIS 2022-12");
    }

    /**
     * It is clear of a jump in the ephemeris at 360,000 km. Over the hour after it, the gravity gradient changes its
     * effect by under a part in a hundred.
     */
    @Test
    void aSmallBurnAddedToArtemisAtTheMoonsDistance() {
        List<SatelliteState> flown = statesOf(thinned(ARTEMIS, 0));
        long burnUs = flown.stream()
                        .filter(state -> state.state().radiusKm() > 365_000)
                        .findFirst()
                        .orElseThrow()
                        .epochUs()
                - 1_000_000;
        long hourUs = Epochs.DAY_US / 24;
        Vector3 burnKmS = new Vector3(0.6e-4, 0, 0.8e-4);
        List<SatelliteState> burnt = flown.stream()
                .filter(state -> Math.abs(state.epochUs() - burnUs) < hourUs)
                .map(state -> state.epochUs() < burnUs
                        ? state
                        : Tracked.changed(
                                state, state.epochUs(), burnKmS.times((state.epochUs() - burnUs) / 1e6), burnKmS))
                .toList();
        assertThat(Commands.pipe(Commands.jsonLines(burnt), "convert", "--emit", "alerts")
                        .succeeded()
                        .rows())
                .singleElement()
                .satisfies(
                        alert -> assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(0.1, withinPercentage(2)));
    }

    private static List<JsonNode> alertsInTheFullField(String file) {
        String field = "gravity.file=" + Shared.data("gravity/EGM2008_120.gfc");
        return Commands.run("convert", "--emit", "alerts", "--set", field, Shared.data(file))
                .succeeded()
                .rows();
    }

    private static void assertBurn(JsonNode alert, String time, double deltaVMS, int percent) {
        assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(deltaVMS, withinPercentage(percent));
        assertThat(seconds(time + ":00Z"))
                .isBetween(Commands.seconds(alert.get("window_start")), Commands.seconds(alert.get("window_end")));
    }

    @Test
    void theFullFieldPartsSpotsBurns() {
        assertThat(alertsInTheFullField("sp3/ssasp501.b10170.e10181.D__.sp3"))
                .satisfiesExactly(
                        alert -> assertBurn(alert, "2010-06-28T18:08", 0.01174, 2),
                        alert -> assertBurn(alert, "2010-06-28T18:59", 0.01174, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {SENTINEL, "sp3/grgja203.b08243.e08247.D_S.sp3"})
    void quietOrbitsRaiseNothingInTheFullField(String file) {
        assertThat(alertsInTheFullField(file)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0s", "1d"})
    void passagesFromJasonsElementSetsCoverThoseOfItsPreciseOrbit(String span) {
        List<JsonNode> found = Commands.run(
                        "convert", "--emit", "passages", "--span", span, Shared.data("tle/jason1-2003.tle"))
                .succeeded()
                .rows();
        assertThat(emit("passages", "sp3/ssaja102.b03007.e03017.DGS.sp3", 0))
                .hasSize(255)
                .allMatch(truth -> found.stream()
                        .anyMatch(passage -> Math.abs(
                                        Commands.seconds(passage.get("time")) - Commands.seconds(truth.get("time")))
                                < Math.min(250, passage.get("uncertainty_s").asDouble())));
    }
}
