package dev.osculant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.osculant.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tracker on published ephemerides, against what their makers say happened. */
class RealOrbitsTest {
    private static final String SENTINEL = "sp3/ssas3a20.b18358.e19003.DG_.sp3";

    private static List<JsonNode> emit(String kind, String file, double stepS) {
        StringBuilder thinned = new StringBuilder();
        double lastS = Double.NEGATIVE_INFINITY;
        for (JsonNode state : Commands.run("convert", "--emit", "states", Shared.data(file))
                .succeeded()
                .rows()) {
            if (Commands.seconds(state.get("epoch")) - lastS >= stepS - 1e-3) {
                lastS = Commands.seconds(state.get("epoch"));
                thinned.append(state).append('\n');
            }
        }
        return Commands.pipe(thinned.toString(), "convert", "--emit", kind)
                .succeeded()
                .rows();
    }

    private static double seconds(String time) {
        return Commands.seconds(TextNode.valueOf(time));
    }

    @ParameterizedTest
    @CsvSource({"60,0.1,1", "240,1,10"})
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
        }
        assertThat(passages.stream()
                        .map(passage -> passage.get("uncertainty_s").asDouble())
                        .sorted()
                        .toList()
                        .get(65))
                .isLessThan(medianUncertaintyS);
    }

    @Test
    void theStationsRevolutionsAndPassages() {
        List<JsonNode> revolutions = emit("revolutions", "oem/ISS.OEM_J2K_EPH_2024-02-16.txt", 0);
        assertThat(revolutions).hasSize(231);
        assertThat(Commands.seconds(revolutions.get(0).get("start")))
                .isCloseTo(seconds("2024-02-16T13:25:17.840Z"), within(5.0));
        assertThat(Commands.seconds(revolutions.get(230).get("end")))
                .isCloseTo(seconds("2024-03-02T10:54:41.780Z"), within(5.0));
        assertThat(emit("passages", "oem/ISS.OEM_J2K_EPH_2024-02-16.txt", 0)).hasSizeBetween(230, 243);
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
                        assertThat(alert.get("delta_v_m_s").asDouble()).isCloseTo(deltaVMS, withinPercentage(20));
                        assertThat(Commands.seconds(alert.get("window_start")))
                                .isCloseTo(seconds(ignition), within(240.0));
                        assertThat(Commands.seconds(alert.get("window_end")))
                                .isCloseTo(seconds(ignition) + lengthS, within(241.0));
                    });
        }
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
        assertThat(emit("alerts", "sp3/ssasp501.b10170.e10181.D__.sp3", 0))
                .hasSizeBetween(1, 2)
                .allSatisfy(alert ->
                        assertThat(Commands.seconds(alert.get("epoch"))).isBetween(firstS, firstS + 4 * 6084));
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
        Map<Boolean, List<JsonNode>> alerts =
                emit("alerts", "oem/Post_TLI_Orion_AsFlown_20221213_EPH_OEM.asc", 0).stream()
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
        assertThat(alerts.get(true)).as("under one a day").hasSizeLessThan(25);
    }
}
