package dev.osculant.tracking.elements;

/** The change of an orbit from one sample to the next that the force model does not explain. */
public record Increment(Sample from, Sample to, Quantities changeKmS) {

    public double seconds() {
        return (to.meanTaiUs() - from.meanTaiUs()) / 1e6;
    }

    /** Returns the standard deviation that white noise gives it. */
    public double noiseKmS() {
        return Math.sqrt((double) from.errorKmS() * from.errorKmS() + (double) to.errorKmS() * to.errorKmS());
    }

    Increment with(Quantities change) {
        return new Increment(from, to, change);
    }
}
