package dev.osculant.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.Converter;
import dev.osculant.conversion.FailedInput;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.Outcome;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.Uncertainty;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.topics.RecordTopics;
import dev.osculant.topics.Redrive;
import dev.osculant.wire.Framing;
import dev.osculant.wire.Wire;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives exactly one OrbitalElements or one ConversionError for each input, and keeps no state. */
public final class ConvertProcessor implements Processor<byte[], byte[], byte[], byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(ConvertProcessor.class);
    /** Headers are passed on for tracing, up to this size. More could push the elements, which are larger than a state, past the broker's limit. */
    private static final int MAX_HEADER_BYTES = 16_384;
    /** An upper bound on the bytes that encode the lengths of a header's key and value. */
    private static final int HEADER_OVERHEAD = 12;

    /** Latency is measured at one offset in so many, to keep the histogram's cost off most records. */
    private static final int LATENCY_SAMPLING = 16;

    /** Of an input that is too large to keep whole, the key, the value and the headers each keep this fraction of the limit. */
    private static final int TRUNCATED_SHARE_DIVISOR = 4;

    private final RecordTopics topics;
    private final Wire.Decoder<Reading> decoder;
    private final Supplier<Selection> selections;
    private final BiPredicate<byte[], Integer> keepsOrder;
    private final Converter converter;
    private final int maxRawBytes;
    private final Pacing pacing;
    private final ProcessingMetrics metrics;
    private Selection selection;
    private Runnable commitSoon;
    private ProcessorContext<byte[], byte[]> context;
    private SinkForwarder elements;
    private SinkForwarder errors;

    /**
     * Makes the processor of one task.
     *
     * @param selections is asked when the task starts
     * @param keepsOrder whether the states of a key, met on a partition, can do without a {@link SendOrderHeader}
     */
    @SuppressWarnings("NullAway.Init") // Streams calls init before anything else.
    public ConvertProcessor(
            RecordTopics topics,
            Supplier<Selection> selections,
            BiPredicate<byte[], Integer> keepsOrder,
            Converter converter,
            int maxRawBytes,
            Pacing pacing,
            ProcessingMetrics metrics) {
        this.topics = topics;
        this.decoder = topics.stateDecoder(RecordKind.STATES);
        this.selections = selections;
        this.keepsOrder = keepsOrder;
        this.converter = converter;
        this.maxRawBytes = maxRawBytes;
        this.pacing = pacing;
        this.metrics = metrics;
    }

    @Override
    public void init(ProcessorContext<byte[], byte[]> newContext) {
        context = newContext;
        selection = selections.get();
        commitSoon = pacing.commits().timerFor(context);
        elements = new SinkForwarder(RecordKind.ELEMENTS, topics, metrics, context);
        errors = new SinkForwarder(RecordKind.ERRORS, topics, metrics, context);
        metrics.add(ProcessingMetrics.Event.TASK_START);
    }

    @Override
    public void process(Record<byte[], byte[]> bundle) {
        commitSoon.run();
        pacing.budget().noteRecords();
        RecordBundle.unpack(bundle, context).forEach(this::convert);
    }

    private void convert(ConsumerRecord<byte[], byte[]> record) {
        if (!selection.takesOffset(record.partition(), record.offset())) {
            return;
        }
        // A plugged-in serde may take headers off as it reads them.
        Header[] headers = record.headers().toArray();
        Reading reading = Wire.read(decoder, record.headers(), record.value());
        if (!selection.takes(reading)) {
            return;
        }
        metrics.add(RecordKind.STATES);
        Outcome outcome = converter.convert(reading);
        if (outcome instanceof Orbit orbit) {
            sendElements(orbit, record, forwarded(headers));
        } else {
            sendError((Rejection) outcome, record, headers);
        }
        if (record.offset() % LATENCY_SAMPLING == 0 && record.timestamp() > 0) {
            metrics.latency(Math.max(0, context.currentSystemTimeMs() - record.timestamp()));
        }
    }

    private void sendElements(Orbit orbit, ConsumerRecord<byte[], byte[]> record, Headers headers) {
        String id = orbit.source().satelliteId();
        if (!Arrays.equals(record.key(), id.getBytes(UTF_8)) || !keepsOrder.test(record.key(), record.partition())) {
            SendOrderHeader.add(headers, record, orbit.source().epochUs());
        }
        elements.send(id, Layouts.of(orbit), headers);
        if (orbit.uncertainty() instanceof Uncertainty.Unusable unusable) {
            metrics.add(ProcessingMetrics.Event.UNUSABLE_COVARIANCE);
            LOG.warn("No sigmas for {}: {}", placeOf(record), unusable.message());
        }
    }

    private void sendError(Rejection rejection, ConsumerRecord<byte[], byte[]> record, Header[] headers) {
        errors.send(rejection.satelliteId(), Layouts.of(failure(rejection, record, headers)), new RecordHeaders());
        metrics.add(rejection.code());
        LOG.warn("Rejected {} as {}: {}", placeOf(record), rejection.code(), rejection.message());
    }

    private static String placeOf(ConsumerRecord<byte[], byte[]> record) {
        return record.topic() + "-" + record.partition() + "@" + record.offset();
    }

    private static Headers forwarded(Header[] headers) {
        Headers kept = new RecordHeaders();
        boolean redriven = false;
        for (Header header : headers) {
            if (header.key().equals(Redrive.HEADER)) {
                redriven = true;
            } else if (!Framing.namesSchema(header) && !header.key().equals(SendOrderHeader.KEY)) {
                kept.add(header);
            }
        }
        if (size(kept.toArray()) > MAX_HEADER_BYTES) {
            kept = new RecordHeaders();
        }
        // The tracker acts on this marker, so it is passed on whatever becomes of the producer's headers.
        return redriven ? kept.add(Redrive.HEADER, new byte[0]) : kept;
    }

    private FailedInput failure(Rejection rejection, ConsumerRecord<byte[], byte[]> record, Header[] headers) {
        boolean whole = size(headers) + length(record.key()) + length(record.value()) <= maxRawBytes;
        int share = whole ? maxRawBytes : maxRawBytes / TRUNCATED_SHARE_DIVISOR;
        List<FailedInput.RawHeader> rawHeaders = size(headers) > share
                ? List.of()
                : Arrays.stream(headers)
                        .map(header -> new FailedInput.RawHeader(header.key(), head(header.value(), share)))
                        .toList();
        return new FailedInput(
                rejection,
                record.topic(),
                record.partition(),
                record.offset(),
                head(record.key(), share),
                head(record.value(), share),
                rawHeaders,
                !whole);
    }

    private static @Nullable ByteBuffer head(byte @Nullable [] bytes, int limit) {
        return bytes == null ? null : ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, limit));
    }

    private static long size(Header[] headers) {
        long size = 0;
        for (Header header : headers) {
            size += HEADER_OVERHEAD + header.key().getBytes(UTF_8).length + length(header.value());
        }
        return size;
    }

    private static long length(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }
}
