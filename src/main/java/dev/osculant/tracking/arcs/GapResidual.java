package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.Trajectory;
import dev.osculant.tracking.dynamics.TwoBody;

/**
 * Finds the residual across a gap from the changes in the orbit's energy, eccentricity vector and plane, each as the
 * least impulse that could have caused it. The difference of the velocities would show little but along-track drift.
 */
final class GapResidual {
    /** The energy can differ by the short-period amplitude at each end. */
    private static final double ENERGY_SHORT_PERIOD_AMPLITUDES = 2;
    /** By Hill's equations, an along-track error in velocity makes a satellite drift at three times that speed. */
    private static final double DRIFT_PER_VELOCITY_ERROR = 3;

    private GapResidual() {}

    /**
     * Returns the residual of a change of the elements.
     *
     * @param path the whole gap, or one revolution that stands for it
     * @param lagS how far the prediction is off along the track
     */
    static Residual of(TimedState from, TimedState to, ElementChange change, Trajectory path, double lagS) {
        double durationS = from.secondsUntil(to);
        PerturbationBounds bounds = PerturbationBounds.about(from);
        double shortPeriodKmS = 0;
        double secularKmS = 0;
        double dragKmS = 0;
        double thirdBodyKmS = 0;
        double fastestKmS = 0;
        double highestKm = 0;
        for (int point = 1; point < path.size(); point++) {
            CartesianState state = path.state(point);
            double stepS = (path.timeS(point) - path.timeS(point - 1)) * durationS / path.durationS();
            shortPeriodKmS = Math.max(shortPeriodKmS, bounds.shortPeriodSpeedKmS(state));
            secularKmS +=
                    PerturbationBounds.SECULAR_HARMONICS_SHARE * bounds.higherHarmonicsKmS2(state.radiusKm()) * stepS;
            dragKmS += bounds.dragKmS2(state) * stepS;
            thirdBodyKmS += bounds.thirdBodyAndRadiationKmS2(state.radiusKm()) * stepS;
            fastestKmS = Math.max(fastestKmS, state.speedKmS());
            highestKm = Math.max(highestKm, state.radiusKm());
        }

        double momentumKm2S = TwoBody.angularMomentumKm2S(from.state()).length();
        double energyKmS = change.energyKm2S2() / fastestKmS;
        double shapeKmS = change.eccentricity().length() * from.muKm3S2() / (2 * momentumKm2S);
        double planeKmS = change.normal().length() * momentumKm2S / highestKm;

        double energyBoundKmS =
                ENERGY_SHORT_PERIOD_AMPLITUDES * shortPeriodKmS + thirdBodyKmS + (energyKmS < 0 ? dragKmS : 0);
        double shapeBoundKmS =
                PerturbationBounds.SHAPE_SHORT_PERIOD_AMPLITUDES * shortPeriodKmS + thirdBodyKmS + dragKmS + secularKmS;
        double inPlaneKmS = shapeKmS > shapeBoundKmS
                ? Math.copySign(Math.max(shapeKmS, Math.abs(energyKmS)), energyKmS)
                : energyKmS;
        double speedKmS = to.state().speedKmS();
        return new Residual(
                new Vector3(inPlaneKmS, planeKmS > shapeBoundKmS ? planeKmS : 0, 0),
                Math.abs(energyKmS) > energyBoundKmS ? energyBoundKmS : shapeBoundKmS,
                Math.abs(lagS) * speedKmS,
                DRIFT_PER_VELOCITY_ERROR * durationS * Math.max(1, speedKmS * highestKm / momentumKm2S));
    }
}
