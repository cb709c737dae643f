package dev.osculant.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.osculant.Covariances;
import dev.osculant.Web;
import dev.osculant.assembly.Engine;
import dev.osculant.assembly.Instance;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.web.Peers;
import dev.osculant.web.Routes;
import dev.osculant.web.WebServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTTP API of one instance. FaultsIT has those of two. */
class ApiIT {
    private static final List<String> IDS =
            List.of("ISS (ZARYA)", "CZ-4B R/B", "Ørsted", "a+b %41?", "STARLINK-1", "STARLINK-2", "STARLINK-3");
    private static final List<SatelliteState> STATES = Deployment.fleet(IDS, 300).stream()
            .map(state -> switch (state.satelliteId()) {
                case "STARLINK-1" -> Covariances.added(state, "RTN");
                case "STARLINK-2" -> Covariances.added(state, "unknown axes");
                default -> state;
            })
            .toList();
    private static final String[] TOKEN = {"Authorization", "Bearer open-sesame"};

    @TempDir
    private static Path folder;

    private static TestCluster cluster;
    private static Deployment live;
    private static String url;

    @BeforeAll
    static void start() {
        cluster = TestCluster.start(folder);
        live = new Deployment(cluster, folder, "api").set("http.token", "open-sesame");
        url = live.run("a").url();
        live.publish(STATES);
        live.assertResultsOf(STATES);
        await().untilAsserted(() -> assertThat(get("/api/satellites").get("satellites"))
                .hasSameSizeAs(IDS)
                .allMatch(row -> row.at("/elements/epoch").asText().equals("2025-03-01T04:59:00.000000Z")));
    }

    @AfterAll
    static void stop() {
        live.close();
        cluster.close();
    }

    private static JsonNode get(String path) {
        return Web.json(url + path, TOKEN);
    }

    private static List<JsonNode> converted(String id, String kind) {
        return Commands.pipe(
                        Commands.jsonLines(STATES.stream()
                                .filter(state -> state.satelliteId().equals(id))
                                .toList()),
                        "convert",
                        "--emit",
                        kind)
                .rows();
    }

    @Test
    void aSatelliteHasWhatItsTopicsHave() {
        for (String id : IDS) {
            JsonNode satellite = get("/api/satellites/" + Web.encode(id));
            List<JsonNode> passages = converted(id, "passages");
            assertThat(satellite.get("elements"))
                    .isEqualTo(converted(id, "elements").get(299));
            assertThat(satellite.get("last_passage")).isEqualTo(passages.get(passages.size() - 1));
            assertThat(satellite.get("next_periapsis").asText())
                    .isGreaterThan(satellite.at("/elements/epoch").asText());
            Stream.of("passages", "revolutions", "alerts")
                    .forEach(kind -> assertThat(satellite.get(kind))
                            .isNotEmpty()
                            .containsExactlyElementsOf(converted(id, kind)));
            assertThat(get("/api/elements/" + Web.encode(id) + "?limit=200").get("elements"))
                    .hasSize(200);
        }
        assertThat(Web.get(url + "/api/satellites/nobody", TOKEN).statusCode()).isEqualTo(404);
    }

    @Test
    void aCovarianceGivesSigmasOrIsCounted() {
        assertThat(get("/api/satellites/STARLINK-1")
                        .at("/elements/sigma_raan_deg")
                        .doubleValue())
                .isPositive();
        assertThat(Web.get(url + "/metrics", TOKEN).body()).contains("osculant_unusable_covariances_total 300");
    }

    @ParameterizedTest
    @CsvSource({"states,oem", "elements,oem", "elements,opm"})
    void tailWritesTheFieldsFormats(String kind, String format) {
        String text = live.command(
                        "",
                        "tail",
                        kind,
                        "--from-beginning",
                        "--exit-at-end",
                        "--satellite",
                        "STARLINK-1",
                        "--format",
                        format)
                .succeeded()
                .out();
        assertThat(Commands.pipe(text, "convert").succeeded().rows())
                .extracting(row -> row.get("covariance"))
                .isEqualTo(converted("STARLINK-1", "elements").stream()
                        .map(row -> row.get("covariance"))
                        .toList());
    }

