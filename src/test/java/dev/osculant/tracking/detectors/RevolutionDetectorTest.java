package dev.osculant.tracking.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.Simulation;
import dev.osculant.tracking.events.Revolution;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevolutionDetectorTest {

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 63})
    void aTwoBodyOrbitsMeansAreItsElements(double inclinationDeg) {
        List<Revolution> revolutions = Detection.of(
                        RevolutionDetector.INITIAL,
                        new Simulation("a", 7000, 0.125, inclinationDeg, 1)
                                .twoBody()
                                .fly(60, 8))
                .events(Revolution.class);
        assertThat(revolutions).hasSize(3).allSatisfy(revolution -> {
            assertThat((revolution.endUs() - revolution.startUs()) / 1e6)
                    .isCloseTo(2 * Math.PI * Math.sqrt(Math.pow(8000, 3) / Simulation.MU), within(1e-3));
            assertThat(revolution.meanSemiMajorAxisKm()).isCloseTo(8000, within(1e-3));
            assertThat(revolution.meanEccentricity()).isCloseTo(0.125, within(1e-7));
            assertThat(revolution.meanInclinationDeg()).isCloseTo(inclinationDeg, within(1e-7));
            assertThat(revolution.minRadiusKm()).isCloseTo(7000, within(1e-3));
            assertThat(revolution.maxRadiusKm()).isCloseTo(9000, within(1e-3));
        });
    }
}
