package dev.osculant.replay;

import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.streams.Selection;
import dev.osculant.streams.runtime.CommittedOutput;
import dev.osculant.streams.runtime.Service;
import dev.osculant.streams.runtime.StreamsSettings;
import dev.osculant.streams.runtime.UnsafeSettings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.Threads;
import dev.osculant.topics.TopicEnds;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.TopicSettings;
import dev.osculant.topics.Topics;
import dev.osculant.tracking.StateCounts;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;

/** One replay into one prefix. It has its own application id, and shares nothing with the live service but the source. Any number of processes may run it at once. */
public final class Replay {
    /** How often the plan topic is read, and so how late a process notices that the others have finished. */
    private static final Duration POLL = Duration.ofMillis(100);

    private final Cluster cluster;
    private final Topics topics;
    private final String prefix;
    private final String planTopic;
    private final Settings settings;
    private final JobFactory jobs;

    /** Is told how far a replay has got. */
    public interface Progress {
        void converted(long offsets, long total);

        void tracked(int partitions, int total);
    }

    /** The service that does a replay's work, not yet started, with its output. */
    public record Job(Service service, CommittedOutput output) {}

    /** Builds the job for a replay's own settings and its plan. */
    public interface JobFactory {
        Job create(Settings settings, ReplayControl control);
    }

    /** How a run ended. */
    public sealed interface Outcome {
        /** The records are counted on each output topic. All the counts are of the whole replay, whichever process did the work. The skipped offsets were deleted before they were read. */
        record Finished(Map<RecordKind, Long> records, StateCounts states, long skippedOffsets) implements Outcome {}

        /** It was told to stop first, and can be resumed. */
        record Interrupted() implements Outcome {}
    }

    public Replay(Cluster cluster, String prefix, String source, JobFactory jobs) {
        this.jobs = jobs;
        this.cluster = cluster;
        this.topics = new Topics(cluster);
        this.prefix = prefix;
        this.planTopic = prefix + ".replay";
        Settings live = cluster.settings();
        Map<String, String> own = new HashMap<>();
        RecordKind.OUTPUTS.forEach(kind -> own.put(Keys.topic(kind).key(), prefix + "." + kind.label()));
        for (RecordKind kind : RecordKind.values()) {
            if (own.containsValue(live.topic(kind)) || planTopic.equals(live.topic(kind))) {
                throw new SettingException("--into " + prefix + " would write to the live topic " + live.topic(kind)
                        + ". Choose another prefix.");
            }
        }
        own.put(Keys.topic(RecordKind.STATES).key(), source);
        own.put(Keys.APPLICATION_ID.key(), live.get(Keys.APPLICATION_ID) + "-replay-" + prefix);
        own.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        own.put(StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG, "0");
        // While it tracks, no records come, and each poll between two slices of that work waits this long.
        own.put(StreamsConfig.POLL_MS_CONFIG, "2");
        own.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG), "earliest");
        // A replay judges lost offsets by its plan, and a process that finishes it removes them under the others.
        own.put(Keys.ALLOW_OFFSET_RESET.key(), "true");
        this.settings = live.with(own);
        UnsafeSettings.refuse(settings);
    }

    public Outcome run(@Nullable Long fromUs, @Nullable Long toUs, CompletableFuture<?> stop, Progress progress) {
        String source = settings.topic(RecordKind.STATES);
        List<TopicPartition> partitions = topics.require(source);
        Map<TopicPartition, Long> ends = new TopicEnds(cluster)
                .await(partitions, wait -> Threads.completesWithin(stop, wait))
                .orElse(null);
        if (ends == null) {
            return new Outcome.Interrupted();
        }
        List<Long> endOffsets = IntStream.range(0, partitions.size())
                .mapToObj(partition -> ends.getOrDefault(new TopicPartition(source, partition), 0L))
                .toList();
        ReplayPlan wanted = ReplayPlan.of(source, new Selection(endOffsets, fromUs, toUs), settings);
        WorkingState state = new WorkingState(cluster, settings.get(Keys.APPLICATION_ID));
        try (PlanTopic plans = new PlanTopic(cluster, planTopic);
                StateDirectory directory = StateDirectory.claim(
                        StreamsSettings.stateDirectory(settings, cluster.id()), settings.get(Keys.APPLICATION_ID))) {
            List<String> outputs =
                    RecordKind.OUTPUTS.stream().map(settings::topic).toList();
            new TopicSettings(cluster, List.of(planTopic)).require(TopicRole.CHANGELOG, List.of(planTopic));
            ReplayPlan plan = new PlanChooser(cluster, prefix, outputs, plans, state).choose(wanted);
            ReplayControl control = new ReplayControl(cluster, plans, plan, directory.path());
            Job job = jobs.create(
                    settings.with(Map.of(Keys.STATE_DIR.key(), directory.path().toString())), control);
            try (Service service = job.service()) {
                if (!plan.finished() && !(service.start(stop) && await(job, plan, plans, control, stop, progress))) {
                    return new Outcome.Interrupted();
                }
            }
            if (!plans.read().isFinished()) {
                plans.save(plan.asFinished());
            }
            state.remove();
            return summary(plan, plans.read(), job.output());
        }
    }

    /** Gives false if it was told to stop before the replay was finished, by this process or another. */
    private boolean await(
            Job job,
            ReplayPlan plan,
            PlanTopic plans,
            ReplayControl control,
            CompletableFuture<?> stop,
            Progress progress) {
        long total = plan.ends().values().stream().mapToLong(Long::longValue).sum();
        CompletableFuture<Object> stopOrFinished = stop.thenApply(stopped -> true);
        LongConsumer converted = done -> {
            progress.converted(done, total);
            if (plans.read().isFinished()) {
                stopOrFinished.complete(true);
            }
        };
        if (!plan.sorts()) {
            return job.output().await(plan.ends(), stopOrFinished, converted)
                    || plans.read().isFinished();
        }
        try (TopicReader reader = new TopicReader(cluster)) {
            job.output()
                    .awaitConverted(reader, plan.ends(), stopOrFinished, converted)
                    .filter(ends -> !stopOrFinished.isDone())
                    .ifPresent(ends -> control.converted(ends.entrySet().stream()
                            .collect(Collectors.toMap(end -> end.getKey().partition(), Map.Entry::getValue))));
        }
        int partitions = topics.require(settings.topic(RecordKind.ELEMENTS)).size();
        for (int done = plans.read().reports().size();
                done < partitions;
                done = plans.read().reports().size()) {
            if (job.service().stopsWithin(stop, POLL)) {
                return false;
            }
            progress.tracked(done, partitions);
        }
        return true;
    }

    /** Reading the output back takes a while, so only what the reports do not count is read. */
    private static Outcome summary(ReplayPlan plan, PlanTopic.Contents contents, CommittedOutput output) {
        List<PartitionProgress> reports = contents.reports();
        Map<RecordKind, Long> records = output.count(plan.sorts() ? List.of(RecordKind.ERRORS) : RecordKind.OUTPUTS);
        reports.forEach(report -> report.records().forEach((kind, count) -> records.merge(kind, count, Long::sum)));
        return new Outcome.Finished(
                records,
                reports.stream().map(PartitionProgress::counts).reduce(StateCounts.NONE, StateCounts::plus),
                contents.skippedOffsets());
    }
}
