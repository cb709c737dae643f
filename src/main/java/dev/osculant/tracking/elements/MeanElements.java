package dev.osculant.tracking.elements;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.ShortPeriodTerms;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * An elliptic orbit with the short-period effects of J2 removed.
 *
 * @param semiMajorAxisKm that of its {@linkplain ShortPeriodTerms#energyKm2S2 energy}
 * @param normal the unit vector along the angular momentum
 */
public record MeanElements(double semiMajorAxisKm, Vector3 normal, double eccentricity) {

    public static MeanElements of(TimedState timed, CentralGravity gravity) {
        ShortPeriodTerms terms = ShortPeriodTerms.of(timed, gravity);
        CartesianState mean = terms.toMean(timed.state());
        double mu = gravity.muKm3S2();
        return new MeanElements(
                -mu / (2 * terms.energyKm2S2(timed.state(), mean)),
                TwoBody.orbitNormal(mean),
                TwoBody.eccentricityVector(mean, mu).length());
    }

    /** Returns false for an open orbit, and for one so far inside its body that the theory gives no numbers. */
    public boolean isEllipse() {
        return semiMajorAxisKm > 0 && Double.isFinite(semiMajorAxisKm + normal.length()) && eccentricity < 1;
    }

    public double periodS(double muKm3S2) {
        return 2 * Math.PI * semiMajorAxisKm * Math.sqrt(semiMajorAxisKm / muKm3S2);
    }

    public double periapsisKm() {
        return semiMajorAxisKm * (1 - eccentricity);
    }

    public double apoapsisKm() {
        return semiMajorAxisKm * (1 + eccentricity);
    }

    /** Returns a state at the periapsis, on axes of its own. The harmonics and drag are strongest there. */
    public CartesianState atPeriapsis(double muKm3S2) {
        return new CartesianState(periapsisKm(), 0, 0, 0, Math.sqrt(muKm3S2 * (1 + eccentricity) / periapsisKm()), 0);
    }
}
