package dev.osculant.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.osculant.Simulation;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.ForceModel;
import dev.osculant.tracking.dynamics.RungeKutta;
import dev.osculant.tracking.events.Alert;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sparse feeds, thrust and decay, through the whole tracker. */
class SlowChangeTest {
    private static final int DAY_S = 86_400;

    /** One state every eight hours for 20 days, with the errors of a good element set. */
    private static List<SatelliteState> sparse(Simulation simulation) {
        return Tracked.noisy(simulation.fly(8 * 3600, 20 * 24).states(), 0.3, 3e-4, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.01, 2})
    void aBurnInASparseFeedIsFoundOnceAgainstItsDrag(double deltaVMS) {
        int burnS = 15 * DAY_S + 1000;
        Tracked tracked = Tracked.of(sparse(Simulation.lowOrbit("a")
                .thrust(time -> -2e-8 + (time >= burnS && time < burnS + 10 ? deltaVMS / 10 : 0))));
        assertThat(tracked.alerts()).singleElement().satisfies(alert -> {
            assertThat(alert.kind()).isEqualTo(Alert.Kind.MANEUVER);
            assertThat(alert.deltaVMS()).isCloseTo(Math.abs(deltaVMS), withinPercentage(20));
            assertThat((double) burnS)
                    .isBetween(Simulation.seconds(alert.windowStartUs()), Simulation.seconds(alert.windowEndUs()));
        });
    }

    @Test
    void aLargeBurnIsReportedOnceWhereverItFallsInTheLearning() {
        for (int sample = 8; sample < 26; sample++) {
            Simulation truth =
                    Simulation.lowOrbit("a").burn(sample * 7200 + 1000, 10, 3).fly(7200, 70);
            assertThat(Tracked.of(truth.states()).alertKinds())
                    .as("after state %d", sample)
                    .containsExactly("MANEUVER");
        }
    }

    @Test
    void aBadElementSetIsNoManeuver() {
        List<SatelliteState> states = sparse(Simulation.lowOrbit("a"));
        SatelliteState good = states.get(45);
        states.set(
                45,
                Tracked.changed(
                        good,
                        good.epochUs(),
                        Vector3.ZERO,
                        good.state().velocityKmS().times(1e-5)));
        assertThat(Tracked.of(states).alerts()).isEmpty();
    }

    @Test
    void aWiderMarginPassesOverASmallBurn() {
        List<SatelliteState> states = sparse(Simulation.lowOrbit("a").burn(15 * DAY_S + 1000, 10, 0.02));
        List<Integer> counts = Stream.of(1.0, 50.0)
                .map(margin -> Tracked.of(states, new TrackingOptions(200, 10, Map.of(), margin, 0, 0.1))
                        .alerts()
                        .size())
                .toList();

        assertThat(counts).containsExactly(1, 0);
    }

    @ParameterizedTest
    @CsvSource({"60,3e-5", "60,2e-4", "60,3e-3", "240,-2e-4", "240,1e-3", "3600,2e-4", "28800,5e-5"})
    void aSpellOfThrustIsOneEventWithItsTotal(int stepS, double thrustMS2) {
        int startS = stepS > 1000 ? 8 * DAY_S : 2 * DAY_S;
        int lengthS = stepS > 1000 ? 3 * DAY_S : DAY_S;
        Tracked tracked = Tracked.of(new Simulation("a", 7100, 0.002, 53, 1)
                .burn(startS, lengthS, thrustMS2 * lengthS)
                .fly(stepS, (startS + 3.0 * lengthS) / 3600)
                .states());
        assertThat(tracked.alertKinds()).containsExactly("THRUST", "-THRUST");
        Alert end = tracked.alerts().get(1);
        assertThat(end.deltaVMS()).isCloseTo(Math.abs(thrustMS2) * lengthS, withinPercentage(5));
        double slackS = Math.max(stepS, 10_000);
        assertThat(Simulation.seconds(end.windowStartUs())).isCloseTo(startS, within(slackS));
        assertThat(Simulation.seconds(end.windowEndUs())).isCloseTo(startS + lengthS, within(slackS));
    }

    @Test
    void theBurnsOfATransferAreNoThrust() {
        Simulation truth = Simulation.lowOrbit("a")
                .thrust(time -> time > 30_000 && time < 100_000 && time % 20_000 < 10 ? 0.2 : 0)
                .fly(60, 36);
        assertThat(Tracked.of(truth.states()).alertKinds()).containsExactly("MANEUVER", "MANEUVER", "MANEUVER");
    }

    @Test
    void aBurnInEveryRevolutionIsNoThrust() {
        Simulation truth = Simulation.lowOrbit("a")
                .thrust(time -> time > 30_000 && time < 75_000 && time % 7000 < 10 ? 0.2 : 0)
                .fly(60, 30);
        assertThat(Tracked.of(truth.states()).alertKinds()).hasSize(6).containsOnly("MANEUVER");
    }

    /** Flown from 270 km until it is under 100 km, in air that thins by a power law, which is not the tracker's. */
    private static List<SatelliteState> falling(int stepS, double boostAtDay) {
        ForceModel drag = (taiS, state) -> {
            double heightKm = state.radiusKm() - Simulation.RADIUS_KM;
            double thrustKmS2 = Math.abs(taiS / DAY_S - boostAtDay) < 0.5 ? 1.2e-6 : 0;
            return state.velocityKmS().unit().times(thrustKmS2 - 3e-8 * Math.pow(190 / (heightKm - 60), 5));
        };
        ForceModel forces = CentralGravity.of(Body.EARTH).plus(drag);
        CartesianState state = new Simulation("a", Simulation.RADIUS_KM + 270, 0.001, 20, 1)
                .fly(60, 0)
                .states()
                .get(0)
                .state();
        List<SatelliteState> states = new ArrayList<>();
        for (int timeS = 0; state.radiusKm() > Simulation.RADIUS_KM + 100 && timeS < 14 * DAY_S; timeS += 10) {
            if (timeS % stepS == 0) {
                states.add(new SatelliteState("a", Simulation.START_US + timeS * 1_000_000L, state));
            }
            state = RungeKutta.step(forces, timeS, state, 10);
        }
        return states;
    }

    private static List<Alert> forecasts(List<SatelliteState> states) {
        return Tracked.of(states).alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.REENTRY)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 21_600})
    void aForecastOfReentrySharpensAndHoldsTheTruth(int stepS) {
        List<SatelliteState> dense = falling(60, -9);
        long fallUs = dense.get(dense.size() - 1).epochUs();
        assertThat(Simulation.seconds(fallUs)).isLessThan(13.9 * DAY_S);
        List<Alert> forecasts = forecasts(falling(stepS, -9));
        assertThat(forecasts).hasSizeBetween(4, 12).noneMatch(Alert::cleared);
        assertThat(fallUs - forecasts.get(0).epochUs()).isGreaterThan(7 * DAY_S * 1_000_000L);
        assertThat(forecasts)
                .filteredOn(alert -> fallUs - alert.epochUs() > DAY_S * 1_000_000L)
                .allSatisfy(alert -> assertThat(fallUs).isBetween(alert.windowStartUs(), alert.windowEndUs()));
    }

    @Test
    void itIsClearedWhenTheOrbitIsRaised() {
        List<Alert> forecasts = forecasts(falling(120, 4));
        assertThat(forecasts.get(forecasts.size() - 1).cleared()).isTrue();
        assertThat(forecasts).filteredOn(Alert::cleared).hasSize(1);
    }
}
