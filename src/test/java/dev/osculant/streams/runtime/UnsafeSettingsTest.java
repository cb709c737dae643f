package dev.osculant.streams.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnsafeSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "processing.exception.handler,org.apache.kafka.streams.errors.LogAndContinueProcessingExceptionHandler,drop records",
        "partitioner.class,org.apache.kafka.clients.producer.RoundRobinPartitioner,stored track",
        "producer.partitioner.ignore.keys,true,stored track"
    })
    void whatCannotBeMadeSafeIsRefused(String key, String value, String harm) {
        assertThatThrownBy(() -> UnsafeSettings.refuse(Settings.of(Map.of(key, value))))
                .isInstanceOf(SettingException.class)
                .hasMessageContainingAll(key, harm);
    }

    @Test
    void withoutTransactionsTheRestIsOverruled() {
        Settings settings = Settings.of(Map.of(
                "processing.guarantee",
                "at_least_once",
                "producer.acks",
                "1",
                "isolation.level",
                "read_uncommitted",
                "auto.offset.reset",
                "latest"));
        assertThat(StreamsSettings.of(settings, Path.of("state"), 1, records -> {}))
                .containsEntry("producer.acks", "all")
                .containsEntry("isolation.level", "read_committed")
                .containsEntry("main.consumer.auto.offset.reset", "earliest");
    }
}
