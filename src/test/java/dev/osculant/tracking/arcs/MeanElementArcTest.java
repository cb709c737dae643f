package dev.osculant.tracking.arcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.osculant.Simulation;
import dev.osculant.tracking.Timed;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.TimedState;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanElementArcTest {
    /** The truth is integrated. A first-order theory leaves the terms in J2 squared, which are about 10 m each in low orbit. */
    @ParameterizedTest
    @CsvSource({
        "7000,0,98",
        "6800,0.001,51.6",
        "7000,0.1,0",
        "7000,0.05,180",
        "7000,0.3,116.6",
        "7200,0.73,63.4",
        "42164,0.0002,0.05"
    })
    void itFollowsTheTruePathAndFindsNoChange(double periapsisKm, double e, double inclinationDeg) {
        List<TimedState> truth = Timed.statesOf(new Simulation("a", periapsisKm, e, inclinationDeg, 1).fly(600, 30));
        TimedState first = truth.get(0);
        Arc arc = MeanElementArc.between(first, truth.get(truth.size() - 1), Dynamics.oblate(first))
                .orElseThrow();

        assertThat(truth)
                .allSatisfy(state -> assertThat(arc.stateAt(first.secondsUntil(state))
                                .positionKm()
                                .minus(state.state().positionKm())
                                .length())
                        .isLessThan(0.15));
        assertThat(arc.stateAt(arc.durationS()).toArray())
                .containsExactly(arc.to().state().toArray(), within(1e-5));
        assertThat(arc.residual().velocityKmS().length()).isLessThan(1e-7);
    }
}
