package dev.osculant.replay;

import dev.osculant.topics.Cluster;
import dev.osculant.topics.ClusterException;
import dev.osculant.topics.TopicEnds;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides whether a prefix takes a new replay, goes on with an earlier one, or must be refused. */
final class PlanChooser {
    private static final Logger LOG = LoggerFactory.getLogger(PlanChooser.class);

    private final Cluster cluster;
    private final Topics topics;
    private final String prefix;
    private final List<String> outputs;
    private final PlanTopic plans;
    private final WorkingState state;

    PlanChooser(Cluster cluster, String prefix, List<String> outputs, PlanTopic plans, WorkingState state) {
        this.cluster = cluster;
        this.topics = new Topics(cluster);
        this.prefix = prefix;
        this.outputs = outputs;
        this.plans = plans;
        this.state = state;
    }

    /**
     * Another process may be beginning or finishing the same replay. It writes its plan before any output or offset, and
     * marks it finished before it removes them. So the plan is read last, and then accounts for all that was seen.
     */
    ReplayPlan choose(ReplayPlan wanted) {
        Optional<String> usedTopic = firstUsedOutput();
        boolean hasOffsets = state.hasOffsets();
        boolean hasChangelogs = !state.changelogs().isEmpty();
        Optional<ReplayPlan> earlier = plans.read().plan();
        if (earlier.isPresent()) {
            check(earlier.get(), wanted);
            if (!earlier.get().finished() && usedTopic.isPresent() && !hasOffsets) {
                throw refusal(
                        "it holds an unfinished replay whose offsets have expired, so that resuming would repeat its records");
            }
            LOG.info(
                    earlier.get().finished()
                            ? "This replay has already finished."
                            : "Going on with the replay where it stands.");
            return earlier.get();
        }
        if (usedTopic.isPresent()) {
            throw refusal(usedTopic.get() + " already holds other records");
        }
        // An abandoned replay whose topics were deleted by hand may have left offsets and state.
        if ((hasOffsets || hasChangelogs) && !state.remove()) {
            throw refusal("an earlier replay into it is still running");
        }
        topics.ensure(outputs, TopicRole.RECORDS, wanted.ends().size(), Map.of(TopicConfig.RETENTION_MS_CONFIG, "-1"));
        ReplayPlan agreed = plans.propose(wanted);
        check(agreed, wanted);
        return agreed;
    }

    private Optional<String> firstUsedOutput() {
        try (TopicReader reader = new TopicReader(cluster)) {
            List<TopicPartition> partitions = outputs.stream()
                    .flatMap(topic -> topics.partitionsOf(topic).stream())
                    .toList();
            return partitions.isEmpty()
                    ? Optional.empty()
                    : reader.first(Map.of(), new TopicEnds(cluster).await(partitions))
                            .map(ConsumerRecord::topic);
        }
    }

    private void check(ReplayPlan earlier, ReplayPlan wanted) {
        for (String topic : outputs) {
            if (topics.partitionsOf(topic).isEmpty()) {
                throw refusal(plans.name() + " belongs to a replay whose " + topic + " is gone");
            }
        }
        if (!earlier.asksSameAs(wanted, cluster.settings())) {
            throw refusal("it holds another replay, of " + earlier.describe());
        }
        if (earlier.finished() && !earlier.selection().equals(wanted.selection())) {
            throw refusal("it holds a finished replay of " + earlier.source() + ", which has grown since");
        }
    }

    private ClusterException refusal(String why) {
        return new ClusterException("Cannot replay into " + prefix + ": " + why
                + ". Choose another --into, or delete the topics " + prefix + ".*.");
    }
}
