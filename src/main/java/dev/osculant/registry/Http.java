package dev.osculant.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.settings.RegistryKeys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;

/** One HTTP exchange, with the TLS, proxy and timeouts of the settings. */
final class Http {
    private static final int MAX_BODY_BYTES = 8 << 20;

    record Response(int status, String body) {}

    /** Without one, the JVM's own properties, such as {@code https.proxyHost}, decide. */
    private final @Nullable Proxy proxy;

    private final int connectTimeoutMs;
    private final int readTimeoutMs;
    private final @Nullable SSLSocketFactory sockets;
    private final boolean verifyHostName;

    Http(Settings settings) {
        proxy = settings.find(RegistryKeys.PROXY_HOST)
                .map(host -> new Proxy(
                        Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(host, settings.get(RegistryKeys.PROXY_PORT))))
                .orElse(null);
        connectTimeoutMs = settings.get(RegistryKeys.CONNECT_TIMEOUT_MS);
        readTimeoutMs = settings.get(RegistryKeys.READ_TIMEOUT_MS);
        Map<String, String> tls = new HashMap<>();
        settings.under(RegistryKeys.SSL_PREFIX).forEach((key, value) -> tls.put("ssl." + key, value));
        sockets = tls.isEmpty() ? null : sockets(tls);
        verifyHostName = !"".equals(tls.get(SslConfigs.SSL_ENDPOINT_IDENTIFICATION_ALGORITHM_CONFIG));
    }

    /** Kafka's own loader, so that key stores and PEM work exactly as they do for the brokers. */
    private static SSLSocketFactory sockets(Map<String, String> tls) {
        for (String key : List.of(
                SslConfigs.SSL_CIPHER_SUITES_CONFIG,
                SslConfigs.SSL_ENABLED_PROTOCOLS_CONFIG,
                SslConfigs.SSL_ENGINE_FACTORY_CLASS_CONFIG)) {
            if (tls.containsKey(key)) {
                throw new SettingException(
                        "The setting schema.registry." + key + " is not supported. Remove it, and use the JVM's"
                                + " jdk.tls.client.protocols or jdk.tls.client.cipherSuites property.");
            }
        }
        try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
            factory.configure(new ConfigDef().withClientSslSupport().parse(tls));
            return factory.sslContext().getSocketFactory();
        } catch (KafkaException unusable) {
            throw new SettingException(
                    "The schema.registry.ssl.* settings cannot be used: " + unusable.getMessage() + ".");
        }
    }

    /** A POST if there is a body, else a GET. Redirects are not followed, since they would carry the credentials. */
    Response send(String url, Map<String, String> headers, @Nullable String body) throws IOException {
        URL address = URI.create(url).toURL();
        HttpURLConnection connection =
                (HttpURLConnection) (proxy == null ? address.openConnection() : address.openConnection(proxy));
        if (connection instanceof HttpsURLConnection secure && sockets != null) {
            secure.setSSLSocketFactory(sockets);
            if (!verifyHostName) {
                // The user has emptied ssl.endpoint.identification.algorithm. The certificate chain is still checked.
                secure.setHostnameVerifier((host, session) -> true);
            }
        }
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(connectTimeoutMs);
        connection.setReadTimeout(readTimeoutMs);
        headers.forEach(connection::setRequestProperty);
        if (body != null) {
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(UTF_8));
            }
        }
        int status = connection.getResponseCode();
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return new Response(status, in == null ? "" : new String(in.readNBytes(MAX_BODY_BYTES), UTF_8));
        }
    }
}
