package dev.osculant.tracking.maneuvers;

/**
 * One quantity's change between two samples, with what could explain it. All are in km/s.
 *
 * @param sigmaKmS the standard deviation of such changes in this feed
 * @param forcesKmS the most that the periodic forces can add from one sample to the next
 * @param periodicKmS the most that they can add beyond that, however long they act
 * @param gainKmS the most that the secular forces can add meanwhile
 * @param lossKmS the most that they can take away
 */
record Evidence(
        double changeKmS, double sigmaKmS, double forcesKmS, double periodicKmS, double gainKmS, double lossKmS) {
    /** A change of so many standard deviations may be part of a step. Noise gives one in 80. */
    private static final double HINT_SIGMAS = 2.5;

    /** So may this share of the forces' bound, which is their usual size. More would cut the ends off slow burns. */
    static final double HINT_SHARE = 0.25;

    double limitKmS(double sigmas) {
        return Math.sqrt(sigmas * sigmas * sigmaKmS * sigmaKmS + forcesKmS * forcesKmS);
    }

    /** Returns what the secular forces can do in the direction of that change. */
    double secularKmS(double direction) {
        return direction > 0 ? gainKmS : lossKmS;
    }

    double excessKmS() {
        return Math.abs(changeKmS) - secularKmS(changeKmS);
    }

    boolean hints() {
        double noiseKmS = HINT_SIGMAS * sigmaKmS;
        double usualKmS = HINT_SHARE * forcesKmS;
        double secularKmS = secularKmS(changeKmS);
        return changeKmS * changeKmS > noiseKmS * noiseKmS + usualKmS * usualKmS + secularKmS * secularKmS;
    }
}
