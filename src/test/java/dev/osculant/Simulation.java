package dev.osculant;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.orbit.CartesianState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A satellite flown by an integrator of the tests' own, with its true passages. Times are seconds from START_US. */
public final class Simulation {
    public static final double MU = 398600.4418;
    public static final double RADIUS_KM = 6378.137;
    public static final long START_US = Instant.parse("2025-03-01T00:00:00Z").toEpochMilli() * 1000;

    private final List<SatelliteState> states = new ArrayList<>();
    private final List<Double> passagesS = new ArrayList<>();
    private final String id;
    private double[] state;
    private double mu = MU;
    private double j2 = 1.08262668e-3;
    private String center = "EARTH";
    private DoubleUnaryOperator thrustMS2 = time -> 0;

    /** Starts at that true anomaly, with the node and the periapsis at angles of no significance. */
    public Simulation(String id, double periapsisKm, double e, double inclinationDeg, double trueAnomalyRad) {
        this.id = id;
        double p = periapsisKm * (1 + e);
        double u = 1.1 + trueAnomalyRad;
        double i = Math.toRadians(inclinationDeg);
        double[] node = {Math.cos(0.7), Math.sin(0.7), 0};
        double[] ahead = {-node[1] * Math.cos(i), node[0] * Math.cos(i), Math.sin(i)};
        state = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            double out = Math.cos(u) * node[axis] + Math.sin(u) * ahead[axis];
            double on = -Math.sin(u) * node[axis] + Math.cos(u) * ahead[axis];
            state[axis] = p / (1 + e * Math.cos(trueAnomalyRad)) * out;
            state[axis + 3] =
                    Math.sqrt(MU / p) * (e * Math.sin(trueAnomalyRad) * out + (1 + e * Math.cos(trueAnomalyRad)) * on);
        }
    }

    public static Simulation lowOrbit(String id) {
        return new Simulation(id, 7000, 0.02, 63, 2.5);
    }

    public static double seconds(long epochUs) {
        return (epochUs - START_US) / 1e6;
    }

    public Simulation twoBody() {
        j2 = 0;
        return this;
    }

    /** The same shape of orbit about a point mass. */
    public Simulation about(String name, double bodyMu) {
        for (int axis = 3; axis < 6; axis++) {
            state[axis] *= Math.sqrt(bodyMu / mu);
        }
        center = name;
        mu = bodyMu;
        return twoBody();
    }

    /** An acceleration along the track, by time. */
    public Simulation thrust(DoubleUnaryOperator metresPerSecondSquared) {
        thrustMS2 = metresPerSecondSquared;
        return this;
    }

    public Simulation burn(int startS, int lengthS, double deltaVMS) {
        return thrust(time -> time >= startS && time < startS + lengthS ? deltaVMS / lengthS : 0);
    }

    public Simulation fly(int stepS, double hours) {
        int tickS = Math.min(stepS, 5);
        for (int time = 0; time <= hours * 3600; time += tickS) {
            if (time % stepS == 0) {
                states.add(new SatelliteState(
                        id,
                        START_US + time * 1_000_000L,
                        new CartesianState(state[0], state[1], state[2], state[3], state[4], state[5]),
                        "EME2000",
                        center,
                        mu));
            }
            double thrust = thrustMS2.applyAsDouble(time) / 1000;
            double[] next = advance(state, tickS, thrust);
            if (climb(state) < 0 && climb(next) >= 0) {
                double low = 0;
                for (double span = tickS / 2.0; span > 1e-7; span /= 2) {
                    low += climb(advance(state, low + span, thrust)) < 0 ? span : 0;
                }
                passagesS.add(time + low);
            }
            state = next;
        }
        return this;
    }

    /** A list of its own, for the test to spoil. */
    public List<SatelliteState> states() {
        return new ArrayList<>(states);
    }

    /** Those before the last state. */
    public List<Double> passagesS() {
        return passagesS.stream()
                .filter(time -> time < seconds(states.get(states.size() - 1).epochUs()))
                .toList();
    }

    private static double climb(double[] s) {
        return s[0] * s[3] + s[1] * s[4] + s[2] * s[5];
    }

    private double[] advance(double[] s, double h, double thrust) {
        double[] a = rates(s, thrust);
        double[] b = rates(plus(s, h / 2, a), thrust);
        double[] c = rates(plus(s, h / 2, b), thrust);
        double[] d = rates(plus(s, h, c), thrust);
        return plus(plus(plus(plus(s, h / 6, a), h / 3, b), h / 3, c), h / 6, d);
    }

    private double[] rates(double[] s, double thrust) {
        double r2 = s[0] * s[0] + s[1] * s[1] + s[2] * s[2];
        double pull = -mu / (r2 * Math.sqrt(r2));
        double bulge = 1.5 * j2 * RADIUS_KM * RADIUS_KM / r2;
        double polar = 5 * s[2] * s[2] / r2;
        double push = thrust / Math.sqrt(s[3] * s[3] + s[4] * s[4] + s[5] * s[5]);
        double flat = pull * (1 + bulge * (1 - polar));
        return new double[] {
            s[3],
            s[4],
            s[5],
            flat * s[0] + push * s[3],
            flat * s[1] + push * s[4],
            pull * (1 + bulge * (3 - polar)) * s[2] + push * s[5]
        };
    }

    private static double[] plus(double[] s, double factor, double[] rate) {
        double[] sum = new double[6];
        Arrays.setAll(sum, axis -> s[axis] + factor * rate[axis]);
        return sum;
    }
}
