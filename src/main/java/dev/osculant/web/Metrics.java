package dev.osculant.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.records.RecordKind;
import dev.osculant.registry.RegistryClient;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.runtime.ConsumerLag;
import dev.osculant.streams.runtime.HealthMonitor;
import dev.osculant.streams.runtime.PipelineStage;
import dev.osculant.streams.runtime.Readiness;
import dev.osculant.streams.runtime.StreamsClient;
import dev.osculant.tracking.events.Alert;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Prometheus metrics. No label names a satellite, so their number does not grow with the fleet. */
public final class Metrics implements AutoCloseable {
    /** From a fraction of a commit interval to the minutes of a backlog. Each is a label value that dashboards may use. */
    private static final List<Duration> LATENCY_BUCKETS = LongStream.of(
                    10, 25, 50, 100, 250, 500, 1000, 2500, 10_000, 60_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toList();

    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private final KafkaMeters kafka;
    private final ProcessingMetrics processing;

    public Metrics(ProcessingMetrics processing, HealthMonitor health, ConsumerLag lag, StreamsClient client) {
        kafka = new KafkaMeters(meters, client::current);
        this.processing = processing;
        for (RecordKind kind : RecordKind.values()) {
            count("records", "States read, and records written, by kind.", kind, "kind", kind.label());
        }
        for (ErrorCode code : ErrorCode.values()) {
            count("errors", "Inputs that became errors, by code.", code, "code", code.name());
        }
        for (Alert.Kind kind : Alert.Kind.values()) {
            count("alerts", "Alerts raised, by kind.", kind, "kind", kind.name());
        }
        count("tracked.states", "States that the tracker has taken.", ProcessingMetrics.Event.TRACKED);
        count(
                "late.states",
                "States that were too late for their track, or repeats.",
                ProcessingMetrics.Event.LATE_STATE);
        count("repeated.states", "States of an epoch that was already there.", ProcessingMetrics.Event.REPEATED_STATE);
        count(
                "reordered.states",
                "States that were put in their place by epoch.",
                ProcessingMetrics.Event.REORDERED_STATE);
        count("dropped.states", "States that no neighbour agreed with.", ProcessingMetrics.Event.DROPPED_STATE);
        count("waited.states", "States that waited for earlier ones, or for time.", ProcessingMetrics.Event.WAITED);
        count("expired.satellites", "Satellites removed for their silence.", ProcessingMetrics.Event.EXPIRED_SATELLITE);
        count(
                "unusable.covariances",
                "States that converted without their covariance, since it could not be used.",
                ProcessingMetrics.Event.UNUSABLE_COVARIANCE);
        count(
                "unreadable.elements",
                "Records of the elements topic that the tracker skipped.",
                ProcessingMetrics.Event.UNREADABLE_ELEMENTS);
        count(
                "task.starts",
                "Tasks started, which rises with rebalances and recoveries.",
                ProcessingMetrics.Event.TASK_START);
        gauge(
                "ready",
                "1 while the service is processing.",
                () -> health.readiness() instanceof Readiness.Ready ? 1 : 0);
        gauge("lag.records", "Records of this instance's partitions that it has yet to process.", lag::records);
        gauge(
                "waiting.states",
                "States that wait to be sorted or tracked. They count as lag.",
                () -> processing.count(ProcessingMetrics.Event.WAITING));
        gauge(
                "restoring.records",
                "Changelog offsets that active tasks have yet to restore. They count as lag.",
                lag::offsetsToRestore);
        measureStage(PipelineStage.CONVERT, lag, ProcessingMetrics.Event.SKIPPED_STATE);
        measureStage(PipelineStage.TRACK, lag, ProcessingMetrics.Event.SKIPPED_ELEMENTS);
        if (health.registryHealth().isPresent()) {
            Supplier<RegistryClient.Health> registry =
                    () -> health.registryHealth().orElseThrow();
            gauge(
                    "registry.up",
                    "1 while the Schema Registry answers, and has the same schemas for our ids.",
                    () -> registry.get().outage() == null ? 1 : 0);
            counter(
                    "registry.requests",
                    "Requests to the Schema Registry.",
                    () -> registry.get().requests());
            counter(
                    "registry.failures",
                    "Those that got no answer.",
                    () -> registry.get().failures());
        }
        Timer latency = Timer.builder("osculant.latency")
                .description("From a state's record timestamp to its conversion, for one record in 16.")
                .serviceLevelObjectives(LATENCY_BUCKETS.toArray(Duration[]::new))
                .register(meters);
        processing.sampleLatency(millis -> latency.record(Duration.ofMillis(millis)));
        collections.bindTo(meters);
        new JvmMemoryMetrics().bindTo(meters);
        new ProcessorMetrics().bindTo(meters);
        new UptimeMetrics().bindTo(meters);
    }

    @Override
    public void close() {
        kafka.close();
        collections.close();
    }

    void serve(Request request) throws IOException {
        kafka.bindOnceStarted();
        request.reply(
                200, "text/plain; version=0.0.4; charset=utf-8", meters.scrape().getBytes(UTF_8));
    }

    private void measureStage(PipelineStage stage, ConsumerLag lag, ProcessingMetrics.Event skipped) {
        String[] tags = {"stage", stage.label()};
        gauge("stage.lag.records", "The same, for one stage.", () -> lag.records(stage), tags);
        gauge(
                "stage.stalled.seconds",
                "The longest that one of its partitions has been behind without moving.",
                () -> lag.stalled(stage).toSeconds(),
                tags);
        count(
                "skipped.records",
                "Offsets of a stage's input that were deleted before it had read them.",
                skipped,
                tags);
    }

    private void count(String name, String description, Enum<?> key, String... tags) {
        counter(name, description, () -> processing.count(key), tags);
    }

    /** Micrometer holds a counter's object weakly, so it is given this one, which lives as long as the registry. */
    private void counter(String name, String description, Supplier<Number> value, String... tags) {
        FunctionCounter.builder("osculant." + name, this, unused -> value.get().doubleValue())
                .description(description)
                .tags(tags)
                .register(meters);
    }

    private void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder("osculant." + name, value)
                .description(description)
                .tags(tags)
                .register(meters);
    }
}
