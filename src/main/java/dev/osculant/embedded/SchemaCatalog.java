package dev.osculant.embedded;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** The embedded registry's subjects and schemas. Every change is a line in a file, forced to disk before it is granted. */
final class SchemaCatalog {
    /** The subject under which the global compatibility level is kept. */
    static final String GLOBAL = "";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern LEVEL = Pattern.compile("NONE|(BACKWARD|FORWARD|FULL)(_TRANSITIVE)?");

    /** A schema, in compact JSON so that layout makes no difference. */
    record Entry(int id, String text, JsonNode references) {

        UUID guid() {
            return UUID.nameUUIDFromBytes((text + references).getBytes(UTF_8));
        }
    }

    private final Path file;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Entry>> subjects = new TreeMap<>();
    private final Map<String, String> levels = new HashMap<>(Map.of(GLOBAL, "BACKWARD"));

    SchemaCatalog(Path file) throws IOException {
        this.file = file;
        byte[] saved = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        int whole = new String(saved, ISO_8859_1).lastIndexOf('\n') + 1;
        for (String line : new String(saved, 0, whole, UTF_8).lines().toList()) {
            apply(JSON.readTree(line));
        }
        // A line that a crash left unfinished was never granted.
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            channel.truncate(whole);
        }
    }

    Set<String> subjects() {
        return subjects.keySet();
    }

    /** Version n is at index n - 1. */
    List<Entry> versions(String subject) {
        List<Entry> versions = subjects.get(subject);
        if (versions == null) {
            throw new ApiError(40401, "Subject '" + subject + "' not found.");
        }
        return versions;
    }

    Entry version(String subject, String version) {
        List<Entry> versions = versions(subject);
        if (!version.matches("latest|-1|[1-9]\\d{0,8}")) {
            throw new ApiError(42202, "The version '" + version + "' is not valid.");
        }
        int number = version.matches("latest|-1") ? versions.size() : Integer.parseInt(version);
        if (number > versions.size()) {
            throw new ApiError(40402, "Version " + version + " not found.");
        }
        return versions.get(number - 1);
    }

    Entry find(Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).findFirst().orElseThrow(() -> new ApiError(40403, "Schema not found."));
    }

    int highestId() {
        return entries.size();
    }

    /** The entry that a request describes, with its id if it has one already. */
    Entry candidate(JsonNode request) {
        if (!request.path("schemaType").asText("AVRO").equals("AVRO")) {
            throw new ApiError(42201, "The embedded registry holds only Avro schemas.");
        }
        JsonNode references = request.path("references").isArray() ? request.get("references") : JSON.createArrayNode();
        try {
            String text = JSON.readTree(request.path("schema").asText()).toString();
            Entry fresh = new Entry(entries.size() + 1, text, references);
            parse(fresh);
            return entries.stream()
                    .filter(entry -> entry.guid().equals(fresh.guid()))
                    .findFirst()
                    .orElse(fresh);
        } catch (JsonProcessingException | RuntimeException invalid) {
            throw new ApiError(42201, "The schema is not valid: " + invalid.getMessage());
        }
    }

    void register(String subject, Entry entry) throws IOException {
        List<Entry> versions = subjects.getOrDefault(subject, List.of());
        if (!versions.contains(entry)) {
            int first = level(subject).endsWith("TRANSITIVE") ? 0 : Math.max(0, versions.size() - 1);
            List<String> conflicts = conflicts(subject, entry, versions.subList(first, versions.size()));
            if (!conflicts.isEmpty()) {
                throw new ApiError(
                        409, "The schema is incompatible with an earlier one of '" + subject + "': " + conflicts);
            }
            save(JSON.createObjectNode()
                    .put("subject", subject)
                    .put("id", entry.id())
                    .put("schema", entry.text())
                    .set("references", entry.references()));
        }
    }

    List<String> conflicts(String subject, Entry entry, List<Entry> earlier) {
        String level = level(subject);
        List<String> conflicts = new ArrayList<>();
        for (Entry old : earlier) {
            if (level.matches("(BACKWARD|FULL).*")) {
                conflicts.addAll(unreadable(entry, old));
            }
            if (level.matches("(FORWARD|FULL).*")) {
                conflicts.addAll(unreadable(old, entry));
            }
        }
        return conflicts;
    }

    String level(String subject) {
        return levels.getOrDefault(subject, requireNonNull(levels.get(GLOBAL)));
    }

    void setLevel(String subject, String level) throws IOException {
        if (!LEVEL.matcher(level).matches()) {
            throw new ApiError(42203, "The compatibility level '" + level + "' is not valid.");
        }
        save(JSON.createObjectNode().put("subject", subject).put("compatibility", level));
    }

    private List<String> unreadable(Entry reader, Entry writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(parse(reader), parse(writer))
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(conflict -> conflict.getType() + " at " + conflict.getLocation() + ": " + conflict.getMessage())
                .toList();
    }

    private Schema parse(Entry entry) {
        return parse(entry, new Schema.Parser(), new HashSet<>());
    }

    private Schema parse(Entry entry, Schema.Parser parser, Set<String> seen) {
        for (JsonNode reference : entry.references()) {
            if (seen.add(reference.path("name").asText())) {
                parse(
                        version(
                                reference.path("subject").asText(),
                                reference.path("version").asText()),
                        parser,
                        seen);
            }
        }
        return parser.parse(entry.text());
    }

    private void save(JsonNode change) throws IOException {
        Files.writeString(file, change + "\n", StandardOpenOption.APPEND, StandardOpenOption.SYNC);
        apply(change);
    }

    private void apply(JsonNode change) {
        String subject = change.path("subject").asText();
        if (change.has("compatibility")) {
            levels.put(subject, change.path("compatibility").asText());
            return;
        }
        int id = change.path("id").asInt();
        if (id > entries.size()) {
            entries.add(new Entry(id, change.path("schema").asText(), change.path("references")));
        }
        subjects.computeIfAbsent(subject, unused -> new ArrayList<>()).add(entries.get(id - 1));
    }
}
