package dev.osculant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.settings.Build;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code osculant} command. */
@Command(
        name = "osculant",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Turns satellite state vectors into orbital elements, on Kafka or in files.",
        footer = {
            "",
            "Example:",
            "  osculant demo",
            "",
            "Each command has its own --help.",
            "Exit status: 0 done, 1 failed, 2 wrong usage, 3 done but some rows were rejected."
        })
public final class Main {
    private static final List<String> COMMANDS =
            List.of("demo", "broker", "run", "publish", "tail", "convert", "state", "replay", "redrive");

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"osculant " + Build.CURRENT};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        CommandLine commands = new CommandLine(new Main());
        // Building a command's model is most of the start-up time, so only the one that is called gets built.
        for (String name : arguments.length > 0 && COMMANDS.contains(arguments[0]) ? List.of(arguments[0]) : COMMANDS) {
            commands.addSubcommand(name, command(name, terminal));
        }
        return commands.setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((wrong, unused) -> {
                    if (arguments.length == 0) {
                        commands.usage(commands.getErr());
                    } else {
                        terminal.complain(wrong.getMessage() + ". See "
                                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
                    }
                    return ExitStatus.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> ExitStatus.report(failure, terminal))
                .execute(arguments);
    }

    private static Callable<Integer> command(String name, Terminal terminal) {
        return switch (name) {
            case "demo" -> new DemoCommand(terminal);
            case "broker" -> new BrokerCommand(terminal);
            case "run" -> new RunCommand(terminal);
            case "publish" -> new PublishCommand(terminal);
            case "tail" -> new TailCommand(terminal);
            case "convert" -> new ConvertCommand(terminal);
            case "state" -> new StateCommand(terminal);
            case "replay" -> new ReplayCommand(terminal);
            default -> new RedriveCommand(terminal);
        };
    }
}
