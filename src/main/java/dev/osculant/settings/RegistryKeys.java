package dev.osculant.settings;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.kafka.common.config.SaslConfigs;
import org.jspecify.annotations.Nullable;

/** The settings of the registry client, under Confluent's names. */
public final class RegistryKeys {
    /** Each of these also takes Confluent's prefix. */
    static final String PREFIX = "schema.registry.";

    public static final String SSL_PREFIX = PREFIX + "ssl.";
    public static final String HEADER_PREFIX = "request.header.";

    /** Confluent's other settings, which are refused by name unless {@code value.serde} is there to take them. */
    static final Pattern UNSUPPORTED = Pattern.compile(
            "(schema\\.registry|basic\\.auth|bearer\\.auth|avro|specific\\.avro|rule|latest\\.cache|missing)\\..*"
                    + "|(key|value)\\.(subject|schema)\\..*|use\\.(schema|latest)\\..*|(id|latest)\\.compatibility\\.strict"
                    + "|context\\.name\\.strategy|max\\.schemas\\.per\\.subject|schema\\.(reflection|format)|propagate\\.schema\\.tags");

    private static final List<Setting<?>> ALL = new ArrayList<>();
    private static final Setting.Type<Integer> COUNT = Setting.Type.integer(0, Integer.MAX_VALUE);

    public static final Setting<List<URI>> URLS = operational(
            "schema.registry.url",
            new Setting.Type<>(
                    "http or https URLs, with commas between and any password percent-encoded", RegistryKeys::urls),
            "http://127.0.0.1:8081",
            "The Schema Registry. When one URL fails, the next is used and stays in use.");
    public static final Setting<Boolean> RANDOMIZE = operational(
            "schema.registry.url.randomize",
            Setting.Type.BOOLEAN,
            "false",
            "Whether to start at a random URL of the list.");
    public static final Setting<Boolean> AUTO_REGISTER = operational(
            "auto.register.schemas",
            Setting.Type.BOOLEAN,
            "true",
            "Whether to register our schemas. If not, they must be there already.");
    public static final Setting<Boolean> USE_LATEST = operational(
            "use.latest.version",
            Setting.Type.BOOLEAN,
            "false",
            "Without auto-registration, write with each subject's latest schema, which must be able to read ours.");
    public static final Setting<Boolean> NORMALIZE = operational(
            "normalize.schemas",
            Setting.Type.BOOLEAN,
            "false",
            "Whether the registry should normalize schemas when it compares them.");
    public static final Setting<String> SUBJECT_STRATEGY = operational(
            "value.subject.name.strategy",
            classNamed("TopicNameStrategy", "RecordNameStrategy", "TopicRecordNameStrategy"),
            "TopicNameStrategy",
            "How subjects are named. Confluent's full class names work too.");
    public static final Setting<String> ID_SERIALIZER = operational(
            "value.schema.id.serializer",
            classNamed("PrefixSchemaIdSerializer", "HeaderSchemaIdSerializer"),
            "PrefixSchemaIdSerializer",
            "Whether records name their schema by an id before the body, or by a GUID in a header.");
    public static final Setting<String> ID_DESERIALIZER = operational(
            "value.schema.id.deserializer",
            classNamed("DualSchemaIdDeserializer"),
            "DualSchemaIdDeserializer",
            "Both framings are always read.");
    public static final Setting<Boolean> FAIL_ON_TRAILING_DATA = shapingResults(
            "avro.fail.on.trailing.data",
            Setting.Type.BOOLEAN,
            "false",
            "Whether bytes after a state's Avro body make it `UNDECODABLE`.");
    public static final Setting<Integer> NEW_ID_WAIT_MS = operational(
            "registry.new.id.wait.ms",
            COUNT,
            "5000",
            "How long a schema id that could be new is asked for again, in case a replica of the registry is behind.");

