package dev.osculant.assembly;

import dev.osculant.records.RecordKind;
import dev.osculant.replay.ReplayControl;
import dev.osculant.replay.RunStore;
import dev.osculant.replay.SortingProcessor;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.streams.BacklogDetector;
import dev.osculant.streams.CommitScheduler;
import dev.osculant.streams.ConvertProcessor;
import dev.osculant.streams.KeyPlacement;
import dev.osculant.streams.OrbitTopology;
import dev.osculant.streams.Pacing;
import dev.osculant.streams.ProcessingMetrics;
import dev.osculant.streams.Selection;
import dev.osculant.streams.Stage;
import dev.osculant.streams.TimeBudget;
import dev.osculant.streams.TrackProcessor;
import dev.osculant.streams.Watermark;
import dev.osculant.streams.runtime.OffsetResets;
import dev.osculant.streams.runtime.StreamsSettings;
import dev.osculant.streams.stores.TrackStores;
import dev.osculant.topics.RecordTopics;
import dev.osculant.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.jspecify.annotations.Nullable;

/** Builds the topology: which processors it has, and what they share. It needs no cluster. */
public final class Pipeline {
    private final Settings settings;
    private final Engine engine;
    private final @Nullable ReplayControl replay;
    private final KeyPlacement keys = new KeyPlacement();
    private final RecordTopics topics;
    private final Pacing pacing;
    private final ProcessingMetrics metrics = new ProcessingMetrics();

    private Pipeline(Settings settings, Engine engine, Wire wire, @Nullable ReplayControl replay) {
        this.settings = settings;
        this.engine = engine;
        this.replay = replay;
        topics = new RecordTopics(settings::topic, wire);
        BacklogDetector backlog =
                new BacklogDetector(topics.name(RecordKind.STATES), StreamsSettings.maxPollRecords(settings));
        pacing = new Pacing(
                new TimeBudget(StreamsSettings.timeBudget(settings)),
                new Watermark(),
                backlog,
                new CommitScheduler(
                        backlog, !settings.forKafka().containsKey(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG)));
    }

    public static Pipeline live(Settings settings, Engine engine, Wire wire) {
        return new Pipeline(settings, engine, wire, null);
    }

    static Pipeline replay(Settings settings, Engine engine, Wire wire, ReplayControl control) {
        return new Pipeline(settings, engine, wire, control);
    }

    public Topology topology(StreamsConfig configuration) {
        if (replay == null) {
            TrackProcessor.Retention retention = new TrackProcessor.Retention(
                    settings.get(Keys.TRACK_EXPIRY), true, settings.get(Keys.REORDER_GRACE));
            return OrbitTopology.build(
                    topics,
                    convertStage(() -> Selection.EVERYTHING, keys::holdsWith),
                    trackStage(retention, pacing, configuration));
        }
        boolean sorts = replay.sorts();
        Stage convert = convertStage(replay::selection, (key, partition) -> !sorts);
        if (!sorts) {
            // Nothing expires or waits, since a result must not depend on how long the replay takes.
            TrackProcessor.Retention retention = new TrackProcessor.Retention(Duration.ZERO, false, Duration.ZERO);
            Pacing unhurried =
                    new Pacing(TimeBudget.unlimited(), pacing.watermark(), pacing.backlog(), pacing.commits());
            return OrbitTopology.build(topics, convert, trackStage(retention, unhurried, configuration));
        }
        return OrbitTopology.build(topics, convert, sortStage(replay))
                .addSink(
                        SortingProcessor.REPORT_SINK,
                        replay.planTopic(),
                        new ByteArraySerializer(),
                        new ByteArraySerializer(),
                        OrbitTopology.TRACK);
    }

    private Stage convertStage(Supplier<Selection> selections, BiPredicate<byte[], Integer> keepsOrder) {
        int maxRawBytes = settings.get(Keys.ERROR_RAW_BYTES);
        return new Stage(
                () -> new ConvertProcessor(
                        topics, selections, keepsOrder, engine.converter(), maxRawBytes, pacing, metrics),
                Set.of());
    }

    private Stage trackStage(TrackProcessor.Retention retention, Pacing tracking, StreamsConfig configuration) {
        return new Stage(
                () -> new TrackProcessor(topics, engine.tracker(), retention, tracking, metrics),
                TrackStores.builders(
                        configuration.getLong(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG),
                        CommitScheduler.BACKLOG_INTERVAL_MS));
    }

    private Stage sortStage(ReplayControl control) {
        return new Stage(
                () -> new SortingProcessor(topics, engine.tracker(), control, pacing.budget(), metrics),
                RunStore.builders());
    }

    public Pacing pacing() {
        return pacing;
    }

    public RecordTopics topics() {
        return topics;
    }

    public ProcessingMetrics metrics() {
        return metrics;
    }

    /** Empty for a replay, which does not go by keys. */
    Optional<KeyPlacement> keys() {
        return replay == null ? Optional.of(keys) : Optional.empty();
    }

    OffsetResets.LossListener losses() {
        return replay == null ? (partition, firstOffset, endOffset) -> {} : replay::skipped;
    }

    List<String> changelogs() {
        String id = settings.get(Keys.APPLICATION_ID);
        return replay != null && replay.sorts()
                ? List.of(TrackStores.changelog(id, RunStore.LOGGED))
                : TrackStores.changelogs(id);
    }
}
