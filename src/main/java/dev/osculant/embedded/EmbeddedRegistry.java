package dev.osculant.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.osculant.embedded.SchemaCatalog.Entry;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** The part of Confluent's REST API that serializers use. It has no contexts, no deletion and no authentication. */
public final class EmbeddedRegistry implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MAX_BODY_BYTES = 1 << 20;

    private final SchemaCatalog catalog;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** A port of 0 takes a free one. */
    public EmbeddedRegistry(Path file, int port) {
        try {
            catalog = new SchemaCatalog(file);
        } catch (IOException | RuntimeException damaged) {
            throw new EmbeddedException(
                    "Cannot read the schemas in " + file + " (" + damaged.getMessage()
                            + "). Restore it, or choose another --dir.",
                    damaged);
        }
        try {
            server = HttpServer.create(Loopback.address(port), 0);
        } catch (IOException busy) {
            throw Loopback.busy(port, "--registry-port", busy);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://" + Loopback.HOST + ":" + server.getAddress().getPort();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            int status = 200;
            Object answer;
            try {
                // Browsers name the page that a request comes from, and no web page has business here.
                if (exchange.getRequestHeaders().containsKey("Origin")) {
                    throw new ApiError(403, "Requests from web pages are refused.");
                }
                List<String> path = Arrays.stream(
                                exchange.getRequestURI().getRawPath().split("/", -1))
                        .filter(part -> !part.isEmpty())
                        .map(part -> URLDecoder.decode(part.replace("+", "%2B"), UTF_8))
                        .toList();
                answer = answer(
                        exchange.getRequestMethod(),
                        path,
                        JSON.readTree(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES)));
            } catch (ApiError refusal) {
                status = refusal.status();
                answer = Map.of("error_code", refusal.code(), "message", String.valueOf(refusal.getMessage()));
            } catch (JsonProcessingException malformed) {
                status = 400;
                answer = Map.of("error_code", status, "message", "The body is not JSON of at most 1 MiB.");
            }
            byte[] body = JSON.writeValueAsBytes(answer);
            exchange.getResponseHeaders().set("Content-Type", "application/vnd.schemaregistry.v1+json");
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private synchronized JsonNode answer(String method, List<String> path, JsonNode request) throws IOException {
        // Names and numbers stand at every second place, after "schemas" or "compatibility" if the path starts so.
        int shift = !path.isEmpty() && path.get(0).matches("schemas|compatibility") ? 1 : 0;
        String route = method + " "
                + IntStream.range(0, path.size())
                        .mapToObj(index -> index > shift && (index - shift) % 2 == 1 ? "*" : path.get(index))
                        .collect(joining("/"));
        String name = path.size() > shift + 1 ? path.get(shift + 1) : SchemaCatalog.GLOBAL;
        String version = path.size() > shift + 3 ? path.get(shift + 3) : "latest";
        Object answer = switch (route) {
            case "GET " -> Map.of();
            case "GET subjects" -> catalog.subjects();
            case "GET schemas/types" -> List.of("AVRO");
            case "GET schemas/ids/*" ->
                describe(catalog.find(entry -> name.equals(String.valueOf(entry.id()))))
                        .put("maxId", catalog.highestId());
            case "GET schemas/guids/*" ->
                describe(
                        catalog.find(entry -> name.equalsIgnoreCase(entry.guid().toString())));
            case "GET subjects/*/versions" ->
                IntStream.rangeClosed(1, catalog.versions(name).size()).toArray();
            case "GET subjects/*/versions/*" -> describe(name, catalog.version(name, version));
            case "GET subjects/*/versions/*/schema" ->
                JSON.readTree(catalog.version(name, version).text());
            case "POST subjects/*" -> describe(name, catalog.candidate(request));
            case "POST subjects/*/versions" -> {
                Entry entry = catalog.candidate(request);
                catalog.register(name, entry);
                yield describe(name, entry);
            }
            case "POST compatibility/subjects/*/versions/*", "POST compatibility/subjects/*/versions" -> {
                List<String> conflicts =
                        catalog.conflicts(name, catalog.candidate(request), List.of(catalog.version(name, version)));
                yield Map.of("is_compatible", conflicts.isEmpty(), "messages", conflicts);
            }
            case "GET config", "GET config/*" -> Map.of("compatibilityLevel", catalog.level(name));
            case "PUT config", "PUT config/*" -> {
                catalog.setLevel(name, request.path("compatibility").asText());
                yield request;
            }
            default -> throw new ApiError(404, "The embedded registry does not serve this route.");
        };
        return JSON.valueToTree(answer);
    }

    private ObjectNode describe(String subject, Entry entry) {
        int index = catalog.versions(subject).indexOf(entry);
        if (index < 0) {
            throw new ApiError(40403, "Schema not found.");
        }
        return describe(entry).put("subject", subject).put("version", index + 1);
    }

    private static ObjectNode describe(Entry entry) {
        ObjectNode answer = JSON.createObjectNode()
                .put("id", entry.id())
                .put("guid", entry.guid().toString())
                .put("schema", entry.text());
        return entry.references().isEmpty() ? answer : answer.set("references", entry.references());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