    public static final Setting<Integer> MAX_RETRIES = operational(
            "max.retries", COUNT, "3", "Retries of one request on one URL. The service itself never stops retrying.");
    public static final Setting<Integer> RETRY_WAIT_MS = operational(
            "retries.wait.ms", COUNT, "250", "The first wait between retries, which then doubles, with full jitter.");
    public static final Setting<Integer> RETRY_MAX_WAIT_MS =
            operational("retries.max.wait.ms", COUNT, "5000", "The longest such wait.");
    public static final Setting<Integer> CONNECT_TIMEOUT_MS =
            operational("http.connect.timeout.ms", COUNT, "3000", "How long to wait for a connection to the registry.");
    public static final Setting<Integer> READ_TIMEOUT_MS =
            operational("http.read.timeout.ms", COUNT, "15000", "How long to wait for its answer.");
    public static final Setting<String> BASIC_SOURCE = operational(
            "basic.auth.credentials.source",
            Setting.Type.oneOf("URL", "USER_INFO", "SASL_INHERIT"),
            "",
            "Where the user and password are: in the URL, in `basic.auth.user.info`, or in `sasl.jaas.config`.");
    public static final Setting<String> BASIC_USER_INFO = operational(
            "basic.auth.user.info",
            new Setting.Type<>("user:password", text -> text.contains(":") ? text : null),
            "",
            "The credentials for `USER_INFO`.");
    public static final Setting<String> BEARER_SOURCE = operational(
            "bearer.auth.credentials.source",
            Setting.Type.oneOf("STATIC_TOKEN", "OAUTHBEARER"),
            "",
            "Where the bearer token comes from.");
    public static final Setting<String> BEARER_TOKEN =
            operational("bearer.auth.token", Setting.Type.TEXT, "", "The token for `STATIC_TOKEN`.");
    public static final Setting<List<URI>> BEARER_ISSUER = operational(
            "bearer.auth.issuer.endpoint.url",
            new Setting.Type<>("an http or https URL", RegistryKeys::urls),
            "",
            "The OAuth token endpoint for `OAUTHBEARER`.");
    public static final Setting<String> BEARER_CLIENT_ID =
            operational("bearer.auth.client.id", Setting.Type.TEXT, "", "The OAuth client.");
    public static final Setting<String> BEARER_CLIENT_SECRET =
            operational("bearer.auth.client.secret", Setting.Type.TEXT, "", "Its secret.");
    public static final Setting<String> BEARER_SCOPE =
            operational("bearer.auth.scope", Setting.Type.TEXT, "", "The scope to ask for.");
    public static final Setting<Integer> BEARER_EXPIRY_BUFFER_S = operational(
            "bearer.auth.cache.expiry.buffer.seconds", COUNT, "300", "How long before its expiry a token is renewed.");
    public static final Setting<String> BEARER_CLUSTER =
            operational("bearer.auth.logical.cluster", Setting.Type.TEXT, "", "Sent as `target-sr-cluster`.");
    public static final Setting<String> BEARER_POOL =
            operational("bearer.auth.identity.pool.id", Setting.Type.TEXT, "", "Sent as `Confluent-Identity-Pool-Id`.");
    public static final Setting<String> PROXY_HOST = operational(
            "proxy.host",
            Setting.Type.TEXT,
            "",
            "An HTTP proxy for the registry. Without it, the JVM's proxy properties apply.");
    public static final Setting<Integer> PROXY_PORT =
            operational("proxy.port", Setting.Type.integer(1, 65_535), "3128", "Its port.");

    private RegistryKeys() {}

    /** In the order of the reference page. */
    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** Kafka's own {@code sasl.jaas.config} is among them, for {@code SASL_INHERIT}. */
    static boolean isReadByClient(String key) {
        return key.startsWith(PREFIX)
                || key.startsWith(HEADER_PREFIX)
                || key.equals(SaslConfigs.SASL_JAAS_CONFIG)
                || ALL.stream().anyMatch(setting -> setting.key().equals(key));
    }

    private static @Nullable List<URI> urls(String text) {
        List<URI> urls = Arrays.stream(text.split(",", -1))
                .map(url -> URI.create(url.strip().replaceFirst("/+$", "")))
                .toList();
        return urls.stream()
                        .allMatch(url -> url.getRawAuthority() != null
                                && url.toString().lastIndexOf('@')
                                        == url.toString().indexOf('@')
                                && url.toString().contains("@")
                                        == url.getRawAuthority().contains("@")
                                && String.valueOf(url.getScheme()).matches("https?"))
                ? urls
                : null;
    }

    private static Setting.Type<String> classNamed(String... names) {
        Setting.Type<String> simple = Setting.Type.oneOf(names);
        return new Setting.Type<>(
                simple.description(), text -> simple.parser().apply(text.replaceFirst("^io\\.confluent\\..*\\.", "")));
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
