package dev.osculant.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.reference.Epochs;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.streams.FleetQueries;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The whole fleet, by asking the instances that own its parts. An answer that would lack a part is refused instead. */
final class WholeFleet {
    private static final int CONNECT_TIMEOUT_MS = 1000;
    private static final int READ_TIMEOUT_MS = 5000;

    private final Settings settings;
    private final FleetQueries queries;
    private final LocalFleet local;

    WholeFleet(Settings settings, FleetQueries queries, LocalFleet local) {
        this.settings = settings;
        this.queries = queries;
        this.local = local;
    }

    JsonNode satellite(String id) {
        String owner = queries.ownerOf(id);
        return owner.equals(queries.self())
                ? local.satellite(id)
                : ask(
                        owner,
                        "/api/local/satellites/" + URLEncoder.encode(id, UTF_8).replace("+", "%20"));
    }

    JsonNode page(Page page) {
        NavigableMap<String, JsonNode> byId = new TreeMap<>(FleetQueries.idOrder());
        for (JsonNode part : fromAll("/api/local/satellites" + page.asQuery(), () -> local.page(page))) {
            part.path("satellites")
                    .forEach(
                            satellite -> byId.put(satellite.path("satellite_id").asText(), satellite));
        }
        List<JsonNode> shown = byId.values().stream().limit(page.limit()).toList();
        ObjectNode answer = Request.JSON.createObjectNode();
        answer.putArray("satellites").addAll(shown);
        return answer.set(
                "next",
                byId.size() > page.limit() ? shown.get(shown.size() - 1).get("satellite_id") : NullNode.getInstance());
    }

    JsonNode status() {
        List<JsonNode> parts = fromAll("/api/local/status", local::status);
        ObjectNode answer = Request.JSON
                .createObjectNode()
                .put("time", Epochs.format(Epochs.of(Instant.now())))
                .put("instances", parts.size());
        for (String field : List.of("satellites", "states", "errors", "lag")) {
            answer.put(
                    field,
                    parts.stream().mapToLong(part -> part.path(field).asLong()).sum());
        }
        return answer.put(
                "waiting_for",
                parts.stream()
                        .map(part -> part.path("waiting_for"))
                        .filter(JsonNode::isTextual)
                        .map(JsonNode::asText)
                        .findFirst()
                        .orElse(null));
    }

    private List<JsonNode> fromAll(String path, Supplier<JsonNode> own) {
        List<JsonNode> parts = new ArrayList<>(List.of(own.get()));
        String fault = "The stores are moving between instances."
                + (queries.self().startsWith("127.")
                        ? " If this lasts and they are on several hosts, set http.host on each."
                        : "");
        for (String instance : queries.instances()) {
            try {
                if (!instance.equals(queries.self())) {
                    parts.add(ask(instance, path));
                }
            } catch (FleetQueries.UnavailableException unavailable) {
                // It matters only if that instance owned something, which the count below shows.
                fault = String.valueOf(unavailable.getMessage());
            }
        }
        Set<Integer> covered = new HashSet<>();
        parts.forEach(part -> part.path("partitions").forEach(partition -> covered.add(partition.asInt())));
        if (covered.size() < queries.partitionCount()) {
            throw new FleetQueries.UnavailableException(fault);
        }
        return parts;
    }

    private JsonNode ask(String instance, String path) {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create("http://" + instance + path).toURL().openConnection(Proxy.NO_PROXY);
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(CONNECT_TIMEOUT_MS);
            connection.setReadTimeout(READ_TIMEOUT_MS);
            settings.find(Keys.HTTP_TOKEN)
                    .ifPresent(token -> connection.setRequestProperty("Authorization", "Bearer " + token));
            int status = connection.getResponseCode();
            try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                JsonNode answer = body == null ? MissingNode.getInstance() : Request.JSON.readTree(body);
                // A 404 from whatever else has taken a dead instance's port says nothing of the satellite.
                if (status == 404 && answer.path("message").asText().startsWith("No satellite")) {
                    throw new HttpError(404, answer.path("message").asText());
                }
                if (status != 200) {
                    throw new IOException(status == 401 ? "it has another http.token" : "it answers HTTP " + status);
                }
                return answer;
            }
        } catch (IOException failure) {
            throw new FleetQueries.UnavailableException(
                    "The instance at " + instance + " cannot answer now (" + failure.getMessage() + ").");
        }
    }
}
