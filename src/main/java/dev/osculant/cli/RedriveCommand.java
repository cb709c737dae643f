package dev.osculant.cli;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.topics.Redrive;
import dev.osculant.wire.Wire;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Sends failed records to the state topic again, each once. Use it when their cause has been fixed.",
        sortOptions = false,
        footer = {"", "Example:", "  osculant redrive --code UNKNOWN_SCHEMA"})
final class RedriveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "Only errors with this code; it may be repeated. One of ${COMPLETION-CANDIDATES}.")
    private List<ErrorCode> codes = new ArrayList<>();

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    RedriveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings settings = options.loadAndStartLogging(terminal);
        try (Wire wire = Wire.of(settings, LeapSeconds.BUILT_IN);
                Cluster cluster = new Cluster(settings)) {
            Redrive.Result result = new Redrive(
                            cluster,
                            wire,
                            codes.isEmpty() ? EnumSet.allOf(ErrorCode.class) : EnumSet.copyOf(codes),
                            terminal::say)
                    .run();
            terminal.print("Sent " + result.sent() + " records to " + settings.topic(RecordKind.STATES) + " again.");
            return result.lost() > 0 ? ExitStatus.ROWS_REJECTED : ExitStatus.DONE;
        }
    }
}
