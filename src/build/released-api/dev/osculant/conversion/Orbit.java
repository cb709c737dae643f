package dev.osculant.conversion;

public record Orbit(InertialState source, dev.osculant.orbit.Elements elements, Long timeOfPeriapsisUs, Uncertainty uncertainty, dev.osculant.orbit.BrouwerElements brouwer) implements Outcome {
    public Orbit(InertialState arg0, dev.osculant.orbit.Elements arg1, Long arg2) { this((InertialState) null, (dev.osculant.orbit.Elements) null, (Long) null, (Uncertainty) null, (dev.osculant.orbit.BrouwerElements) null); }
    public dev.osculant.orbit.Sigmas sigmas() { throw null; }
}
