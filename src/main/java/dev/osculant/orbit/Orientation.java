package dev.osculant.orbit;

/** How an orbit lies in its frame. */
public record Orientation(double inclinationDeg, double raanDeg, double argPeriapsisDeg) {

    /** Takes a vector from the orbit's plane, with x toward the periapsis and y a quarter turn on, to the frame. */
    Vector3 toFrame(double x, double y) {
        double cosArgument = Angles.cosDeg(argPeriapsisDeg);
        double sinArgument = Angles.sinDeg(argPeriapsisDeg);
        double towardNode = x * cosArgument - y * sinArgument;
        double pastNode = x * sinArgument + y * cosArgument;
        double pastNodeInEquator = pastNode * Angles.cosDeg(inclinationDeg);
        double cosRaan = Angles.cosDeg(raanDeg);
        double sinRaan = Angles.sinDeg(raanDeg);
        // Adding zero turns -0.0 into 0.0.
        return new Vector3(
                towardNode * cosRaan - pastNodeInEquator * sinRaan + 0.0,
                towardNode * sinRaan + pastNodeInEquator * cosRaan + 0.0,
                pastNode * Angles.sinDeg(inclinationDeg) + 0.0);
    }
}
