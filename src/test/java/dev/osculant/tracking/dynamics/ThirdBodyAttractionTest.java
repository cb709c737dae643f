package dev.osculant.tracking.dynamics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.osculant.Simulation;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.FrameRotator;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.reference.ReferenceFrame;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThirdBodyAttractionTest {
    private static final CartesianState ANYWHERE = new CartesianState(42_164, 0, 0, 0, 3.07, 0);

    private static ThirdBodyAttraction at(double taiS, ReferenceFrame frame) {
        return new ThirdBodyAttraction(new TimedState(Math.round(taiS * 1e6), ANYWHERE, frame, "EARTH", Simulation.MU));
    }

    /** From ERFA's moon98 and epv00, in GCRF. The first is the same theory; the second is fitted to JPL's DE405. */
    @ParameterizedTest
    @CsvSource({
        "0.7e9,351603.0,140815.9,96522.8,1.4505668e8,-2.9171748e7,-1.2647696e7",
        "1.1e9,-377263.4,-46540.5,-3811.1,-1.00379701e8,-9.9980155e7,-4.3345083e7",
        "1.669e9,-352381.9,-133481.5,-43947.8,-7.7319452e7,-1.15578755e8,-5.0101816e7",
        "1.74e9,-248066.2,-277934.3,-153235.8,1.29532319e8,-6.5515222e7,-2.8401106e7",
        "2.2e9,-374074.9,-31680.9,20489.2,-1.49828359e8,1.1173417e7,4.845126e6"
    })
    void theirPlacesAreErfas(double taiS, double x, double y, double z, double sunX, double sunY, double sunZ) {
        Vector3 sunKm = new Vector3(sunX, sunY, sunZ);
        for (ReferenceFrame frame : List.of(ReferenceFrame.GCRF, ReferenceFrame.ECLIPJ2000)) {
            ThirdBodyAttraction bodies = at(taiS, frame);
            assertThat(bodies.moonKm(taiS)
                            .minus(frame.fromEquatorial(new Vector3(x, y, z)))
                            .length())
                    .isLessThan(12);
            assertThat(bodies.sunKm(taiS).minus(frame.fromEquatorial(sunKm)).length())
                    .isLessThan(Math.toRadians(0.01) * sunKm.length());
        }
    }

    @Test
    void aFrameOfDateHasTheSameMoonAsOrekitRotatesIt() {
        double taiS = 1.74e9;
        CartesianState moon = CartesianState.of(at(taiS, ReferenceFrame.GCRF).moonKm(taiS), Vector3.ZERO);
        Vector3 rotatedKm = new FrameRotator(LeapSeconds.BUILT_IN, null, warning -> {})
                .rotate(moon, Math.round(taiS * 1e6), ReferenceFrame.GCRF, ReferenceFrame.MOD)
                .positionKm();
        assertThat(at(taiS, ReferenceFrame.MOD).moonKm(taiS).minus(rotatedKm).length())
                .isLessThan(1);
    }
}
