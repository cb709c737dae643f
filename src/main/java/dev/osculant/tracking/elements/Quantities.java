package dev.osculant.tracking.elements;

import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.util.function.IntToDoubleFunction;

/**
 * One number for each of the quantities that an orbit keeps. They are floats, to keep the stored track small. In km/s, a
 * change of one is the impulse that would cause it.
 */
public record Quantities(float energy, float planeX, float planeY, float eccentricityX, float eccentricityY) {
    public static final Quantities ZERO = new Quantities(0, 0, 0, 0, 0);

    /** The index of the energy, which comes first. */
    public static final int ENERGY = 0;

    public static final int COUNT = 5;

    public static Quantities of(IntToDoubleFunction values) {
        return new Quantities(
                (float) values.applyAsDouble(0),
                (float) values.applyAsDouble(1),
                (float) values.applyAsDouble(2),
                (float) values.applyAsDouble(3),
                (float) values.applyAsDouble(4));
    }

    /** Returns the change that an impulse makes, on axes that turn with the satellite. It is given on the VNB axes. */
    public static Quantities ofLocalImpulse(Vector3 deltaVKmS) {
        return new Quantities((float) deltaVKmS.x(), (float) deltaVKmS.y(), 0, (float) deltaVKmS.z(), 0);
    }

    /** Reverses {@link #ofLocalImpulse}. */
    public Vector3 toLocalImpulse() {
        return new Vector3(energy, planeX, eccentricityX);
    }

    /** Returns the least impulse that makes this change on fixed axes: x along the track, y out of the plane, and z radial. */
    public Vector3 toLeastImpulse() {
        double shape = Math.hypot(eccentricityX, eccentricityY);
        // An impulse along the track changes the shape as much as the energy.
        return new Vector3(
                energy, Math.hypot(planeX, planeY), Math.sqrt(Math.max(0, shape * shape - (double) energy * energy)));
    }

    public float get(int index) {
        return switch (index) {
            case ENERGY -> energy;
            case 1 -> planeX;
            case 2 -> planeY;
            case 3 -> eccentricityX;
            default -> eccentricityY;
        };
    }

    public Quantities plus(float factor, Quantities other) {
        return new Quantities(
                energy + factor * other.energy,
                planeX + factor * other.planeX,
                planeY + factor * other.planeY,
                eccentricityX + factor * other.eccentricityX,
                eccentricityY + factor * other.eccentricityY);
    }

    public double largest() {
        return Math.max(
                Math.max(Math.abs(energy), Math.max(Math.abs(planeX), Math.abs(planeY))),
                Math.max(Math.abs(eccentricityX), Math.abs(eccentricityY)));
    }

    public void write(FieldWriter out) {
        out.putFloat(energy)
                .putFloat(planeX)
                .putFloat(planeY)
                .putFloat(eccentricityX)
                .putFloat(eccentricityY);
    }

    public static Quantities read(FieldReader in) {
        return of(index -> in.getFloat());
    }
}
