package dev.osculant.settings;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.Body;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.reference.TimeFormat;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import dev.osculant.tracking.TrackingOptions;
import dev.osculant.tracking.dynamics.HarmonicField;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Osculant's own settings, and those of Kafka's that it gives a default. */
public final class Keys {
    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final Map<RecordKind, Setting<String>> TOPICS = new EnumMap<>(RecordKind.class);

    public static final Setting<String> BOOTSTRAP_SERVERS = operational(
            "bootstrap.servers",
            Setting.Type.TEXT,
            "127.0.0.1:9092",
            "The Kafka brokers to ask first, as host:port with commas between.");
    public static final Setting<String> APPLICATION_ID = operational(
            "application.id",
            Setting.Type.TOPIC,
            "osculant",
            "The consumer group, and the prefix of the changelog topics. Instances that share it share the work.");
    public static final Setting<Path> STATE_DIR = operational(
            "state.dir",
            Setting.Type.FILE,
            "",
            "Where the state stores live; one for each instance. Without it, a folder for this user and cluster under the temporary directory.");

    static {
        for (RecordKind kind : RecordKind.values()) {
            TOPICS.put(
                    kind,
                    operational(
                            "topic." + kind.label(),
                            Setting.Type.TOPIC,
                            kind.defaultTopic(),
                            "The topic of `" + kind.recordName() + "` records."));
        }
    }

    public static final Setting<Integer> TOPIC_PARTITIONS = operational(
            "topic.partitions",
            Setting.Type.integer(1, 10_000),
            "4",
            "The partitions of each topic that Osculant creates. They bound how many threads can work at once.");
    public static final Setting<Boolean> TOPIC_CREATE = operational(
            "topic.create",
            Setting.Type.BOOLEAN,
            "true",
            "Whether to create missing topics, rather than stop and name them.");
    public static final Setting<Boolean> TOPIC_CHECK = operational(
            "topic.check",
            Setting.Type.BOOLEAN,
            "true",
            "Whether to refuse a topic whose `cleanup.policy` would lose records that its [role](operations.md#topics) needs, rather than warn of it.");
    public static final Setting<Duration> CONNECT_TIMEOUT = operational(
            "connect.timeout",
            Setting.Type.DURATION,
            "5s",
            "How long a command waits for Kafka at its start, and the readiness probe later. Unless it is set, an address that takes connections has 30 s to answer.");
    public static final Setting<List<Path>> PLUGIN_PATH = operational(
            "plugin.path",
            new Setting.Type<>(
                    "paths with commas between",
                    text -> Stream.of(text.split(",", -1))
                            .map(String::strip)
                            .filter(path -> !path.isEmpty())
                            .map(Path::of)
                            .toList()),
            "",
            "Jars to add, or directories of them: login modules, callback handlers, config providers, interceptors or a serde.");
    public static final Setting<Integer> ERROR_RAW_BYTES = shapingResults(
            "errors.max.raw.bytes",
            Setting.Type.integer(0, Integer.MAX_VALUE),
            "900000",
            "How much of a failed input its error record keeps. It must leave 10 kB within the error topic's `max.message.bytes`.");

    public static final Setting<Integer> STORE_MEMORY_MB = operational(
            "store.memory.mb",
            Setting.Type.integer(16, 1 << 20),
            "256",
            "The native memory that all RocksDB stores of the process share, for their cache and write buffers.");
    public static final Setting<Boolean> REGISTRY_CHECK = operational(
            "registry.check",
            Setting.Type.BOOLEAN,
            "true",
            "Whether to refuse a registry that does not know the schema of the records already on the elements topic, or for `redrive` the error topic.");

    public static final Setting<Boolean> ALLOW_OFFSET_RESET = operational(
            "allow.offset.reset",
            Setting.Type.BOOLEAN,
            "false",
            "Whether to go on from the oldest records when the group's offsets are lost, though results may be written a second time.");

    public static final Setting<Boolean> REJECT_OPEN_ORBITS = shapingResults(
            "reject.open.orbits",
            Setting.Type.BOOLEAN,
            "false",
            "Whether a parabola or hyperbola is a `NOT_ELLIPTIC` error.");
    public static final Setting<Boolean> BROUWER_ELEMENTS = shapingResults(
            "elements.brouwer",
            Setting.Type.BOOLEAN,
            "false",
            "Whether the elements include Brouwer-Lyddane [mean elements](elements.md#mean-elements).");
    public static final Setting<ReferenceFrame> OUTPUT_FRAME = shapingResults(
            "output.frame",
            new Setting.Type<>(
                    "an inertial frame, such as GCRF or EME2000",
                    text -> Optional.ofNullable(ReferenceFrame.named(text))
                            .filter(ReferenceFrame::isInertial)
                            .orElse(null)),
            "",
            "The frame of all elements. Without it, each inertial state keeps its own, and Earth-fixed ones go to GCRF.");
    public static final Setting<Path> EOP_FILE = shapingResults(
            "eop.file",
            Setting.Type.FILE,
            "",
            "Earth orientation data in the IERS finals2000A format, read at the start.");
    public static final Setting<Path> GRAVITY_FILE = shapingResults(
            "gravity.file",
            Setting.Type.FILE,
            "",
            "The Earth's gravity field in the ICGEM format, read at the start. With it, precise feeds show smaller burns.");
    public static final Setting<Integer> GRAVITY_DEGREE = shapingResults(
            "gravity.degree",
            Setting.Type.integer(4, HarmonicField.MAX_DEGREE),
            "20",
            "The degree and order to which the tracker uses that field. Its cost goes as the square.");
    public static final Setting<Path> LEAP_SECONDS_FILE = shapingResults(
            "leap.seconds.file",
            Setting.Type.FILE,
            "",
            "A newer leap-second table: `Leap_Second.dat`, `leap-seconds.list` or `tai-utc.dat`.");

