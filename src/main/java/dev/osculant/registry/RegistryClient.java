package dev.osculant.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.osculant.registry.RegistryException.Refused.Reason;
import dev.osculant.settings.RegistryKeys;
import dev.osculant.settings.Settings;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The registry's calls that a serde needs. Each throws {@link RegistryException}. Threads may share it. */
public final class RegistryClient {
    private static final Logger LOG = LoggerFactory.getLogger(RegistryClient.class);
    private static final int MAX_REFERENCES = 200;

    private final RegistryTransport transport;
    private final boolean normalize;
    private final KeysInUse keysInUse = new KeysInUse();
    private final Set<Integer> schemasWithRules = ConcurrentHashMap.newKeySet();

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
     * @param outage why it cannot be used, or null if it can
     */
    public record Health(@Nullable String outage, long requests, long failures) {
        /** With that outage instead, if there is one. */
        public Health unless(@Nullable String graver) {
            return graver == null ? this : new Health(graver, requests, failures);
        }
    }

    public RegistryClient(Settings settings) {
        transport = new RegistryTransport(settings);
        normalize = settings.get(RegistryKeys.NORMALIZE);
    }

    public Health health() {
        return transport.health();
    }

    KeysInUse keysInUse() {
        return keysInUse;
    }

    public Registered register(String subject, String schemaText) {
        JsonNode answer = transport.send(path(subject) + "/versions?normalize=" + normalize, request(schemaText));
        return describe(answer, List.of(schemaText));
    }

    /**
     * The subject's version of a schema. Some registries compare only the text, so where that finds none, this takes the
     * newest version that passes the test.
     */
    public Registered lookUp(String subject, String schemaText, Predicate<Registered> isSame) {
        try {
            JsonNode answer =
                    transport.send(path(subject) + "?normalize=" + normalize + "&deleted=false", request(schemaText));
            return describe(answer, List.of(schemaText));
        } catch (RegistryException.Refused refused) {
            if (refused.reason() != Reason.NOT_FOUND) {
                throw refused;
            }
            return StreamSupport.stream(
                            transport.send(path(subject) + "/versions", null).spliterator(), false)
                    .map(JsonNode::asInt)
                    .sorted(Comparator.reverseOrder())
                    .map(number -> version(subject, number.toString()))
                    .filter(isSame)
                    .findFirst()
                    .orElseThrow(() -> refused);
        }
    }

    public Registered latest(String subject) {
        return version(subject, "latest");
    }

    private Registered version(String subject, String version) {
        JsonNode answer = transport.send(path(subject) + "/versions/" + version, null);
        return withReferences(answer, contextOf(answer.path("subject").asText(subject), contextOf(subject, "")));
    }

    /**
     * An id belongs to a context, which the registry finds by the subject. A refusal may be {@link Reason#UNCLEAR}, and
     * is not the last word: see {@link Inquiry}.
     */
    Registered byKey(SchemaKey key, String subject) {
        JsonNode answer = transport.ask(
                path(key) + (key instanceof SchemaKey.Id ? "?fetchMaxId=true&subject=" + encode(subject) : ""));
        Registered found =
                withReferences(answer, answer.path("references").isEmpty() ? "" : contextOf(key, subject, answer));
        keysInUse.add(key);
        return found;
    }

    /** Returns if the registry gives any answer of its own. It need not have the subject. */
    void probe(String subject) {
        try {
            transport.send(path(subject) + "/versions/latest", null);
        } catch (RegistryException.Refused answered) {
            // That is an answer too.
        }
    }

    /** Whether the registry lets us read the subject, or says plainly that it has none such. */
    boolean answersFor(String subject) {
        try {
            describe(transport.ask(path(subject) + "/versions/latest"), List.of());
            return true;
        } catch (RegistryException.Refused refused) {
            return refused.reason() != Reason.UNCLEAR;
        }
    }

