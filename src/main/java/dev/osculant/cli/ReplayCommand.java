package dev.osculant.cli;

import dev.osculant.assembly.Engine;
import dev.osculant.assembly.ReplayJobs;
import dev.osculant.records.RecordKind;
import dev.osculant.replay.Replay;
import dev.osculant.settings.SettingException;
import dev.osculant.settings.Settings;
import dev.osculant.topics.Cluster;
import dev.osculant.wire.Wire;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Converts history, tracks it in order of epoch, into topics of its own, and exits.",
            "Run it again to resume after an interruption, or several times at once to share the work."
        },
        sortOptions = false,
        footer = {"", "Example:", "  osculant replay --into february --from 2024-02-01 --to 2024-03-01"})
final class ReplayCommand implements Callable<Integer> {
    private static final long REPORT_EVERY_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Terminal terminal;

    @Option(
            names = "--into",
            required = true,
            paramLabel = "PREFIX",
            description = "Results go to PREFIX.elements, PREFIX.errors and so on.")
    private String prefix = "";

    @Option(names = "--source", paramLabel = "TOPIC", description = "The topic of states. By default, the live one.")
    private @Nullable String source;

    @Option(names = "--from", paramLabel = "TIME", description = "Take the states with this epoch or a later one.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Take the states before this epoch.")
    private @Nullable String to;

    @Mixin
    private SettingsOptions options = new SettingsOptions();

    private @Nullable Progress bar;
    private long reportedNanos = System.nanoTime() - REPORT_EVERY_NANOS;

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings settings = options.loadAndStartLogging(terminal);
        Engine engine = Engine.of(settings, terminal::say);
        Long fromUs = InputOptions.epochUs("--from", from, engine.leapSeconds());
        Long toUs = InputOptions.epochUs("--to", to, engine.leapSeconds());
        if (fromUs != null && toUs != null && fromUs >= toUs) {
            throw new SettingException("--from must be before --to.");
        }
        if (!prefix.matches("[\\w.-]{1,100}")) {
            throw new SettingException("--into must be up to 100 letters, digits, dots, dashes and underscores.");
        }
        Replay.Outcome outcome;
        try (Wire wire = Wire.behindGate(settings, engine.leapSeconds());
                Cluster cluster = new Cluster(settings)) {
            Replay replay = new Replay(
                    cluster,
                    prefix,
                    source != null ? source : settings.topic(RecordKind.STATES),
                    new ReplayJobs(cluster, engine, wire));
            outcome = replay.run(fromUs, toUs, terminal.stopRequest(), new Display());
        } finally {
            if (bar != null) {
                bar.close();
            }
        }
        if (!(outcome instanceof Replay.Outcome.Finished finished)) {
            terminal.complain("The replay was interrupted. Run the same command again to resume it.");
            return ExitStatus.FAILED;
        }
        terminal.print("Replayed into " + prefix + ".*: " + Summary.of(finished.records()));
        Summary.of(finished.states()).ifPresent(terminal::say);
        if (finished.skippedOffsets() > 0) {
            terminal.complain(
                    "The replay is incomplete: up to " + finished.skippedOffsets()
                            + " records were deleted before it had read them. Raise the retention, publish them again, and replay into another prefix.");
            return ExitStatus.FAILED;
        }
        return ExitStatus.DONE;
    }

    /** A bar on a terminal, and otherwise a line now and then. */
    private final class Display implements Replay.Progress {
        @Override
        public void converted(long done, long total) {
            if (terminal.showsProgress()) {
                bar = bar == null ? Progress.ofRecords(terminal, total) : bar;
                bar.advanceTo(done);
            } else {
                report("Replaying: " + done + " of " + total + " offsets (" + 100 * done / Math.max(1, total) + "%).");
            }
        }

        @Override
        public void tracked(int done, int total) {
            if (bar != null) {
                bar.close();
                bar = null;
            }
            report("Tracking by epoch: " + done + " of " + total + " partitions are done.");
        }

        private void report(String line) {
            if (System.nanoTime() - reportedNanos >= REPORT_EVERY_NANOS) {
                reportedNanos = System.nanoTime();
                terminal.say(line);
            }
        }
    }
}
