package dev.osculant.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.osculant.Web;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar as a process of its own, with its output kept under target/logs. */
final class JarProcess implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);
    static final Path TODAYS_JAR = Path.of("target/osculant.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final AtomicInteger STARTED = new AtomicInteger();

    private final Process process;
    private final Path out;
    private final Path err;

    JarProcess(Map<String, String> settings, String... arguments) {
        this(TODAYS_JAR, settings, arguments);
    }

    JarProcess(Path jar, Map<String, String> settings, String... arguments) {
        this(
                arguments[0],
                jar.getParent(),
                List.of("-jar", jar.toAbsolutePath().toString()),
                withSettings(settings, arguments));
    }

    /** Another program than Osculant, which the options name. */
    JarProcess(String logName, Path directory, List<String> javaOptions, String... arguments) {

        // A killed JVM leaves its unpacked native libraries behind, so they go where mvn clean finds them.
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-Xmx768m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + Path.of("target/scratch").toAbsolutePath()));
        command.addAll(javaOptions);
        command.addAll(List.of(arguments));
        try {
            Files.createDirectories(Path.of("target/scratch"));
            Path stem = Files.createDirectories(Path.of("target/logs"))
                    .resolve(ProcessHandle.current().pid() + "-" + STARTED.incrementAndGet() + "-" + logName);
            out = Path.of(stem + ".out");
            err = Path.of(stem + ".err");
            process = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String[] withSettings(Map<String, String> settings, String... arguments) {
        return Stream.concat(
                        Stream.of(arguments),
                        settings.entrySet().stream().flatMap(setting -> Stream.of("--set", setting.toString())))
                .toArray(String[]::new);
    }

    JarProcess awaitReady() {
        await().atMost(PATIENCE).until(() -> out().contains("ready") || !process.isAlive());
        assertThat(out()).as(err()).startsWith("ready");
        return this;
    }

    /** Without its last slash. */
    String url() {
        return Pattern.compile("https?://[^/]+")
                .matcher(out())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** The value of one series, with its labels as {@code /metrics} spells them. */
    double metric(String series) {
        return Web.get(url() + "/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no metric " + series));
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    /** Returns the log without the line that lists the settings. */
    String errApartFromSettings() {
        return err().replaceAll(".* runs with .*\n", "");
    }

    boolean isAlive() {
        return process.isAlive();
    }

    int awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** By SIGTERM. Gives the exit status. */
    int stop() {
        process.destroy();
        return awaitExit();
    }

    /** Stops it dead for so long, as a stalled machine would be. */
    void freezeFor(Duration time) throws IOException, InterruptedException {
        signal("STOP");
        try {
            Thread.sleep(time.toMillis());
        } finally {
            signal("CONT");
        }
    }

    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** By SIGKILL. */
    void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        kill();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