    /** The fields of a state, each with the setting that finds it in another schema. */
    public static final Map<String, Setting<String>> INPUT_FIELDS = inputFields();

    public static final Setting<Units> INPUT_UNITS = shapingResults(
            "input.units",
            new Setting.Type<>("km, m or au", text -> Units.valueOf(text.toUpperCase(Locale.ROOT))),
            "km",
            "The units on the state topic: km and km/s, m and m/s, or au and au/day. A covariance has the same. mu is always in km^3/s^2.");
    public static final Setting<ReferenceFrame> INPUT_FRAME = shapingResults(
            "input.frame",
            new Setting.Type<>("a frame", ReferenceFrame::named),
            "",
            "The frame of records that have none. Without it, EME2000 is assumed, with a warning.");
    public static final Setting<String> INPUT_CENTER = shapingResults(
            "input.center", Setting.Type.TEXT, SatelliteState.DEFAULT_CENTER, "The centre of records that have none.");
    public static final Setting<TimeSystem> INPUT_TIME_SCALE = shapingResults(
            "input.time.scale",
            new Setting.Type<>("a time scale, such as UTC, TAI or GPS", TimeSystem::named),
            "UTC",
            "The scale of epochs that are strings, plain numbers or local timestamps.");
    public static final Setting<TimeFormat> INPUT_TIME_FORMAT = shapingResults(
            "input.time.format",
            new Setting.Type<>(TimeFormat.LABELS, TimeFormat::named),
            "",
            "How to read epochs that are plain numbers or slashed dates. Without it, a number is told by its size.");

    public static final Setting<Integer> MAX_GAP_REVOLUTIONS = shapingResults(
            "track.max.gap.revolutions",
            Setting.Type.integer(1, 2000),
            String.valueOf(TrackingOptions.DEFAULTS.maxGapRevolutions()),
            "The longest gap across which passages are inferred. After a longer one the track restarts.");
    public static final Setting<Duration> TRACK_EXPIRY = operational(
            "track.expiry",
            Setting.Type.DURATION,
            "90d",
            "How long, by the wall clock, a silent satellite stays in the stores. 0 keeps it for ever.");
    public static final Setting<Duration> REORDER_GRACE = operational(
            "track.reorder.grace",
            Setting.Type.DURATION,
            "60s",
            "The longest that the service keeps a state waiting for earlier ones in a backlog. 0 tracks each as it comes.");
    public static final Setting<Double> AGREEMENT_M = shapingResults(
            "track.agreement.m",
            Setting.Type.number(0),
            String.valueOf(1000 * TrackingOptions.DEFAULTS.agreementKm()),
            "How far apart two sources or ephemerides may be, beyond their noise, and still make one track.");
    public static final Setting<Double> GAP_STEPS = shapingResults(
            "alert.gap.steps",
            Setting.Type.number(2),
            String.valueOf(TrackingOptions.DEFAULTS.gapSteps()),
            "How many usual steps a gap must exceed, besides one period, to be a `TRACK_GAP`.");
    public static final Setting<Double> LOW_PERIAPSIS_KM = shapingResults(
            "alert.low.periapsis.km",
            Setting.Type.number(0),
            String.valueOf(TrackingOptions.DEFAULTS.lowPeriapsisKm().get("EARTH")),
            "The altitude over the Earth's equatorial radius for `LOW_PERIAPSIS`. For another body, add its name: `alert.low.periapsis.km.moon`.");
    public static final Setting<Double> MANEUVER_MARGIN = shapingResults(
            "alert.maneuver.margin",
            Setting.Type.number(1),
            String.valueOf(TrackingOptions.DEFAULTS.maneuverMargin()),
            "Multiplies what nature and noise are allowed before a change is a `MANEUVER`.");
    public static final Setting<Double> MIN_DELTA_V = shapingResults(
            "alert.maneuver.min.delta.v",
            Setting.Type.number(0),
            String.valueOf(1000 * TrackingOptions.DEFAULTS.minDeltaVKmS()),
            "The smallest `MANEUVER` that is reported, in m/s.");

