package dev.osculant.cli;

import dev.osculant.assembly.Engine;
import dev.osculant.assembly.StateReader;
import dev.osculant.conversion.FailedInput;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.Outcome;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.conversion.Uncertainty;
import dev.osculant.records.Layouts;
import dev.osculant.records.RecordKind;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.sorting.FileHistory;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Converts files of states to orbital elements, without Kafka.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  osculant convert iss.oem",
            "  osculant convert --format tle iss.oem",
            "  osculant convert --emit passages --span 1d --step 60s stations.tle"
        })
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--emit",
            paramLabel = "KIND",
            description = "states, elements (the default), errors, passages, revolutions or alerts.")
    private RecordKind kind = RecordKind.ELEMENTS;

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SettingsOptions settings = new SettingsOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Settings loaded = settings.load(terminal);
        Engine engine = Engine.of(loaded, terminal::say);
        Inputs inputs = input.open(terminal, engine.leapSeconds());
        Output output = format.open(kind, engine, terminal);
        Consumer<TrackEvent> events = event -> {
            if (RecordKind.of(event) == kind) {
                output.write(Layouts.of(event));
            }
        };
        try (EventSource source = inputs.readsStandardInput()
                ? new EventSource.Streaming(new Fleet(engine.tracker()), events)
                : new EventSource.Sorting(new FileHistory(scratchDirectory(loaded)), engine.tracker(), events)) {
            int status = inputs.read(new StateReader(loaded)::read, handler(engine, output, source));
            StateCounts counts = source.finish();
            output.finish();
            Summary.of(counts).ifPresent(terminal::say);
            if (counts.late() > 0) {
                terminal.say(
                        "Standard input is tracked as it comes. To have the states sorted, name their file instead.");
            }
            return status;
        }
    }

    private static Path scratchDirectory(Settings loaded) {
        return loaded.find(Keys.STATE_DIR).orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")));
    }

    private Inputs.Handler handler(Engine engine, Output output, EventSource source) {
        return new Inputs.Handler() {
            @Override
            public Optional<Rejection> take(Reading reading, Consumer<String> warnings) {
                if (kind == RecordKind.STATES
                        && reading instanceof SatelliteState state
                        && Double.isFinite(
                                state.state().radiusKm() + state.state().speedKmS())) {
                    return output.write(state, warnings);
                }
                Outcome outcome = engine.converter().convert(reading);
                if (!(outcome instanceof Orbit orbit)) {
                    return Optional.of((Rejection) outcome);
                }
                if (kind == RecordKind.ELEMENTS) {
                    if (orbit.uncertainty() instanceof Uncertainty.Unusable unusable) {
                        warnings.accept(unusable.message());
                    }
                    return output.write(orbit, warnings);
                }
                if (kind != RecordKind.ERRORS && kind != RecordKind.STATES) {
                    source.add(orbit.source());
                }
                return Optional.empty();
            }

            @Override
            public boolean usesCovariances() {
                return kind == RecordKind.STATES || kind == RecordKind.ELEMENTS;
            }

            @Override
            public void rejected(FailedInput failure) {
                if (kind == RecordKind.ERRORS) {
                    output.write(Layouts.of(failure));
                }
            }

            @Override
            public void idle() {
                output.flush();
            }
        };
    }
}
