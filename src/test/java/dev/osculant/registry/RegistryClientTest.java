package dev.osculant.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.osculant.RegistryProxy;
import dev.osculant.Web;
import dev.osculant.WithRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryClientTest extends WithRegistry {
    private static final SchemaKey FIRST = new SchemaKey.Id(1);

    private RegistryProxy proxy;

    @BeforeEach
    void startProxy() throws IOException {
        Web.registered(registryUrl(), "s", "\"int\"");
        proxy = new RegistryProxy(registryUrl());
    }

    @AfterEach
    void stopProxy() {
        proxy.close();
    }

    private RegistryClient client(String... more) {
        return new RegistryClient(
                settings(Stream.concat(Stream.of("schema.registry.url=" + proxy.url()), Stream.of(more))
                        .toArray(String[]::new)));
    }

    /** The 404 and the 200 are a web server's, not a registry's. */
    @ParameterizedTest
    @ValueSource(ints = {RegistryProxy.HANG_UP, 200, 302, 401, 403, 404, 408, 429, 500, 503})
    void onlyTheRegistrysOwnDenialIsAnAnswer(int status) {
        RegistryClient client = client();
        proxy.failWith(status);
        assertThatThrownBy(() -> client.byKey(FIRST, "s")).isInstanceOf(RegistryException.Unavailable.class);
        assertThat(client.health().outage()).contains(proxy.url());
        proxy.failWith(0);
        assertThatThrownBy(() -> client.byKey(new SchemaKey.Id(2), "s"))
                .isInstanceOfSatisfying(
                        RegistryException.Refused.class,
                        refused -> assertThat(refused.isNotFound()).isTrue());
        assertThat(client.health().outage()).isNull();
    }

    @Test
    void aRegistryWithoutGuidsDeniesThemButAProxyInAnOutageDoesNot() throws IOException {
        SchemaKey guid = new SchemaKey.Guid(new UUID(1, 2));
        proxy.failWith(404);
        assertThatThrownBy(() -> client().byKey(guid, "s")).isInstanceOf(RegistryException.Unavailable.class);
        HttpServer older = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        older.createContext("/subjects", exchange -> {
            byte[] body = "{\"error_code\":40401}".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(404, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        older.start();
        try {
            RegistryClient client = client(
                    "schema.registry.url=http://127.0.0.1:" + older.getAddress().getPort());
            assertThatThrownBy(() -> client.byKey(guid, "s")).isInstanceOf(RegistryException.Refused.class);
        } finally {
            older.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://key:head/tail@host", "https://key:head@tail@host"})
    void aPasswordThatIsNotEncodedIsRefusedUnseen(String url) {
        assertThatThrownBy(() -> client("schema.registry.url=" + url))
                .hasMessageContaining("schema.registry.url")
                .message()
                .doesNotContain("head", "tail");
    }

    @Test
    void theNextUrlTakesOverAndStays() {
        proxy.failWith(503);
        RegistryClient client =
                client("schema.registry.url=" + proxy.url() + ", " + registryUrl() + "/", "max.retries=2");
        assertThat(client.byKey(FIRST, "s").texts()).containsExactly("\"int\"");
        client.latest("s");
        assertThat(proxy.requests()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Basic dXNlcjpwQHNz|basic.auth.credentials.source=USER_INFO&schema.registry.basic.auth.user.info=user:p@ss",
                "Basic dXNlcjpwQHNz|schema.registry.url=http://user:p%40ss@HOST",
                "Basic dXNlcjpwQHNz|basic.auth.credentials.source=SASL_INHERIT&sasl.jaas.config=Module required username=\"user\" password=\"p@ss\";",
                "Bearer fixed|bearer.auth.credentials.source=STATIC_TOKEN&bearer.auth.token=fixed",
                "Bearer issued|bearer.auth.credentials.source=OAUTHBEARER&bearer.auth.issuer.endpoint.url=http://HOST/token&bearer.auth.client.id=a&bearer.auth.client.secret=b"
            })
    void credentials(String header, String settings) {
        proxy.demand(header);
        assertThatThrownBy(() -> client().latest("s")).hasMessageContaining("credentials");
        RegistryClient client = client(settings.replace("http://HOST", proxy.url())
                .replace("HOST", proxy.url().substring(7))
                .split("&"));
        assertThat(client.latest("s").id()).isEqualTo(1);
        proxy.failWith(500);
        assertThatThrownBy(() -> client.latest("s")).message().doesNotContain("p@ss", "p%40ss");
        assertThat(proxy.requests()).filteredOn("/token"::equals).hasSizeLessThan(2);
    }
}
