package dev.osculant.cli;

import dev.osculant.settings.OverruledSettings;
import dev.osculant.settings.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The flags that every command has. */
final class SettingsOptions {
    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A properties file of settings; see docs/settings.md.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting, over those of the file and the environment.")
    private Map<String, String> flags = new LinkedHashMap<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    private boolean help;

    Settings load(Terminal terminal) {
        Settings settings = read(terminal);
        OverruledSettings.in(settings).forEach(terminal::say);
        return settings;
    }

    private Settings read(Terminal terminal) {
        Settings settings = Settings.load(file, terminal.environment(), flags, Plugins::add);
        terminal.adopt(settings);
        return settings;
    }

    /** For a command that talks to Kafka. The others never load the logger, which saves them a tenth of a second. */
    Settings loadAndStartLogging(Terminal terminal) {
        Settings settings = read(terminal);
        Logging.start(terminal, settings);
        OverruledSettings.in(settings).forEach(LoggerFactory.getLogger(SettingsOptions.class)::warn);
        OAuthAllowLists.admit(settings);
        return settings;
    }
}
