package dev.osculant.cli;

import dev.osculant.assembly.Engine;
import dev.osculant.assembly.Instance;
import dev.osculant.assembly.StateReader;
import dev.osculant.embedded.EmbeddedCluster;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.streams.ConvertProcessor;
import dev.osculant.topics.Publisher;
import dev.osculant.web.WebServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Runs everything in one process: Kafka, a registry, the service and the dashboard, fed by a simulated fleet or by your files. It keeps nothing.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Examples:", "  osculant demo", "  osculant demo --exit iss.oem"})
final class DemoCommand implements Callable<Integer> {

    /** How long the simulated fleet flies with {@code --exit}. */
    private static final long FINITE_RUN_S = 86_400;

    private final Terminal terminal;

    @Option(names = "--exit", description = "End with a summary once the files, or a simulated day, are through.")
    private boolean exit;

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "How many times faster than real time the fleet flies. By default, 300.")
    private double speed = FleetFeed.DEFAULT_SPEED;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings given = options.loadAndStartLogging(terminal);
        Logging.silence(terminal, ConvertProcessor.class.getName());
        if (!(speed >= 1)) {
            throw new SettingException("--speed must be at least 1.");
        }
        Engine engine = Engine.of(given, terminal::say);
        Inputs inputs = input.hasFiles() ? input.open(terminal, engine.leapSeconds()) : null;
        CompletableFuture<Void> stop = terminal.stopRequest();
        try (WebServer web = WebServer.onAnyPortIfNeeded(given)) {
            terminal.say("Starting an embedded Kafka broker and Schema Registry...");
            Path directory = Files.createTempDirectory("osculant-demo");
            try (EmbeddedCluster embedded = new EmbeddedCluster(directory, 0, 0);
                    Instance instance = new Instance(
                            given.with(embedded.clientSettings())
                                    .with(Map.of(
                                            Keys.STATE_DIR.key(),
                                            directory.resolve("state").toString(),
                                            // The summary is taken as soon as all is read, so no state may be left
                                            // waiting.
                                            Keys.REORDER_GRACE.key(),
                                            "0")),
                            engine,
                            web,
                            null)) {
                if (!instance.start(stop, () -> {})) {
                    return ExitStatus.DONE;
                }
                embedded.clientSettings().forEach((key, value) -> terminal.say("  " + key + "=" + value));
                terminal.print("ready: the dashboard is at " + web.url() + (exit ? "" : " (Ctrl-C stops the demo)"));
                return show(instance, inputs, new StateReader(given), stop);
            } finally {
                Utils.delete(directory.toFile());
            }
        }
    }

    private int show(Instance instance, @Nullable Inputs inputs, StateReader reader, CompletableFuture<Void> stop) {
        try (Publisher publisher = instance.newPublisher();
                DemoReporter reporter =
                        new DemoReporter(instance.cluster(), instance.topics(), instance.metrics(), terminal)) {
            int status = inputs == null ? fly(instance, publisher, stop) : publish(inputs, reader, publisher, stop);
            long states = publisher.flush();
            if (!instance.awaitCaughtUp(stop)) {
                return ExitStatus.DONE;
            }
            Map<RecordKind, Long> counts = instance.countOutputs();
            counts.put(RecordKind.STATES, states);
            reporter.finish();
            terminal.print("Done: " + Summary.of(counts));
            Summary.of(instance.metrics().stateCounts()).ifPresent(terminal::say);
            if (!exit) {
                instance.runUntil(stop);
            }
            return inputs != null && status == ExitStatus.DONE && counts.getOrDefault(RecordKind.ERRORS, 0L) > 0
                    ? ExitStatus.ROWS_REJECTED
                    : status;
        }
    }

    private int fly(Instance instance, Publisher publisher, CompletableFuture<Void> stop) {
        FleetFeed.fly(
                publisher,
                exit ? Double.POSITIVE_INFINITY : speed,
                exit ? FINITE_RUN_S : Long.MAX_VALUE,
                pause -> instance.stopsWithin(stop, pause));
        return ExitStatus.DONE;
    }

    private static int publish(Inputs inputs, StateReader reader, Publisher publisher, CompletableFuture<Void> stop) {
        try {
            return inputs.read(reader::read, Inputs.Handler.ofStates(state -> {
                if (stop.isDone()) {
                    throw new CancellationException();
                }
                publisher.send(state);
            }));
        } catch (CancellationException stopped) {
            return ExitStatus.DONE;
        }
    }
}
