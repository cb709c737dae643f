package dev.osculant.topics;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.FailedInput;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.wire.BadRecordException;
import dev.osculant.wire.RecordFields;
import dev.osculant.wire.Wire;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.generic.IndexedRecord;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Sends failed inputs to the state topic again, each once. How far each code has got is committed in the same
 * transaction as the records, in the metadata of a consumer group's offsets.
 */
public final class Redrive {
    /** Marks a record that was sent again. */
    public static final String HEADER = "osculant.redriven";

    private static final int TRANSACTION_RECORDS = 500;

    /** A transaction blocks the service's input while it is open, however few errors have the wanted codes. */
    private static final Duration TRANSACTION_TIME = Duration.ofSeconds(1);

    private static final int RECORD_OVERHEAD_BYTES = 1000;

    /**
     * What was done.
     *
     * @param lost errors whose input was too large to keep, and has since left its topic or is too large to send
     */
    public record Result(long sent, long lost) {}

    private final Cluster cluster;
    private final Wire wire;
    private final Set<ErrorCode> codes;
    private final Consumer<String> warnings;
    private final Map<TopicPartition, Map<ErrorCode, Long>> marks = new HashMap<>();
    private long sent;
    private long lost;
    private long commitByNanos;

    public Redrive(Cluster cluster, Wire wire, Set<ErrorCode> codes, Consumer<String> warnings) {
        this.cluster = cluster;
        this.wire = wire;
        this.codes = codes;
        this.warnings = warnings;
    }

    /** Takes the errors that are there now. One that fails again is a new error, for the next run. */
    public Result run() {
        String errors = cluster.settings().topic(RecordKind.ERRORS);
        String group = cluster.settings().get(Keys.APPLICATION_ID) + "-redrive";
        Topics topics = new Topics(cluster);
        List<TopicPartition> partitions = topics.require(errors);
        int statePartitions =
                topics.require(cluster.settings().topic(RecordKind.STATES)).size();
        // Errors that cannot be read are passed over for good.
        new RegistryCheck(cluster, wire).require(RecordKind.ERRORS, errors);
        Wire.Decoder<IndexedRecord> decoder = wire.recordDecoder(RecordKind.ERRORS, errors);
        try (KafkaProducer<byte[], byte[]> producer =
                        cluster.producer(statePartitions, Map.of(ProducerConfig.TRANSACTIONAL_ID_CONFIG, group));
                KafkaConsumer<byte[], byte[]> member = cluster.consumer(Map.of(ConsumerConfig.GROUP_ID_CONFIG, group));
                TopicReader reader = new TopicReader(cluster);
                TopicReader sources = new TopicReader(cluster)) {
            // This also shuts out any other redrive, and settles what it left open, before its marks are read.
            producer.initTransactions();
            Map<TopicPartition, OffsetAndMetadata> committed = member.committed(new HashSet<>(partitions));
            Map<TopicPartition, Long> starts = new HashMap<>();
            for (TopicPartition partition : partitions) {
                Map<ErrorCode, Long> byCode = parse(committed.get(partition));
                marks.put(partition, byCode);
                starts.put(
                        partition,
                        codes.stream()
                                .mapToLong(code -> byCode.getOrDefault(code, 0L))
                                .min()
                                .orElse(0));
            }
            Map<TopicPartition, Long> ends = new TopicEnds(cluster).await(partitions);
            begin(producer);
            reader.read(starts, ends, record -> {
                ProducerRecord<byte[], byte[]> again = take(record, decoder, sources, statePartitions);
                if (again != null) {
                    again.headers().remove(HEADER).add(HEADER, new byte[0]);
                    // A failure to send fails the commit.
                    Future<RecordMetadata> unused = producer.send(again);
                    sent++;
                }
                if ((again != null && sent % TRANSACTION_RECORDS == 0) || System.nanoTime() - commitByNanos > 0) {
                    commit(producer, member);
                    begin(producer);
                }
                return true;
            });
            commit(producer, member);
        }
        return new Result(sent, lost);
    }

