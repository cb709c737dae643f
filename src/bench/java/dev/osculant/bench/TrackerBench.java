package dev.osculant.bench;

import dev.osculant.assembly.Engine;
import dev.osculant.conversion.InertialState;
import dev.osculant.settings.Settings;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.events.Passage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The tracker's own time for each state of a real low orbit, with the built-in field and with one from a file, and for each of a history of element sets. */
final class TrackerBench {
    private static final Path DATA = Path.of("../shared/data");
    private static final int WARM_UP_PASSES = 20;

    private TrackerBench() {}

    static void compare(Report report) throws IOException {
        List<InertialState> states =
                List.copyOf(ManeuverScores.statesOf(DATA.resolve("sp3/ssas3a20.b18358.e19003.DG_.sp3"))
                        .values());
        measure("tracker_us", Map.of(), states, report);
        measureElementSets(report);
        measure(
                "tracker_field_us",
                Map.of("gravity.file", DATA.resolve("gravity/EGM2008_120.gfc").toString()),
                states,
                report);
        report.ratio("tracker_time_with_field", "tracker_field_us", "tracker_us");
    }

    private static void measureElementSets(Report report) throws IOException {
        Collection<InertialState> sets =
                ManeuverScores.statesOf(DATA.resolve("maneuvers/CryoSat-2.tle")).values();
        Engine engine = Engine.of(Settings.of(Map.of()), warning -> {});
        for (int pass = -2; pass < Bench.REPEATS; pass++) {
            Fleet fleet = new Fleet(engine.tracker());
            long startNs = System.nanoTime();
            sets.forEach(fleet::accept);
            if (pass >= 0) {
                report.add("tracker_element_set_us", (System.nanoTime() - startNs) / 1e3 / sets.size());
            }
        }
    }

    private static void measure(String name, Map<String, String> settings, List<InertialState> states, Report report) {
        Engine engine = Engine.of(Settings.of(settings), warning -> {});
        for (int pass = -WARM_UP_PASSES; pass < Bench.REPEATS; pass++) {
            Fleet fleet = new Fleet(engine.tracker());
            long startNs = System.nanoTime();
            long passages = states.stream()
                    .flatMap(state -> fleet.accept(state).stream())
                    .filter(Passage.class::isInstance)
                    .count();
            double microseconds = (System.nanoTime() - startNs) / 1e3;
            Report.check("passages", passages, 130);
            if (pass >= 0) {
                report.add(name, microseconds / states.size());
            }
        }
    }
}