    /** The context in which the registry found a schema, which for a linked one is not that of the subject we gave. */
    private String contextOf(SchemaKey key, String subject, JsonNode answer) {
        String asked = contextOf(subject, "");
        if (answer.hasNonNull("subject")) {
            return contextOf(answer.get("subject").asText(), asked);
        }
        try {
            if (key instanceof SchemaKey.Id) {
                JsonNode versions = transport.ask(path(key) + "/versions?deleted=true&subject=" + encode(subject));
                return contextOf(versions.path(0).path("subject").asText(), asked);
            }
            String name =
                    transport.ask(path(key) + "/ids").path(0).path("context").asText(".");
            return name.equals(".") ? "" : ":" + name + ":";
        } catch (RegistryException.Refused doesNotSay) {
            return asked;
        }
    }

    /** The prefix, such as {@code :.linked:}, that puts a subject in a context. */
    private static String contextOf(String subject, String otherwise) {
        return subject.startsWith(":.") ? subject.substring(0, subject.indexOf(':', 1) + 1) : otherwise;
    }

    private Registered withReferences(JsonNode answer, String context) {
        if (!answer.path("schema").isTextual()) {
            throw new RegistryException.Unavailable(
                    "The Schema Registry's answer holds no schema. Check schema.registry.url.");
        }
        List<String> texts = new ArrayList<>();
        collect(answer, context, new HashSet<>(), texts);
        warnOfRules(answer);
        return describe(answer, texts);
    }

    /** Confluent's serdes run a schema's rules, which may encrypt or rewrite its fields. */
    private void warnOfRules(JsonNode answer) {
        List<String> types = answer.path("ruleSet").findValuesAsText("type");
        if (!types.isEmpty()
                && schemasWithRules.add(answer.path("schema").asText().hashCode())) {
            LOG.warn(
                    "The registry has rules ({}) for the schema {}, which Osculant does not run: its fields are read and"
                            + " written as they are. To run them, plug in Confluent's serde with value.serde.",
                    String.join(", ", new TreeSet<>(types)),
                    RegistryTransport.parse(answer.path("schema").asText())
                            .path("name")
                            .asText());
        }
    }

    /** A reference that names no context is in that of the schema that makes it. */
    private void collect(JsonNode schema, String context, Set<String> seen, List<String> texts) {
        for (JsonNode reference : schema.path("references")) {
            if (seen.add(reference.path("name").asText()) && seen.size() <= MAX_REFERENCES) {
                String subject = reference.path("subject").asText();
                String qualified = subject.startsWith(":.") ? subject : context + subject;
                int version = reference.path("version").asInt();
                JsonNode referred = transport.ask(
                        path(qualified) + "/versions/" + (version < 0 ? "latest" : version) + "?deleted=true");
                collect(referred, contextOf(qualified, ""), seen, texts);
            }
        }
        texts.add(schema.path("schema").asText());
    }

    private Registered describe(JsonNode answer, List<String> texts) {
        String text = answer.path("guid").asText("");
        UUID guid = text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}") ? UUID.fromString(text) : null;
        int id = answer.path("id").asInt();
        keysInUse.add(new SchemaKey.Id(id));
        keysInUse.add(new SchemaKey.Id(answer.path("maxId").asInt()));
        if (guid != null) {
            keysInUse.add(new SchemaKey.Guid(guid));
        }
        return new Registered(id, guid, answer.path("schemaType").asText("AVRO"), texts);
    }

    private static JsonNode request(String schemaText) {
        return JsonNodeFactory.instance.objectNode().put("schema", schemaText);
    }

    private static String path(String subject) {
        return "/subjects/" + encode(subject);
    }

    private static String path(SchemaKey key) {
        return key instanceof SchemaKey.Id id
                ? "/schemas/ids/" + id.value()
                : "/schemas/guids/" + ((SchemaKey.Guid) key).value();
    }

    private static String encode(String subject) {
        return URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
