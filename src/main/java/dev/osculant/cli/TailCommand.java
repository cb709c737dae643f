package dev.osculant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.assembly.Engine;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.Threads;
import dev.osculant.topics.TopicEnds;
import dev.osculant.topics.TopicReader;
import dev.osculant.topics.Topics;
import dev.osculant.wire.BadRecordException;
import dev.osculant.wire.RecordFields;
import dev.osculant.wire.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.avro.generic.IndexedRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints a topic's committed records as they come.",
        sortOptions = false,
        footer = {"", "Example:", "  osculant tail passages --from-beginning --exit-at-end --satellite ISS"})
final class TailCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "KIND", description = "states, elements, errors, passages, revolutions or alerts.")
    private RecordKind kind = RecordKind.ELEMENTS;

    @Option(names = "--from-beginning", description = "Start at the oldest record, not at the end.")
    private boolean fromBeginning;

    @Option(names = "--exit-at-end", description = "Stop where the topic ends now.")
    private boolean exitAtEnd;

    @Option(names = "--satellite", paramLabel = "ID", description = "Only this satellite's records.")
    private @Nullable String satellite;

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    private boolean skippedAny;

    TailCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings settings = options.loadAndStartLogging(terminal);
        String topic = settings.topic(kind);
        Engine engine = Engine.of(settings, terminal::say);
        Output output = format.open(kind, engine, terminal);
        try (Wire wire = Wire.of(settings, engine.leapSeconds());
                Cluster cluster = new Cluster(settings);
                TopicReader reader = new TopicReader(cluster)) {
            List<TopicPartition> partitions = new Topics(cluster).require(topic);
            Map<TopicPartition, Long> starts = reader.ends(partitions, 0);
            starts.replaceAll((partition, end) -> fromBeginning ? 0 : end);
            CompletableFuture<Void> stop = terminal.stopRequest();
            Consumer<ConsumerRecord<byte[], byte[]>> printer = printer(wire, topic, output);
            try {
                if (exitAtEnd) {
                    new TopicEnds(cluster)
                            .await(partitions, wait -> Threads.completesWithin(stop, wait))
                            .ifPresent(ends -> reader.read(starts, ends, record -> {
                                printer.accept(record);
                                return !stop.isDone();
                            }));
                } else {
                    reader.seek(starts);
                    while (!stop.isDone()) {
                        reader.poll().forEach(printer);
                        output.flush();
                    }
                }
            } finally {
                output.finish();
            }
        }
        return skippedAny ? ExitStatus.ROWS_REJECTED : ExitStatus.DONE;
    }

    /** Filters by the id in the payload, since a producer of states may use any key. */
    private Consumer<ConsumerRecord<byte[], byte[]>> printer(Wire wire, String topic, Output output) {
        if (kind == RecordKind.STATES || output instanceof Output.States) {
            Wire.Decoder<Reading> decoder = wire.stateDecoder(kind, topic);
            return record -> {
                Reading reading = Wire.read(decoder, record.headers(), record.value());
                if (!(reading instanceof SatelliteState state)) {
                    skip(record, ((Rejection) reading).message());
                } else if (satellite == null || satellite.equals(state.satelliteId())) {
                    output.write(state, warning -> terminal.say(placeOf(record) + ": warning: " + warning))
                            .ifPresent(rejection -> skip(record, rejection.message()));
                }
            };
        }
        Wire.Decoder<IndexedRecord> decoder = wire.recordDecoder(kind, topic);
        return record -> {
            try {
                if (record.value() == null) {
                    skip(record, "Its value is null.");
                } else if (satellite == null || Arrays.equals(record.key(), satellite.getBytes(UTF_8))) {
                    output.write(RecordFields.of(decoder.decode(record.headers(), record.value())));
                }
            } catch (BadRecordException bad) {
                skip(record, String.valueOf(bad.getMessage()));
            }
        };
    }

    private void skip(ConsumerRecord<byte[], byte[]> record, String why) {
        skippedAny = true;
        terminal.say("Skipping " + placeOf(record) + ". " + why);
    }

    private static String placeOf(ConsumerRecord<byte[], byte[]> record) {
        return record.topic() + "-" + record.partition() + "@" + record.offset();
    }
}
