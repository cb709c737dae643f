package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;

/**
 * The model's flight from the first fix, bent by a cubic to meet the second. The cubic absorbs any force that is
 * steady or changes evenly over the step, so the path is far better than the model.
 *
 * @param bumpKmS what the two positions say about the velocity in mid-step, as far as they can be trusted
 */
record ShortArc(
        Fix from,
        Fix to,
        Gravity gravity,
        Flight flight,
        Miss miss,
        Vector3 positionGapKm,
        Vector3 velocityGapKmS,
        Vector3 bumpKmS)
        implements Arc {
    static final double MAX_RAD = Math.PI / 2;

    static ShortArc of(Fix from, Fix to, Gravity gravity, Flight flight, Feed feed) {
        double durationS = from.secondsUntil(to);
        Vector3 positionGap = to.state().positionKm().minus(flight.end().positionKm());
        Vector3 velocityGap = to.state().velocityKmS().minus(flight.end().velocityKmS());

        // A real force makes a bump that is a fraction of the feed's scatter. A larger one is noise in the positions.
        Vector3 bump = positionGap.times(1 / durationS).plus(-0.5, velocityGap);
        double believable = feed.scatterKmS() / 3;
        double trust = bump.dot(bump) <= believable * believable ? 1 : believable * believable / bump.dot(bump);

        // The gradient of gravity stretches whatever a force has added.
        double growth = 1 + flight.sweptRad() * flight.sweptRad() / 2;
        Miss miss = new Miss(
                alongTrack(velocityGap, to.state()),
                naturalAcceleration(from, flight) * durationS * growth,
                positionGap.length(),
                durationS * growth);
        return new ShortArc(from, to, gravity, flight, miss, positionGap, velocityGap, bump.times(trust));
    }

    private static double naturalAcceleration(Fix from, Flight flight) {
        CartesianState lowest = flight.state(0);
        double lowestKm = lowest.radiusKm();
        double highestKm = lowestKm;
        for (int node = 1; node < flight.size(); node++) {
            double radiusKm = flight.state(node).radiusKm();
            highestKm = Math.max(highestKm, radiusKm);
            if (radiusKm < lowestKm) {
                lowestKm = radiusKm;
                lowest = flight.state(node);
            }
        }
        Nature nature = Nature.about(from);
        return nature.roughness(lowestKm) + nature.tides(highestKm) + nature.drag(lowest);
    }

    private static Vector3 alongTrack(Vector3 vector, CartesianState state) {
        Vector3 along = state.velocityKmS().unit();
        Vector3 normal = Kepler.momentum(state).unit();
        return new Vector3(vector.dot(along), vector.dot(normal), vector.dot(along.cross(normal)));
    }

    @Override
    public Method method() {
        return Method.OBSERVED;
    }

    @Override
    public int size() {
        return flight.size();
    }

    @Override
    public double timeS(int node) {
        return flight.timeS(node);
    }

    @Override
    public CartesianState stateAt(double timeS) {
        CartesianState model = flight.stateAt(timeS);
        double s = timeS / durationS();
        return CartesianState.of(
                model.positionKm()
                        .plus(s * s * (3 - 2 * s), positionGapKm)
                        .plus(s * s * (s - 1) * durationS(), velocityGapKmS),
                model.velocityKmS().plus(s, velocityGapKmS).plus(6 * s * (1 - s), bumpKmS));
    }

    /** For white noise the scatter is 4.2 standard deviations of one axis, so this is three of them. */
    @Override
    public double radialSpeedError(Feed feed) {
        return 0.7 * Math.max(feed.scatterKmS(), feed.jolt(this).length());
    }

    @Override
    public double timingErrorS() {
        return 0;
    }
}
