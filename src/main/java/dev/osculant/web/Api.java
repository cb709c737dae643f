package dev.osculant.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Build;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The routes that need a running service. */
public final class Api {
    /** The default and the largest {@code limit} for alerts and errors, as the OpenAPI file gives them. */
    private static final int DEFAULT_RECENT = 50;

    private static final int MAX_RECENT = 200;

    /** The same for a satellite's elements. */
    private static final int DEFAULT_ELEMENTS = 1000;

    private static final int MAX_ELEMENTS = 10_000;

    private final List<Route> routes;

    public Api(
            Metrics metrics,
            LocalFleet local,
            WholeFleet fleet,
            TopicViews topics,
            EventStream events,
            OneOffConversion conversions,
            Supplier<Map<String, String>> settings) {
        routes = List.of(
                Route.get("/metrics", metrics::serve),
                Route.get("/api/openapi.json", request -> StaticFiles.serve(request, "openapi.json")),
                Route.get("/api/status", request -> request.reply(200, fleet.status())),
                Route.get("/api/instance", request -> request.reply(200, instance(settings.get()))),
                Route.get(
                        "/api/satellites",
                        request -> request.reply(
                                200,
                                Ranking.of(request).map(fleet::ranked).orElseGet(() -> fleet.page(Page.of(request))))),
                Route.get("/api/overview", request -> request.reply(200, fleet.overview())),
                Route.get("/api/satellites/{id}", request -> request.reply(200, fleet.satellite(request.id()))),
                Route.get(
                        "/api/elements/{id}",
                        request -> request.reply(
                                200,
                                topics.elements(
                                        fleet.satellite(request.id()),
                                        request.number("after", 0, -1),
                                        request.limit(DEFAULT_ELEMENTS, MAX_ELEMENTS)))),
                Route.get(
                        "/api/alerts",
                        request -> request.reply(
                                200, topics.recent(RecordKind.ALERTS, request.limit(DEFAULT_RECENT, MAX_RECENT)))),
                Route.get(
                        "/api/errors",
                        request -> request.reply(
                                200, topics.recent(RecordKind.ERRORS, request.limit(DEFAULT_RECENT, MAX_RECENT)))),
                Route.get("/api/events", events::serve),
                new Route("POST", "/api/convert", false, conversions::serve),
                Route.get("/api/local/status", request -> request.reply(200, local.status())),
                Route.get("/api/local/satellites", request -> request.reply(200, local.page(Page.of(request)))),
                Route.get(
                        "/api/local/ranked",
                        request -> request.reply(
                                200,
                                local.ranked(Ranking.of(request)
                                        .orElseGet(() -> new Ranking(Page.of(request), false, ""))))),
                Route.get("/api/local/overview", request -> request.reply(200, local.overview())),
                Route.get("/api/local/satellites/{id}", request -> request.reply(200, local.satellite(request.id()))));
    }

    private static JsonNode instance(Map<String, String> settings) {
        return Request.JSON
                .createObjectNode()
                .put("version", Build.CURRENT.version())
                .put("commit", Build.CURRENT.commit())
                .set("settings", Request.JSON.valueToTree(settings));
    }

    List<Route> routes() {
        return routes;
    }
}
