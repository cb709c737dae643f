package dev.osculant.web;

import dev.osculant.records.RecordKind;
import dev.osculant.streams.FleetQueries;
import dev.osculant.streams.Service;
import java.util.List;

/** The routes that need a running service. */
final class Api {
    private final List<Route> routes;

    Api(Service service) {
        Metrics metrics = new Metrics(service);
        FleetQueries queries = new FleetQueries(service);
        LocalFleet local = new LocalFleet(service, queries);
        WholeFleet fleet = new WholeFleet(service.parts().settings(), queries, local);
        TopicViews topics = new TopicViews(service);
        EventStream events = new EventStream(service);
        OneOffConversion conversions = new OneOffConversion(service.parts().engine());
        routes = List.of(
                Route.get("/metrics", metrics::serve),
                Route.get("/api/openapi.json", request -> StaticFiles.serve(request, "openapi.json")),
                Route.get("/api/status", request -> request.reply(200, fleet.status())),
                Route.get("/api/satellites", request -> request.reply(200, fleet.page(Page.of(request)))),
                Route.get("/api/satellites/{id}", request -> request.reply(200, fleet.satellite(request.id()))),
                Route.get(
                        "/api/elements/{id}",
                        request -> request.reply(
                                200,
                                topics.elements(
                                        fleet.satellite(request.id()),
                                        request.number("after", 0, -1),
                                        request.limit(1000, 10_000)))),
                Route.get(
                        "/api/alerts",
                        request -> request.reply(200, topics.recent(RecordKind.ALERTS, request.limit(50, 200)))),
                Route.get(
                        "/api/errors",
                        request -> request.reply(200, topics.recent(RecordKind.ERRORS, request.limit(50, 200)))),
                Route.get("/api/events", events::serve),
                new Route("POST", "/api/convert", false, conversions::serve),
                Route.get("/api/local/status", request -> request.reply(200, local.status())),
                Route.get("/api/local/satellites", request -> request.reply(200, local.page(Page.of(request)))),
                Route.get("/api/local/satellites/{id}", request -> request.reply(200, local.satellite(request.id()))));
    }

    List<Route> routes() {
        return routes;
    }
}
