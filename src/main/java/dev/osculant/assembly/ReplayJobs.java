package dev.osculant.assembly;

import dev.osculant.replay.Replay;
import dev.osculant.replay.ReplayControl;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.wire.Wire;

/** Builds the service that a replay runs, once the replay knows its plan. */
public final class ReplayJobs implements Replay.JobFactory {
    private final Cluster cluster;
    private final Engine engine;
    private final Wire wire;

    public ReplayJobs(Cluster cluster, Engine engine, Wire wire) {
        this.cluster = cluster;
        this.engine = engine;
        this.wire = wire;
    }

    @Override
    public Replay.Job create(Settings settings, ReplayControl control) {
        Pipeline pipeline = Pipeline.replay(settings, engine, wire, control);
        ServiceGraph graph = ServiceGraph.of(settings, cluster, wire, pipeline, null);
        return new Replay.Job(graph.service(), graph.output());
    }
}
