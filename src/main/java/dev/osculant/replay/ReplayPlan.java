package dev.osculant.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.osculant.reference.Epochs;
import dev.osculant.settings.Setting;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.streams.Selection;
import dev.osculant.topics.ClusterException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.TopicPartition;

/**
 * What a replay was asked to do, kept on a topic of its own so that a later run can resume it or refuse to mix with it.
 *
 * @param settings those that change results
 */
record ReplayPlan(int version, String source, Selection selection, Map<String, String> settings, boolean finished) {
    /** In version 1, the tracker took the states as they came. */
    private static final int VERSION = 3;

    static final ObjectMapper JSON = new ObjectMapper();
    /** Up to version 2, a plan holds the settings that match this, as they were written. */
    private static final Pattern KEYS_UP_TO_VERSION_2 =
            Pattern.compile("(input|output|alert|reject|eop|gravity|leap)\\..*|track\\.(max|agreement)\\..*");

    static ReplayPlan of(String source, Selection selection, Settings settings) {
        return new ReplayPlan(VERSION, source, selection, shapingResults(settings, VERSION), false);
    }

    /** A data file goes by its contents, since another process may have it elsewhere, and it may be replaced in place. */
    private static Map<String, String> shapingResults(Settings settings, int version) {
        Map<String, String> shaping = settings.under("");
        if (version <= 2) {
            shaping.keySet().removeIf(key -> !KEYS_UP_TO_VERSION_2.matcher(key).matches());
            return shaping;
        }
        shaping.keySet()
                .retainAll(settings.shapingResults().stream().map(Setting::key).toList());
        for (Setting<?> setting : settings.shapingResults()) {
            if (settings.get(setting) instanceof Path file) {
                shaping.put(setting.key(), digestOf(file));
            }
        }
        return shaping;
    }

    private static String digestOf(Path file) {
        try (DigestInputStream contents =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            contents.transferTo(OutputStream.nullOutputStream());
            return "sha256:"
                    + HexFormat.of().formatHex(contents.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException unreadable) {
            throw new SettingException("Cannot read " + file + " (" + unreadable + ").");
        }
    }

    static ReplayPlan read(byte[] json, String topic) {
        try {
            ReplayPlan plan = JSON.readValue(json, ReplayPlan.class);
            if (plan.version() >= 1 && plan.version() <= VERSION) {
                return plan;
            }
            throw new IOException("version " + plan.version());
        } catch (IOException | IllegalArgumentException foreign) {
            throw new ClusterException(
                    "The topic " + topic + " holds no replay plan that this release can read. Choose another --into.",
                    foreign);
        }
    }

    byte[] toJson() {
        return JSON.valueToTree(this).toString().getBytes(UTF_8);
    }

    boolean sorts() {
        return version > 1;
    }

    ReplayPlan asFinished() {
        return new ReplayPlan(version, source, selection, settings, true);
    }

    /** Whether the same was asked for, though the source may have grown since. */
    boolean asksSameAs(ReplayPlan other, Settings othersSettings) {
        return source.equals(other.source)
                && settings.equals(shapingResults(othersSettings, version))
                && Objects.equals(selection.fromUs(), other.selection.fromUs())
                && Objects.equals(selection.toUs(), other.selection.toUs());
    }

    Map<TopicPartition, Long> ends() {
        List<Long> ends = requireNonNull(selection.endOffsets());
        return IntStream.range(0, ends.size())
                .boxed()
                .collect(Collectors.toMap(partition -> new TopicPartition(source, partition), ends::get));
    }

    String describe() {
        return source
                + (selection.fromUs() == null ? "" : " from " + Epochs.format(selection.fromUs()))
                + (selection.toUs() == null ? "" : " to " + Epochs.format(selection.toUs()))
                + (settings.isEmpty() ? "" : " with " + settings);
    }
}
