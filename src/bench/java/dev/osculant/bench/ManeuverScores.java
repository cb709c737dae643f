package dev.osculant.bench;

import dev.osculant.assembly.Engine;
import dev.osculant.conversion.InertialState;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.Reading;
import dev.osculant.files.ReadOptions;
import dev.osculant.files.RowSink;
import dev.osculant.files.StateFiles;
import dev.osculant.settings.Settings;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.elements.MeanElements;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.TrackEvent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores the maneuvers found in histories of element sets against their operators' logs, beside a plain baseline. The
 * baseline is given the best of its thresholds for each class of orbit, chosen with the answers in hand.
 */
final class ManeuverScores {
    private static final Path HISTORIES = Path.of("../shared/data/maneuvers");
    private static final double DAY_US = 86_400e6;
    private static final double MATCH_DAYS = 3;
    private static final double LONGEST_WINDOW_DAYS = 7;
    private static final int BASELINE_STEPS = 60;

    private static final Engine ENGINE = Engine.of(Settings.of(Map.of()), warning -> {});

    /** Times are in days. */
    private record Window(double start, double end) {}

    private record History(List<InertialState> states, NavigableSet<Double> burns) {}

    private record Score(int burns, int found, int falseAlerts, double years) {
        Score plus(Score other) {
            return new Score(
                    burns + other.burns, found + other.found, falseAlerts + other.falseAlerts, years + other.years);
        }

        double f1() {
            return 2.0 * found / (burns + found + falseAlerts);
        }
    }

    private ManeuverScores() {}

