package dev.osculant.tracking.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.osculant.Simulation;
import dev.osculant.orbit.Vector3;
import dev.osculant.tracking.Timed;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.events.Method;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GateTest {
    private static final Gate GATE = new Gate(1, 200);
    private static final List<TimedState> STATES =
            Timed.statesOf(Simulation.lowOrbit("a").fly(60, 12));
    private static final NoiseEstimate NOISE = Timed.noiseOf(STATES.subList(0, 41), GATE);

    private static GatedArc to(TimedState state, Gate gate) {
        return (GatedArc) gate.test(STATES.get(40), state, NOISE);
    }

    private static TimedState afterImpulse(double metresPerSecond) {
        TimedState next = STATES.get(41);
        return Timed.moved(next, Vector3.ZERO, next.state().velocityKmS().unit().times(metresPerSecond / 1000));
    }

    @Test
    void aCoastIsNominal() {
        GatedArc gated = to(STATES.get(41), GATE);
        assertThat(gated.verdict()).isEqualTo(GatedArc.Verdict.NOMINAL);
        assertThat(gated.arc().method()).isEqualTo(Method.OBSERVED);
    }

    @Test
    void anImpulseIsAManeuverWithItsSizeAlongTheVelocity() {
        GatedArc gated = to(afterImpulse(0.5), GATE);
        assertThat(gated.verdict()).isEqualTo(GatedArc.Verdict.MANEUVER);
        assertThat(gated.velocityResidualKmS().minus(new Vector3(5e-4, 0, 0)).length())
                .isLessThan(1e-6);
    }

    @Test
    void theMarginScalesTheLimit() {
        GatedArc wide = to(afterImpulse(0.5), new Gate(100, 200));
        assertThat(wide.isNominal()).isTrue();
        assertThat(wide.limitKmS()).isCloseTo(100 * to(afterImpulse(0.5), GATE).limitKmS(), withinPercentage(1e-9));
    }

    @Test
    void aJumpInPositionIsADiscontinuity() {
        assertThat(to(Timed.moved(STATES.get(41), new Vector3(0, 0, 1), Vector3.ZERO), GATE)
                        .verdict())
                .isEqualTo(GatedArc.Verdict.DISCONTINUITY);
    }

    @Test
    void aGapIsBridgedAlongTheTruePath() {
        GatedArc gated = to(STATES.get(700), GATE);
        assertThat(gated.isNominal() && gated.continuesTrack()).isTrue();
        assertThat(gated.arc().method()).isEqualTo(Method.INFERRED);
        assertThat(gated.arc()
                        .stateAt(60 * 360)
                        .positionKm()
                        .minus(STATES.get(400).state().positionKm())
                        .length())
                .as("the error in km, where the terms in J2 squared are 8 m each")
                .isLessThan(0.03);
    }

    @Test
    void aBridgeToAnotherOrbitDoesNotContinueTheTrack() {
        TimedState elsewhere = Timed.statesOf(new Simulation("a", 9000, 0.1, 20, 0).fly(60, 12))
                .get(700);
        assertThat(to(elsewhere, GATE).continuesTrack()).isFalse();
    }

    @Test
    void noArcSpansTooLongAGapOrTwoCentres() {
        TimedState next = STATES.get(41);
        TimedState aboutVenus = new TimedState(next.taiUs(), next.state(), next.frame(), "VENUS", 324_858.6);
        assertThat(new Gate(1, 5).test(STATES.get(40), STATES.get(700), NOISE)).isEqualTo(new GateResult.NoArc());
        assertThat(GATE.test(STATES.get(40), aboutVenus, NOISE)).isEqualTo(new GateResult.NoArc());
    }

    @Test
    void aFeedIsGivenTheForceModelThatItFollows() {
        List<TimedState> twoBody =
                Timed.statesOf(Simulation.lowOrbit("a").twoBody().fly(60, 0.2));
        assertThat(Timed.noiseOf(twoBody, GATE).vote().model()).isEqualTo(Dynamics.Model.TWO_BODY);
        assertThat(NOISE.vote().model()).isEqualTo(Dynamics.Model.OBLATE);
    }

    @Test
    void whiteNoiseIsMeasured() {
        Random random = new Random(1);
        double sigmaKmS = 1e-3;
        List<TimedState> noisy = STATES.stream()
                .map(state -> Timed.moved(
                        state,
                        Vector3.ZERO,
                        new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                .times(sigmaKmS)))
                .toList();
        // A residual has the noise of two states on three axes, and the bound is five times its root mean square.
        assertThat(Timed.noiseOf(noisy, GATE).noiseBoundKmS())
                .isCloseTo(5 * Math.sqrt(6) * sigmaKmS, withinPercentage(25));
    }
}
