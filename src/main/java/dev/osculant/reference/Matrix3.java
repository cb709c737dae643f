package dev.osculant.reference;

import dev.osculant.orbit.Vector3;

/** A 3 by 3 matrix, by rows. */
record Matrix3(Vector3 first, Vector3 second, Vector3 third) {
    /** The obliquity of IAU 1976, by which JPL defines ECLIPJ2000 from ICRF. */
    private static final double OBLIQUITY = Math.toRadians(84381.448 / 3600);

    static final Matrix3 ZERO = new Matrix3(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);
    static final Matrix3 ECLIPTIC_TO_EQUATOR = new Matrix3(
            new Vector3(1, 0, 0),
            new Vector3(0, Math.cos(OBLIQUITY), -Math.sin(OBLIQUITY)),
            new Vector3(0, Math.sin(OBLIQUITY), Math.cos(OBLIQUITY)));

    /** Turns a vector about +z. */
    static Matrix3 aboutPole(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Matrix3(new Vector3(cos, -sin, 0), new Vector3(sin, cos, 0), new Vector3(0, 0, 1));
    }

    Vector3 times(Vector3 vector) {
        return new Vector3(first.dot(vector), second.dot(vector), third.dot(vector));
    }

    Matrix3 times(Matrix3 other) {
        Matrix3 columns = other.transposed();
        return new Matrix3(columns.times(first), columns.times(second), columns.times(third));
    }

    Matrix3 plus(double factor, Matrix3 other) {
        return new Matrix3(
                first.plus(factor, other.first), second.plus(factor, other.second), third.plus(factor, other.third));
    }

    Matrix3 transposed() {
        return new Matrix3(
                new Vector3(first.x(), second.x(), third.x()),
                new Vector3(first.y(), second.y(), third.y()),
                new Vector3(first.z(), second.z(), third.z()));
    }
}
