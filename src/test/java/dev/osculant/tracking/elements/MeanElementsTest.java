package dev.osculant.tracking.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.cli.Commands;
import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.TimedState;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.orekit.propagation.analytical.tle.TLEConstants;

class MeanElementsTest {
    private static final String SET = """
            1 99999U 25001A   25060.00000000  .00000000  00000-0  00000-0 0  9990
            2 99999  66.0400 120.0000 0008000  90.0000  10.0000 12.80930000    00
            """;

    /** Along one revolution, whose osculating semi-major axis swings by 14 km. */
    @Test
    void statesFromSgp4GiveTheirElementSetBack() {
        String set = SET.lines().map(MeanElementsTest::withChecksum).collect(Collectors.joining("\n"));
        List<MeanElements> means =
                Commands.pipe(set, "convert", "--emit", "states", "--span", "2h", "--step", "5m")
                        .succeeded()
                        .rows()
                        .stream()
                        .map(row -> {
                            ToDoubleFunction<String> field =
                                    name -> row.get(name).asDouble();
                            CartesianState state = new CartesianState(
                                    field.applyAsDouble("x_km"),
                                    field.applyAsDouble("y_km"),
                                    field.applyAsDouble("z_km"),
                                    field.applyAsDouble("vx_km_s"),
                                    field.applyAsDouble("vy_km_s"),
                                    field.applyAsDouble("vz_km_s"));
                            TimedState timed =
                                    new TimedState(0, state, ReferenceFrame.TEME, "EARTH", TLEConstants.MU / 1e9);
                            return MeanElements.of(timed, CentralGravity.about(timed));
                        })
                        .toList();
        assertThat(means).hasSize(25).allSatisfy(mean -> {
            assertThat(mean.semiMajorAxisKm()).isCloseTo(means.get(0).semiMajorAxisKm(), within(3e-4));
            assertThat(Math.toDegrees(Math.acos(mean.normal().z()))).isCloseTo(66.04, within(2e-5));
        });
    }

    private static String withChecksum(String line) {
        String body = line.substring(0, 68);
        return body
                + body.chars()
                                .map(c -> c == '-' ? 1 : Character.isDigit(c) ? c - '0' : 0)
                                .sum()
                        % 10;
    }
}
