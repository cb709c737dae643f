package dev.osculant.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.osculant.RegistryProxy;
import dev.osculant.Web;
import dev.osculant.cli.Commands;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.embedded.EmbeddedKafka;
import dev.osculant.embedded.EmbeddedRegistry;
import dev.osculant.records.RecordKind;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.TopicRole;
import dev.osculant.topics.Topics;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.TrustManagerFactory;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SASL over TLS with only the ACLs of docs/operations.md, and a registry behind mutual TLS and a password. */
@Tag("faults")
class SecuredClusterIT {
    private static final String STORE_PASSWORD = "store-secret";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%1$s\" password=\"%1$s-secret\"%2$s;";

    @TempDir
    private Path folder;

    @Test
    void thePipelineRunsAndNoSecretShows() throws Exception {
        Path keys = selfSignedKeys();
        List<SatelliteState> states = Deployment.fleet(Deployment.ids(4), 300);
        try (EmbeddedKafka kafka = new EmbeddedKafka(folder.resolve("kafka"), 0, brokerSettings(keys));
                EmbeddedRegistry registry = new EmbeddedRegistry(folder.resolve("schemas.jsonl"), 0);
                RegistryProxy proxy = new RegistryProxy(registry.url(), mutualTlsServer(keys));
                Deployment live = new Deployment(kafka.bootstrapServers(), proxy.url(), folder, "secured")) {
            proxy.demand("Basic " + Base64.getEncoder().encodeToString("user:registry-secret".getBytes(UTF_8)));
            live.set("security.protocol", "SASL_SSL")
                    .set("sasl.mechanism", "PLAIN")
                    .set("basic.auth.credentials.source", "USER_INFO")
                    .set("basic.auth.user.info", "user:registry-secret");
            stores(keys).forEach((key, value) -> live.set(key, value).set("schema.registry." + key, value));

            Commands.Result stranger = live.set("sasl.jaas.config", LOGIN.formatted("stranger", ""))
                    .command("", "tail", "alerts");
            assertThat(stranger.err()).hasLineCount(1).contains("sasl.*").doesNotContain("-secret");
            prepare(live.set("sasl.jaas.config", LOGIN.formatted("admin", "")));
            JarProcess service = live.set("sasl.jaas.config", LOGIN.formatted("service", ""))
                    .set("log.level", "debug")
                    .set("log.format", "json")
                    .run("a");
            live.set("sasl.jaas.config", LOGIN.formatted("admin", "")).publish(states);
            live.assertResultsOf(states);

            assertThat(Web.json(service.url() + "/api/alerts").get("alerts")).hasSize(4);
            String pages = Stream.of("/metrics", "/api/status", "/health/ready")
                    .map(path -> Web.get(service.url() + path).body())
                    .collect(joining());
            assertThat(service.stop()).isZero();
            assertThat(service.err() + service.out() + pages).doesNotContain("-secret");
            assertThat(service.err().lines().map(Commands::json))
                    .isNotEmpty()
                    .noneMatch(line -> line.get("level").asText().equals("ERROR"));
        }
    }

    /** The service may create nothing, so its topics are made for it. */
    private static void prepare(Deployment live) {
        List<AclBinding> acls = new ArrayList<>();
        allow(acls, ResourceType.TOPIC, live.topic(RecordKind.STATES), PatternType.LITERAL, AclOperation.READ);
        RecordKind.OUTPUTS.forEach(kind -> allow(
                acls,
                ResourceType.TOPIC,
                live.topic(kind),
                PatternType.LITERAL,
                AclOperation.READ,
                AclOperation.WRITE));
        allow(acls, ResourceType.TOPIC, "secured-", PatternType.PREFIXED, AclOperation.READ, AclOperation.WRITE);
        allow(acls, ResourceType.GROUP, "secured", PatternType.LITERAL, AclOperation.READ);
        allow(acls, ResourceType.TRANSACTIONAL_ID, "secured-", PatternType.PREFIXED, AclOperation.WRITE);
        try (Cluster cluster = live.cluster()) {
            Cluster.await(cluster.admin().createAcls(acls).all(), "create ACLs");
            new Topics(cluster)
                    .ensure(Stream.of(RecordKind.values()).map(live::topic).toList(), TopicRole.RECORDS, 2, Map.of());
            new Topics(cluster)
                    .ensure(
                            List.of("secured-tracks-changelog", "secured-history-changelog"),
                            TopicRole.CHANGELOG,
                            2,
                            Map.of());
        }
    }

    private static void allow(
            List<AclBinding> acls, ResourceType type, String name, PatternType pattern, AclOperation... operations) {
        Stream.of(operations)
                .forEach(operation -> acls.add(new AclBinding(
                        new ResourcePattern(type, name, pattern),
                        new AccessControlEntry("User:service", "*", operation, AclPermissionType.ALLOW))));
    }

    private static Map<String, String> stores(Path keys) {
        return Map.of(
                "ssl.keystore.location",
                keys.toString(),
                "ssl.keystore.password",
                STORE_PASSWORD,
                "ssl.truststore.location",
                keys.toString(),
                "ssl.truststore.password",
                STORE_PASSWORD);
    }

    private static Map<String, String> brokerSettings(Path keys) {
        Map<String, String> settings = new HashMap<>(stores(keys));
        settings.putAll(Map.of(
                "listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms", "PLAIN",
                "sasl.mechanism.inter.broker.protocol", "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                        LOGIN.formatted("admin", " user_admin=\"admin-secret\" user_service=\"service-secret\""),
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users", "User:admin;User:ANONYMOUS"));
        return settings;
    }

    private Path selfSignedKeys() throws IOException, InterruptedException {
        Path keys = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        return keys;
    }

    private static HttpsServer mutualTlsServer(Path keys) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(keys.toFile(), STORE_PASSWORD.toCharArray());
        KeyManagerFactory identity = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        identity.init(store, STORE_PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(identity.getKeyManagers(), trust.getTrustManagers(), null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context) {
            @Override
            public void configure(HttpsParameters parameters) {
                SSLParameters demanding = context.getDefaultSSLParameters();
                demanding.setNeedClientAuth(true);
                parameters.setSSLParameters(demanding);
            }
        });
        return server;
    }
}
