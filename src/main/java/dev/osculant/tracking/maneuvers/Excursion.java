package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;

/**
 * A run of changes of one quantity that may add up to a step, as in a cumulative sum test. It begins at a mere hint, so
 * that a burn's first part is not lost, and ends when the quantity has settled again.
 *
 * @param sinceKmS the sum of the changes since the last that belonged to it
 * @param limitKmS the widest limit of the changes that belong to it
 * @param secularKmS what the secular forces could have added to its sum
 * @param confirmed whether one change, or the sum, has been more than the forces and the noise explain
 * @param settledSamples how many samples have passed since the last change that belonged to it
 */
public record Excursion(
        long startTaiUs,
        long endTaiUs,
        float sumKmS,
        float sinceKmS,
        float limitKmS,
        float secularKmS,
        boolean confirmed,
        int settledSamples) {
    static final Excursion NONE = new Excursion(0, 0, 0, 0, 0, 0, false, 0);

    boolean isOpen() {
        return sumKmS != 0;
    }

    Excursion after(Increment increment, Evidence evidence, double sigmas) {
        if (!isOpen() && !evidence.hints()) {
            return this;
        }
        double changeKmS = evidence.changeKmS();
        double ownLimitKmS = evidence.limitKmS(sigmas);
        boolean beyondLimit = evidence.excessKmS() > ownLimitKmS;
        boolean reverses = changeKmS * sumKmS < 0;
        if (!evidence.hints() || (reverses && !beyondLimit)) {
            return new Excursion(
                    startTaiUs,
                    endTaiUs,
                    sumKmS,
                    (float) (sinceKmS + changeKmS),
                    limitKmS,
                    secularKmS,
                    confirmed,
                    settledSamples + 1);
        }
        // A large change back undoes an outlier. After a mere hint the other way, it is the start of a step.
        Excursion before = reverses && !confirmed && Math.abs(sumKmS) < Math.abs(changeKmS) / 3 ? NONE : this;
        double sum = before.sumKmS + before.sinceKmS + changeKmS;
        double limit = Math.max(before.limitKmS, ownLimitKmS);
        double secular = before.secularKmS + (1 + before.settledSamples) * evidence.secularKmS(sum);
        return new Excursion(
                before.isOpen() ? startTaiUs : increment.from().startTaiUs(),
                increment.to().endTaiUs(),
                (float) sum,
                0,
                (float) limit,
                (float) secular,
                before.confirmed || beyondLimit || Math.abs(sum) > limit + evidence.periodicKmS() + secular,
                0);
    }

    /** Returns whether it is a step: it has been confirmed, and the quantity is still beyond the limit. */
    boolean isStep() {
        return confirmed
                && Math.min(Math.abs(sumKmS), Math.signum(sumKmS) * (sumKmS + sinceKmS)) > limitKmS + secularKmS;
    }

    void write(FieldWriter out) {
        out.putLong(startTaiUs)
                .putLong(endTaiUs)
                .putFloat(sumKmS)
                .putFloat(sinceKmS)
                .putFloat(limitKmS)
                .putFloat(secularKmS)
                .putBits(confirmed)
                .putVarying(settledSamples);
    }

    static Excursion read(FieldReader in) {
        return new Excursion(
                in.getLong(),
                in.getLong(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getBits()[0],
                (int) in.getVarying());
    }
}
