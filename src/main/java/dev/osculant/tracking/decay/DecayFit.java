package dev.osculant.tracking.decay;

import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.elements.AxisChange;
import dev.osculant.tracking.elements.MeanElements;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.util.OptionalDouble;

/**
 * The recent loss of height, beside what the {@link DragModel} gives for a factor of one. Their ratio is the factor. Both
 * are sums that fade with time, in which the noise of all samples but the last nearly cancels.
 *
 * @param spanS the time that they cover, faded likewise
 */
record DecayFit(float observedKm, float modelledKm, float spanS) {
    static final DecayFit NONE = new DecayFit(0, 0, 0);

    /** The Sun's activity is averaged over this long at most, a third of its rotation. */
    private static final double MAX_MEMORY_S = 9 * 86_400;
    /** Near the end, the fit covers about this much height, which is half a scale height of the air. */
    private static final double MEMORY_KM = 20;
    /** Higher up, a descent that would end within a month is far more often thrust than drag. */
    private static final double MAX_PERIAPSIS_ALTITUDE_KM = 350;
    /** The loss must be this many times the noise of a sample, or the factor means nothing. */
    private static final double MIN_SIGNAL = 4;

    /** A shorter fit could take one small retrograde burn for decay. */
    private static final double MIN_REVOLUTIONS = 4;

    /** Thrust in either direction starts the fit again. */
    DecayFit after(AxisChange change) {
        MeanElements orbit = change.orbit();
        if (isOutOfReach(change) || orbit.periapsisKm() < Body.EARTH.radiusKm() || change.needsThrust(1)) {
            return NONE;
        }
        double lossKm = change.from().semiMajorAxisKm() - change.to().semiMajorAxisKm();
        // Drag lowers a circle evenly, and leaves the periapsis of a long ellipse where it is.
        double middleKm = orbit.semiMajorAxisKm() + lossKm / 2;
        DragModel model = modelOf(change);
        DragModel.Rates now = model.ratesOf(orbit.semiMajorAxisKm(), orbit.periapsisKm());
        double periapsisLossKm = lossKm * now.periapsisKmS() / now.axisKmS();
        double rateKmS = -model.ratesOf(middleKm, orbit.periapsisKm() + periapsisLossKm / 2)
                .axisKmS();
        double kept = Math.exp(-change.seconds() / MAX_MEMORY_S - Math.max(0, periapsisLossKm) / MEMORY_KM);
        return new DecayFit(
                (float) (kept * observedKm + lossKm), (float) (kept * modelledKm + rateKmS * change.seconds()), (float)
                        (kept * spanS + change.seconds()));
    }

    /** From the last sample, as far as a limit. */
    Lifetime lifetimeOf(AxisChange last, double limitS) {
        if (isOutOfReach(last)) {
            return new Lifetime.Lasts();
        }
        double axisKm = last.to().semiMajorAxisKm();
        double noiseKm = 2
                * axisKm
                * last.noiseKmS()
                / last.to().circularSpeedKmS(last.at().muKm3S2());
        boolean measured = observedKm > MIN_SIGNAL * noiseKm;
        if (spanS < MIN_REVOLUTIONS * last.periodS()) {
            return new Lifetime.Unknown();
        }
        // A loss that is lost in the noise can still show that the orbit lasts.
        double factor = Math.max(observedKm, MIN_SIGNAL * noiseKm) / modelledKm;
        OptionalDouble seconds =
                modelOf(last).lifetimeS(axisKm, axisKm * (1 - last.orbit().eccentricity()), factor, limitS);
        if (seconds.isEmpty()) {
            return new Lifetime.Lasts();
        }
        return measured ? new Lifetime.Ends(seconds.getAsDouble()) : new Lifetime.Unknown();
    }

    private static boolean isOutOfReach(AxisChange change) {
        return !change.at().center().equals(Body.EARTH.label())
                || change.orbit().periapsisKm() - Body.EARTH.radiusKm() > MAX_PERIAPSIS_ALTITUDE_KM;
    }

    private static DragModel modelOf(AxisChange change) {
        Vector3 pole = CentralGravity.about(change.at()).pole();
        return new DragModel(
                change.at().muKm3S2(), pole.cross(change.orbit().normal()).length());
    }

    void write(FieldWriter out) {
        out.putFloat(observedKm).putFloat(modelledKm).putFloat(spanS);
    }

    static DecayFit read(FieldReader in) {
        return new DecayFit(in.getFloat(), in.getFloat(), in.getFloat());
    }
}
