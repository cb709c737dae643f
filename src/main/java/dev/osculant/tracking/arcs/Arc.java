package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A smooth path from one state to a later one, which passes through both. Times are seconds from the first. */
public sealed interface Arc permits HermiteArc, GapArc {

    /**
     * Empty if the two are about different bodies, or too many revolutions apart.
     *
     * @param scatterKmS the feed's noise in velocity, which limits how far its positions are trusted
     */
    static Optional<Arc> between(
            TimedState from, TimedState to, Dynamics dynamics, double scatterKmS, int maxRevolutions) {
        double durationS = from.secondsUntil(to);
        if (!from.orbitsSameBodyAs(to) || durationS > maxRevolutions * from.periodS()) {
            return Optional.empty();
        }
        return HermiteArc.of(from, to, dynamics, durationS, scatterKmS)
                .or(() -> MeanElementArc.suits(from, durationS)
                        ? MeanElementArc.between(from, to, dynamics)
                        : Optional.empty())
                .or(() -> BlendedArc.of(from, to, dynamics.affordableOver(from, durationS), maxRevolutions));
    }

    TimedState from();

    TimedState to();

    Dynamics dynamics();

    Residual residual();

    ElementChange elementChange();

    Method method();

    /** The number of points, which lie a few degrees apart. The first and the last are the two states. */
    int size();

    double timeS(int point);

    CartesianState stateAt(double timeS);

    /** How far a time along this arc may be off, apart from any error in the radial speed. */
    double timingErrorS();

    /** Returns the arc between the same states in mean elements, or this one where that theory does not hold. */
    default Arc inMeanElements() {
        return MeanElementArc.between(from(), to(), dynamics()).orElse(this);
    }

    default double durationS() {
        return from().secondsUntil(to());
    }

    default long taiUs(double timeS) {
        return from().taiUs() + Math.round(timeS * 1e6);
    }

    /** The arc cut at its points. */
    default List<ArcInterval> intervals() {
        List<ArcInterval> intervals = new ArrayList<>(size() - 1);
        CartesianState start = from().state();
        for (int point = 1; point < size(); point++) {
            CartesianState end = point == size() - 1 ? to().state() : stateAt(timeS(point));
            intervals.add(ArcInterval.of(this, timeS(point - 1), start, timeS(point), end));
            start = end;
        }
        return intervals;
    }
}
