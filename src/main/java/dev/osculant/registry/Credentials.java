package dev.osculant.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.osculant.settings.RegistryKeys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.common.config.SaslConfigs;
import org.jspecify.annotations.Nullable;

/** The headers that authenticate a request to the registry. */
final class Credentials {
    private static final Pattern JAAS_OPTION =
            Pattern.compile("(username|password)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s;]+))");

    private final Settings settings;
    private final Http http;
    private final Map<String, String> fixed;
    private final boolean fromUrl;
    private final boolean fromIssuer;
    private @Nullable String issuedToken;
    private long renewAtNanos;

    Credentials(Settings settings, Http http) {
        this.settings = settings;
        this.http = http;
        // Credentials that are given without their source are meant to be used.
        String basic = settings.find(RegistryKeys.BASIC_SOURCE)
                .orElse(settings.isSet(RegistryKeys.BASIC_USER_INFO) ? "USER_INFO" : "");
        String bearer = settings.find(RegistryKeys.BEARER_SOURCE)
                .orElse(settings.isSet(RegistryKeys.BEARER_TOKEN) ? "STATIC_TOKEN" : "");
        if (!basic.isEmpty() && !bearer.isEmpty()) {
            throw new SettingException("Both basic.auth.* and bearer.auth.* are set for the registry. Remove one.");
        }
        fixed = new HashMap<>(settings.under(RegistryKeys.HEADER_PREFIX));
        settings.find(RegistryKeys.BEARER_CLUSTER).ifPresent(cluster -> fixed.put("target-sr-cluster", cluster));
        settings.find(RegistryKeys.BEARER_POOL).ifPresent(pool -> fixed.put("Confluent-Identity-Pool-Id", pool));
        switch (basic + bearer) {
            case "USER_INFO" -> fixed.put("Authorization", basic(settings.get(RegistryKeys.BASIC_USER_INFO)));
            case "SASL_INHERIT" -> fixed.put("Authorization", basic(saslUserInfo(settings)));
            case "STATIC_TOKEN" -> fixed.put("Authorization", "Bearer " + settings.get(RegistryKeys.BEARER_TOKEN));
            case "OAUTHBEARER" ->
                List.of(RegistryKeys.BEARER_ISSUER, RegistryKeys.BEARER_CLIENT_ID, RegistryKeys.BEARER_CLIENT_SECRET)
                        .forEach(settings::get);
            default -> {}
        }
        fromIssuer = bearer.equals("OAUTHBEARER");
        fromUrl = !fromIssuer && !fixed.containsKey("Authorization");
    }

    Map<String, String> headersFor(URI registry) throws IOException {
        Map<String, String> headers = new HashMap<>(fixed);
        if (fromIssuer) {
            headers.put("Authorization", "Bearer " + token());
        } else if (fromUrl && registry.getUserInfo() != null) {
            headers.put("Authorization", basic(registry.getUserInfo()));
        }
        return headers;
    }

    /** After a refusal, so that a revoked token is not used until it would have expired. */
    synchronized void forgetToken() {
        issuedToken = null;
    }

    /** OAuth's client credentials grant. */
    private synchronized String token() throws IOException {
        if (issuedToken == null || System.nanoTime() - renewAtNanos > 0) {
            String scope = settings.find(RegistryKeys.BEARER_SCOPE)
                    .map(text -> "&scope=" + URLEncoder.encode(text, UTF_8))
                    .orElse("");
            Http.Response response = http.send(
                    settings.get(RegistryKeys.BEARER_ISSUER).get(0).toString(),
                    Map.of(
                            "Content-Type",
                            "application/x-www-form-urlencoded",
                            "Accept",
                            "application/json",
                            "Authorization",
                            basic(settings.get(RegistryKeys.BEARER_CLIENT_ID) + ":"
                                    + settings.get(RegistryKeys.BEARER_CLIENT_SECRET))),
                    "grant_type=client_credentials" + scope);
            JsonNode grant = RegistryTransport.parse(response.body());
            if (response.status() != 200 || !grant.path("access_token").isTextual()) {
                throw new IOException(
                        "the OAuth issuer gave no token (HTTP " + response.status() + "); check bearer.auth.*");
            }
            long lifeS = grant.path("expires_in").asLong(0);
            renewAtNanos = System.nanoTime()
                    + TimeUnit.SECONDS.toNanos(
                            Math.max(lifeS / 2, lifeS - settings.get(RegistryKeys.BEARER_EXPIRY_BUFFER_S)));
            issuedToken = grant.path("access_token").asText();
        }
        return issuedToken;
    }

    private static String saslUserInfo(Settings settings) {
        Map<String, String> options = new HashMap<>();
        JAAS_OPTION
                .matcher(settings.forKafka().getOrDefault(SaslConfigs.SASL_JAAS_CONFIG, ""))
                .results()
                .forEach(option -> options.put(
                        option.group(1),
                        IntStream.rangeClosed(2, 4)
                                .mapToObj(option::group)
                                .filter(Objects::nonNull)
                                .collect(joining())));
        if (options.size() < 2) {
            throw new SettingException(
                    "basic.auth.credentials.source=SASL_INHERIT needs a username and a password in sasl.jaas.config.");
        }
        return options.get("username") + ":" + options.get("password");
    }

    private static String basic(String userInfo) {
        return "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
    }
}
