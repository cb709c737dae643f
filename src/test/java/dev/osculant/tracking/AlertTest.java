package dev.osculant.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.osculant.Simulation;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.demo.DemoFleet;
import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.events.Alert;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertTest {

    @ParameterizedTest
    @CsvSource({"60,5,2", "60,5,-0.4", "240,5,0.4", "240,840,1.6", "240,700,-1.2", "5,840,1.6", "60,3000,30"})
    void aBurnIsOneManeuverWithItsWindowAndSize(int stepS, int lengthS, double deltaVMS) {
        Tracked tracked = Tracked.of(Simulation.lowOrbit("a")
                .burn(20_025, lengthS, deltaVMS)
                .fly(stepS, 12)
                .states());
        assertThat(tracked.alertKinds()).containsExactly("MANEUVER");
        Alert alert = tracked.alerts().get(0);
        assertThat(alert.deltaVMS()).isCloseTo(Math.abs(deltaVMS), withinPercentage(5));
        assertThat(Simulation.seconds(alert.windowStartUs()))
                .isBetween(20_025.0 - stepS, 20_025.0 + (lengthS > 5 ? stepS : 0));
        assertThat(Simulation.seconds(alert.windowEndUs()))
                .isBetween(20_025.0 + lengthS - stepS, 20_025.0 + lengthS + stepS);
        assertThat(alert.message()).contains(deltaVMS > 0 ? "prograde" : "retrograde");
    }

    @Test
    void aBurnOfCentimetresASecondShowsInTheMeanEnergy() {
        Tracked tracked = Tracked.of(
                Simulation.lowOrbit("a").burn(150_000, 600, 0.025).fly(60, 60).states());
        assertThat(tracked.alertKinds()).containsExactly("MANEUVER");
        assertThat(tracked.alerts().get(0).deltaVMS()).isCloseTo(0.025, withinPercentage(10));
        assertThat(150_000.0)
                .isBetween(
                        Simulation.seconds(tracked.alerts().get(0).windowStartUs()),
                        Simulation.seconds(tracked.alerts().get(0).windowEndUs()));
    }

    @Test
    void aBurnStandsOutOfNoise() {
        Tracked tracked = Tracked.of(Tracked.noisy(
                Simulation.lowOrbit("a").burn(20_025, 5, 2).fly(60, 12).states(), 5, 0.05, 1));
        assertThat(tracked.alertKinds()).containsExactly("MANEUVER");
        assertThat(tracked.alerts().get(0).deltaVMS()).isCloseTo(2, withinPercentage(15));
    }

    @Test
    void aBurnInAGapIsFound() {
        List<SatelliteState> states =
                Simulation.lowOrbit("a").burn(30_000, 5, 3).fly(60, 20).states();
        states.subList(300, 800).clear();
        Tracked tracked = Tracked.of(states);
        assertThat(tracked.alertKinds()).containsExactly("TRACK_GAP", "MANEUVER");
        assertThat(tracked.alerts().get(1).deltaVMS()).isBetween(2.7, 3.01);
        assertThat(Simulation.seconds(tracked.alerts().get(1).epochUs()))
                .as("the first state after the gap")
                .isEqualTo(48_000);
    }

    @Test
    void dragIsNoManeuverEvenWhenAStormTriplesIt() {
        assertThat(Tracked.of(new Simulation("a", 6780, 0.001, 51.6, 1)
                                .thrust(time -> time < 200_000 ? -1.5e-6 : -4.5e-6)
                                .fly(240, 90)
                                .states())
                        .alerts())
                .isEmpty();
    }

    @Test
    void aSlowDecayThroughTheLimitAlertsOnce() {
        assertThat(Tracked.of(new Simulation("a", 6555, 0.002, 70, 1)
                                .thrust(time -> -1e-4)
                                .fly(60, 60)
                                .states())
                        .alertKinds())
                .filteredOn(kind -> !kind.equals("REENTRY"))
                .containsExactly("LOW_PERIAPSIS");
    }

    @Test
    void aDeorbitAndARescue() {
        Simulation truth = Simulation.lowOrbit("a")
                .thrust(time -> time >= 6000 && time < 6005 ? -60 : time >= 6600 && time < 6605 ? 60 : 0)
                .fly(60, 3);
        assertThat(Tracked.of(truth.states()).alertKinds())
                .containsExactly("LOW_PERIAPSIS", "IMPACT", "MANEUVER", "-LOW_PERIAPSIS", "-IMPACT", "MANEUVER");
    }

    @Test
    void aFirstStateUnderTheSurfaceAlertsAtOnce() {
        Tracked tracked = Tracked.of(List.of(new SatelliteState("a", 0, new CartesianState(7000, 0, 0, 0, 6, 0))));
        assertThat(tracked.alertKinds()).containsExactly("LOW_PERIAPSIS", "IMPACT");
        // At an apoapsis, q = r s / (2 - s), where s = r v^2 / mu.
        double share = 7000 * 36 / Simulation.MU;
        assertThat(tracked.alerts().get(1).periapsisAltitudeKm())
                .isCloseTo(7000 * share / (2 - share) - Simulation.RADIUS_KM, within(1e-6));
    }

    @Test
    void escapeAndCapture() {
        Simulation truth = Simulation.lowOrbit("a")
                .thrust(time -> time >= 3600 && time < 3900 ? 12 : time >= 4800 && time < 5100 ? -4 : 0)
                .fly(60, 2);
        assertThat(Tracked.of(truth.states()).alertKinds())
                .filteredOn(kind -> !kind.matches("LOW_PERIAPSIS|IMPACT"))
                .containsExactly("ESCAPE", "MANEUVER", "CAPTURE", "MANEUVER");
    }

    @Test
    void aFeedThatSlowsDownHasOneGap() {
        List<SatelliteState> states = Simulation.lowOrbit("a").fly(60, 100).states();
        states.removeIf(state ->
                Simulation.seconds(state.epochUs()) > 7200 && Simulation.seconds(state.epochUs()) % 21_600 != 0);
        assertThat(Tracked.of(states).alertKinds()).containsExactly("TRACK_GAP");
    }

    @Test
    void thresholdsCanBeSet() {
        List<SatelliteState> states =
                Simulation.lowOrbit("a").burn(20_025, 5, 2).fly(60, 12).states();
        assertThat(Tracked.of(states, new TrackingOptions(200, 10, Map.of("EARTH", 700.0), 1, 0.003, 0.1))
                        .alertKinds())
                .containsExactly("LOW_PERIAPSIS");
    }

    @Test
    void theDemoFleetShowsWhatItPromises() {
        DemoFleet fleet = new DemoFleet(Simulation.START_US);
        Map<String, List<SatelliteState>> feeds = Stream.generate(fleet::step)
                .limit(1440)
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(SatelliteState::satelliteId));
        assertThat(feeds)
                .hasSize(10)
                .allSatisfy((id, states) -> assertThat(Tracked.of(states).alertKinds().stream()
                                .distinct()
                                .toList())
                        .as(id)
                        .isEqualTo(Map.of(
                                        "CLIMB",
                                        List.of("THRUST", "-THRUST"),
                                        "DECAY",
                                        List.of("REENTRY"),
                                        "REBOOST",
                                        List.of("MANEUVER"),
                                        "REENTRY",
                                        List.of("REENTRY", "LOW_PERIAPSIS", "IMPACT"))
                                .getOrDefault(id, List.of())));
    }
}
