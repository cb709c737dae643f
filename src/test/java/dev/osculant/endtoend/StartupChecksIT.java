package dev.osculant.endtoend;

import static dev.osculant.endtoend.Deployment.patiently;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Web;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Settings and topics that would break what the service promises. */
@Tag("faults")
class StartupChecksIT extends OnOneBroker {
    private static final List<SatelliteState> STATES = Deployment.fleet(Deployment.ids(10), 400);

    @Test
    void withoutTransactionsNoPassageIsLostToAFailedWrite() {
        JarProcess service = live.set("processing.guarantee", "at_least_once")
                .set("topic.partitions", "1")
                .run("a");
        live.publish(STATES.subList(0, 1500));
        live.awaitCount(RecordKind.PASSAGES, 10);
        live.configureTopic(live.topic(RecordKind.PASSAGES), "max.message.bytes", "90");
        live.publish(STATES.subList(1500, STATES.size()));
        assertThat(service.awaitExit()).isEqualTo(1);

        live.configureTopic(live.topic(RecordKind.PASSAGES), "max.message.bytes", "1048588");
        live.run("a");

        List<String> wanted = Commands.pipe(Commands.jsonLines(STATES), "convert", "--emit", "passages")
                .out()
                .lines()
                .toList();
        patiently()
                .untilAsserted(() -> assertThat(Set.copyOf(live.tail(RecordKind.PASSAGES)))
                        .containsExactlyInAnyOrderElementsOf(wanted));
    }

    @Test
    void eachTopicIsCheckedAgainstItsRole() {
        live.run("a").stop();
        Map<String, List<String>> wrongAndRight = Map.of(
                live.topic(RecordKind.ERRORS),
                List.of("compact", "delete"),
                live.topic(RecordKind.STATES),
                List.of("compact,delete", "delete"),
                group + "-tracks-changelog",
                List.of("delete", "compact"));
        wrongAndRight.forEach((topic, policies) -> {
            live.configureTopic(topic, "cleanup.policy", policies.get(0));
            // The embedded broker keeps every record unless it is told otherwise.
            live.configureTopic(topic, "retention.ms", "604800000");
            JarProcess refusing = live.spawn("a", "run");
            assertThat(refusing.awaitExit()).isEqualTo(1);
            assertThat(refusing.err())
                    .contains(
                            topic + " has cleanup.policy=" + policies.get(0),
                            "--add-config cleanup.policy=" + policies.get(1));
            live.configureTopic(topic, "cleanup.policy", policies.get(1));
        });
    }

    @Test
    void aReplayIsNotTakenForOneWithOtherElements() {
        live.publish(STATES.subList(0, 100));
        assertThat(live.spawn("r", "replay", "--into", "plain").awaitExit()).isZero();

        JarProcess other = live.set("elements.brouwer", "true").spawn("r", "replay", "--into", "plain");

        assertThat(other.awaitExit()).isEqualTo(1);
        assertThat(other.err()).contains("plain", "another replay");
    }

    @Test
    void aReplayThatRetentionOvertakesSaysSoEveryTime() {
        live.set("topic.partitions", "1").publish(STATES);
        // It has made its plan and its first offsets by the time that it fails to write.
        JarProcess failing = live.set("producer.max.request.size", "300").spawn("r", "replay", "--into", "overtaken");
        assertThat(failing.awaitExit()).isEqualTo(1);
        live.deleteStatesBefore(700);

        for (int run = 0; run < 2; run++) {
            JarProcess replay =
                    live.set("producer.max.request.size", "1048576").spawn("r", "replay", "--into", "overtaken");
            assertThat(replay.awaitExit()).isEqualTo(1);
            assertThat(replay.err()).contains("incomplete: up to 700 records");
        }
    }

    @Test
    void secretsComeFromConfigProvidersAndAreNeverShown() throws IOException {
        Path secrets = Files.writeString(folder.resolve("secrets.properties"), "token=the-real-token\n");
        String reference = "${file:" + secrets + ":token}";
        JarProcess service = live.set("config.providers", "file")
                .set("config.providers.file.class", "org.apache.kafka.common.config.provider.FileConfigProvider")
                .set("http.token", reference)
                .set("alert.gap.steps", "7")
                .run("a");
        String url = service.url() + "/api/instance";

        assertThat(Web.get(url, "Authorization", "Bearer " + reference).statusCode())
                .isEqualTo(401);
        JsonNode instance = Web.json(url, "Authorization", "Bearer the-real-token");
        assertThat(instance.get("version").asText()).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(instance.get("commit").asText()).matches("[0-9a-f]{40}(-dirty)?|unknown");
        assertThat(Stream.of("alert.gap.steps", "track.agreement.m", "processing.guarantee")
                        .map(key -> instance.get("settings").get(key).asText()))
                .containsExactly("7", "100.0", "exactly_once_v2");
        assertThat(service.err()).contains(instance.get("commit").asText(), "alert.gap.steps=7");
        assertThat(instance + service.err()).doesNotContain("the-real-token");
    }
}
