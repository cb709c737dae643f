package dev.osculant.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.osculant.records.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Path REFERENCE = Path.of("docs/settings.md");
    private static final String MARKER = "<!-- Generated from here on: mvn test -Dtest=SettingsTest -Dregenerate -->\n";

    @Test
    void laterSourcesWin(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.properties"), "\ufefftopic.errors=file\ntopic.alerts=file\ntopic.states=file\n");
        Settings settings = Settings.load(
                file,
                Map.of(
                        "OSCULANT_TOPIC_ALERTS",
                        "environment",
                        "OSCULANT_TOPIC_STATES",
                        "environment2",
                        "OSCULANT_INPUT_FIELD_VX_KM_S",
                        "xvel",
                        "OSCULANT_PORT",
                        "tcp://10.0.0.1:8080",
                        "OSCULANT_HTTP_PORT",
                        "tcp://10.0.0.1:8080",
                        "OSCULANT_SERVICE_HOST",
                        "10.0.0.1"),
                Map.of("topic.states", "flag"));
        assertThat(Stream.of(RecordKind.ELEMENTS, RecordKind.ERRORS, RecordKind.ALERTS, RecordKind.STATES)
                        .map(settings::topic))
                .containsExactly("orbit.elements", "file", "environment", "flag");
        assertThat(settings.get(Keys.INPUT_FIELDS.get("vx_km_s"))).isEqualTo("xvel");
        assertThat(settings.get(Keys.HTTP_PORT)).isEqualTo(8080);
    }

    @Test
    void kafkaGetsItsOwnKeysAndNoneOfOurs() {
        Settings settings = Settings.of(Map.of(
                "sasl.mechanism",
                "PLAIN",
                "producer.acks",
                "all",
                "topic.min.insync.replicas",
                "2",
                "topic.partitions",
                "8",
                "schema.registry.ssl.truststore.type",
                "PEM"));
        assertThat(settings.forKafka())
                .containsOnlyKeys("bootstrap.servers", "sasl.mechanism", "producer.acks", "topic.min.insync.replicas");
    }

    @ParameterizedTest
    @CsvSource({
        "bootstrap.server,x,Did you mean bootstrap.servers?",
        "use.schema.id,5,use.schema.id is not supported",
        "key.subject.name.strategy,x,not supported",
        "bearer.auth.credentials.source,UAMI,STATIC_TOKEN",
        "value.subject.name.strategy,com.example.Mine,TopicNameStrategy",
        "output.frame,ITRF,inertial",
        "topic.errors,orbit.elements,its own topic",
        "processing.guarantee,always,exactly_once_v2",
        "topic.segment.byte,2000000,Did you mean topic.segment.bytes?",
        "topic.segment.bytes,1000,at least 1048576",
        "topic.retention.ms,7d,LONG",
        "topic.cleanup.policy,delete,must be compacted",
        "sasl.client.callback.handler.class,com.example.Handler,plugin.path",
        "schema.registry.url,localhost:8081,http"
    })
    void aMistakeIsNamed(String key, String value, String message) {
        assertThatThrownBy(() -> Settings.of(Map.of(key, value)))
                .isInstanceOf(SettingException.class)
                .hasMessageContaining(message);
    }

    @Test
    void valuesFromConfigProvidersAreSeenAsKafkaSeesThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("sizes.properties"), "bytes=2000000\n");
        Settings settings = Settings.of(Map.of(
                "config.providers", "file",
                "config.providers.file.class", "org.apache.kafka.common.config.provider.FileConfigProvider",
                "topic.segment.bytes", "${file:" + file + ":bytes}",
                "producer.buffer.memory", "${file:" + file + ":bytes}",
                "buffer.memory", "5"));
        assertThat(settings.forTopics()).isEqualTo(Map.of("segment.bytes", "2000000"));
        assertThat(settings.kafkaNumber("buffer.memory", "producer.")).contains(2_000_000L);
    }

    @Test
    void secretsForTheRegistryAndTheApiAreResolvedOrRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("secrets.properties"), "user=svc:seventh-7\n");
        Map<String, String> values = new HashMap<>(Map.of(
                "config.providers",
                "file",
                "config.providers.file.class",
                "org.apache.kafka.common.config.provider.FileConfigProvider",
                "basic.auth.user.info",
                "${file:" + file + ":user}"));

        Settings settings = Settings.of(values);
        assertThat(settings.get(RegistryKeys.BASIC_USER_INFO)).isEqualTo("svc:seventh-7");
        assertThat(settings.effective(Map.of()).toString())
                .contains("basic.auth.user.info")
                .doesNotContain("seventh-7");
        values.put("http.token", "${file:" + file + ":absent}");
        for (Map<String, String> unresolved : List.of(values, Map.of("http.token", "${file:token}"))) {
            assertThatThrownBy(() -> Settings.of(unresolved))
                    .isInstanceOf(SettingException.class)
                    .hasMessageContainingAll("http.token", "config provider");
        }
    }

    @Test
    void keysThatKafkaDoesNotDefineGoThroughUnchecked() {
        Settings settings = Settings.of(Map.of(
                "unchecked.consumer.audit.topic", "audit", "unchecked.topic.confluent.placement.constraints", "{}"));
        assertThat(settings.forKafka()).containsEntry("consumer.audit.topic", "audit");
        assertThat(settings.forTopics()).isEqualTo(Map.of("confluent.placement.constraints", "{}"));
    }

    @Test
    void aSettingWithoutEffectIsNamed() {
        assertThat(OverruledSettings.in(Settings.of(Map.of("gravity.degree", "50"))))
                .containsExactly("The setting gravity.degree has no effect without gravity.file.");
        assertThat(OverruledSettings.in(Settings.of(Map.of()))).isEmpty();
    }

    @Test
    void secretsAreHiddenWhereverTheyTurnUp() {
        Secrets secrets = Settings.of(Map.of(
                        "sasl.jaas.config",
                        "M required username=\"svc\" password=\"first-1\";",
                        "basic.auth.user.info",
                        "svc:second-2",
                        "schema.registry.url",
                        "https://svc:third-3@registry",
                        "http.token",
                        "fourth-4",
                        "ssl.key.password",
                        "fifth-5"))
                .secrets();
        assertThat(secrets.hideIn("svc first-1 second-2 third-3 fourth-4 fifth-5"))
                .isEqualTo("svc" + " [hidden]".repeat(5));
        assertThatThrownBy(() -> Settings.of(Map.of("basic.auth.user.info", "sixth-6")))
                .message()
                .doesNotContain("sixth-6");
    }

    @Test
    void theReferencePageIsCurrent() throws IOException {
        String page = Files.readString(REFERENCE);
        String wanted = page.substring(0, page.indexOf(MARKER))
                + MARKER
                + table("Osculant", Keys.all())
                + table("Schema Registry", RegistryKeys.all());
        if (System.getProperty("regenerate") != null) {
            Files.writeString(REFERENCE, wanted);
        }
        assertThat(REFERENCE).content(UTF_8).isEqualTo(wanted);
    }

    private static String table(String title, List<Setting<?>> settings) {
        return "\n## " + title + "\n\n| Setting | Default | Value | Shapes results | Meaning |\n|---|---|---|---|---|\n"
                + settings.stream()
                        .map(setting -> "| `%s` | %s | %s | %s | %s |\n"
                                .formatted(
                                        setting.key(),
                                        setting.fallback().isEmpty() ? "" : "`" + setting.fallback() + "`",
                                        setting.type().description(),
                                        setting.shapesResults() ? "yes" : "",
                                        setting.doc()))
                        .collect(joining());
    }
}
