package dev.osculant.tracking.dynamics;

/** A model of the Earth's gravity, beyond the point mass and J2 that any body may have. */
public interface EarthField {
    /** J2, J3 and J4, which need no file. */
    EarthField ZONAL = ZonalGravity::about;

    /** The whole attraction, with its point mass, in the frame of that state and for the weeks about it. */
    ForceModel attractionNear(TimedState state);

    /** The share of {@link PerturbationBounds#higherHarmonicsKmS2} that it leaves out. */
    default double omittedShare(double radiusKm) {
        return 1;
    }

    /** The integrator's step, whose error must be well under what the field leaves out. */
    default double stepRad() {
        return Propagator.STEP_RAD;
    }

    /** As much of this field as can be integrated over so many revolutions in a fraction of a second. */
    default EarthField affordableOver(double revolutions) {
        return this;
    }
}
