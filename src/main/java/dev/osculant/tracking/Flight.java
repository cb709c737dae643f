package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The model's path from one state, forward or backward in time, at steps short enough to interpolate between. */
final class Flight {
    /** In low orbit this step is a minute, and errs by 0.1 mm/s. */
    static final double STEP_RAD = 0.07;
    /** Over hundreds of revolutions the errors of the longer step would add up to seconds. */
    static final double FINE_STEP_RAD = 0.035;

    private final Gravity gravity;
    private double[] timesS = new double[2];
    private CartesianState[] states = new CartesianState[2];
    private int size = 1;
    private double sweptRad;

    private Flight(Gravity gravity, CartesianState start) {
        this.gravity = gravity;
        states[0] = start;
    }

    /** Null if it would sweep more than {@code maxRad}, or leave the finite numbers. */
    static @Nullable Flight of(Gravity gravity, CartesianState start, double durationS, double stepRad, double maxRad) {
        Flight flight = new Flight(gravity, start);
        CartesianState state = start;
        double timeS = 0;
        while (timeS != durationS) {
            double restS = durationS - timeS;
            double restRad = Math.abs(restS) * Kepler.rate(state, gravity.muKm3S2());
            double steps = Math.max(1, Math.ceil(restRad / stepRad));
            flight.sweptRad += restRad / steps;
            if (!(flight.sweptRad <= maxRad)) {
                return null;
            }
            state = gravity.advance(state, restS / steps);
            timeS = steps == 1 ? durationS : timeS + restS / steps;
            flight.add(timeS, state);
        }
        return state.isFinite() ? flight : null;
    }

    private void add(double timeS, CartesianState state) {
        if (size == states.length) {
            timesS = Arrays.copyOf(timesS, 3 * size);
            states = Arrays.copyOf(states, 3 * size);
        }
        timesS[size] = timeS;
        states[size++] = state;
    }

    int size() {
        return size;
    }

    double timeS(int node) {
        return timesS[node];
    }

    CartesianState state(int node) {
        return states[node];
    }

    CartesianState end() {
        return states[size - 1];
    }

    double sweptRad() {
        return sweptRad;
    }

    CartesianState stateAt(double timeS) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (Math.abs(timesS[middle]) <= Math.abs(timeS)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return timesS[low] == timeS ? states[low] : gravity.advance(states[low], timeS - timesS[low]);
    }
}
