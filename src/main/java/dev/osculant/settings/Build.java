package dev.osculant.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which Osculant this is. The commit is {@code unknown} in a build from sources without their git history. */
public record Build(String version, String commit) {
    public static final Build CURRENT = read();

    private static Build read() {
        Properties properties = new Properties();
        try (InputStream file = Build.class.getResourceAsStream("build.properties")) {
            if (file != null) {
                properties.load(file);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        String changed = Boolean.parseBoolean(properties.getProperty("git.dirty")) ? "-dirty" : "";
        return new Build(
                Objects.requireNonNullElse(Build.class.getPackage().getImplementationVersion(), "(not packaged)"),
                properties.getProperty("git.commit.id", "unknown") + changed);
    }

    @Override
    public String toString() {
        return version + " (commit " + commit + ")";
    }
}
