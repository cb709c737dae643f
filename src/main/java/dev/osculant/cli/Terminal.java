package dev.osculant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.output.SafeText;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** All that a command knows of the world outside, so that tests can give it another. */
final class Terminal {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Map<String, String> environment;
    private final boolean ownsProcess;
    private final CompletableFuture<Void> stop = new CompletableFuture<>();
    private volatile UnaryOperator<String> censor = UnaryOperator.identity();
    private boolean tracing;
    private boolean printsRecordsToScreen;

    Terminal(InputStream in, OutputStream out, PrintStream err, Map<String, String> environment, boolean ownsProcess) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.environment = environment;
        this.ownsProcess = ownsProcess;
    }

    /** Not System.out, which would hide a full disk or a closed pipe. */
    static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                System.getenv(),
                true);
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean ownsProcess() {
        return ownsProcess;
    }

    /** Whether a person is at that file descriptor. Java 17 can tell only for input and output together. */
    @SuppressWarnings("SystemConsoleNull")
    private boolean isInteractive(int descriptor) {
        try {
            return ownsProcess
                    && Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                            .toString()
                            .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }

    /** A bar would be torn up by records printed to the same screen. */
    boolean showsProgress() {
        return isInteractive(2) && !printsRecordsToScreen;
    }

    /** Gives whether the records that a command is about to print go to a person. */
    boolean beginRecords() {
        printsRecordsToScreen = isInteractive(1);
        return printsRecordsToScreen;
    }

    /** From here on, Ctrl-C and SIGTERM complete this future instead of ending the process. */
    CompletableFuture<Void> stopRequest() {
        if (ownsProcess) {
            Signals.onStop(stop);
        }
        return stop;
    }

    void adopt(Settings settings) {
        censor = settings.secrets()::hideIn;
        tracing = settings.get(Keys.LOG_LEVEL).equals("debug");
    }

    /** A line of results. */
    void print(String line) {
        try {
            out.write((SafeText.printable(line) + "\n").getBytes(UTF_8));
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A line of progress or warning. */
    void say(String line) {
        err.println(SafeText.printable(censor.apply(line)));
    }

    void complain(String line) {
        say("osculant: " + line.replaceAll("\\s*\\R\\s*", " "));
    }

    void trace(Throwable failure) {
        if (tracing) {
            StringWriter text = new StringWriter();
            failure.printStackTrace(new PrintWriter(text));
            err.print(censor.apply(text.toString()));
        }
    }
}
