package dev.osculant;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands before a registry, to count its requests, to fail them, or to demand TLS and credentials. */
public final class RegistryProxy implements AutoCloseable {
    /** As a failure: close the connection with no answer. */
    public static final int HANG_UP = -1;

    private final HttpServer server;
    private final String upstream;
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile int failure;
    private volatile String authorization;

    public RegistryProxy(String upstream) throws IOException {
        this(upstream, HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
    }

    public RegistryProxy(String upstream, HttpServer bound) {
        this.upstream = upstream;
        this.server = bound;
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    /** With that HTTP status, or for 0 not at all. */
    public void failWith(int status) {
        failure = status;
    }

    public void demand(String authorizationHeader) {
        authorization = authorizationHeader;
    }

    public List<String> requests() {
        return requests;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            byte[] body = exchange.getRequestBody().readAllBytes();
            boolean token = exchange.getRequestURI().getPath().equals("/token");
            int status = !token
                            && authorization != null
                            && !authorization.equals(
                                    exchange.getRequestHeaders().getFirst("Authorization"))
                    ? 401
                    : failure;
            if (status == HANG_UP) {
                return;
            }
            byte[] answer =
                    (token ? "{\"access_token\":\"issued\",\"expires_in\":3600}" : "<html>no</html>").getBytes(UTF_8);
            if (status == 0 && !token) {
                HttpResponse<byte[]> response = client.sendAsync(
                                HttpRequest.newBuilder(URI.create(upstream + exchange.getRequestURI()))
                                        .method(
                                                exchange.getRequestMethod(),
                                                HttpRequest.BodyPublishers.ofByteArray(body))
                                        .build(),
                                HttpResponse.BodyHandlers.ofByteArray())
                        .join();
                status = response.statusCode();
                answer = response.body();
            }
            exchange.sendResponseHeaders(status == 0 ? 200 : status, answer.length);
            exchange.getResponseBody().write(answer);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