    /** The record to send for this error, or null if it is not due. */
    private @Nullable ProducerRecord<byte[], byte[]> take(
            ConsumerRecord<byte[], byte[]> record,
            Wire.Decoder<IndexedRecord> decoder,
            TopicReader sources,
            int statePartitions) {
        Map<ErrorCode, Long> byCode = requireNonNull(marks.get(new TopicPartition(record.topic(), record.partition())));
        FailedInput failure = decode(record, decoder);
        boolean due = failure != null
                && codes.contains(failure.rejection().code())
                && record.offset() >= byCode.getOrDefault(failure.rejection().code(), 0L);
        codes.forEach(code -> byCode.merge(code, record.offset() + 1, Math::max));
        if (failure == null || failure.partition() == null || !due) {
            return null;
        }
        String topic = cluster.settings().topic(RecordKind.STATES);
        // The same partition keeps a satellite's states together, whatever partitioner its producer uses.
        Integer partition = failure.partition() < statePartitions ? failure.partition() : null;
        if (!failure.truncated()) {
            List<Header> headers = failure.headers().stream()
                    .<Header>map(header -> new RecordHeader(header.key(), bytes(header.value())))
                    .toList();
            return new ProducerRecord<>(topic, partition, bytes(failure.key()), bytes(failure.value()), headers);
        }
        TopicPartition source = new TopicPartition(failure.source(), failure.partition());
        ConsumerRecord<byte[], byte[]> original = sources.first(
                        Map.of(source, failure.offset()), Map.of(source, failure.offset() + 1))
                .orElse(null);
        if (original == null) {
            lost++;
            warnings.accept("The input at " + source + "@" + failure.offset()
                    + " was too large to keep in its error, and is no longer on its topic.");
            return null;
        }
        long size = RECORD_OVERHEAD_BYTES + (long) original.serializedKeySize() + original.serializedValueSize();
        for (Header header : original.headers()) {
            size += header.key().length() + (header.value() == null ? 0 : header.value().length);
        }
        // Sending it would fail the transaction, and so hold up every later error on every run.
        if (size > cluster.maxRequestBytes()) {
            lost++;
            warnings.accept("The input at " + source + "@" + failure.offset()
                    + " is over max.request.size, and is left where it is.");
            return null;
        }
        return new ProducerRecord<>(
                topic,
                partition,
                original.key(),
                original.value(),
                new RecordHeaders(original.headers().toArray()));
    }

    private @Nullable FailedInput decode(ConsumerRecord<byte[], byte[]> record, Wire.Decoder<IndexedRecord> decoder) {
        try {
            return record.value() == null
                    ? null
                    : RecordFields.failedInput(decoder.decode(record.headers(), record.value()));
        } catch (BadRecordException bad) {
            if (bad.code() == ErrorCode.UNKNOWN_SCHEMA) {
                throw new ClusterException(
                        "This registry does not know the schema of " + record.topic() + ". Check schema.registry.url.",
                        bad);
            }
            warnings.accept("Skipping " + record.topic() + "-" + record.partition() + "@" + record.offset()
                    + ", which is no ConversionError.");
            return null;
        }
    }

    private void begin(KafkaProducer<byte[], byte[]> producer) {
        producer.beginTransaction();
        commitByNanos = System.nanoTime() + TRANSACTION_TIME.toNanos();
    }

    private void commit(KafkaProducer<byte[], byte[]> producer, KafkaConsumer<byte[], byte[]> member) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        marks.forEach((partition, byCode) -> offsets.put(
                partition,
                new OffsetAndMetadata(
                        Arrays.stream(ErrorCode.values())
                                .mapToLong(code -> byCode.getOrDefault(code, 0L))
                                .min()
                                .orElse(0),
                        byCode.entrySet().stream().map(Object::toString).collect(joining(",")))));
        producer.sendOffsetsToTransaction(offsets, member.groupMetadata());
        producer.commitTransaction();
    }

    private static Map<ErrorCode, Long> parse(@Nullable OffsetAndMetadata committed) {
        Map<ErrorCode, Long> byCode = new EnumMap<>(ErrorCode.class);
        for (ErrorCode code : committed == null ? List.<ErrorCode>of() : List.of(ErrorCode.values())) {
            Matcher mark = Pattern.compile("\\b" + code + "=(\\d+)")
                    .matcher(requireNonNull(committed).metadata());
            byCode.put(code, mark.find() ? Long.parseLong(mark.group(1)) : committed.offset());
        }
        return byCode;
    }

    private static byte @Nullable [] bytes(@Nullable ByteBuffer buffer) {
        return buffer == null ? null : Utils.toArray(buffer);
    }
}
