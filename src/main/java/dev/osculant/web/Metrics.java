package dev.osculant.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.records.RecordKind;
import dev.osculant.registry.RegistryClient;
import dev.osculant.streams.Activity;
import dev.osculant.streams.Service;
import dev.osculant.tracking.Alert;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** Prometheus metrics. No label names a satellite, so their number does not grow with the fleet. */
final class Metrics {
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Service service;

    Metrics(Service service) {
        this.service = service;
        for (RecordKind kind : RecordKind.values()) {
            count("records", "States read, and records written, by kind.", kind, "kind", kind.label());
        }
        for (ErrorCode code : ErrorCode.values()) {
            count("errors", "Inputs that became errors, by code.", code, "code", code.name());
        }
        for (Alert.Kind kind : Alert.Kind.values()) {
            count("alerts", "Alerts raised, by kind.", kind, "kind", kind.name());
        }
        count("tracked.states", "States that the tracker has taken.", Activity.Event.TRACKED);
        count("late.states", "States that were no newer than their track's end.", Activity.Event.LATE_STATE);
        count("expired.satellites", "Satellites removed for their silence.", Activity.Event.EXPIRED_SATELLITE);
        count(
                "unreadable.elements",
                "Records of the elements topic that the tracker skipped.",
                Activity.Event.UNREADABLE_ELEMENTS);
        count("task.starts", "Tasks started, which rises with rebalances and recoveries.", Activity.Event.TASK_START);
        gauge("ready", "1 while the service is processing.", running -> running.whyNotReady() == null ? 1 : 0);
        gauge("lag.records", "Records of this instance's partitions that it has yet to fetch.", running ->
                (double) running.lag());
        if (service.registryHealth().isPresent()) {
            gauge(
                    "registry.up",
                    "1 if the last request to the Schema Registry was answered.",
                    running -> health(running).outage() == null ? 1 : 0);
            FunctionCounter.builder("osculant.registry.requests", service, running ->
                            (double) health(running).requests())
                    .description("Requests to the Schema Registry.")
                    .register(meters);
            FunctionCounter.builder("osculant.registry.failures", service, running ->
                            (double) health(running).failures())
                    .description("Those that got no answer.")
                    .register(meters);
        }
        Timer latency = Timer.builder("osculant.latency")
                .description("From a state's record timestamp to its conversion, for one record in 16.")
                .serviceLevelObjectives(LongStream.of(10, 25, 50, 100, 250, 500, 1000, 2500, 10_000, 60_000, 600_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
        service.parts().activity().sampleLatency(millis -> latency.record(Duration.ofMillis(millis)));
        new JvmMemoryMetrics().bindTo(meters);
        new ProcessorMetrics().bindTo(meters);
        new UptimeMetrics().bindTo(meters);
    }

    void serve(Request request) throws IOException {
        request.reply(
                200, "text/plain; version=0.0.4; charset=utf-8", meters.scrape().getBytes(UTF_8));
    }

    private void count(String name, String description, Enum<?> key, String... tags) {
        FunctionCounter.builder("osculant." + name, service, running ->
                        (double) running.parts().activity().count(key))
                .description(description)
                .tags(tags)
                .register(meters);
    }

    private void gauge(String name, String description, ToDoubleFunction<Service> value) {
        Gauge.builder("osculant." + name, service, value)
                .description(description)
                .register(meters);
    }

    private static RegistryClient.Health health(Service running) {
        return running.registryHealth().orElseThrow();
    }
}
