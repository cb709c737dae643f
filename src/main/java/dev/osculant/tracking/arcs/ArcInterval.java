package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.tracking.dynamics.Roots;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One step along an arc: a few degrees, and so short enough to hold at most one apsis and one node.
 *
 * @param minimum where the radius is least, if it turns from falling to rising here
 */
public record ArcInterval(
        Arc arc, double startS, CartesianState start, double endS, CartesianState end, Optional<ArcPoint> minimum) {

    static ArcInterval of(Arc arc, double startS, CartesianState start, double endS, CartesianState end) {
        ArcInterval plain = new ArcInterval(arc, startS, start, endS, end, Optional.empty());
        return start.climbKm2S() < 0 && end.climbKm2S() >= 0
                ? new ArcInterval(
                        arc,
                        startS,
                        start,
                        endS,
                        end,
                        Optional.of(ArcPoint.on(arc, plain.rootOf(CartesianState::climbKm2S))))
                : plain;
    }

    /** Returns the part of this before a point in it. */
    public ArcInterval until(ArcPoint point) {
        return new ArcInterval(
                arc,
                startS,
                start,
                point.timeS(),
                point.state(),
                minimum.filter(least -> least.timeS() <= point.timeS()));
    }

    /** Returns the part of this after a point in it. */
    public ArcInterval since(ArcPoint point) {
        return new ArcInterval(
                arc, point.timeS(), point.state(), endS, end, minimum.filter(least -> least.timeS() > point.timeS()));
    }

    /** Returns the greatest radius. It is so flat at a maximum that a straight line through the radial speeds finds the place well enough. */
    public double maxRadiusKm() {
        double rising = start.climbKm2S();
        double falling = end.climbKm2S();
        double topKm = rising > 0 && falling < 0
                ? arc.stateAt(startS + (endS - startS) * rising / (rising - falling))
                        .radiusKm()
                : 0;
        return Math.max(topKm, end.radiusKm());
    }

    /** Whether it begins at a state of the feed, rather than at an interpolated one. */
    public boolean isFirst() {
        return startS == 0;
    }

    /** The time on the arc at which a function that changes sign in this interval is zero. */
    public double rootOf(ToDoubleFunction<CartesianState> function) {
        return Roots.find(
                startS,
                function.applyAsDouble(start),
                endS,
                function.applyAsDouble(end),
                timeS -> function.applyAsDouble(arc.stateAt(timeS)));
    }
}
