package dev.osculant.tracking.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.Simulation;
import dev.osculant.conversion.Converter;
import dev.osculant.conversion.InertialState;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import dev.osculant.reference.FrameRotator;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.StateCounts;
import dev.osculant.tracking.Tracked;
import dev.osculant.tracking.Tracker;
import dev.osculant.tracking.TrackingLimitException;
import dev.osculant.tracking.TrackingOptions;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.RungeKutta;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.Passage;
import dev.osculant.tracking.events.TrackEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileHistoryTest {
    private static final Tracker TRACKER = new Tracker(
            TrackingOptions.DEFAULTS,
            LeapSeconds.BUILT_IN,
            new FrameRotator(LeapSeconds.BUILT_IN, null, warning -> {}));
    private static final Converter CONVERTER = new Converter();

    @TempDir
    private Path folder;

    private StateCounts counts;

    private static InertialState inertial(SatelliteState state) {
        return ((Orbit) CONVERTER.convert(state)).source();
    }

    /** In runs so short that they must be merged twice. */
    private List<TrackEvent> sorted(List<SatelliteState> states) {
        List<TrackEvent> events = new ArrayList<>();
        try (FileHistory history = new FileHistory(folder, 7)) {
            states.forEach(state -> history.add(inertial(state)));
            counts = history.track(TRACKER, events::add);
        }
        assertThat(folder).isEmptyDirectory();
        return events;
    }

    /** By the live rules, which sort nothing. */
    private static List<TrackEvent> asTheyCome(List<SatelliteState> states) {
        Fleet fleet = new Fleet(TRACKER);
        List<TrackEvent> events = new ArrayList<>();
        states.forEach(state -> events.addAll(fleet.accept(inertial(state))));
        events.addAll(fleet.finish());
        return events;
    }

    @SafeVarargs
    private static List<SatelliteState> joined(List<SatelliteState>... parts) {
        return new ArrayList<>(Stream.of(parts).flatMap(List::stream).toList());
    }

    private static List<SatelliteState> shuffled(List<SatelliteState> states, long seed) {
        List<SatelliteState> copy = new ArrayList<>(states);
        Collections.shuffle(copy, new Random(seed));
        return copy;
    }

    private static List<SatelliteState> untidySatellite(String id, Random random) {
        int stepS = List.of(20, 60, 240, 900).get(random.nextInt(4));
        List<SatelliteState> truth = new Simulation(
                        id,
                        random.nextDouble(6700, 9000),
                        Math.pow(10, random.nextDouble(-4, -0.3)),
                        random.nextDouble(180),
                        1)
                .burn(random.nextInt(300 * stepS), 5 * random.nextInt(1, 200), random.nextGaussian() * 10)
                .fly(stepS, stepS / 10.0)
                .states();
        double metres = random.nextInt(3) == 0 ? 0 : Math.pow(10, random.nextDouble(-1, 2.7));
        List<SatelliteState> states = Tracked.noisy(truth, metres, metres / 300, random.nextLong());
        for (int outlier = random.nextInt(4); outlier > 0; outlier--) {
            int index = random.nextInt(states.size());
            states.set(
                    index,
                    Tracked.noisy(states.subList(index, index + 1), 20_000, 20, index)
                            .get(0));
        }
        int gap = random.nextInt(200);
        states.subList(gap, gap + random.nextInt(2) * random.nextInt(150)).clear();
        return states;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aFleetWithNoiseAndBurnsGivesTheSameRecordsInAnyOrder(int seed) {
        Random random = new Random(seed);
        List<List<SatelliteState>> fleet = IntStream.range(0, 8)
                .mapToObj(index -> untidySatellite("s" + index, random))
                .toList();
        List<TrackEvent> wanted =
                fleet.stream().flatMap(states -> asTheyCome(states).stream()).toList();
        assertThat(wanted).hasAtLeastOneElementOfType(Alert.class).hasSizeGreaterThan(50);
        List<SatelliteState> all = fleet.stream().flatMap(List::stream).toList();
        List<SatelliteState> newestFirst = new ArrayList<>(all);
        Collections.reverse(newestFirst);
        List<SatelliteState> olderHalfLast = new ArrayList<>(all);
        Collections.rotate(olderHalfLast, random.nextInt(all.size()));

        for (List<SatelliteState> order : List.of(all, newestFirst, olderHalfLast, shuffled(joined(all, all), seed))) {
            assertThat(sorted(order)).isEqualTo(wanted);
        }
        assertThat(counts.repeated()).isEqualTo(all.size());
        assertThat(counts.reordered()).isGreaterThan(all.size() / 2);
    }

    /** Three orbit solutions a few hundred metres apart, each with a burn of its own. */
    private static List<SatelliteState> ephemeris(int number, int stepS, int offsetS, int fromHour, int toHour) {
        return new Simulation("a", 7000 + 0.3 * number, 0.02, 63, 2.5)
                .burn(60_000 + 900 * number, 600, 2).fly(10, toHour).states().stream()
                        .filter(state -> Simulation.seconds(state.epochUs()) >= 3600 * fromHour
                                && Simulation.seconds(state.epochUs()) % stepS == offsetS)
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({"60,0", "60,30", "240,10", "20,10"})
    void ephemeridesThatDisagreeAreTrackedOneAfterTheOther(int stepS, int offsetS) {
        List<SatelliteState> first = ephemeris(0, 60, 0, 0, 24);
        List<SatelliteState> second = ephemeris(1, stepS, offsetS, 8, 30);
        List<SatelliteState> third = ephemeris(2, 60, 0, 12, 36);
        List<TrackEvent> wanted = asTheyCome(joined(first, second, third));
        assertThat(wanted).filteredOn(Alert.class::isInstance).hasSize(3);
        assertThat(sorted(joined(first, second, third))).isEqualTo(wanted);
        assertThat(sorted(joined(shuffled(first, 1), shuffled(second, 2), shuffled(third, 3), first)))
                .isEqualTo(wanted);
    }

    @Test
    void ephemeridesThatWereMergedByEpochArePartedToo() {
        List<SatelliteState> merged = joined(ephemeris(0, 60, 0, 0, 14), ephemeris(3, 60, 30, 4, 14));
        merged.sort(Comparator.comparingLong(SatelliteState::epochUs));
        assertThat(Tracked.only(Passage.class, sorted(merged)))
                .extracting(Passage::track)
                .containsOnly(1, 2);
        assertThat(counts.dropped()).isLessThan(31);
    }

    private static List<SatelliteState> ensemble(int members, int minutes) {
        return IntStream.range(0, members)
                .mapToObj(member -> new Simulation("a", 7000 + member, 0.02, 63, -0.3)
                        .fly(60, minutes / 60.0)
                        .states())
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void manyEphemeridesThatStartTogetherAreEachATrack() {
        assertThat(Tracked.only(Passage.class, sorted(ensemble(70, 20))))
                .extracting(Passage::track)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 70).boxed().toList());
        assertThat(counts.dropped()).isZero();
    }

    @Test
    void tooManyAreRefused() {
        assertThatThrownBy(() -> sorted(ensemble(300, 10)))
                .isInstanceOf(TrackingLimitException.class)
                .hasMessageContaining("more than 256");
    }

    @Test
    void aJitteringClockMakesNoSecondEphemeris() {
        Simulation truth = Simulation.lowOrbit("a").fly(10, 40);
        Random random = new Random(1);
        List<SatelliteState> states = Tracked.noisy(truth.states(), 5, 0.05, 1);
        states.replaceAll(
                state -> Tracked.changed(state, state.epochUs() + random.nextInt(100_000), Vector3.ZERO, Vector3.ZERO));
        assertThat(Tracked.of(sorted(shuffled(states, 1)).stream())
                        .hasPassagesOf(truth, 5)
                        .alerts())
                .isEmpty();
    }

    @Test
    void timeTagsThatAreWrongForMinutesMakeNoSecondEphemeris() {
        Simulation truth = Simulation.lowOrbit("a").fly(10, 8);
        List<SatelliteState> states = truth.states();
        IntStream.range(100, states.size())
                .filter(index -> index % 150 < 20)
                .forEach(index -> states.set(
                        index,
                        Tracked.changed(
                                states.get(index),
                                states.get(index).epochUs() - 3_400_000,
                                Vector3.ZERO,
                                Vector3.ZERO)));
        assertThat(Tracked.of(sorted(shuffled(states, 1)).stream())
                        .hasPassagesOf(truth, 3.5)
                        .alerts())
                .isEmpty();
    }

    @Test
    void theOneSentLaterIsLastEvenIfItStartsEarlier() {
        List<SatelliteState> early = ephemeris(0, 60, 0, 0, 14);
        List<Passage> passages = Tracked.only(Passage.class, sorted(joined(ephemeris(1, 60, 0, 8, 15), early)));
        assertThat(passages)
                .filteredOn(passage -> passage.track() == 2)
                .extracting(Passage::timeUs)
                .isEqualTo(Tracked.only(Passage.class, asTheyCome(early)).stream()
                        .map(Passage::timeUs)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"2,0,0", "0,2,0", "2,0,30", "0,2,30"})
    void aReplannedBurnStartsATrackWhereTheTwoPlansPart(double oldMS, double newMS, int offsetS) {
        Simulation replanned = Simulation.lowOrbit("a").burn(30_000, 600, newMS).fly(30, 20);
        List<SatelliteState> old =
                Simulation.lowOrbit("a").burn(30_000, 600, oldMS).fly(60, 16).states();
        List<SatelliteState> newer = replanned.states().stream()
                .filter(state -> Simulation.seconds(state.epochUs()) > 7200
                        && Simulation.seconds(state.epochUs()) % 60 == offsetS)
                .toList();
        List<Passage> passages = Tracked.only(Passage.class, sorted(joined(old, newer)));
        assertThat(passages)
                .filteredOn(passage -> passage.track() == 1)
                .hasSameSizeAs(Tracked.only(Passage.class, asTheyCome(old)));
        assertThat(passages.stream()
                        .filter(passage -> passage.track() == 2)
                        .mapToDouble(passage -> Simulation.seconds(passage.timeUs()))
                        .toArray())
                .containsExactly(
                        replanned.passagesS().stream()
                                .filter(time -> time > 31_000)
                                .mapToDouble(time -> time)
                                .toArray(),
                        within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"0,1,0", "30,1,0", "5,1,0", "0,40,0", "30,40,0", "5,40,0", "0,40,3", "5,40,3", "30,1,3"})
    void twoSourcesMetresApartMakeOneSteadyTrack(int offsetS, int batch, double noiseM) {
        Simulation truth = Simulation.lowOrbit("a").burn(30_025, 5, 2).fly(60, 16);
        List<SatelliteState> one = Tracked.noisy(truth.states(), noiseM, noiseM / 300, 1);
        // The second source puts the satellite 20 m ahead, and joins after two hours.
        List<SatelliteState> other = Tracked.noisy(
                new Simulation("a", 7000, 0.02, 63, 2.5)
                        .burn(30_025, 5, 2).fly(5, 16).states().stream()
                                .filter(state -> Simulation.seconds(state.epochUs()) % 60 == offsetS)
                                .map(state -> Tracked.changed(
                                        state,
                                        state.epochUs(),
                                        state.state().velocityKmS().unit().times(0.02),
                                        state.state().positionKm().unit().times(-2e-5)))
                                .toList(),
                noiseM,
                noiseM / 300,
                2);
        List<SatelliteState> both = new ArrayList<>();
        for (int index = 0; index < 960; index += batch) {
            both.addAll(one.subList(index, index + batch));
            both.addAll(index < 120 ? List.of() : other.subList(index, index + batch));
        }
        for (List<TrackEvent> events : List.of(sorted(both), asTheyCome(both))) {
            Tracked tracked = Tracked.of(events.stream());
            assertThat(tracked.alertKinds()).containsExactly("MANEUVER");
            assertThat(tracked.passages()).allMatch(passage -> passage.track() == 1);
            assertThat(tracked.passages().stream()
                            .mapToDouble(passage -> Simulation.seconds(passage.timeUs()))
                            .toArray())
                    .containsExactly(
                            truth.passagesS().stream().mapToDouble(time -> time).toArray(), within(0.5));
        }
    }

    @Test
    void anImpulseBetweenTwoStatesOfOneEpochIsTheSameInEitherOrder() {
        List<SatelliteState> coast = Simulation.lowOrbit("a").fly(60, 2).states();
        SatelliteState last = coast.get(120);
        CartesianState state = CartesianState.of(
                last.state().positionKm(), last.state().velocityKmS().times(1.005));
        List<SatelliteState> states = new ArrayList<>(coast);
        for (int minute = 0; minute < 60; minute++) {
            states.add(new SatelliteState("a", last.epochUs() + minute * 60_000_000L, state));
            state = RungeKutta.step(CentralGravity.of(Body.EARTH), 0, state, 60);
        }
        List<TrackEvent> wanted = asTheyCome(states);
        Collections.reverse(states);
        assertThat(sorted(states)).isEqualTo(wanted).hasAtLeastOneElementOfType(Alert.class);
    }
}