    @Test
    void aPeerBelievesThisInstancesMissingSatellite() {
        assertThat(Peers.find(URI.create(url).getAuthority(), "open-sesame", "nobody"))
                .isEmpty();
        assertThat(Peers.find(URI.create(url).getAuthority(), "open-sesame", "a+b %41?"))
                .isPresent();
        assertThat(Commands.json(Web.get(url + "/api/local/satellites/nobody", TOKEN)
                                .body())
                        .get("message")
                        .asText())
                .as("what a peer of the first release looks for")
                .startsWith("No satellite");
    }

    @Test
    void pagesCanBeSortedByNextPeriapsisAndFilteredByAlert() {
        List<String> seen = new ArrayList<>();
        for (JsonNode next = TextNode.valueOf(""); !next.isNull(); ) {
            JsonNode page = get("/api/satellites?sort=next_periapsis&limit=2&after=" + Web.encode(next.asText()));
            page.get("satellites")
                    .forEach(row -> seen.add(row.get("next_periapsis").asText()));
            next = page.get("next");
        }
        assertThat(seen).hasSameSizeAs(IDS).doesNotHaveDuplicates().isSorted();
        assertThat(get("/api/satellites?alert=any").get("satellites")).isEmpty();
        assertThat(Web.get(url + "/api/satellites?alert=FIRE", TOKEN).statusCode())
                .isEqualTo(400);
    }

    @Test
    void theOverviewHasEachSatelliteInItsCell() {
        assertThat(get("/api/overview").get("cells"))
                .allSatisfy(cell -> assertThat(cell.get(1).asInt()).isBetween(570, 640))
                .extracting(cell -> cell.get(0).asInt())
                .containsExactly(30, 31, 32, 33, 34, 35, 36);
    }

    @Test
    void pagesAreInOrderAndSearchable() {
        List<String> seen = new ArrayList<>();
        JsonNode next = TextNode.valueOf("");
        while (!next.isNull()) {
            JsonNode page = get("/api/satellites?limit=2&after=" + Web.encode(next.asText()));
            page.get("satellites")
                    .forEach(row -> seen.add(row.get("satellite_id").asText()));
            next = page.get("next");
        }
        assertThat(seen).isEqualTo(IDS.stream().sorted().toList());
        assertThat(get("/api/satellites?q=link").get("satellites")).hasSize(3);
        assertThat(get("/api/status").get("satellites").asInt()).isEqualTo(IDS.size());
        assertThat(Web.get(url + "/api/satellites?limit=-1", TOKEN).statusCode())
                .isEqualTo(400);
    }

    @Test
    void newErrorsAreStreamedAndListed() throws IOException {
        URLConnection events =
                URI.create(url + "/api/events?kinds=errors").toURL().openConnection();
        events.setRequestProperty(TOKEN[0], TOKEN[1]);
        events.setReadTimeout(30_000);
        try (BufferedReader stream = new BufferedReader(new InputStreamReader(events.getInputStream(), UTF_8))) {
            live.publish(List.of(new SatelliteState("lost", 0, new CartesianState(0, 0, 0, 0, 0, 0))));
            assertThat(stream.lines()
                            .limit(40)
                            .dropWhile(line -> !line.equals("event: errors"))
                            .skip(1)
                            .findFirst()
                            .orElseThrow())
                    .startsWith("data: {\"code\":\"ZERO_POSITION\"");
        }
        assertThat(get("/api/errors").get("errors"))
                .singleElement()
                .matches(error -> error.get("satellite_id").asText().equals("lost") && !error.has("raw_value"));
        assertThat(get("/api/alerts?limit=3").get("alerts")).hasSize(3);
    }

    @Test
    void conversionBothWays() {
        JsonNode state = Commands.json(Commands.jsonLines(STATES.subList(0, 1)));
        ObjectNode elements = (ObjectNode) Commands.json(
                Web.send("POST", url + "/api/convert", state.toString(), TOKEN).body());
        assertThat(elements.get("semi_major_axis_km").asDouble()).isCloseTo(6900 / 0.99, within(1e-8));
        elements.remove(List.of("x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s"));
        assertThat(Commands.metresApart(
                        Commands.json(Web.send("POST", url + "/api/convert", elements.toString(), TOKEN)
                                .body()),
                        state))
                .isLessThan(1e-6);
        Map.of("{\"epoch\":\"2024-01-01\",\"state\":[0,0,0,0,0,0]}", 422, "{", 400, "", 400, " ".repeat(70_000), 413)
                .forEach((body, status) -> assertThat(Web.send("POST", url + "/api/convert", body, TOKEN)
                                .statusCode())
                        .isEqualTo(status));
    }

