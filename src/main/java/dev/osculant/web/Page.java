package dev.osculant.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/**
 * Which satellites to list. Paging by the last id seen stays right while satellites come and go.
 *
 * @param search text that an id must hold
 */
record Page(String search, String after, int limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    static Page of(Request request) {
        return new Page(request.parameter("q"), request.parameter("after"), request.limit(DEFAULT_LIMIT, MAX_LIMIT));
    }

    String asQuery() {
        return "?q=" + URLEncoder.encode(search, UTF_8) + "&after=" + URLEncoder.encode(after, UTF_8) + "&limit="
                + limit;
    }
}
