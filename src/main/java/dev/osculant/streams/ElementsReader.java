package dev.osculant.streams;

import dev.osculant.conversion.Converter;
import dev.osculant.conversion.InertialState;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.topics.RecordTopics;
import dev.osculant.tracking.sorting.SendOrder;
import dev.osculant.tracking.sorting.SentState;
import dev.osculant.wire.Wire;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the states out of the elements topic, for a tracking processor. */
public final class ElementsReader {
    private static final Logger LOG = LoggerFactory.getLogger(ElementsReader.class);

    private final Wire.Decoder<Reading> decoder;
    private final ProcessingMetrics metrics;

    public ElementsReader(RecordTopics topics, ProcessingMetrics metrics) {
        decoder = topics.stateDecoder(RecordKind.ELEMENTS);
        this.metrics = metrics;
    }

    /** Empty if the converter did not write the record. That is no input, so it gets no error record, and must not stop the rest. */
    public Optional<SentState> read(ConsumerRecord<byte[], byte[]> record) {
        Reading reading = Wire.read(decoder, record.headers(), record.value());
        InertialState state = reading instanceof SatelliteState read ? Converter.alreadyConverted(read) : null;
        if (state != null) {
            metrics.add(ProcessingMetrics.Event.TRACKED);
            return Optional.of(new SentState(
                    state,
                    SendOrderHeader.in(record.headers())
                            .orElseGet(() -> new SendOrder(Math.max(0, record.timestamp()), record.offset()))));
        }
        metrics.add(ProcessingMetrics.Event.UNREADABLE_ELEMENTS);
        LOG.error(
                "The tracker skips offset {} of the elements topic, which only the converter should write: {}",
                record.offset(),
                reading instanceof Rejection bad ? bad.message() : "It holds no usable state.");
        return Optional.empty();
    }
}
