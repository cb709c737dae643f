package dev.osculant.orbit;

/** Where a satellite is along its orbit. */
public sealed interface Place {

    /** By the angle from the periapsis. */
    record TrueAnomaly(double degrees) implements Place {}

    /** By E - e sin E, or on a hyperbola by e sinh F - F. A parabola has none. */
    record MeanAnomaly(double degrees) implements Place {

        /**
         * The same place by its time, if that agrees to rounding; else this. Just before the periapsis of a long
         * ellipse, a mean anomaly near 360 has lost most of its digits, and the time has not.
         */
        public Place refinedBy(double secondsSincePeriapsis, Shape shape, double muKm3S2) {
            double inverseAxis = shape.inverseAxisPerKm();
            double byTimeDeg = Math.toDegrees(secondsSincePeriapsis * inverseAxis * Math.sqrt(muKm3S2 * inverseAxis));
            return Math.abs(Math.IEEEremainder(degrees - byTimeDeg, 360)) <= 4 * Math.ulp(360.0)
                    ? new TimeSincePeriapsis(secondsSincePeriapsis)
                    : this;
        }
    }

    /** By the time since a periapsis passage, negative before it. */
    record TimeSincePeriapsis(double seconds) implements Place {}
}
