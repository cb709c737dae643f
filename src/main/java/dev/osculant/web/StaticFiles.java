package dev.osculant.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dashboard's files, from the jar. */
final class StaticFiles {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Pattern NAME = Pattern.compile("\\w+(?:\\.\\w+){0,2}\\.(html|js|css|svg|json)");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");

    private StaticFiles() {}

    static void serve(Request request, String name) throws IOException {
        Matcher plain = NAME.matcher(name);
        try (InputStream file = plain.matches()
                ? StaticFiles.class.getResourceAsStream(name.startsWith("uPlot.") ? UPLOT + name : name)
                : null) {
            if (file == null) {
                throw new HttpError(404, "There is no such file.");
            }
            request.reply(200, requireNonNull(TYPES.get(plain.group(1))), file.readAllBytes());
        }
    }
}
