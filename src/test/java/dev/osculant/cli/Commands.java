package dev.osculant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.output.JsonFields;
import dev.osculant.records.Layouts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs a command in this process, with its streams captured. */
public final class Commands {
    public static final ObjectMapper JSON = new ObjectMapper();

    /** How a command ended. */
    public record Result(int status, String out, String err) {

        public List<JsonNode> rows() {
            return out.lines().map(Commands::json).toList();
        }

        public Result succeeded() {
            assertThat(status).as(err).isZero();
            return this;
        }
    }

    private Commands() {}

    public static Result run(String... arguments) {
        return runWith("", Map.of(), arguments);
    }

    public static Result pipe(String input, String... arguments) {
        return runWith(input, Map.of(), arguments);
    }

    public static Result runWith(String input, Map<String, String> environment, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        out,
                        new PrintStream(err, true, UTF_8),
                        environment,
                        false),
                arguments);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static String jsonLines(List<SatelliteState> states) {
        return states.stream()
                .map(state -> JsonFields.toJson(Layouts.of(state)) + "\n")
                .collect(joining());
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException malformed) {
            throw new AssertionError(text, malformed);
        }
    }

    public static double seconds(JsonNode time) {
        return Instant.parse(time.asText()).toEpochMilli() / 1e3
                + Instant.parse(time.asText()).getNano() % 1_000_000 / 1e9;
    }

    /** The distance between two records' positions, in metres. */
    public static double metresApart(JsonNode one, JsonNode other) {
        return 1000
                * Math.sqrt(Stream.of("x_km", "y_km", "z_km")
                        .mapToDouble(axis -> Math.pow(
                                one.get(axis).asDouble() - other.get(axis).asDouble(), 2))
                        .sum());
    }
}
