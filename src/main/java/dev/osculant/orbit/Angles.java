package dev.osculant.orbit;

/** The trigonometry that the JDK lacks, or has only slowly. */
public final class Angles {
    private static final int TABLE_STEPS = 32;
    private static final double[] ARCTANGENTS = new double[TABLE_STEPS + 1];

    static {
        for (int step = 0; step <= TABLE_STEPS; step++) {
            ARCTANGENTS[step] = StrictMath.atan((double) step / TABLE_STEPS);
        }
    }

    private Angles() {}

    /**
     * The angle of a finite point, in radians and to within two units in the last place. {@code Math.atan2} is a
     * native call on Java 17, and five of them would cost more than the rest of a conversion.
     */
    public static double atan2(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        boolean steep = across > along;
        double small = steep ? along : across;
        double large = steep ? across : along;
        if (large == 0) {
            return 0;
        }
        // Turning back by the nearest tabled angle leaves a tangent under 1/64, where five terms are exact.
        int step = (int) (small / large * TABLE_STEPS + 0.5);
        double tabled = (double) step / TABLE_STEPS;
        double rest = Math.fma(-tabled, large, small) / Math.fma(tabled, small, large);
        double square = rest * rest;
        double series = square * (-1.0 / 3 + square * (1.0 / 5 + square * (-1.0 / 7 + square * (1.0 / 9))));
        double octant = ARCTANGENTS[step] + Math.fma(rest, series, rest);
        double quadrant = steep ? Math.PI / 2 - octant : octant;
        double half = x < 0 ? Math.PI - quadrant : quadrant;
        return y < 0 ? -half : half;
    }

    /** An angle in radians as degrees in [0, 360). */
    public static double fullCircleDeg(double radians) {
        double degrees = Math.toDegrees(radians);
        double wrapped = degrees - 360 * Math.floor(degrees * (1.0 / 360));
        // A negative angle smaller than the spacing of doubles near 360 rounds up to 360 itself.
        return wrapped > 0 && wrapped < 360 ? wrapped : 0;
    }

    /** Reduces in degrees, where it is exact, so that sin 180 is 0. */
    static double sinDeg(double degrees) {
        double reduced = Math.IEEEremainder(degrees, 360);
        double mirrored = Math.abs(reduced) > 90 ? Math.copySign(180, reduced) - reduced : reduced;
        return Math.sin(Math.toRadians(mirrored));
    }

    static double cosDeg(double degrees) {
        return sinDeg(90 - Math.abs(Math.IEEEremainder(degrees, 360)));
    }

    static double asinh(double value) {
        double size = Math.abs(value);
        double result = size > 1e150
                ? Math.log(size) + Math.log(2)
                : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
        return Math.copySign(result, value);
    }
}
