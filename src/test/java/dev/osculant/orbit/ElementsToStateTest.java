package dev.osculant.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ElementsToStateTest {
    private static final double MU = 398600.4418;

    static Stream<Arguments> conicsByPlanes() {
        return DoubleStream.of(0, 1e-9, 1e-3, 0.5, 0.97, 1 - 1e-9, 1, 1 + 1e-9, 1.5, 100)
                .boxed()
                .flatMap(e -> DoubleStream.of(0, 1e-7, 51.6, 90, 180 - 1e-7, 180)
                        .mapToObj(inclination -> Arguments.of(e, inclination)));
    }

    @ParameterizedTest
    @MethodSource("conicsByPlanes")
    void aStateComesBackByEveryRoute(double e, double inclinationDeg) {
        Random random = new Random(3);
        double limitDeg = e > 1.1 ? 0.99 * Math.toDegrees(Math.acos(-1 / e)) : e > 0.99 ? 160 : 180;
        for (int trial = 0; trial < 200; trial++) {
            CartesianState state = ElementsToState.convert(
                    Shape.ofPeriapsisRadius(random.nextDouble(6600, 9000), e),
                    new Orientation(inclinationDeg, random.nextDouble(360), random.nextDouble(360)),
                    new Place.TrueAnomaly(random.nextDouble(-limitDeg, limitDeg)),
                    MU);
            Elements orbit = (Elements) StateToElements.convert(state, MU);
            Shape plain = Shape.ofSemiLatusRectum(orbit.semiLatusRectumKm(), orbit.eccentricity());
            Orientation orientation = new Orientation(orbit.inclinationDeg(), orbit.raanDeg(), orbit.argPeriapsisDeg());
            assertSame(
                    ElementsToState.convert(plain, orientation, new Place.TrueAnomaly(orbit.trueAnomalyDeg()), MU),
                    state,
                    1e-11);
            if (!orbit.circular()) {
                assertSame(
                        ElementsToState.convert(
                                plain, orientation, new Place.TimeSincePeriapsis(orbit.timeSincePeriapsisS()), MU),
                        state,
                        1e-10);
            }
            if (orbit.conic() != Conic.PARABOLA) {
                Shape shape = plain.refinedBy(orbit.semiMajorAxisKm());
                Place.MeanAnomaly mean = new Place.MeanAnomaly(orbit.meanAnomalyDeg());
                Place place = e > 0.99 && e < 1 ? mean.refinedBy(orbit.timeSincePeriapsisS(), shape, MU) : mean;
                assertSame(ElementsToState.convert(shape, orientation, place, MU), state, 1e-10);
            }
        }
    }

    /** Vallado's example for Kepler's equation: M = 235.4 degrees and e = 0.4 give E = 220.512074767522 degrees. */
    @Test
    void keplersEquation() {
        CartesianState state = ElementsToState.convert(
                Shape.ofSemiMajorAxis(10_000, 0.4), new Orientation(0, 0, 0), new Place.MeanAnomaly(235.4), MU);
        assertThat(state.xKm()).isCloseTo(10_000 * (Math.cos(Math.toRadians(220.512074767522)) - 0.4), within(1e-8));
    }

    @Test
    void farOutOnAHyperbolaAndManyTurnsOnAnEllipse() {
        Orientation flat = new Orientation(0, 0, 0);
        CartesianState far = ElementsToState.convert(
                Shape.ofSemiMajorAxis(-10_000, 2),
                flat,
                new Place.MeanAnomaly(Math.toDegrees(2 * Math.sinh(20) - 20)),
                MU);
        assertThat(far.radiusKm()).isCloseTo(10_000 * (2 * Math.cosh(20) - 1), withinPercentage(1e-10));
        double periodS = 2 * Math.PI * Math.sqrt(1e12 / MU);
        CartesianState apoapsis = ElementsToState.convert(
                Shape.ofSemiMajorAxis(10_000, 0.3), flat, new Place.TimeSincePeriapsis(1000.5 * periodS), MU);
        assertThat(apoapsis.xKm()).isCloseTo(-13_000, within(1e-6));
    }

    @Test
    void elementsThatDescribeNoPointAreRefused() {
        Orientation flat = new Orientation(0, 0, 0);
        assertThatThrownBy(() -> Shape.ofSemiMajorAxis(7000, 1.2)).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> Shape.ofPeriapsisRadius(7000, -0.1)).hasMessageContaining("eccentricity");
        assertThatThrownBy(() ->
                        ElementsToState.convert(Shape.ofPeriapsisRadius(7000, 2), flat, new Place.TrueAnomaly(130), MU))
                .hasMessageContaining("asymptote");
        assertThatThrownBy(() ->
                        ElementsToState.convert(Shape.ofPeriapsisRadius(7000, 1), flat, new Place.MeanAnomaly(1), MU))
                .hasMessageContaining("parabola");
    }

    private static void assertSame(CartesianState got, CartesianState wanted, double relative) {
        assertThat(got.positionKm().minus(wanted.positionKm()).length()).isLessThan(relative * wanted.radiusKm());
        assertThat(got.velocityKmS().minus(wanted.velocityKmS()).length()).isLessThan(relative * wanted.speedKmS());
    }
}
