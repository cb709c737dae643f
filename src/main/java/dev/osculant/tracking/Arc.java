package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A smooth path from one fix to a later one, which passes through both. Times are seconds from the first. */
sealed interface Arc permits ShortArc, LongArc {

    /** Null if the two cannot be joined: they are about different bodies, or too many revolutions apart. */
    static @Nullable Arc between(Fix from, Fix to, Gravity gravity, Feed feed, int maxRevolutions) {
        double durationS = from.secondsUntil(to);
        if (!from.orbitsSameBodyAs(to) || durationS > maxRevolutions * from.periodS()) {
            return null;
        }
        Flight flight = Flight.of(gravity, from.state(), durationS, Flight.STEP_RAD, ShortArc.MAX_RAD);
        return flight != null
                ? ShortArc.of(from, to, gravity, flight, feed)
                : LongArc.of(from, to, gravity, maxRevolutions);
    }

    Fix from();

    Fix to();

    Gravity gravity();

    Miss miss();

    Method method();

    /** The number of nodes. The first and the last are the two fixes. */
    int size();

    double timeS(int node);

    CartesianState stateAt(double timeS);

    /** How far the radial speed may be off along this arc, in km/s. */
    double radialSpeedError(Feed feed);

    /** How far a time along this arc may be off, whatever the radial speed. */
    double timingErrorS();

    default double durationS() {
        return from().secondsUntil(to());
    }

    default CartesianState state(int node) {
        return node == 0 ? from().state() : node == size() - 1 ? to().state() : stateAt(timeS(node));
    }

    default long taiUs(double timeS) {
        return from().taiUs() + Math.round(timeS * 1e6);
    }

    /** When a function that changes sign between this node and the one before it is zero. */
    default double rootBefore(int node, ToDoubleFunction<CartesianState> function) {
        return Roots.find(
                timeS(node - 1),
                function.applyAsDouble(state(node - 1)),
                timeS(node),
                function.applyAsDouble(state(node)),
                timeS -> function.applyAsDouble(stateAt(timeS)));
    }
}
