package dev.osculant.assembly;

import static java.util.Objects.requireNonNull;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.queries.FleetQueries;
import dev.osculant.streams.runtime.ConsumerLag;
import dev.osculant.streams.runtime.Readiness;
import dev.osculant.streams.runtime.Service;
import dev.osculant.streams.runtime.UnsafeSettings;
import dev.osculant.streams.runtime.WatermarkMonitor;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.Publisher;
import dev.osculant.topics.RecordTopics;
import dev.osculant.web.Api;
import dev.osculant.web.EventStream;
import dev.osculant.web.LocalFleet;
import dev.osculant.web.Metrics;
import dev.osculant.web.OneOffConversion;
import dev.osculant.web.PeerClient;
import dev.osculant.web.TopicViews;
import dev.osculant.web.WebServer;
import dev.osculant.web.WholeFleet;
import dev.osculant.wire.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;

/** One instance of the live service, with its connections and its API, as {@code run} and {@code demo} have it. */
public final class Instance implements AutoCloseable {

    /** How often readiness is looked at during the start, and so how late "ready" can be printed. */
    private static final Duration READINESS_POLL = Duration.ofMillis(50);

    /** How often a running service is checked for a failure, and so how late the process can end after one. */
    private static final Duration FAILURE_POLL = Duration.ofMillis(250);

    private final Wire wire;
    private final Cluster cluster;
    private final Pipeline pipeline;
    private final ServiceGraph graph;
    private final WatermarkMonitor watermarks;
    private final Metrics prometheus;

    /**
     * Connects to Kafka, and gives the web server its API.
     *
     * @param from the record timestamp at which the application begins, if this is its first start
     */
    public Instance(Settings given, Engine engine, WebServer web, @Nullable Instant from) {
        UnsafeSettings.refuse(given);
        Settings settings =
                given.withDefaults(Map.of(StreamsConfig.APPLICATION_SERVER_CONFIG, web.advertisedAddress()));
        wire = Wire.behindGate(settings, engine.leapSeconds());
        cluster = new Cluster(settings);
        pipeline = Pipeline.live(settings, engine, wire);
        graph = ServiceGraph.of(settings, cluster, wire, pipeline, from);
        watermarks = new WatermarkMonitor(pipeline.pacing().watermark(), graph.output(), cluster);
        ConsumerLag lag = graph.lag();
        prometheus = new Metrics(pipeline.metrics(), graph.health(), lag, graph.client());
        web.serve(graph.health(), api(settings, engine, lag, web.newPeerClient()));
    }

    private Api api(Settings settings, Engine engine, ConsumerLag lag, PeerClient peers) {
        RecordTopics topics = pipeline.topics();
        FleetQueries queries = new FleetQueries(
                graph.client()::current,
                graph.checks()::elementsPartitions,
                requireNonNull(settings.forKafka().get(StreamsConfig.APPLICATION_SERVER_CONFIG)));
        LocalFleet local = new LocalFleet(
                queries, engine.converter(), engine.leapSeconds(), pipeline.metrics(), graph.health(), lag);
        return new Api(
                prometheus,
                local,
                new WholeFleet(queries, local, peers),
                new TopicViews(cluster, topics),
                new EventStream(cluster, topics),
                new OneOffConversion(engine.converter(), engine.leapSeconds()),
                graph.client()::effectiveSettings);
    }

    /**
     * Returns true once it is processing, or false if it was told to stop first.
     *
     * @param started is run when Streams has started, after the checks whose failure a command reports in one line
     */
    public boolean start(CompletableFuture<?> stop, Runnable started) {
        if (!graph.service().start(stop)) {
            return false;
        }
        watermarks.start();
        started.run();
        while (graph.health().readiness() instanceof Readiness.NotReady) {
            if (stopsWithin(stop, READINESS_POLL)) {
                return false;
            }
        }
        return true;
    }

    public void runUntil(CompletableFuture<?> stop) {
        boolean stopped = false;
        while (!stopped) {
            stopped = stopsWithin(stop, FAILURE_POLL);
        }
    }

    /** As {@link Service#stopsWithin}. */
    public boolean stopsWithin(CompletableFuture<?> stop, Duration wait) {
        return graph.service().stopsWithin(stop, wait);
    }

    /** Opens a producer to this instance's state topic. */
    public Publisher newPublisher() {
        return new Publisher(cluster, wire);
    }

    /** Waits until all that is on the state topic now has its results committed. Gives false if it was told to stop first. */
    public boolean awaitCaughtUp(CompletableFuture<?> stop) {
        return graph.output().awaitAll(metrics(), stop);
    }

    /** Returns every setting in force, with secrets masked. */
    public Map<String, String> effectiveSettings() {
        return graph.client().effectiveSettings();
    }

    /** The committed records on each output topic. */
    public Map<RecordKind, Long> countOutputs() {
        return graph.output().count(RecordKind.OUTPUTS);
    }

    public Cluster cluster() {
        return cluster;
    }

    public RecordTopics topics() {
        return pipeline.topics();
    }

    public ProcessingMetrics metrics() {
        return pipeline.metrics();
    }

    @Override
    public void close() {
        prometheus.close();
        watermarks.close();
        graph.service().close();
        wire.close();
        cluster.close();
    }
}
