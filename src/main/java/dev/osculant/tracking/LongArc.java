package dev.osculant.tracking;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A bridge over a gap: the model's flights from both ends, each sped up or slowed to arrive on time at the other,
 * and faded from one into the other. The error of a long prediction is mostly one of timing, which this removes.
 *
 * @param coherent false if the ends lie on such different orbits that the blend means nothing
 */
record LongArc(Fix from, Fix to, Gravity gravity, Flight forward, Flight backward, Miss miss, boolean coherent)
        implements Arc {
    /** The share of the field's roughness that does not average out, such as J3's and J4's. */
    private static final double SECULAR_SHARE = 0.1;

    private static final double COHERENT_SHARE = 0.05;

    static @Nullable LongArc of(Fix from, Fix to, Gravity gravity, int maxRevolutions) {
        double durationS = from.secondsUntil(to);
        // An eccentric orbit sweeps up to several times 2 pi a revolution, by the measure of Kepler.rate.
        double maxRad = 30.0 * (maxRevolutions + 2);
        Flight forward = flyToMeet(gravity, from.state(), to.state(), durationS, maxRad);
        Flight backward = forward == null ? null : flyToMeet(gravity, to.state(), from.state(), -durationS, maxRad);
        if (forward == null || backward == null) {
            return null;
        }
        boolean coherent = isNear(forward.end(), to.state()) && isNear(backward.end(), from.state());
        return new LongArc(from, to, gravity, forward, backward, missOf(from, to, gravity, forward), coherent);
    }

    /** Flies for about that long, and ends abreast of the target. */
    private static @Nullable Flight flyToMeet(
            Gravity gravity, CartesianState start, CartesianState target, double durationS, double maxRad) {
        Flight plain = Flight.of(gravity, start, durationS, Flight.FINE_STEP_RAD, maxRad);
        if (plain == null) {
            return null;
        }
        double limitS = Math.min(Math.abs(durationS), Kepler.periodS(start, gravity.muKm3S2())) / 2;
        double lagS = 0;
        CartesianState state = plain.end();
        for (int round = 0; round < 12; round++) {
            Vector3 velocity = state.velocityKmS();
            double aheadS = target.positionKm().minus(state.positionKm()).dot(velocity) / velocity.dot(velocity);
            double nextLagS = Math.max(-limitS, Math.min(limitS, lagS + aheadS));
            Flight shift = Flight.of(gravity, state, nextLagS - lagS, Flight.FINE_STEP_RAD, maxRad);
            if (shift == null) {
                return null;
            }
            lagS = nextLagS;
            state = shift.end();
        }
        return Flight.of(gravity, start, durationS + lagS, Flight.FINE_STEP_RAD, maxRad);
    }

    private static boolean isNear(CartesianState one, CartesianState other) {
        return one.positionKm().minus(other.positionKm()).length() < COHERENT_SHARE * other.radiusKm()
                && one.velocityKmS().minus(other.velocityKmS()).length() < 2 * COHERENT_SHARE * other.speedKmS();
    }

    /** Judges by the orbit's size, shape and plane, each as the least impulse that could have changed it so. */
    private static Miss missOf(Fix from, Fix to, Gravity gravity, Flight forward) {
        Nature nature = Nature.about(from);
        double mu = gravity.muKm3S2();
        double ripple = 0;
        double secular = 0;
        double drag = 0;
        double tides = 0;
        double fastest = 0;
        double highest = 0;
        for (int node = 1; node < forward.size(); node++) {
            CartesianState state = forward.state(node);
            double stepS = forward.timeS(node) - forward.timeS(node - 1);
            ripple = Math.max(ripple, nature.speedRipple(state));
            secular += SECULAR_SHARE * nature.roughness(state.radiusKm()) * stepS;
            drag += nature.drag(state) * stepS;
            tides += nature.tides(state.radiusKm()) * stepS;
            fastest = Math.max(fastest, state.speedKmS());
            highest = Math.max(highest, state.radiusKm());
        }
        CartesianState model = forward.end();
        double momentum = Kepler.momentum(model).length();
        double size = (gravity.energy(to.state()) - gravity.energy(from.state())) / fastest;
        double shape = Kepler.eccentricity(to.state(), mu)
                        .minus(Kepler.eccentricity(model, mu))
                        .length()
                * mu
                / (2 * momentum);
        double plane = Kepler.momentum(to.state())
                        .unit()
                        .minus(Kepler.momentum(model).unit())
                        .length()
                * momentum
                / highest;

        double naturalSize = 2 * ripple + tides + (size < 0 ? drag : 0);
        double naturalOther = 8 * ripple + tides + drag + secular;
        double durationS = from.secondsUntil(to);
        // An error along the track makes the satellite drift at three times that speed.
        double driftKm = Math.abs(forward.timeS(forward.size() - 1) - durationS)
                * to.state().speedKmS();
        double leverS = 3 * durationS * Math.max(1, to.state().speedKmS() * highest / momentum);
        double inPlane = shape > naturalOther ? Math.copySign(Math.max(shape, Math.abs(size)), size) : size;
        Vector3 kick = new Vector3(inPlane, plane > naturalOther ? plane : 0, 0);
        return new Miss(kick, Math.abs(size) > naturalSize ? naturalSize : naturalOther, driftKm, leverS);
    }

    private double stretch(Flight flight) {
        return Math.abs(flight.timeS(flight.size() - 1)) / durationS();
    }

    @Override
    public Method method() {
        return Method.INFERRED;
    }

    @Override
    public int size() {
        return forward.size();
    }

    @Override
    public double timeS(int node) {
        return node == size() - 1 ? durationS() : forward.timeS(node) / stretch(forward);
    }

    @Override
    public CartesianState stateAt(double timeS) {
        CartesianState early = forward.stateAt(timeS * stretch(forward));
        CartesianState late = backward.stateAt((timeS - durationS()) * stretch(backward));
        double s = timeS / durationS();
        return CartesianState.of(
                early.positionKm().times(1 - s).plus(s, late.positionKm()),
                early.velocityKmS().times(1 - s).plus(s, late.velocityKmS()));
    }

    @Override
    public double radialSpeedError(Feed feed) {
        double disagreement = Math.abs(Kepler.radialSpeed(forward.end()) - Kepler.radialSpeed(to.state()));
        double ripple = Math.max(
                Nature.about(from).speedRipple(from.state()), Nature.about(to).speedRipple(to.state()));
        return disagreement + 2 * ripple + 0.7 * feed.scatterKmS();
    }

    /** Drag or a burn spreads the lag unevenly over the gap, which moves a time by less than the whole lag. */
    @Override
    public double timingErrorS() {
        return Math.max(Math.abs(stretch(forward) - 1), Math.abs(stretch(backward) - 1)) * durationS();
    }
}
