package dev.osculant.assembly;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.streams.runtime.CommittedOutput;
import dev.osculant.streams.runtime.ConsumerLag;
import dev.osculant.streams.runtime.FaultHandler;
import dev.osculant.streams.runtime.GroupOffsets;
import dev.osculant.streams.runtime.HealthMonitor;
import dev.osculant.streams.runtime.KeySampler;
import dev.osculant.streams.runtime.OffsetResets;
import dev.osculant.streams.runtime.RegistryGate;
import dev.osculant.streams.runtime.Service;
import dev.osculant.streams.runtime.StartOffsets;
import dev.osculant.streams.runtime.StartupChecks;
import dev.osculant.streams.runtime.StreamsClient;
import dev.osculant.streams.runtime.StreamsSettings;
import dev.osculant.streams.runtime.ThreadWatchdog;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.RegistryCheck;
import dev.osculant.wire.RegistryWire;
import dev.osculant.wire.Wire;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The objects that run a pipeline on a cluster, built in the same way for the live service and for a replay. */
record ServiceGraph(
        Service service,
        StartupChecks checks,
        StreamsClient client,
        HealthMonitor health,
        ConsumerLag lag,
        CommittedOutput output) {

    /** The time, if any, is the record timestamp at which a first start begins. */
    static ServiceGraph of(Settings settings, Cluster cluster, Wire wire, Pipeline pipeline, @Nullable Instant from) {
        RecordTopics topics = pipeline.topics();
        RegistryWire registry = wire instanceof RegistryWire own ? own : null;
        StartupChecks checks =
                new StartupChecks(cluster, topics, pipeline.changelogs(), new RegistryCheck(cluster, wire));
        OffsetResets resets = new OffsetResets(cluster, settings, topics, pipeline.metrics(), pipeline.losses());
        StreamsClient client = new StreamsClient(
                settings,
                StreamsSettings.stateDirectory(settings, cluster.id()),
                checks::writtenPartitions,
                pipeline::topology,
                resets);
        RegistryGate gate = registry == null ? null : new RegistryGate(registry, topics, client);
        FaultHandler faults = new FaultHandler();
        HealthMonitor health = new HealthMonitor(cluster::isReachable, client, faults, gate);
        GroupOffsets offsets = new GroupOffsets(cluster, settings);
        ConsumerLag lag = new ConsumerLag(client, cluster, offsets, topics, pipeline.metrics());
        Service service = new Service(
                new Service.Preparation(
                        checks,
                        new StartOffsets(cluster, settings, topics, resets, from),
                        pipeline.keys().map(keys -> new KeySampler(cluster, topics.name(RecordKind.STATES), keys))),
                client,
                faults,
                new Service.Monitors(health, new ThreadWatchdog(settings, client, faults), lag),
                pipeline.pacing(),
                gate);
        return new ServiceGraph(
                service, checks, client, health, lag, new CommittedOutput(service, cluster, topics, offsets));
    }
}
