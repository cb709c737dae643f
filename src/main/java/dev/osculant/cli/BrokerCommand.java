package dev.osculant.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.osculant.embedded.EmbeddedCluster;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Runs an embedded Kafka broker and Schema Registry on 127.0.0.1, for trials and tests.",
        sortOptions = false,
        footer = {"", "Example:", "  osculant broker --dir /tmp/osculant-broker"})
final class BrokerCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;

    private final Terminal terminal;

    @Option(
            names = "--dir",
            required = true,
            paramLabel = "DIR",
            description = "Where the topics and schemas are kept from one run to the next.")
    private @Nullable Path directory;

    @Option(names = "--kafka-port", paramLabel = "N", description = "By default 9092. 0 takes a free one.")
    private int kafkaPort = 9092;

    @Option(names = "--registry-port", paramLabel = "N", description = "By default 8081. 0 takes a free one.")
    private int registryPort = 8081;

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    BrokerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings settings = options.loadAndStartLogging(terminal);
        if (Math.min(kafkaPort, registryPort) < 0 || Math.max(kafkaPort, registryPort) > MAX_PORT) {
            throw new SettingException("--kafka-port and --registry-port must be from 0 to " + MAX_PORT + ".");
        }
        CompletableFuture<Void> stop = terminal.stopRequest();
        Logging.includeKafka(terminal, settings, Logging.Kafka.ERRORS);
        try (EmbeddedCluster cluster = new EmbeddedCluster(requireNonNull(directory), kafkaPort, registryPort)) {
            terminal.print("ready "
                    + new TreeMap<>(cluster.clientSettings())
                            .entrySet().stream().map(Object::toString).collect(joining(" ")));
            stop.join();
        }
        return ExitStatus.DONE;
    }
}
