package dev.osculant.tracking.noise;

import dev.osculant.tracking.dynamics.Dynamics;

/**
 * A running vote on which forces a feed follows. Simulated ones often follow a point mass or J2 alone, and under more
 * forces their passages would be seconds off. A feed has J2 until it shows that another model fits it far better.
 *
 * @param twoBodyLead positive when two-body motion is ahead, and least when the full model is
 */
public record ForceModelSelector(int twoBodyLead) {
    static final ForceModelSelector UNDECIDED = new ForceModelSelector(0);

    /** Real feeds come nowhere near two-body motion, so it gets a vote only with a residual this much smaller. */
    private static final double TWO_BODY_WIN = 0.1;
    /** A residual this much smaller with the perturbations wipes out any lead at once. */
    private static final double PERTURBED_WIN = 0.5;

    private static final int MAX_LEAD = 4;
    /** From here it takes two wins to choose two-body motion, so that one chance agreement cannot. */
    private static final int MIN_LEAD = -1;

    /** A release without the full model reads this as a vote for J2. */
    private static final int FULL_LEAD = -2;
    /** The full model is chosen for a residual this much smaller than J2's. More would give it to noisy simulations. */
    private static final double FULL_WIN = 0.25;
    /** It is given up for one this much smaller under J2. More would let a burn that offsets the harmonics do that. */
    private static final double OBLATE_WIN = 0.1;

    public Dynamics.Model model() {
        if (isTwoBody()) {
            return Dynamics.Model.TWO_BODY;
        }
        return twoBodyLead == FULL_LEAD ? Dynamics.Model.FULL : Dynamics.Model.OBLATE;
    }

    /** The other two models share their definition of the orbit's energy. */
    public boolean isTwoBody() {
        return twoBodyLead > 0;
    }

    /** While it is on trial, the full model must go on fitting clearly better. */
    ForceModelSelector afterFull(double fullResidualKmS, double oblateResidualKmS, boolean onTrial) {
        if (fullResidualKmS < FULL_WIN * oblateResidualKmS) {
            return new ForceModelSelector(FULL_LEAD);
        }
        boolean lost = onTrial
                ? fullResidualKmS > PERTURBED_WIN * oblateResidualKmS
                : oblateResidualKmS < OBLATE_WIN * fullResidualKmS;
        return lost && twoBodyLead == FULL_LEAD ? new ForceModelSelector(MIN_LEAD) : this;
    }

    ForceModelSelector after(double perturbedResidualKmS, double twoBodyResidualKmS) {
        if (twoBodyResidualKmS < TWO_BODY_WIN * perturbedResidualKmS) {
            return new ForceModelSelector(Math.min(MAX_LEAD, twoBodyLead + 1));
        }
        return perturbedResidualKmS < PERTURBED_WIN * twoBodyResidualKmS ? new ForceModelSelector(MIN_LEAD) : this;
    }
}
