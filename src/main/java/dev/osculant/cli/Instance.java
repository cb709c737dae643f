package dev.osculant.cli;

import dev.osculant.settings.Engine;
import dev.osculant.settings.Settings;
import dev.osculant.streams.Activity;
import dev.osculant.streams.Parts;
import dev.osculant.streams.Selection;
import dev.osculant.streams.Service;
import dev.osculant.topics.Cluster;
import dev.osculant.web.WebServer;
import dev.osculant.wire.Wire;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.streams.StreamsConfig;

/** The service with its connections and its web pages, as {@code run} and {@code demo} both put them together. */
final class Instance implements AutoCloseable {
    private static final Duration MOMENT = Duration.ofMillis(50);

    private final Wire wire;
    private final Cluster cluster;
    private final Service service;

    Instance(Settings settings, Engine engine, WebServer web) {
        Settings own = settings.withDefaults(Map.of(StreamsConfig.APPLICATION_SERVER_CONFIG, web.advertisedAddress()));
        wire = Wire.of(own, engine.leapSeconds());
        cluster = new Cluster(own);
        service = new Service(cluster, new Parts(own, engine, wire, Selection.EVERYTHING, new Activity()));
        web.serve(service);
    }

    Service service() {
        return service;
    }

    /**
     * Returns true once it is processing, or false if it was told to stop first.
     *
     * @param started is run once the faults that are reported in one line can no longer happen
     */
    boolean start(CompletableFuture<?> stop, Runnable started) {
        if (!service.start(stop)) {
            return false;
        }
        started.run();
        while (service.whyNotReady() != null) {
            if (service.stopsWithin(stop, MOMENT)) {
                return false;
            }
        }
        return true;
    }

    void runUntil(CompletableFuture<?> stop) {
        boolean stopped = false;
        while (!stopped) {
            stopped = service.stopsWithin(stop, MOMENT.multipliedBy(5));
        }
    }

    @Override
    public void close() {
        service.close();
        wire.close();
        cluster.close();
    }
}
