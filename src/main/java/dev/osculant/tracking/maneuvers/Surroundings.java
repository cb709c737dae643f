package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.elements.AxisSample;
import dev.osculant.tracking.elements.MeanElements;
import dev.osculant.tracking.elements.Sample;

/**
 * What the natural forces can do to an orbit over revolutions, and how its feed samples it.
 *
 * @param perturbationScale how many times wider than the bounds on the forces the gate has had to be
 * @param margin scales every limit
 */
public record Surroundings(
        TimedState at,
        MeanElements orbit,
        double usualStepS,
        boolean isSparse,
        double perturbationScale,
        double margin) {

    double periodS() {
        return orbit.periodS(at.muKm3S2());
    }

    /** Returns the amplitude of the higher harmonics' effect on the speed. */
    double shortPeriodKmS() {
        return PerturbationBounds.about(at).shortPeriodSpeedKmS(orbit.atPeriapsis(at.muKm3S2()));
    }

    /** Returns the share of that effect which is left in a sample's energy. */
    double unaveragedShare(Sample sample) {
        return Math.max(PerturbationBounds.AVERAGED_HARMONICS_SHARE, 1 - sample.coverage(usualStepS, periodS()));
    }

    /** Returns whether a sample is the mean over a whole revolution. */
    boolean isWhole(Sample sample) {
        return unaveragedShare(sample) == PerturbationBounds.AVERAGED_HARMONICS_SHARE;
    }

    /** Returns the amplitude of the third bodies' effect, which comes twice in a revolution. */
    double thirdBodyKmS() {
        return PerturbationBounds.about(at).thirdBodyAndRadiationKmS2(orbit.apoapsisKm()) * periodS() / (4 * Math.PI);
    }

    double dragBoundKmS2() {
        return PerturbationBounds.about(at).dragKmS2(orbit.atPeriapsis(at.muKm3S2()));
    }

    /** Returns the most that a quantity can drift in that time, apart from drag. Only drag changes the energy for good. */
    double driftBoundKmS(boolean energy, double seconds) {
        PerturbationBounds bounds = PerturbationBounds.about(at);
        double thirdBodyKmS2 = bounds.thirdBodyAndRadiationKmS2(orbit.apoapsisKm());
        return energy
                ? thirdBodyKmS2 * Math.min(seconds, periodS())
                : (thirdBodyKmS2
                                + PerturbationBounds.SECULAR_HARMONICS_SHARE
                                        * bounds.higherHarmonicsKmS2(orbit.periapsisKm()))
                        * seconds;
    }

    /** Returns how far the plane and the shape of an element set may be off, or zero for any other state. */
    double elementSetErrorKmS() {
        return at.isFromElementSet()
                ? TimedState.ELEMENT_SET_ERROR_SHARE * Math.sqrt(at.muKm3S2() / orbit.semiMajorAxisKm())
                : 0;
    }

    public AxisSample axisOf(Sample sample) {
        return new AxisSample(sample.meanTaiUs(), -at.muKm3S2() / (2 * sample.energyKm2S2()), isWhole(sample));
    }
}
