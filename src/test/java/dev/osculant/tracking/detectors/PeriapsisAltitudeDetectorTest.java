package dev.osculant.tracking.detectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Simulation;
import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.Timed;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Alert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriapsisAltitudeDetectorTest {

    /** At an apoapsis of 7,000 km, by the vis-viva equation. */
    private static TimedState withPeriapsisAt(double altitudeKm) {
        double axisKm = (7000 + Simulation.RADIUS_KM + altitudeKm) / 2;
        return Timed.aboutEarth(
                0, new CartesianState(7000, 0, 0, 0, Math.sqrt(Simulation.MU * (2.0 / 7000 - 1 / axisKm)), 0));
    }

    @ParameterizedTest
    @CsvSource({
        "151 149 151 149 183, LOW_PERIAPSIS",
        "149 185 151, LOW_PERIAPSIS -LOW_PERIAPSIS",
        "1 -1 33 -1 35, LOW_PERIAPSIS IMPACT -IMPACT"
    })
    void anAlertIsRaisedOnceAcrossTracksAndClearedOnlyWellAbove(String altitudesKm, String alerts) {
        Detection detection = new Detection(PeriapsisAltitudeDetector.INITIAL, withPeriapsisAt(500));
        for (String altitudeKm : altitudesKm.split(" ")) {
            detection.restart(withPeriapsisAt(Double.parseDouble(altitudeKm)), false, false);
        }
        assertThat(detection.alertKinds()).containsExactly(alerts.split(" "));
    }

    @Test
    void aBurnThatLowersThePeriapsisLeavesBothAlertsStanding() {
        Detection detection = Detection.of(
                PeriapsisAltitudeDetector.INITIAL,
                Simulation.lowOrbit("a").burn(600, 5, -300).fly(60, 0.25));
        assertThat(detection.detector().activeAlerts()).containsExactly(Alert.Kind.IMPACT, Alert.Kind.LOW_PERIAPSIS);
    }
}
