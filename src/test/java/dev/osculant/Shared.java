package dev.osculant;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference material beside the project, which is not part of it. */
public final class Shared {

    private Shared() {}

    /** Skips the test if the file is not there. */
    public static Path file(String name) {
        Path path = Path.of("..", "shared", name);
        assumeTrue(Files.exists(path), () -> "Skipped: " + path + " is absent.");
        return path;
    }

    public static String data(String name) {
        return file("data/" + name).toString();
    }
}
