package dev.osculant.tracking.detectors;

import static java.util.Objects.requireNonNull;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Elements;
import dev.osculant.orbit.StateToElements;
import dev.osculant.reference.Epochs;
import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.ArcPoint;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.ForceModel;
import dev.osculant.tracking.dynamics.Propagator;
import dev.osculant.tracking.dynamics.Roots;
import dev.osculant.tracking.dynamics.RungeKutta;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;

/** Finds a minimum of the radius beyond the ends of an arc, without drag or burns. */
final class PeriapsisPredictor {
    /** A rounder orbit is a circle to within the integrator's own error, and has no periapsis. */
    static final double MIN_ECCENTRICITY = 2e-7;

    /** Over longer periods the Moon and the Sun move the periapsis more than J2 does, so only a model with them is integrated. */
    private static final double MAX_INTEGRATED_PERIOD_S = 10 * 86_400;
    /** From this eccentricity the step is finer: a small error of energy at the periapsis is a large one in the period. */
    private static final double FINE_STEP_ECCENTRICITY = 0.1;
    /** Two revolutions take 180 steps on a circle, and several hundred on a long ellipse. */
    private static final int MAX_STEPS = 1000;
    /** Three thousand years, beyond which no prediction is given. */
    private static final double MAX_AHEAD_S = 1e11;

    private PeriapsisPredictor() {}

    /**
     * Its time on TAI. Empty on a circle, and on an open orbit that has passed its periapsis.
     *
     * @param atPassage whether the state is itself at a minimum, which is then not the answer
     */
    static OptionalLong nextTaiUs(long taiUs, CartesianState state, Dynamics dynamics, boolean atPassage) {
        CentralGravity gravity = dynamics.gravity();
        double periodS = TwoBody.periodS(state, gravity.muKm3S2());
        boolean clearOfBody = TwoBody.periapsisRadiusKm(state, gravity.muKm3S2()) > gravity.radiusKm();
        double maxPeriodS = dynamics.moonAndSun().isPresent() ? Double.MAX_VALUE : MAX_INTEGRATED_PERIOD_S;
        OptionalDouble aheadS = gravity.j2() > 0 && periodS < maxPeriodS && clearOfBody
                ? byIntegration(taiUs / 1e6, state, dynamics, periodS, atPassage)
                : byKeplersEquation(state, gravity.muKm3S2(), atPassage);
        if (aheadS.isEmpty() || !(aheadS.getAsDouble() < MAX_AHEAD_S)) {
            return OptionalLong.empty();
        }
        long nextTaiUs = taiUs + Math.round(aheadS.getAsDouble() * 1e6);
        return Epochs.inRange(nextTaiUs) ? OptionalLong.of(nextTaiUs) : OptionalLong.empty();
    }

    private static OptionalDouble byKeplersEquation(CartesianState state, double muKm3S2, boolean atPassage) {
        if (!(StateToElements.convert(state, muKm3S2) instanceof Elements elements)
                || elements.eccentricity() < MIN_ECCENTRICITY) {
            return OptionalDouble.empty();
        }
        double sinceS = atPassage ? 0 : requireNonNull(elements.timeSincePeriapsisS());
        if (sinceS < 0) {
            return OptionalDouble.of(-sinceS);
        }
        Double periodS = elements.periodS();
        return periodS == null ? OptionalDouble.empty() : OptionalDouble.of(periodS - sinceS);
    }

    private static OptionalDouble byIntegration(
            double startTaiS, CartesianState start, Dynamics dynamics, double periodS, boolean atPassage) {
        double mu = dynamics.muKm3S2();
        double stepRad = TwoBody.eccentricityVector(start, mu).length() < FINE_STEP_ECCENTRICITY
                ? Propagator.STEP_RAD
                : Propagator.FINE_STEP_RAD;
        boolean descended = !atPassage && start.climbKm2S() < 0;
        CartesianState state = start;
        double timeS = 0;
        for (int step = 0; step < MAX_STEPS && timeS < 2 * periodS; step++) {
            double taiS = startTaiS + timeS;
            double stepS = stepRad / dynamics.angularRateRadS(taiS, state);
            CartesianState from = state;
            state = RungeKutta.step(dynamics.forces(), taiS, from, stepS);
            if (descended && from.climbKm2S() < 0 && state.climbKm2S() >= 0) {
                DoubleUnaryOperator climb =
                        s -> RungeKutta.step(dynamics.forces(), taiS, from, s).climbKm2S();
                return OptionalDouble.of(timeS + Roots.find(0, from.climbKm2S(), stepS, state.climbKm2S(), climb));
            }
            descended |= TwoBody.radialSpeedKmS(state) < -MIN_ECCENTRICITY * state.speedKmS();
            timeS += stepS;
        }
        return atPassage ? OptionalDouble.of(periodS) : OptionalDouble.empty();
    }

    /**
     * Returns the minimum that came shortly before an arc, while the noise still hid the climb. It follows the path back for
     * up to a radian, and otherwise gives the place where the climb was slowest.
     */
    static ArcPoint minimumBefore(Arc arc) {
        TimedState from = arc.from();
        ForceModel forces = arc.dynamics().forces();
        double stepS = -Propagator.STEP_RAD / TwoBody.angularRateRadS(from.state(), from.muKm3S2());
        CartesianState state = from.state();
        double timeS = 0;
        for (double sweptRad = 0; sweptRad < 1; sweptRad += Propagator.STEP_RAD) {
            CartesianState later = state;
            double taiS = from.taiS() + timeS;
            CartesianState earlier = RungeKutta.step(forces, taiS, later, stepS);
            if (earlier.climbKm2S() < 0) {
                double rootS = Roots.find(
                        0,
                        later.climbKm2S(),
                        stepS,
                        earlier.climbKm2S(),
                        s -> RungeKutta.step(forces, taiS, later, s).climbKm2S());
                return new ArcPoint(timeS + rootS, RungeKutta.step(forces, taiS, later, rootS));
            }
            if (earlier.climbKm2S() > later.climbKm2S()) {
                break;
            }
            state = earlier;
            timeS += stepS;
        }
        return new ArcPoint(timeS, state);
    }
}
