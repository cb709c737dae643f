package dev.osculant.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.Simulation;
import dev.osculant.orbit.CartesianState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

class FrameRotatorTest {
    private static final CartesianState STATE =
            new CartesianState(-1033.479, 7901.295, 6380.357, -3.225637, -2.872451, 5.531924);

    private final List<String> warnings = new ArrayList<>();
    private final FrameRotator rotator = new FrameRotator(LeapSeconds.BUILT_IN, null, warnings::add);

    @ParameterizedTest
    @EnumSource(names = {"EME2000", "TEME", "TOD", "MOD", "ITRF"})
    void theHourlyLinesAgreeWithOrekitsFullModels(ReferenceFrame frame) {
        OrekitTime time = LeapSeconds.BUILT_IN.orekit();
        Frames frames = Frames.of(time.scales(), Frame::getRoot);
        Frame from = Map.of(
                        "EME2000",
                        frames.getEME2000(),
                        "TEME",
                        frames.getTEME(),
                        "TOD",
                        frames.getTOD(IERSConventions.IERS_2010, true),
                        "MOD",
                        frames.getMOD(IERSConventions.IERS_2010),
                        "ITRF",
                        frames.getITRF(IERSConventions.IERS_2010, true))
                .get(frame.name());
        new Random(5).longs(20, 0, 2_000_000_000_000_000L).forEach(epochUs -> {
            PVCoordinates wanted = from.getTransformTo(frames.getGCRF(), time.dateOfUtc(epochUs))
                    .transformPVCoordinates(new PVCoordinates(
                            new Vector3D(STATE.xKm(), STATE.yKm(), STATE.zKm()),
                            new Vector3D(STATE.vxKmS(), STATE.vyKmS(), STATE.vzKmS())));
            CartesianState got = rotator.rotate(STATE, epochUs, frame, ReferenceFrame.GCRF);
            assertThat(wanted.getPosition().distance(new Vector3D(got.xKm(), got.yKm(), got.zKm())))
                    .isLessThan(1e-6);
            assertThat(wanted.getVelocity().distance(new Vector3D(got.vxKmS(), got.vyKmS(), got.vzKmS())))
                    .isLessThan(1e-7);
        });
    }

    @Test
    void aResultDoesNotDependOnWhatCameBefore() {
        long epochUs = Simulation.START_US + 1_234_567_890;
        CartesianState fresh = new FrameRotator(LeapSeconds.BUILT_IN, null, warning -> {})
                .rotate(STATE, epochUs, ReferenceFrame.ITRF, ReferenceFrame.TOD);
        rotator.rotate(STATE, epochUs - 77_777_777_777L, ReferenceFrame.ITRF, ReferenceFrame.TOD);
        assertThat(rotator.rotate(STATE, epochUs, ReferenceFrame.ITRF, ReferenceFrame.TOD))
                .isEqualTo(fresh);
        assertThat(warnings).singleElement().asString().contains("eop.file", "500 m");
    }

    @Test
    void theEclipticPoleLeansByTheObliquity() {
        CartesianState pole =
                rotator.rotate(new CartesianState(0, 0, 1, 1, 0, 0), 0, ReferenceFrame.ECLIPJ2000, ReferenceFrame.ICRF);
        assertThat(Math.toDegrees(Math.atan2(-pole.yKm(), pole.zKm()))).isCloseTo(23.4392911, within(1e-7));
        assertThat(pole.vxKmS()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "j2000,EME2000",
        "ITRF-2014,ITRF",
        "IGb08,ITRF",
        "IGS20,ITRF",
        "SLRF2014,ITRF",
        "ITR05,ITRF",
        "wgs 84,ITRF",
        "Fixed,ITRF",
        "TrueOfDate,TOD",
        "Ecliptic of J2000.0,ECLIPJ2000",
        "icrf3,ICRF",
        "RTN,",
        "TEMEOfEpoch,",
        "B1950,"
    })
    void aliases(String name, ReferenceFrame frame) {
        assertThat(ReferenceFrame.named(name)).isEqualTo(frame);
    }
}
