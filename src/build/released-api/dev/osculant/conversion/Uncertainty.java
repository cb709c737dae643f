package dev.osculant.conversion;

public sealed interface Uncertainty permits Uncertainty.Unknown, Uncertainty.Known, Uncertainty.Unusable {
    public static final Uncertainty UNKNOWN = null;
    public record Known(dev.osculant.orbit.Sigmas sigmas) implements Uncertainty {
    }
    public record Unknown() implements Uncertainty {
    }
    public record Unusable(String message) implements Uncertainty {
    }
}
