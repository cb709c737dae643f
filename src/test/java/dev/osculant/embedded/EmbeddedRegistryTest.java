package dev.osculant.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.Records;
import dev.osculant.Web;
import dev.osculant.WithRegistry;
import dev.osculant.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class EmbeddedRegistryTest extends WithRegistry {
    private static final String FIRST = "{'type':'record','name':'R','fields':[{'name':'a','type':'int'}%s]}";

    @Test
    void aSchemaKeepsItsIdWhateverItsLayoutOrSubjectAndAcrossARestart() throws IOException {
        Schema schema = Records.schema(FIRST.formatted(""));
        int id = Web.registered(registryUrl(), "one", schema);
        assertThat(Web.registered(registryUrl(), "a%20b%2Fc", schema.toString(true)))
                .isEqualTo(id);
        stopRegistry();
        Files.writeString(folder().resolve("schemas.jsonl"), "{\"subject\":\"cut", StandardOpenOption.APPEND);
        startRegistry();
        assertThat(Web.json(registryUrl() + "/subjects"))
                .extracting(JsonNode::asText)
                .containsExactly("a b/c", "one");
        assertThat(Web.json(registryUrl() + "/schemas/ids/" + id).get("schema").asText())
                .isEqualTo(schema.toString());
        assertThat(Web.registered(registryUrl(), "two", "\"string\"")).isEqualTo(id + 1);
    }

    @Test
    void aNewVersionMustReadTheOld() {
        Web.registered(registryUrl(), "s", Records.schema(FIRST.formatted("")));
        Schema demanding = Records.schema(FIRST.formatted(",{'name':'b','type':'int'}"));
        assertThat(Web.register(registryUrl(), "s", demanding).statusCode()).isEqualTo(409);
        Web.registered(registryUrl(), "s", Records.schema(FIRST.formatted(",{'name':'c','type':'int','default':0}")));
        assertThat(Web.json(registryUrl() + "/subjects/s/versions/latest")
                        .get("version")
                        .asInt())
                .isEqualTo(2);
        Web.send("PUT", registryUrl() + "/config/s", "{\"compatibility\":\"NONE\"}");
        Web.registered(registryUrl(), "s", demanding);
    }

    @Test
    void errorsHaveConfluentsCodes() {
        Web.registered(registryUrl(), "s", "\"int\"");
        Map.of(
                        "/subjects/t/versions",
                        40401,
                        "/subjects/s/versions/2",
                        40402,
                        "/schemas/ids/9",
                        40403,
                        "/subjects/s/versions/x",
                        42202)
                .forEach((path, code) -> assertThat(
                                Commands.json(Web.get(registryUrl() + path).body())
                                        .get("error_code")
                                        .asInt())
                        .isEqualTo(code));
        assertThat(Web.register(registryUrl(), "s", "{\"type\":\"nothing\"}").statusCode())
                .isEqualTo(422);
    }
}
