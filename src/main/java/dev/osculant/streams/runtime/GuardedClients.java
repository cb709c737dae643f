package dev.osculant.streams.runtime;

import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.streams.stores.TrackStores;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.KafkaClientSupplier;

/** Kafka's ordinary clients for Streams, with a {@link GuardedConsumer} and a {@link GuardedProducer}. */
record GuardedClients(Settings settings, OffsetResets resets, BooleanSupplier isPaused) implements KafkaClientSupplier {
    @Override
    public Consumer<byte[], byte[]> getConsumer(Map<String, Object> configuration) {
        return new GuardedConsumer(configuration, resets, isPaused);
    }

    @Override
    public Consumer<byte[], byte[]> getRestoreConsumer(Map<String, Object> configuration) {
        return new KafkaConsumer<>(configuration, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @Override
    public Consumer<byte[], byte[]> getGlobalConsumer(Map<String, Object> configuration) {
        return getRestoreConsumer(configuration);
    }

    @Override
    public Producer<byte[], byte[]> getProducer(Map<String, Object> configuration) {
        return StreamsSettings.hasTransactions(settings)
                ? new GuardedProducer(configuration)
                : new ChangelogsLastProducer(configuration, TrackStores.changelogs(settings.get(Keys.APPLICATION_ID)));
    }

    @Override
    public Admin getAdmin(Map<String, Object> configuration) {
        return Admin.create(configuration);
    }
}
