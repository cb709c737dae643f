package dev.osculant.orbit;

/** The kind of orbit, by the sign of its energy. */
public enum Conic {
    ELLIPSE,
    PARABOLA,
    HYPERBOLA
}
