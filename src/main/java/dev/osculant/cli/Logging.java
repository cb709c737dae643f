package dev.osculant.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import dev.osculant.output.JsonFields;
import dev.osculant.output.SafeText;
import dev.osculant.reference.Epochs;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Secrets;
import dev.osculant.settings.Settings;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** Logs to standard error: one line an event, no secrets, and no more than a few of a kind each minute. */
final class Logging extends AppenderBase<ILoggingEvent> {
    private static final int PER_MINUTE = 3;
    private static final long MINUTE_MS = 60_000;
    private static final int MAX_KINDS = 1000;

    /** How much of Kafka's own logging is wanted. */
    enum Kafka {
        ERRORS,
        WARNINGS
    }

    /** The events of one kind since {@code startMs}. */
    private record Window(long startMs, int count) {}

    private final PrintStream err;
    private final Secrets secrets;
    private final boolean json;
    private final boolean debug;
    private final Map<String, Window> windows = new HashMap<>();

    Logging(PrintStream err, Settings settings) {
        this.err = err;
        this.secrets = settings.secrets();
        this.json = settings.get(Keys.LOG_FORMAT).equals("json");
        this.debug = settings.get(Keys.LOG_LEVEL).equals("debug");
    }

    /** Starts with Kafka's own logs off, since a command reports what goes wrong at its start in one line itself. */
    static void start(Terminal terminal, Settings settings) {
        if (terminal.ownsProcess()) {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            context.reset();
            Logging appender = new Logging(terminal.err(), settings);
            appender.setContext(context);
            appender.start();
            Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
            root.addAppender(appender);
            root.setLevel(appender.debug ? Level.INFO : Level.OFF);
            context.getLogger("dev.osculant").setLevel(Level.toLevel(settings.get(Keys.LOG_LEVEL)));
        }
    }

    /** For a process that stays up, and whose operator needs to hear of Kafka's troubles. */
    static void includeKafka(Terminal terminal, Settings settings, Kafka wanted) {
        if (terminal.ownsProcess() && !settings.get(Keys.LOG_LEVEL).equals("debug")) {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            context.getLogger(Logger.ROOT_LOGGER_NAME)
                    .setLevel(
                            wanted == Kafka.ERRORS
                                            || settings.get(Keys.LOG_LEVEL).equals("error")
                                    ? Level.ERROR
                                    : Level.WARN);
            // A lone instance has nowhere to put standby replicas, and would be warned of it at every rebalance.
            context.getLogger("org.apache.kafka.streams.processor.internals.assignment")
                    .setLevel(Level.ERROR);
        }
    }

    /** For a command that shows the same in its own way. */
    static void silence(Terminal terminal, String logger) {
        if (terminal.ownsProcess()) {
            ((LoggerContext) LoggerFactory.getILoggerFactory())
                    .getLogger(logger)
                    .setLevel(Level.OFF);
        }
    }

    @Override
    protected void append(ILoggingEvent event) {
        // Kafka puts client names and offsets into its templates, so digits do not make a new kind.
        String template = String.valueOf(event.getMessage());
        String kind = event.getLoggerName()
                + template.substring(0, Math.min(template.length(), 200)).replaceAll("\\[[^]]*]|\\d+", "");
        if (windows.size() > MAX_KINDS) {
            windows.clear();
        }
        Window before = windows.getOrDefault(kind, new Window(event.getTimeStamp(), 0));
        boolean expired = event.getTimeStamp() - before.startMs() >= MINUTE_MS;
        Window window =
                expired ? new Window(event.getTimeStamp(), 1) : new Window(before.startMs(), before.count() + 1);
        windows.put(kind, window);
        if (debug || window.count() <= PER_MINUTE) {
            int withheld = expired && !debug ? before.count() - PER_MINUTE : 0;
            write(
                    event,
                    event.getFormattedMessage()
                            + (withheld > 0 ? " (" + withheld + " more like this were not logged)" : ""));
        }
    }

    private void write(ILoggingEvent event, String text) {
        IThrowableProxy cause = event.getThrowableProxy();
        String trace = debug && cause != null ? secrets.hideIn(ThrowableProxyUtil.asString(cause)) : null;
        while (cause != null && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = secrets.hideIn(
                cause == null ? text : text + " (" + cause.getClassName() + ": " + cause.getMessage() + ")");
        long timeUs = event.getTimeStamp() * 1000;
        if (json) {
            err.println(JsonFields.toJson(sink -> {
                sink.time("time", timeUs);
                sink.text("level", event.getLevel().toString());
                sink.text("logger", event.getLoggerName());
                sink.text("message", message);
                sink.optionalText("trace", trace);
            }));
        } else {
            err.println(Epochs.formatToSecond(timeUs) + " " + event.getLevel() + " "
                    + SafeText.printable(message.replaceAll("\\s*\\R\\s*", " ")) + (trace == null ? "" : "\n" + trace));
        }
    }
}
