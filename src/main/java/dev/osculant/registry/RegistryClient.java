package dev.osculant.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.osculant.settings.RegistryKeys;
import dev.osculant.settings.Settings;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The registry's calls that a serde needs. Each throws {@link RegistryException}. Threads may share it. */
public final class RegistryClient {
    private static final int MAX_REFERENCES = 200;

    private final RegistryTransport transport;
    private final boolean normalize;

    /**
     * A schema as the registry has it.
     *
     * @param guid null where the registry has none
     * @param texts the schemas that it refers to, each before any that uses it, and last itself
     */
    public record Registered(int id, @Nullable UUID guid, String type, List<String> texts) {}

    /**
     * How the registry has been answering.
     *
     * @param outage why the last request failed, or null if it did not
     */
    public record Health(@Nullable String outage, long requests, long failures) {}

    public RegistryClient(Settings settings) {
        transport = new RegistryTransport(settings);
        normalize = settings.get(RegistryKeys.NORMALIZE);
    }

    public Health health() {
        return transport.health();
    }

    public Registered register(String subject, String schemaText) {
        JsonNode answer = transport.send(
                "/subjects/" + encode(subject) + "/versions?normalize=" + normalize, request(schemaText));
        return describe(answer, List.of(schemaText));
    }

    public Registered lookUp(String subject, String schemaText) {
        JsonNode answer = transport.send(
                "/subjects/" + encode(subject) + "?normalize=" + normalize + "&deleted=false", request(schemaText));
        return describe(answer, List.of(schemaText));
    }

    public Registered latest(String subject) {
        return withReferences(transport.send("/subjects/" + encode(subject) + "/versions/latest", null), subject);
    }

    /** The subject tells the registry in which context to look. */
    public Registered byKey(SchemaKey key, String subject) {
        return withReferences(
                key instanceof SchemaKey.Id id
                        ? transport.send(idPath(id.value(), subject, false), null)
                        : byGuid(((SchemaKey.Guid) key).value(), subject),
                subject);
    }

    /** A registry without GUIDs gives the same bare 404 as a proxy in an outage, so it must first show that it is up. */
    private JsonNode byGuid(UUID guid, String subject) {
        String path = "/schemas/guids/" + guid;
        try {
            return transport.send(path, null, true);
        } catch (RegistryException.Refused refused) {
            if (!refused.isMissingRoute()) {
                throw refused;
            }
        }
        probe(subject);
        return transport.send(path, null, true);
    }

    /** Returns if the registry gives any answer of its own. */
    public void probe(String subject) {
        try {
            latest(subject);
        } catch (RegistryException.Refused answered) {
            // It need not have the subject.
        }
    }

    /** The highest id in use, which is asked through one that exists. Empty where the registry does not say. */
    public OptionalInt highestId(int knownId, String subject) {
        JsonNode highest = transport.send(idPath(knownId, subject, true), null).path("maxId");
        return highest.isInt() ? OptionalInt.of(highest.asInt()) : OptionalInt.empty();
    }

    private static String idPath(int id, String subject, boolean withHighest) {
        return "/schemas/ids/" + id + "?fetchMaxId=" + withHighest + "&subject=" + encode(subject);
    }

    private Registered withReferences(JsonNode answer, String subject) {
        if (!answer.path("schema").isTextual()) {
            throw new RegistryException.Unavailable(
                    "The Schema Registry's answer holds no schema. Check schema.registry.url.");
        }
        List<String> texts = new ArrayList<>();
        collect(
                answer,
                subject.startsWith(":.") ? subject.substring(0, subject.indexOf(':', 1) + 1) : "",
                new HashSet<>(),
                texts);
        return describe(answer, texts);
    }

    private void collect(JsonNode schema, String context, Set<String> seen, List<String> texts) {
        for (JsonNode reference : schema.path("references")) {
            if (seen.add(reference.path("name").asText()) && seen.size() <= MAX_REFERENCES) {
                String subject = reference.path("subject").asText();
                String qualified = subject.startsWith(":.") ? subject : context + subject;
                int version = reference.path("version").asInt();
                collect(
                        transport.send(
                                "/subjects/" + encode(qualified) + "/versions/" + (version < 0 ? "latest" : version)
                                        + "?deleted=true",
                                null),
                        context,
                        seen,
                        texts);
            }
        }
        texts.add(schema.path("schema").asText());
    }

    private static Registered describe(JsonNode answer, List<String> texts) {
        String guid = answer.path("guid").asText("");
        return new Registered(
                answer.path("id").asInt(),
                guid.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}") ? UUID.fromString(guid) : null,
                answer.path("schemaType").asText("AVRO"),
                texts);
    }

    private static JsonNode request(String schemaText) {
        return JsonNodeFactory.instance.objectNode().put("schema", schemaText);
    }

    private static String encode(String subject) {
        return URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