    public static final Setting<String> HTTP_HOST = operational(
            "http.host", Setting.Type.TEXT, "127.0.0.1", "The address of the probes, metrics, API and dashboard.");
    public static final Setting<Integer> HTTP_PORT =
            operational("http.port", Setting.Type.integer(0, 65_535), "8080", "Their port. 0 takes a free one.");
    public static final Setting<String> HTTP_TOKEN = operational(
            "http.token",
            new Setting.Type<>("printable ASCII without spaces", text -> text.matches("[!-~]+") ? text : null),
            "",
            "The bearer token that all but the probes and the static page then need. Every instance must have the same.");
    public static final Setting<Boolean> HTTP_ALLOW_ANONYMOUS = operational(
            "http.allow.anonymous",
            Setting.Type.BOOLEAN,
            "false",
            "Whether to listen beyond loopback without a token.");
    public static final Setting<String> HTTP_ADVERTISED_HOST = operational(
            "http.advertised.host",
            Setting.Type.TEXT,
            "",
            "The name by which other instances reach this one. Without it, `http.host`, or this machine's address if that is a wildcard.");

    private static final Setting.Type<String> STORE_TYPE = Setting.Type.oneOf("PEM", "PKCS12", "JKS");

    public static final Setting<Path> HTTP_KEYSTORE = operational(
            "http.ssl.keystore.location",
            Setting.Type.FILE,
            "",
            "This instance's certificate chain and private key, read at the start. It turns [TLS](api.md#tls) on.");
    public static final Setting<String> HTTP_KEYSTORE_TYPE =
            operational("http.ssl.keystore.type", STORE_TYPE, "", "Its form. Without it, the file shows which.");
    public static final Setting<String> HTTP_KEYSTORE_PASSWORD =
            operational("http.ssl.keystore.password", Setting.Type.TEXT, "", "Its password. PEM has none.");
    public static final Setting<Path> HTTP_KEY = operational(
            "http.ssl.key.location", Setting.Type.FILE, "", "For PEM, the private key, if it is in a file of its own.");
    public static final Setting<String> HTTP_KEY_PASSWORD = operational(
            "http.ssl.key.password", Setting.Type.TEXT, "", "The private key's password, if it has one of its own.");
    public static final Setting<Path> HTTP_TRUSTSTORE = operational(
            "http.ssl.truststore.location",
            Setting.Type.FILE,
            "",
            "The certificates by which the other instances are trusted. Without it, the JVM's.");
    public static final Setting<String> HTTP_TRUSTSTORE_TYPE =
            operational("http.ssl.truststore.type", STORE_TYPE, "", "Its form. Without it, the file shows which.");
    public static final Setting<String> HTTP_TRUSTSTORE_PASSWORD =
            operational("http.ssl.truststore.password", Setting.Type.TEXT, "", "Its password. PEM has none.");
    public static final Setting<String> HTTP_SSL_MODE = operational(
            "http.ssl.mode",
            Setting.Type.oneOf("offered", "preferred", "required"),
            "required",
            "With a key store, how far TLS has replaced plain HTTP. The first two are steps in a [rollout](api.md#turning-tls-on-without-a-gap).");

    public static final Setting<String> LOG_LEVEL = operational(
            "log.level",
            Setting.Type.oneOf("error", "warn", "info", "debug"),
            "info",
            "How much is logged. Kafka's own progress and stack traces come only with debug.");
    public static final Setting<String> LOG_FORMAT =
            operational("log.format", Setting.Type.oneOf("text", "json"), "text", "The form of log lines.");
    public static final Setting<String> VALUE_SERDE = operational(
            "value.serde",
            Setting.Type.TEXT,
            "",
            "A Kafka `Serde` class for the values of all topics, in place of Osculant's registry client.");

    private Keys() {}

    public static Setting<String> topic(RecordKind kind) {
        return requireNonNull(TOPICS.get(kind));
    }

    /** In the order of the reference page. */
    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static Setting<Double> lowPeriapsisOf(Body body) {
        return new Setting<>(
                LOW_PERIAPSIS_KM.key() + "." + body.name().toLowerCase(Locale.ROOT),
                LOW_PERIAPSIS_KM.type(),
                "",
                true,
                "");
    }

    private static Map<String, Setting<String>> inputFields() {
        Setting.Type<String> path = new Setting.Type<>(
                "a path such as a.b or a.b[0]", text -> text.matches("\\w+(\\.\\w+|\\[\\d{1,6}])*") ? text : null);
        Map<String, Setting<String>> fields = new LinkedHashMap<>();
        for (String field : List.of(
                "satellite_id",
                "epoch",
                "x_km",
                "y_km",
                "z_km",
                "vx_km_s",
                "vy_km_s",
                "vz_km_s",
                "frame",
                "center",
                "mu_km3_s2",
                "covariance",
                "covariance_frame")) {
            fields.put(
                    field,
                    shapingResults("input.field." + field, path, "", "Where another schema keeps `" + field + "`."));
        }
        return Collections.unmodifiableMap(fields);
    }

    /** Defines a setting that changes how Osculant runs, but not what a conversion or a replay gives. */
    private static <T> Setting<T> operational(String key, Setting.Type<T> type, String fallback, String doc) {
        return add(new Setting<>(key, type, fallback, false, doc));
    }

    private static <T> Setting<T> shapingResults(String key, Setting.Type<T> type, String fallback, String doc) {
        return add(new Setting<>(key, type, fallback, true, doc));
    }

    private static <T> Setting<T> add(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
