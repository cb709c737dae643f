package dev.osculant.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.osculant.conversion.Converter;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.output.JsonFields;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.Epochs;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.queries.FleetQueries;
import dev.osculant.streams.runtime.ConsumerLag;
import dev.osculant.streams.runtime.HealthMonitor;
import dev.osculant.streams.runtime.Readiness;
import dev.osculant.tracking.Track;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** This instance's share of the fleet, as JSON. */
public final class LocalFleet {
    /** A count is kept for this many times as long as it took, so that counting never costs more than 1% of a core. */
    private static final int COUNT_CACHE_FACTOR = 100;

    /** The same for a ranking or the overview: 5% for each question. */
    private static final int SCAN_CACHE_FACTOR = 20;

    private final FleetQueries queries;
    private final Converter converter;
    private final LeapSeconds leapSeconds;
    private final ProcessingMetrics metrics;
    private final HealthMonitor health;
    private final ConsumerLag lag;
    private final ScanCache<Long> counts;
    private final ScanCache<JsonNode> scans;

    public LocalFleet(
            FleetQueries queries,
            Converter converter,
            LeapSeconds leapSeconds,
            ProcessingMetrics metrics,
            HealthMonitor health,
            ConsumerLag lag) {
        this.queries = queries;
        this.converter = converter;
        this.leapSeconds = leapSeconds;
        this.metrics = metrics;
        this.health = health;
        this.lag = lag;
        counts = new ScanCache<>(COUNT_CACHE_FACTOR, queries::ownPartitions);
        scans = new ScanCache<>(SCAN_CACHE_FACTOR, queries::ownPartitions);
    }

    JsonNode status() {
        FleetQueries.Partial<Long> count = counts.get("count", queries::count);
        return Request.JSON
                .createObjectNode()
                .put("satellites", count.value())
                .put("states", metrics.count(RecordKind.STATES))
                .put("errors", metrics.count(RecordKind.ERRORS))
                .put("lag", lag.records())
                .put("waiting_for", health.readiness() instanceof Readiness.NotReady waiting ? waiting.reason() : null)
                .set("partitions", Request.JSON.valueToTree(count.partitions()));
    }

    /** Gives one more than the limit if there is one, which shows that another page follows. */
    JsonNode page(Page page) {
        FleetQueries.Partial<List<FleetQueries.Satellite>> found =
                queries.list(page.after(), page.search(), page.limit() + 1);
        return listOf(found);
    }

    /** As {@link #page}. */
    JsonNode ranked(Ranking ranking) {
        return scans.get(ranking.asQuery(), () -> rank(ranking)).value();
    }

    private FleetQueries.Partial<JsonNode> rank(Ranking ranking) {
        NavigableMap<Ranking.Place, FleetQueries.Satellite> first = new TreeMap<>();
        Ranking.Place start = ranking.start();
        List<Integer> partitions = queries.forEach(ranking.page().search(), satellite -> {
            Long nextUs = ranking.byNextPeriapsis() ? satellite.track().nextPeriapsisUs(leapSeconds) : null;
            Ranking.Place place = ranking.placeOf(satellite.id(), nextUs == null ? null : Epochs.format(nextUs));
            if (place.compareTo(start) > 0 && ranking.takes(satellite.track().activeAlerts())) {
                first.put(place, satellite);
            }
            if (first.size() > ranking.page().limit() + 1) {
                first.pollLastEntry();
            }
        });
        return new FleetQueries.Partial<>(
                listOf(new FleetQueries.Partial<>(List.copyOf(first.values()), partitions)), partitions);
    }

    JsonNode overview() {
        return scans.get("overview", this::survey).value();
    }

    private FleetQueries.Partial<JsonNode> survey() {
        Overview overview = new Overview();
        List<Integer> partitions = queries.forEach(
                "", satellite -> overview.add(satellite.track().latestState(satellite.id(), leapSeconds)));
        return new FleetQueries.Partial<>(
                overview.toJson().set("partitions", Request.JSON.valueToTree(partitions)), partitions);
    }

    private JsonNode listOf(FleetQueries.Partial<List<FleetQueries.Satellite>> found) {
        ObjectNode answer =
                Request.JSON.createObjectNode().set("partitions", Request.JSON.valueToTree(found.partitions()));
        answer.putArray("satellites")
                .addAll(found.value().stream().map(this::summary).toList());
        return answer;
    }

    JsonNode satellite(String id) {
        FleetQueries.Satellite satellite = queries.find(id).orElseThrow(() -> HttpError.noSuchSatellite(id));
        FleetQueries.Events events = queries.eventsOf(satellite);
        ObjectNode answer =
                summary(satellite).put("partition", satellite.partition()).put("offset", satellite.offset());
        answer.set(
                "last_passage",
                events.passages().isEmpty()
                        ? NullNode.getInstance()
                        : Request.raw(events.passages().get(events.passages().size() - 1)));
        answer.putArray("passages")
                .addAll(events.passages().stream().map(Request::raw).toList());
        answer.putArray("revolutions")
                .addAll(events.revolutions().stream().map(Request::raw).toList());
        answer.putArray("alerts")
                .addAll(events.alerts().stream().map(Request::raw).toList());
        return answer;
    }

    /** The elements are worked out again from the stored state, which gives the same bits and saves storing them. */
    private ObjectNode summary(FleetQueries.Satellite satellite) {
        Track track = satellite.track();
        SatelliteState latest = queries.latestStateOf(satellite, leapSeconds);
        Long nextUs = track.nextPeriapsisUs(leapSeconds);
        ObjectNode summary = Request.JSON
                .createObjectNode()
                .put("satellite_id", satellite.id())
                .put("track", track.number())
                .put("passage_count", track.passageCount())
                .put("revolution_count", track.revolutionCount())
                .put("heard_at", Epochs.format(satellite.heardAtMs() * 1000))
                .put("next_periapsis", nextUs == null ? null : Epochs.format(nextUs))
                .put("body_radius_km", OneOffConversion.radiusKmOf(latest.center()));
        summary.set("standing_alerts", Request.JSON.valueToTree(track.activeAlerts()));
        return summary.set(
                "elements",
                converter.convert(latest) instanceof Orbit orbit
                        ? Request.raw(JsonFields.toJson(Layouts.of(orbit)))
                        : NullNode.getInstance());
    }
}
