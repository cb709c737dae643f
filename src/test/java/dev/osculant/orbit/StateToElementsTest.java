package dev.osculant.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class StateToElementsTest {
    private static final double MU = 398600.4418;

    private static Elements elements(double mu, double... state) {
        return (Elements) StateToElements.convert(
                new CartesianState(state[0], state[1], state[2], state[3], state[4], state[5]), mu);
    }

    /** Curtis, Orbital Mechanics for Engineering Students, example 4.3, to the digits printed. */
    @Test
    void curtisExample() {
        Elements orbit = elements(398600, -6045, -3490, 2500, -3.457, 6.618, 2.533);
        assertThat(orbit.angularMomentumKm2S()).isCloseTo(58310, within(5.0));
        assertThat(orbit.inclinationDeg()).isCloseTo(153.2, within(0.05));
        assertThat(orbit.raanDeg()).isCloseTo(255.3, within(0.05));
        assertThat(orbit.eccentricity()).isCloseTo(0.1712, within(5e-5));
        assertThat(orbit.argPeriapsisDeg()).isCloseTo(20.07, within(0.005));
        assertThat(orbit.trueAnomalyDeg()).isCloseTo(28.45, within(0.005));
        assertThat(orbit.semiMajorAxisKm()).isCloseTo(8788, within(0.5));
        assertThat(orbit.periodS() / 3600).isCloseTo(2.278, within(0.001));
    }

    /** Vallado, Fundamentals of Astrodynamics and Applications, the example for ELORB. */
    @Test
    void valladoExample() {
        Elements orbit = elements(398600.4415, 6524.834, 6862.875, 6448.296, 4.901327, 5.533756, -1.976341);
        assertThat(orbit.semiLatusRectumKm()).isCloseTo(11067.79, within(0.01));
        assertThat(orbit.semiMajorAxisKm()).isCloseTo(36127.34, within(0.01));
        assertThat(orbit.eccentricity()).isCloseTo(0.832853, within(1e-6));
        assertThat(orbit.inclinationDeg()).isCloseTo(87.870, within(0.001));
        assertThat(orbit.raanDeg()).isCloseTo(227.898, within(0.001));
        assertThat(orbit.argPeriapsisDeg()).isCloseTo(53.38, within(0.005));
        assertThat(orbit.trueAnomalyDeg()).isCloseTo(92.335, within(0.001));
    }

    @Test
    void aCircleCountsFromTheNode() {
        Elements orbit = elements(4, 0, 0, 4, 0, -1, 0);
        assertThat(orbit.circular()).isTrue();
        assertThat(List.of(
                        orbit.inclinationDeg(),
                        orbit.raanDeg(),
                        orbit.trueAnomalyDeg(),
                        orbit.eccentricAnomalyDeg(),
                        orbit.meanAnomalyDeg()))
                .containsOnly(90.0);
        assertThat(orbit.argPeriapsisDeg()).isZero();
        assertThat(orbit.timeSincePeriapsisS()).isNull();
        assertThat(orbit.equinoctialK()).isEqualTo(1);
    }

    @Test
    void anEquatorialOrbitCountsFromPlusXAlongItsMotion() {
        Elements prograde = elements(MU, 0, 7000, 0, -8, 0, 0);
        Elements retrograde = elements(MU, 0, 7000, 0, 8, 0, 0);
        assertThat(prograde.equatorial() && retrograde.equatorial()).isTrue();
        assertThat(List.of(prograde.inclinationDeg(), prograde.raanDeg(), prograde.argPeriapsisDeg()))
                .containsExactly(0.0, 0.0, 90.0);
        assertThat(List.of(retrograde.inclinationDeg(), retrograde.raanDeg(), retrograde.argPeriapsisDeg()))
                .containsExactly(180.0, 0.0, 270.0);
        assertThat(prograde.equinoctialH()).isZero();
        assertThat(retrograde.equinoctialH()).isNull();
        assertThat(retrograde.equinoctialK()).isNull();
    }

    @Test
    void aCircleOnTheEquatorHasOnlyItsTrueLongitude() {
        Elements orbit = elements(4, -4, 0, 0, 0, -1, 0);
        assertThat(orbit.circular() && orbit.equatorial()).isTrue();
        assertThat(List.of(orbit.trueLongitudeDeg(), orbit.trueAnomalyDeg(), orbit.meanLongitudeDeg()))
                .containsOnly(180.0);
    }

    /** With mu = 1 and p = 1, a quarter turn past the periapsis, Barker's equation gives (1 + 1/3) / 2. */
    @Test
    void aParabolaHasNoAxisAndNoMeanAnomaly() {
        Elements orbit = elements(1, 0, 1, 0, -1, 1, 0);
        assertThat(orbit.conic()).isEqualTo(Conic.PARABOLA);
        assertThat(Arrays.asList(
                        orbit.semiMajorAxisKm(),
                        orbit.meanAnomalyDeg(),
                        orbit.eccentricAnomalyDeg(),
                        orbit.periodS(),
                        orbit.apoapsisRadiusKm()))
                .containsOnlyNulls();
        assertThat(orbit.timeSincePeriapsisS()).isCloseTo(2.0 / 3, within(1e-15));
    }

    /** With e = 2, a quarter turn before the periapsis, cosh F = 2. */
    @Test
    void aHyperbolasAnomaliesAreSigned() {
        Elements orbit = elements(1, 0, -1, 0, 1, 2, 0);
        double eccentric = -Math.log(2 + Math.sqrt(3));
        assertThat(orbit.conic()).isEqualTo(Conic.HYPERBOLA);
        assertThat(orbit.semiMajorAxisKm()).isCloseTo(-1.0 / 3, within(1e-15));
        assertThat(orbit.trueAnomalyDeg()).isEqualTo(270);
        assertThat(orbit.eccentricAnomalyDeg()).isCloseTo(Math.toDegrees(eccentric), within(1e-12));
        assertThat(orbit.meanAnomalyDeg()).isCloseTo(Math.toDegrees(-2 * Math.sqrt(3) - eccentric), within(1e-12));
        assertThat(orbit.meanLongitudeDeg()).isNull();
    }

    @Test
    void equinoctialElementsFollowTheirDefinitions() {
        Elements orbit = elements(398600, -6045, -3490, 2500, -3.457, 6.618, 2.533);
        double longitude = Math.toRadians(orbit.raanDeg() + orbit.argPeriapsisDeg());
        double tangent = Math.tan(Math.toRadians(orbit.inclinationDeg() / 2));
        assertThat(new double[] {orbit.equinoctialF(), orbit.equinoctialG(), orbit.equinoctialH(), orbit.equinoctialK()
                })
                .containsExactly(
                        new double[] {
                            orbit.eccentricity() * Math.cos(longitude),
                            orbit.eccentricity() * Math.sin(longitude),
                            tangent * Math.cos(Math.toRadians(orbit.raanDeg())),
                            tangent * Math.sin(Math.toRadians(orbit.raanDeg()))
                        },
                        within(1e-13));
    }

    @Test
    void noNumbersGiveAnExceptionOrANumberThatIsNotFinite() {
        Random random = new Random(2);
        double[] odd = {
            0,
            -0.0,
            1,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            1e-9,
            1e15,
            700,
            1e-20,
            1e20
        };
        DoubleSupplier draw = () -> switch (random.nextInt(8)) {
            case 0 -> odd[random.nextInt(odd.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong());
            case 2 -> 0;
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(-22, 8));
        };
        int converted = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            double[] v = DoubleStream.generate(draw).limit(7).toArray();
            if (StateToElements.convert(new CartesianState(v[0], v[1], v[2], v[3], v[4], v[5]), Math.abs(v[6]))
                    instanceof Elements orbit) {
                converted++;
                assertThat(orbit.toString()).as(Arrays.toString(v)).doesNotContain("NaN", "Infinity");
            }
        }
        assertThat(converted).isGreaterThan(5000);
    }
}
