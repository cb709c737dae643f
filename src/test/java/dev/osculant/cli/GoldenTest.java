package dev.osculant.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers worked out at 80 digits, each with the tolerance that its conditioning allows. */
class GoldenTest {

    @ParameterizedTest
    @ValueSource(strings = {"elements.jsonl", "field-cases.jsonl"})
    void everyFieldIsWithinItsTolerance(String file) throws IOException {
        List<JsonNode> cases = Files.readAllLines(Shared.file("golden/" + file)).stream()
                .map(Commands::json)
                .toList();
        String input = cases.stream()
                .map(row -> ((ObjectNode) row.get("state")).put("epoch", "2024-01-01T00:00:00Z") + "\n")
                .collect(joining());
        List<JsonNode> results = Commands.pipe(input, "convert").succeeded().rows();
        assertThat(results).hasSameSizeAs(cases).isNotEmpty();
        for (int index = 0; index < cases.size(); index++) {
            JsonNode reference = cases.get(index);
            for (Map.Entry<String, JsonNode> expected : reference.get("expect").properties()) {
                check(
                        reference,
                        expected.getKey(),
                        expected.getValue(),
                        results.get(index).get(expected.getKey()));
            }
        }
    }

    private static void check(JsonNode reference, String field, JsonNode wanted, JsonNode got) {
        String label = reference.get("regime") + " " + field + " of " + reference.get("state");
        if (!wanted.isNumber()) {
            assertThat(got).as(label).isEqualTo(wanted);
            return;
        }
        JsonNode expect = reference.get("expect");
        boolean ellipse = expect.get("conic").asText().equals("ELLIPSE");
        double error = Math.abs(got.doubleValue() - wanted.asDouble());
        if (field.matches("raan_deg|arg_.*|true_.*|.*longitude.*") || (ellipse && field.endsWith("anomaly_deg"))) {
            assertThat(got.asDouble()).as(label).isGreaterThanOrEqualTo(0).isLessThan(360);
            error = Math.min(error, 360 - error);
        }
        // At the apoapsis, the nearest passage is as well before as after.
        if (ellipse
                && field.equals("time_since_periapsis_s")
                && Math.abs(wanted.asDouble()) > 0.49 * expect.get("period_s").asDouble()) {
            error = Math.min(error, Math.abs(error - expect.get("period_s").asDouble()));
        }
        assertThat(got.isNumber()).as(label).isTrue();
        assertThat(error)
                .as(label)
                .isLessThanOrEqualTo(reference.get("tolerance").get(field).asDouble());
    }
}