    static void compare(Report report) throws IOException {
        Map<String, List<History>> classes = new TreeMap<>();
        try (Stream<Path> files = Files.list(HISTORIES)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".tle")).toList()) {
                History history = read(file);
                boolean low = history.states().get(0).state().radiusKm() < 20_000;
                classes.computeIfAbsent(low ? "low" : "geostationary", name -> new ArrayList<>())
                        .add(history);
            }
        }
        classes.forEach((name, histories) -> {
            add(report, name, score(histories, history -> tracked(history, ENGINE.tracker())));
            add(report, name + "_left_out", leftOut(histories));
            add(
                    report,
                    name + "_baseline",
                    IntStream.range(0, 30)
                            .mapToObj(step -> score(histories, history -> baseline(history, 3 * Math.pow(1.15, step))))
                            .max(Comparator.comparingDouble(Score::f1))
                            .orElseThrow());
        });
    }

    /** Scores each satellite under the limits that are best for the others of its class. */
    private static Score leftOut(List<History> histories) {
        List<List<Score>> candidates = DoubleStream.of(6, 8, 10, 12)
                .boxed()
                .flatMap(single -> DoubleStream.of(2.5, 3, 4)
                        .mapToObj(median -> ENGINE.tracker().with(new AlertThresholds.SparseSigmas(single, median))))
                .map(tracker -> histories.parallelStream()
                        .map(history -> score(history, tracked(history, tracker)))
                        .toList())
                .toList();
        return IntStream.range(0, histories.size())
                .mapToObj(left -> Collections.max(
                                candidates,
                                Comparator.comparingDouble(scores -> IntStream.range(0, scores.size())
                                        .filter(other -> other != left)
                                        .mapToObj(scores::get)
                                        .reduce(Score::plus)
                                        .orElseThrow()
                                        .f1()))
                        .get(left))
                .reduce(Score::plus)
                .orElseThrow();
    }

    private static void add(Report report, String name, Score score) {
        report.add(name + "_f1", score.f1());
        report.add(name + "_found_share", (double) score.found() / score.burns());
        report.add(name + "_false_per_year", score.falseAlerts() / score.years());
    }

    private static List<Window> tracked(History history, Tracker tracker) {
        Fleet fleet = new Fleet(tracker);
        List<TrackEvent> events = new ArrayList<>();
        history.states()
                .forEach(state -> fleet.accept(state).stream()
                        .filter(Alert.class::isInstance)
                        .forEach(events::add));
        events.addAll(fleet.finish());
        return events.stream()
                .filter(Alert.class::isInstance)
                .map(Alert.class::cast)
                .filter(alert ->
                        alert.kind() == Alert.Kind.MANEUVER || (alert.kind() == Alert.Kind.THRUST && !alert.cleared()))
                .map(alert -> new Window(alert.windowStartUs() / DAY_US, alert.windowEndUs() / DAY_US))
                .toList();
    }

    /** A robust z-score of each step in the mean semi-major axis, less its recent drift. Steps in a row are one alert. */
    private static List<Window> baseline(History history, double threshold) {
        List<InertialState> states = history.states();
        double[] days =
                states.stream().mapToDouble(state -> state.epochUs() / DAY_US).toArray();
        double[] axesKm = states.stream()
                .map(state -> new TimedState(0, state.state(), state.frame(), state.center(), state.muKm3S2()))
                .mapToDouble(state ->
                        MeanElements.of(state, CentralGravity.about(state)).semiMajorAxisKm())
                .toArray();
        List<Window> windows = new ArrayList<>();
        double[] residuals = new double[days.length];
        for (int now = BASELINE_STEPS / 4; now < days.length; now++) {
            int first = Math.max(1, now - BASELINE_STEPS);
            double drift = median(IntStream.range(first, now)
                    .mapToDouble(index -> (axesKm[index] - axesKm[index - 1]) / (days[index] - days[index - 1])));
            for (int index = first; index <= now; index++) {
                residuals[index] =
                        Math.abs(axesKm[index] - axesKm[index - 1] - drift * (days[index] - days[index - 1]));
            }
            if (residuals[now] > threshold * median(Arrays.stream(residuals, first, now))) {
                boolean goesOn =
                        !windows.isEmpty() && windows.get(windows.size() - 1).end() == days[now - 1];
                windows.add(
                        new Window(goesOn ? windows.remove(windows.size() - 1).start() : days[now - 1], days[now]));
            }
        }
        return windows;
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static Score score(List<History> histories, Function<History, List<Window>> detector) {
        return histories.stream()
                .map(history -> score(history, detector.apply(history)))
                .reduce(Score::plus)
                .orElseThrow();
    }

    /** An alert finds the burn that is nearest to its window, and no other. */
    private static Score score(History history, List<Window> windows) {
        Set<Double> found = new HashSet<>();
        int falseAlerts = 0;
        for (Window window : windows) {
            double start = Math.max(window.start(), window.end() - LONGEST_WINDOW_DAYS);
            ToDoubleFunction<Double> distance = burn -> Math.max(0, Math.max(start - burn, burn - window.end()));
            Double nearest = Collections.min(history.burns(), Comparator.comparingDouble(distance));
            if (distance.applyAsDouble(nearest) <= MATCH_DAYS) {
                found.add(nearest);
            } else {
                falseAlerts++;
            }
        }
        List<InertialState> states = history.states();
        double years = (states.get(states.size() - 1).epochUs() - states.get(0).epochUs()) / DAY_US / 365.25;
        return new Score(history.burns().size(), found.size(), falseAlerts, years);
    }

    /** By their epochs. */
    static NavigableMap<Long, InertialState> statesOf(Path file) throws IOException {
        NavigableMap<Long, InertialState> states = new TreeMap<>();
        try (InputStream bytes = Files.newInputStream(file)) {
            StateFiles.readStates(bytes, file.toString(), ReadOptions.NONE, new RowSink() {
                @Override
                public void row(Reading reading, long line, String text) {
                    if (ENGINE.converter().convert(reading) instanceof Orbit orbit) {
                        states.putIfAbsent(orbit.source().epochUs(), orbit.source());
                    }
                }

                @Override
                public void note(String message) {}
            });
        }
        return states;
    }

    private static History read(Path file) throws IOException {
        NavigableMap<Long, InertialState> states = statesOf(file);
        NavigableSet<Double> burns = Files.readAllLines(Path.of(file.toString().replace(".tle", ".burns"))).stream()
                .filter(line -> !line.isBlank())
                .map(ManeuverScores::dayOfBurn)
                .collect(Collectors.toCollection(TreeSet::new));
        return new History(
                List.copyOf(states.values()),
                burns.subSet(states.firstKey() / DAY_US, false, states.lastKey() / DAY_US, false));
    }

    /** Fengyun's logs quote a time in China's zone. The others give the year, day, hour and minute in UTC. */
    private static double dayOfBurn(String line) {
        int quote = line.indexOf('"');
        if (quote >= 0) {
            return LocalDateTime.parse(line.substring(quote + 1, quote + 20)).toEpochSecond(ZoneOffset.ofHours(8))
                    / 86_400.0;
        }
        int[] fields = Stream.of(line.strip().split("\\s+"))
                .skip(1)
                .limit(4)
                .mapToInt(Integer::parseInt)
                .toArray();
        return LocalDate.ofYearDay(fields[0], fields[1]).toEpochDay() + (fields[2] + fields[3] / 60.0) / 24;
    }
}
