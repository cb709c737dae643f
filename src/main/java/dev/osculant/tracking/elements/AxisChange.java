package dev.osculant.tracking.elements;

import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;

/**
 * The change in an orbit's semi-major axis between two samples, with what could explain it.
 *
 * @param orbit the mean elements of the latest state
 * @param feedNoiseKmS the largest error of velocity that the feed's noise explains in one state
 */
public record AxisChange(AxisSample from, AxisSample to, MeanElements orbit, TimedState at, double feedNoiseKmS) {

    /** Averaging a revolution's 25 states leaves a fifth of the white noise. */
    private static final double AVERAGED_NOISE_SHARE = 0.2;

    public AxisChange since(AxisSample earlier) {
        return new AxisChange(earlier, to, orbit, at, feedNoiseKmS);
    }

    public double seconds() {
        return (to.taiUs() - from.taiUs()) / 1e6;
    }

    public double periodS() {
        return orbit.periodS(at.muKm3S2());
    }

    /** The along-track delta-v that it amounts to, positive for a rise. */
    public double deltaVKmS() {
        return to.deltaVSinceKmS(from, at.muKm3S2());
    }

    /** Whether it is more than noise, third bodies and, for a loss, the strongest drag could do. */
    public boolean needsThrust(double margin) {
        double dragKmS2 = deltaVKmS() < 0 ? bounds().dragKmS2(orbit.atPeriapsis(at.muKm3S2())) : 0;
        return Math.abs(deltaVKmS()) > margin * (noiseKmS() + (thirdBodyKmS2() + dragKmS2) * seconds());
    }

    /** Over this long, the weakest thrust that can be told from the perturbations stands out of the noise. */
    public double decisiveS() {
        return 2 * noiseKmS() / thirdBodyKmS2();
    }

    /** How far noise and the harmonics could move the delta-v between any two such samples. */
    public double noiseKmS() {
        double harmonicsKmS = 2 * bounds().shortPeriodSpeedKmS(orbit.atPeriapsis(at.muKm3S2()));
        double circularKmS = from.averaged() && to.averaged()
                ? PerturbationBounds.AVERAGED_HARMONICS_SHARE * harmonicsKmS + AVERAGED_NOISE_SHARE * feedNoiseKmS
                : harmonicsKmS + feedNoiseKmS;
        return circularKmS * speedRatio();
    }

    private double thirdBodyKmS2() {
        return bounds().thirdBodyAndRadiationKmS2(orbit.apoapsisKm());
    }

    /** Of the speed at the periapsis to the circular speed. An error there changes the energy that many times more. */
    private double speedRatio() {
        return Math.sqrt(orbit.apoapsisKm() / orbit.periapsisKm());
    }

    private PerturbationBounds bounds() {
        return PerturbationBounds.about(at);
    }
}
