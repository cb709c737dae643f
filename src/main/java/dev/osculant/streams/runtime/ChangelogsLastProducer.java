package dev.osculant.streams.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * The producer for {@code at_least_once}. It holds changelog records back until a flush has confirmed every output before
 * them. Otherwise a track could be stored without its events, and its states would count as repeats when they came again.
 */
final class ChangelogsLastProducer extends GuardedProducer {
    private final Collection<String> changelogs;
    private final List<Held> held = new ArrayList<>();

    /** It lasts until the thread is replaced, since Streams also flushes the stores of a task that has failed. */
    private volatile @Nullable Exception failure;

    private record Held(ProducerRecord<byte[], byte[]> record, Callback callback) {}

    ChangelogsLastProducer(Map<String, Object> configuration, Collection<String> changelogs) {
        super(configuration);
        this.changelogs = changelogs;
    }

    /** Streams goes by the callback, and never looks at the future. */
    @Override
    public Future<RecordMetadata> send(ProducerRecord<byte[], byte[]> record, Callback callback) {
        if (changelogs.contains(record.topic())) {
            held.add(new Held(record, callback));
            return new CompletableFuture<>();
        }
        return super.send(record, (metadata, exception) -> {
            if (exception != null) {
                failure = exception;
            }
            callback.onCompletion(metadata, exception);
        });
    }

    @Override
    public void flush() {
        super.flush();
        List<Held> confirmed = List.copyOf(held);
        held.clear();
        if (failure != null) {
            throw new KafkaException("An output could not be written.", failure);
        }
        for (Held entry : confirmed) {
            Future<RecordMetadata> unused = super.send(entry.record(), entry.callback());
        }
        super.flush();
    }
}
