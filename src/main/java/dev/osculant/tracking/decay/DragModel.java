package dev.osculant.tracking.decay;

import dev.osculant.reference.Body;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * How drag shrinks an orbit about the Earth, up to one unknown factor: the ballistic coefficient times the ratio of the
 * true density to a standard one. The factor is fitted to the decay that has been observed.
 */
final class DragModel {
    /** No orbit lasts a revolution from here. */
    private static final double REENTRY_ALTITUDE_KM = 100;

    /** The US Standard Atmosphere of 1976, which is for a moderate Sun. Only its shape matters. */
    private static final double[] ALTITUDES_KM = {100, 120, 140, 160, 180, 200, 250, 300, 400, 500, 600, 800, 1000};

    private static final double[] LOG_DENSITIES = Arrays.stream(new double[] {
                5.60e-7, 2.22e-8, 3.83e-9, 1.23e-9, 5.19e-10, 2.54e-10, 6.07e-11, 1.92e-11, 2.80e-12, 5.22e-13,
                1.14e-13, 1.14e-14, 3.56e-15
            })
            .map(StrictMath::log)
            .toArray();

    private static final double EARTH_FLATTENING = 1 / 298.257;
    /** Points on half an orbit. They crowd toward the periapsis, where a long ellipse meets all its air. */
    private static final int QUADRATURE_POINTS = 12;
    /** A step of the forecast lowers the periapsis by no more than this, a fraction of the scale height. */
    private static final double STEP_KM = 4;
    /** Nor does it take more than this share off the orbit's height. */
    private static final double STEP_SHARE = 0.05;

    private final double muKm3S2;
    private final double surfaceKm;

    /** The rates of the semi-major axis and the periapsis radius, for a factor of one. */
    record Rates(double axisKmS, double periapsisKmS) {}

    /** The ground lies lower under an inclined orbit, by half the flattening for a polar one. */
    DragModel(double muKm3S2, double sinInclination) {
        this.muKm3S2 = muKm3S2;
        surfaceKm = Body.EARTH.radiusKm() * (1 - EARTH_FLATTENING * sinInclination * sinInclination / 2);
    }

    /** Gauss's equations for a force against the velocity, averaged over the eccentric anomaly. */
    Rates ratesOf(double axisKm, double periapsisKm) {
        double e = Math.max(0, 1 - periapsisKm / axisKm);
        double axis = 0;
        double periapsis = 0;
        for (int point = 0; point < QUADRATURE_POINTS; point++) {
            double s = (point + 0.5) / QUADRATURE_POINTS;
            double cos = Math.cos(Math.PI * s * s);
            double weight = 2 * s / QUADRATURE_POINTS;
            double drag =
                    weight * densityKgM3(axisKm * (1 - e * cos) - surfaceKm) * Math.sqrt((1 + e * cos) / (1 - e * cos));
            axis += drag * (1 + e * cos);
            periapsis += drag * (1 - e) * (1 - cos);
        }
        double scale = -Math.sqrt(muKm3S2 * axisKm);
        return new Rates(scale * axis, scale * periapsis);
    }

    /** Empty if the orbit lasts longer than the limit. */
    OptionalDouble lifetimeS(double axisKm, double periapsisKm, double factor, double limitS) {
        double a = axisKm;
        double q = periapsisKm;
        double timeS = 0;
        while (a - surfaceKm > REENTRY_ALTITUDE_KM && q > surfaceKm) {
            Rates start = ratesOf(a, q);
            double step = Math.min(STEP_KM / -start.periapsisKmS(), STEP_SHARE * (a - surfaceKm) / -start.axisKmS());
            Rates middle = ratesOf(a + start.axisKmS() * step / 2, q + start.periapsisKmS() * step / 2);
            a += middle.axisKmS() * step;
            q += middle.periapsisKmS() * step;
            timeS += step / factor;
            if (!(timeS <= limitS)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(timeS);
    }

    private static double densityKgM3(double altitudeKm) {
        int top = 1;
        while (top < ALTITUDES_KM.length - 1 && altitudeKm > ALTITUDES_KM[top]) {
            top++;
        }
        double share = (altitudeKm - ALTITUDES_KM[top - 1]) / (ALTITUDES_KM[top] - ALTITUDES_KM[top - 1]);
        return Math.exp(LOG_DENSITIES[top - 1] * (1 - share) + LOG_DENSITIES[top] * share);
    }
}
