package dev.osculant.web;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be asked for. A test holds the OpenAPI file to the list of these.
 *
 * @param path a trailing {id} takes the rest of the path, slashes and all
 * @param open whether it is served without the token
 */
record Route(String method, String path, boolean open, Handler handler) {
    private static final String ID = "{id}";

    interface Handler {
        void handle(Request request) throws IOException;
    }

    static Route get(String path, Handler handler) {
        return new Route("GET", path, false, handler);
    }

    /** The id in that path, empty for a route that has none, or null if the path is not this route's. */
    @Nullable
    String match(String decodedPath) {
        if (!path.endsWith(ID)) {
            return path.equals(decodedPath) ? "" : null;
        }
        int start = path.length() - ID.length();
        return decodedPath.length() > start && decodedPath.regionMatches(0, path, 0, start)
                ? decodedPath.substring(start)
                : null;
    }
}
