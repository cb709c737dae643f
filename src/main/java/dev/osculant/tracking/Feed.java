package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;

/**
 * What a satellite's feed has shown about itself. The variances are running means over about the last 32 steps.
 *
 * @param steps how many steps it has learned from, up to a cap
 * @param twoBodyVotes positive when the states follow a point mass better than they follow J2
 * @param scatterVariance of the change in the kick from one step to the next, which noise makes and steady forces do not
 * @param noiseVariance of the kick, as far as it is noise that nature does not account for
 * @param roughnessVariance of the rest of the kick, as a share of nature's bound
 * @param positionVariance of the miss in position, beyond nature's
 */
record Feed(
        int steps,
        float usualStepS,
        float lastStepS,
        Vector3 lastKickKmS,
        int twoBodyVotes,
        float scatterVariance,
        float noiseVariance,
        float roughnessVariance,
        float positionVariance,
        Bias bias) {
    static final Feed UNKNOWN = new Feed(0, 0, 0, Vector3.ZERO, 0, 0, 0, 0, 0, Bias.NONE);

    /** Until then, a surprise is taken for the feed's nature rather than for a burn. */
    private static final int LEARNING_STEPS = 4;

    private static final int MAX_STEPS = 255;
    private static final int MEMORY_STEPS = 32;
    /** The weight of a sample far smaller than the variance would give, so that one bad stretch is soon forgotten. */
    private static final double FORGETTING = 0.25;

    private static final int MAX_VOTES = 4;

    boolean isLearning() {
        return steps < LEARNING_STEPS;
    }

    boolean followsJ2() {
        return twoBodyVotes <= 0;
    }

    double scatterKmS() {
        return Math.sqrt(scatterVariance);
    }

    /** Five times the noise, and more while it rests on few steps. */
    double noiseBoundKmS() {
        return 5 * (1 + 3.0 / Math.max(steps, 1)) * Math.sqrt(noiseVariance);
    }

    /** The largest net change of velocity that the feed's own errors could show. */
    double errorBoundKmS() {
        return Math.max(noiseBoundKmS(), bias.boundKmS());
    }

    /** The largest kick that is no surprise. */
    double toleranceKmS(Miss miss) {
        double natural = miss.naturalKmS() * Math.max(1, 4 * Math.sqrt(roughnessVariance));
        double noise = noiseBoundKmS();
        return Math.sqrt(natural * natural + noise * noise);
    }

    /** How far the position may miss beyond what the kick explains. Epochs are often rounded to a millisecond. */
    double slackKm(Arc arc) {
        return 5 * Math.sqrt(positionVariance) + 1e-3 * arc.to().state().speedKmS();
    }

    /** The arc's kick less what the last step's kick leads one to expect. */
    Vector3 jolt(Arc arc) {
        double ratio = arc.durationS() / lastStepS;
        return ratio > 0.4 && ratio < 2.5
                ? arc.miss().kickKmS().plus(-ratio, lastKickKmS)
                : arc.miss().kickKmS().times(Math.sqrt(3));
    }

    /** What every step changes, even one in a burn, which says nothing about the noise. */
    Feed stepped(Arc arc, float newUsualStepS) {
        return new Feed(
                steps,
                newUsualStepS,
                (float) arc.durationS(),
                arc.miss().kickKmS(),
                twoBodyVotes,
                scatterVariance,
                noiseVariance,
                roughnessVariance,
                positionVariance,
                arc instanceof ShortArc observed ? bias.after(observed) : bias);
    }

    /** Past the first steps, one miss counts for no more than the tolerance, so that it cannot blind the tracker. */
    Feed learned(Arc arc) {
        Miss miss = arc.miss();
        int count = Math.min(steps + 1, MAX_STEPS);
        if (arc.method() == Method.INFERRED) {
            return new Feed(
                    count,
                    usualStepS,
                    lastStepS,
                    lastKickKmS,
                    twoBodyVotes,
                    scatterVariance,
                    noiseVariance,
                    roughnessAfter(arc),
                    positionVariance,
                    bias);
        }
        double cap = isLearning() ? Double.POSITIVE_INFINITY : square(toleranceKmS(miss));
        double positionCap = isLearning() ? Double.POSITIVE_INFINITY : square(slackKm(arc));
        Vector3 jolt = jolt(arc);
        // White noise puts three times the kick's variance into the jolt.
        double noise = Math.min(cap, jolt.dot(jolt) / 3);
        double turning =
                miss.positionKm() * Kepler.rate(arc.to().state(), arc.gravity().muKm3S2());
        return new Feed(
                count,
                usualStepS,
                lastStepS,
                lastKickKmS,
                twoBodyVotes,
                blend(scatterVariance, 3 * noise + Math.min(cap, square(turning)), 0),
                blend(noiseVariance, noise, square(miss.naturalKmS() / 4)),
                roughnessAfter(arc),
                blend(
                        positionVariance,
                        Math.min(positionCap, square(miss.positionKm())),
                        square(miss.naturalKmS() * miss.leverS() / 4)),
                bias);
    }

    /** It takes radians of the orbit to learn, however many steps those are, so that a densely sampled burn is not learned. */
    private float roughnessAfter(Arc arc) {
        Miss miss = arc.miss();
        double kick =
                Math.min(miss.kickKmS().length(), isLearning() ? Double.POSITIVE_INFINITY : toleranceKmS(miss) / 2);
        double sample = Math.max(0, square(kick) - 9 * noiseVariance) / square(miss.naturalKmS());
        double sweptRad =
                arc.durationS() * Kepler.rate(arc.to().state(), arc.gravity().muKm3S2());
        boolean stale = sample < roughnessVariance / 100;
        return move(
                roughnessVariance,
                sample,
                stale ? FORGETTING : steps < MEMORY_STEPS ? weight() : Math.min(weight(), sweptRad / 2));
    }

    /** Learns the part of a sample that is over what nature explains. */
    private float blend(float variance, double sample, double natural) {
        return move(variance, Math.max(0, sample - natural), sample < variance / 100 ? FORGETTING : weight());
    }

    private double weight() {
        return 1.0 / Math.min(steps + 1, MEMORY_STEPS);
    }

    private static float move(float variance, double sample, double weight) {
        return (float) Math.min(1e30, variance + weight * (sample - variance));
    }

    /** Real feeds come nowhere near a point mass, so it takes a clear win to choose one. */
    Feed voted(double kickWithJ2, double kickWithout) {
        int vote = kickWithout < 0.1 * kickWithJ2 ? 1 : kickWithJ2 < 0.5 * kickWithout ? -2 * MAX_VOTES : 0;
        return new Feed(
                steps,
                usualStepS,
                lastStepS,
                lastKickKmS,
                Math.max(-1, Math.min(MAX_VOTES, twoBodyVotes + vote)),
                scatterVariance,
                noiseVariance,
                roughnessVariance,
                positionVariance,
                bias);
    }

    private static double square(double value) {
        return value * value;
    }
}
