package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import java.util.Optional;

/**
 * The forces under which one state is propagated to the next.
 *
 * @param gravity the central body's part, which also defines the orbit's energy
 * @param forces the sum of all
 * @param field the Earth's field, if the forces have more of it than J2
 * @param moonAndSun their pull, if it is among the forces
 */
public record Dynamics(
        CentralGravity gravity,
        ForceModel forces,
        Optional<EarthField> field,
        Optional<ThirdBodyAttraction> moonAndSun) {
    /** On an orbit that stays under this radius, the Moon and the Sun pull far less than the harmonics' bound. */
    private static final double THIRD_BODY_RADIUS_KM = 15_000;
    /** Beyond this radius, a bound for a Moon that may stand anywhere is far wider than one for where it is. */
    private static final double MOON_PLACE_RADIUS_KM = 150_000;

    /** Which forces a feed's states follow. */
    public enum Model {
        /** A point mass alone, as in textbook and test data. */
        TWO_BODY,
        /** With J2 about the pole of J2000, as in many simulations. */
        OBLATE,
        /** Every force that the tracker has. About the Earth, those are its field, and far out the Moon and the Sun. */
        FULL
    }

    public static Dynamics about(TimedState state, Model model, EarthField field) {
        return switch (model) {
            case TWO_BODY -> sumOf(CentralGravity.pointMass(state.muKm3S2()));
            case OBLATE -> oblate(state);
            case FULL -> hasFullModel(state) ? full(state, field) : oblate(state);
        };
    }

    public static Dynamics oblate(TimedState state) {
        return sumOf(CentralGravity.about(state));
    }

    /** Whether {@link Model#FULL} adds anything about that state's centre. */
    public static boolean hasFullModel(TimedState state) {
        return state.body() == Body.EARTH;
    }

    private static Dynamics full(TimedState state, EarthField field) {
        ForceModel attraction = field.attractionNear(state);
        Optional<ThirdBodyAttraction> moonAndSun = TwoBody.reaches(THIRD_BODY_RADIUS_KM, state.state(), state.muKm3S2())
                ? Optional.of(new ThirdBodyAttraction(state))
                : Optional.empty();
        ForceModel sum = moonAndSun.map(attraction::plus).orElse(attraction); // A new force is one more term here.
        return new Dynamics(CentralGravity.about(state), sum, Optional.of(field), moonAndSun);
    }

    public static Dynamics sumOf(CentralGravity gravity, ForceModel... perturbations) {
        ForceModel sum = gravity;
        for (ForceModel perturbation : perturbations) {
            sum = sum.plus(perturbation);
        }
        return new Dynamics(gravity, sum, Optional.empty(), Optional.empty());
    }

    /** These forces, with only as much of the field as is affordable from that state over that time. */
    public Dynamics affordableOver(TimedState from, double durationS) {
        // An open or very long orbit sweeps most of a revolution's angle in its one pass.
        double revolutions = Math.max(1, durationS / from.periodS());
        return field.map(whole -> full(from, whole.affordableOver(revolutions))).orElse(this);
    }

    /** Returns the central gravity about the pole that these forces have, which for the Earth's field is that of the date. */
    public CentralGravity gravityOfDate(TimedState at) {
        return field.isPresent()
                ? new CentralGravity(gravity.muKm3S2(), gravity.j2(), gravity.radiusKm(), EarthAxes.poleAt(at))
                : gravity;
    }

    public double muKm3S2() {
        return gravity.muKm3S2();
    }

    /** The integrator's step between two states of a feed. */
    public double stepRad() {
        return field.isPresent() ? field.get().stepRad() : Propagator.STEP_RAD;
    }

    /** How fast the geometry changes: about the centre, or about the Moon where that is faster. */
    public double angularRateRadS(double taiS, CartesianState state) {
        double aboutCenter = TwoBody.angularRateRadS(state, muKm3S2());
        return moonAndSun.isPresent()
                ? Math.max(aboutCenter, moonAndSun.get().angularRateRadS(taiS, state))
                : aboutCenter;
    }

    /** The share of the higher harmonics' bound that these forces leave out. */
    public double omittedHarmonicsShare(double radiusKm) {
        return field.isPresent() ? field.get().omittedShare(radiusKm) : 1;
    }

    /** What these forces leave out of the third bodies and radiation pressure, within that time of a state. */
    public double omittedThirdBodyKmS2(TimedState at, double withinS) {
        if (moonAndSun.isPresent()) {
            return PerturbationBounds.SMALL_FORCES_KM_S2 + moonAndSun.get().errorKmS2(at.taiS(), at.state());
        }
        double radiusKm = at.state().radiusKm();
        double anywhereKmS2 = PerturbationBounds.about(at).thirdBodyAndRadiationKmS2(radiusKm);
        if (radiusKm < MOON_PLACE_RADIUS_KM || !hasFullModel(at)) {
            return anywhereKmS2;
        }
        double whereTheyAreKmS2 = new ThirdBodyAttraction(at).boundKmS2(at.taiS(), at.state(), withinS);
        return Math.min(anywhereKmS2, PerturbationBounds.SMALL_FORCES_KM_S2 + whereTheyAreKmS2);
    }

    /** The second derivative of the radius. */
    public double radialAccelerationKmS2(double taiS, CartesianState state) {
        double r = state.radiusKm();
        Vector3 momentum = TwoBody.angularMomentumKm2S(state);
        return momentum.dot(momentum) / (r * r * r)
                + forces.accelerationKmS2(taiS, state).dot(state.positionKm()) / r;
    }
}