    @Test
    void theOpenApiFileIsTrueOfEveryRouteAndItsToken() {
        JsonNode description = get("/api/openapi.json");
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            boolean open = path.getValue().elements().next().has("security");
            int status = Web.send(
                            path.getValue().has("get") ? "GET" : "POST",
                            url + path.getKey().replace("{id}", "app.js"),
                            "",
                            "Authorization",
                            "Bearer wrong")
                    .statusCode();
            assertThat(status).as(path.getKey()).isEqualTo(open ? 200 : 401);
        }
        List<String> described = Stream.of("/Summary", "/Satellite/allOf/1")
                .flatMap(schema -> description
                        .at("/components/schemas" + schema + "/properties")
                        .propertyStream())
                .map(Map.Entry::getKey)
                .toList();
        assertThat(get("/api/satellites/STARLINK-1").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(described);
        Settings settings = Settings.of(
                Map.of("http.port", "0", "bootstrap.servers", cluster.bootstrapServers(), "connect.timeout", "30s"));
        try (WebServer web = new WebServer(settings)) {
            new Instance(settings, Engine.of(settings, warning -> {}), web, null).close();
            assertThat(Routes.of(web))
                    .containsExactlyInAnyOrderElementsOf(description
                            .get("paths")
                            .propertyStream()
                            .map(path -> path.getValue().fieldNames().next() + " " + path.getKey())
                            .toList());
        }
    }

    @Test
    void pagesHaveAPolicyAndAnswerOnlyToLocalNames() throws IOException {
        assertThat(Web.get(url + "/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'");
        assertThat(Web.get(url + "/static/..%2Fschemas%2FStateVector.avsc").statusCode())
                .isEqualTo(404);
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort())) {
            socket.getOutputStream()
                    .write("GET / HTTP/1.1\r\nHost: elsewhere.example\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void everyMetricThatIsNamedAnywhereExists() throws IOException {
        String metrics = Web.get(url + "/metrics", TOKEN).body();
        assertThat(metrics)
                .contains(
                        "osculant_tracked_states_total 2100.0",
                        "osculant_alerts_total{kind=\"MANEUVER\"} 7.0",
                        "osculant_ready 1.0")
                .doesNotContain("STARLINK");
        // Some of Kafka's come only with the next refresh, and the collector's with its first pause.
        await().atMost(Duration.ofMinutes(1)).untilAsserted(ApiIT::assertNamedMetricsExist);
        assertThat(metrics.lines())
                .filteredOn(line -> line.startsWith("kafka_producer_txn_commit_time_ns_total"))
                .anyMatch(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))) > 0);
    }

    private static void assertNamedMetricsExist() throws IOException {
        List<String> served = Pattern.compile("(?m)^(?:# TYPE )?(\\w+)[ {]")
                .matcher(Web.get(url + "/metrics", TOKEN).body())
                .results()
                .map(match -> match.group(1))
                .toList();
        for (String file : List.of(
                "deploy/prometheus/alerts.yml",
                "deploy/prometheus/alerts.test.yml",
                "deploy/grafana/osculant.json",
                "docs/operations.md")) {
            assertThat(metricsNamedIn(file))
                    .as(file)
                    .isNotEmpty()
                    .filteredOn(name -> !served.contains(name))
                    .isEmpty();
        }
        assertThat(served)
                .filteredOn(name -> name.startsWith("kafka_"))
                .as("Kafka's, of which only the documented ones are served")
                .isSubsetOf(metricsNamedIn("docs/operations.md"));
    }

    private static List<String> metricsNamedIn(String file) throws IOException {
        return Pattern.compile("\\b(osculant|jvm|process|kafka)_\\w+")
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theAlertConsumerInTheDocsRuns() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Alerts.java"),
                Files.readString(Path.of("docs/tracking.md"))
                        .split("```java\n")[1]
                        .split("```")[0]
                        .replace("orbit.alerts", live.topic(RecordKind.ALERTS)));
        Path output = folder.resolve("alerts.txt");
        Process consumer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "target/osculant.jar",
                        source.toString(),
                        cluster.bootstrapServers(),
                        cluster.registryUrl())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThat(Files.readAllLines(output))
                            .hasSameSizeAs(IDS)
                            .allMatch(line -> line.contains("MANEUVER")));
        } finally {
            consumer.destroyForcibly();
        }
    }
}
