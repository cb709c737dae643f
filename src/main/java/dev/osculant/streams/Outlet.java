package dev.osculant.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.records.Fields;
import dev.osculant.records.RecordKind;
import dev.osculant.wire.Wire;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Sends a processor's records of one kind to their topic. */
final class Outlet {
    private final RecordKind kind;
    private final String sink;
    private final Wire.Encoder encoder;
    private final Activity activity;
    private final ProcessorContext<byte[], byte[]> context;

    Outlet(RecordKind kind, Parts parts, ProcessorContext<byte[], byte[]> context) {
        this.kind = kind;
        this.sink = OrbitTopology.sinkName(kind);
        this.encoder = parts.wire().encoder(kind, parts.settings().topic(kind));
        this.activity = parts.activity();
        this.context = context;
    }

    /** Stamped with the present, since retention would delete a record that bore the time of old telemetry. */
    void send(@Nullable String satelliteId, Fields fields, Headers headers) {
        byte[] key = satelliteId == null ? null : satelliteId.getBytes(UTF_8);
        context.forward(
                new Record<>(key, encoder.encode(fields, headers), context.currentSystemTimeMs(), headers), sink);
        activity.add(kind);
    }
}
