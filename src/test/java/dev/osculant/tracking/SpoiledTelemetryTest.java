package dev.osculant.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.osculant.Simulation;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.conversion.StateCovariance;
import dev.osculant.orbit.Covariance;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.events.Alert;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GNSS fixes ten seconds apart, with 5 m and 5 cm/s of noise, and each with one fault of a receiver. */
class SpoiledTelemetryTest {
    private static final int BURN_S = 40_005;
    private static final Simulation TRUTH =
            new Simulation("a", 6900, 0.01, 80, 1).burn(BURN_S, 5, 0.3).fly(10, 15);

    private final List<SatelliteState> states = Tracked.noisy(TRUTH.states(), 5, 0.05, 7);
    private final Random random = new Random(3);

    /** Changes the first so many of every 500 states. One such run ends ten minutes before the burn. */
    private void spoil(int count, IntFunction<SatelliteState> spoiled) {
        IntStream.range(440, states.size())
                .filter(index -> (index - 440) % 500 < count)
                .forEach(index -> states.set(index, spoiled.apply(index)));
    }

    private SatelliteState tagged(int index, SatelliteState fix, double lateS) {
        return Tracked.changed(
                fix, TRUTH.states().get(index).epochUs() + Math.round(lateS * 1e6), Vector3.ZERO, Vector3.ZERO);
    }

    private SatelliteState noisier(int index, double times) {
        return Tracked.noisy(List.of(states.get(index)), 5 * times, 0.05 * times, random.nextLong())
                .get(0);
    }

    private void assertTheBurnAndEveryPassageOnce(double withinS) {
        assertThat(Tracked.of(states).hasPassagesOf(TRUTH, 20).alerts())
                .singleElement()
                .satisfies(alert -> {
                    assertThat(alert.kind()).isEqualTo(Alert.Kind.MANEUVER);
                    assertThat(alert.deltaVMS()).isCloseTo(0.3, withinPercentage(30));
                    assertThat((double) BURN_S)
                            .isBetween(
                                    Simulation.seconds(alert.windowStartUs()), Simulation.seconds(alert.windowEndUs()));
                    assertThat(Simulation.seconds(alert.epochUs()) - BURN_S).isLessThan(withinS);
                });
    }

    @Test
    void steadyNoise() {
        assertTheBurnAndEveryPassageOnce(900);
    }

    @Test
    void frozenFixes() {
        spoil(18, index -> tagged(index, states.get(index - 1), 0));
        assertTheBurnAndEveryPassageOnce(900);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3.4, 1, 8})
    void wrongTimeTags(double lateS) {
        spoil(40, index -> tagged(index, states.get(index), lateS));
        assertTheBurnAndEveryPassageOnce(900);
    }

    @Test
    void aJitteringClock() {
        IntStream.range(0, states.size())
                .forEach(index -> states.set(index, tagged(index, states.get(index), 0.1 * random.nextDouble())));
        assertTheBurnAndEveryPassageOnce(900);
    }

    @Test
    void poorFixesThatSayNothingOfIt() {
        spoil(20, index -> noisier(index, 10));
        assertTheBurnAndEveryPassageOnce(3 * 6000);
    }

    @Test
    void aBiasedSecondSensorThatStatesItsCovariance() {
        states.replaceAll(state -> state.withCovariance(covariance(1)));
        spoil(
                60,
                index -> index % 6 == 0
                        ? states.get(index)
                        : Tracked.changed(
                                        noisier(index, 10),
                                        states.get(index).epochUs(),
                                        new Vector3(0.05, 0, -0.05),
                                        new Vector3(5e-4, -5e-4, 0))
                                .withCovariance(covariance(10)));
        assertTheBurnAndEveryPassageOnce(3 * 6000);
    }

    private static StateCovariance covariance(double times) {
        List<Double> terms = new ArrayList<>(Collections.nCopies(Covariance.TERMS, 0.0));
        IntStream.range(0, 6)
                .forEach(axis ->
                        terms.set(Covariance.indexOf(axis, axis), Math.pow(times * (axis < 3 ? 5e-3 : 5e-5), 2)));
        return new StateCovariance(terms, null);
    }

    @Test
    void aLargeJumpIsAChangeOfOrbitAndASmallOneIsNothing() {
        for (double higherKm : new double[] {0.5, 60}) {
            List<SatelliteState> feed = Simulation.lowOrbit("a").fly(60, 4).states();
            feed.addAll(new Simulation("a", 7000 + higherKm, 0.02, 63, 2.5)
                    .fly(60, 12)
                    .states()
                    .subList(feed.size(), 720));
            assertThat(Tracked.of(feed).alertKinds()).isEqualTo(higherKm > 1 ? List.of("ORBIT_CHANGE") : List.of());
        }
    }
}
