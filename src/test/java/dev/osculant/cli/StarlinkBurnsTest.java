package dev.osculant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Shared;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * SpaceX's own ephemerides, whose last day is no true trajectory. Their burns are model-labelled. The last one's label
 * is the largest of its three steps, so the size here is their sum under a field of degree 70.
 */
class StarlinkBurnsTest {
    @ParameterizedTest
    @CsvSource({
        "MEME_48639_STARLINK-2739_0291057_Operational_1359284280,0.018,0.058",
        "MEME_50805_STARLINK-3333_0291124_Operational_1359285900,0.019,0.018"
    })
    void theFullFieldShowsEachBurnAndNoOther(String name, double firstMS, double secondMS) {
        String file = Shared.data("operators/" + name + "_UNCLASSIFIED.txt");
        String field = "gravity.file=" + Shared.data("gravity/EGM2008_120.gfc");
        List<JsonNode> alerts = Commands.run("convert", file, "--emit", "alerts", "--set", field)
                .succeeded()
                .rows();
        assertThat(alerts).hasSize(2);
        assertThat(alerts.get(0).get("delta_v_m_s").asDouble()).isCloseTo(firstMS, withinPercentage(15));
        assertThat(alerts.get(1).get("delta_v_m_s").asDouble()).isCloseTo(secondMS, withinPercentage(15));
        assertThat(Commands.run("convert", file, "--emit", "alerts").succeeded().rows())
                .as("without the field")
                .allMatch(found -> alerts.stream()
                        .anyMatch(burn -> Commands.seconds(found.get("window_start"))
                                        <= Commands.seconds(burn.get("window_start"))
                                && Commands.seconds(found.get("window_end"))
                                        >= Commands.seconds(burn.get("window_end"))));
    }
}
