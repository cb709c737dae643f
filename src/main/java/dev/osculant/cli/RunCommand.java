package dev.osculant.cli;

import dev.osculant.assembly.Engine;
import dev.osculant.assembly.Instance;
import dev.osculant.settings.Build;
import dev.osculant.settings.Settings;
import dev.osculant.web.WebServer;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Runs the service: states in; elements, errors, passages, revolutions and alerts out.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  osculant run --set bootstrap.servers=kafka:9092 --set schema.registry.url=http://registry:8081"
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description =
                    "At the application's first start, begin with the records of this timestamp. It is no epoch: see replay for those.")
    private @Nullable String from;

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings settings = options.loadAndStartLogging(terminal);
        CompletableFuture<Void> stop = terminal.stopRequest();
        Engine engine = Engine.of(settings, LoggerFactory.getLogger(RunCommand.class)::warn);
        Long fromUs = InputOptions.epochUs("--from", from, engine.leapSeconds());
        // Record timestamps are whole milliseconds, and none before the time may be taken.
        Instant first = fromUs == null ? null : Instant.ofEpochMilli(-Math.floorDiv(-fromUs, 1000));
        try (WebServer web = new WebServer(settings);
                Instance instance = new Instance(settings, engine, web, first)) {
            Runnable started = () -> {
                LoggerFactory.getLogger(RunCommand.class)
                        .info("Osculant {} runs with {}", Build.CURRENT, instance.effectiveSettings());
                Logging.includeKafka(terminal, settings, Logging.Kafka.WARNINGS);
            };
            if (instance.start(stop, started)) {
                terminal.print("ready " + web.url());
                instance.runUntil(stop);
            }
        }
        return ExitStatus.DONE;
    }
}
