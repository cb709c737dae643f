package dev.osculant.streams.runtime;

import dev.osculant.records.RecordKind;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Topics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;

/** The two halves of the topology. Each reads one topic, and can fall behind on its own. */
public enum PipelineStage {
    CONVERT(RecordKind.STATES),
    TRACK(RecordKind.ELEMENTS);

    private final RecordKind input;

    PipelineStage(RecordKind input) {
        this.input = input;
    }

    static PipelineStage reading(TopicPartition partition, RecordTopics topics) {
        return partition.topic().equals(topics.name(CONVERT.input)) ? CONVERT : TRACK;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The partitions that the two stages read. */
    static List<TopicPartition> inputs(Topics admin, RecordTopics topics) {
        return Stream.of(RecordKind.STATES, RecordKind.ELEMENTS)
                .flatMap(kind -> admin.partitionsOf(topics.name(kind)).stream())
                .toList();
    }
}
