package dev.osculant.tracking;

import dev.osculant.Simulation;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.noise.Gate;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import java.util.List;

/** The tests' states as the tracker holds them. Their epochs are taken as TAI. */
public final class Timed {

    private Timed() {}

    public static List<TimedState> statesOf(Simulation simulation) {
        return simulation.states().stream()
                .map(state -> new TimedState(
                        state.epochUs(), state.state(), ReferenceFrame.EME2000, state.center(), state.muKm3S2()))
                .toList();
    }

    public static TimedState aboutEarth(double seconds, CartesianState state) {
        return new TimedState(
                Simulation.START_US + Math.round(seconds * 1e6), state, ReferenceFrame.EME2000, "EARTH", Simulation.MU);
    }

    public static TimedState moved(TimedState timed, Vector3 offsetKm, Vector3 offsetKmS) {
        CartesianState state = CartesianState.of(
                timed.state().positionKm().plus(offsetKm),
                timed.state().velocityKmS().plus(offsetKmS));
        return new TimedState(timed.taiUs(), state, timed.frame(), timed.center(), timed.muKm3S2());
    }

    /** What is learned from taking every step of these states for noise. */
    public static NoiseEstimate noiseOf(List<TimedState> states, Gate gate) {
        NoiseEstimate noise = NoiseEstimate.UNKNOWN;
        for (int index = 1; index < states.size(); index++) {
            GatedArc gated = (GatedArc) gate.test(states.get(index - 1), states.get(index), noise);
            noise = gated.noise().including(gated.arc()).after(gated, false);
        }
        return noise;
    }
}
