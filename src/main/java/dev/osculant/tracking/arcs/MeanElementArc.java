package dev.osculant.tracking.arcs;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.StateToElements;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.EarthZonals;
import dev.osculant.tracking.dynamics.CentralGravity;
import dev.osculant.tracking.dynamics.Dynamics;
import dev.osculant.tracking.dynamics.EquinoctialOrbit;
import dev.osculant.tracking.dynamics.PerturbationBounds;
import dev.osculant.tracking.dynamics.Propagator;
import dev.osculant.tracking.dynamics.ShortPeriodTerms;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.dynamics.TwoBody;
import java.util.Optional;

/**
 * An arc across a gap in mean elements, which costs nothing until a state on it is asked for. The node and the
 * periapsis turn at the secular rates of J2, and whatever else has changed between the two ends changes evenly.
 */
final class MeanElementArc implements GapArc {
    /** Up to this many revolutions, integration is cheap and follows a true trajectory better. */
    private static final double MIN_REVOLUTIONS = 2;

    /** On a longer ellipse the Moon and the Sun act in jerks, and a revolution takes over a thousand points. */
    private static final double MAX_ECCENTRICITY = 0.9;

    /** Third bodies may have this share of the attraction at the apoapsis, which is 100,000 km from the Earth. */
    private static final double MAX_THIRD_BODY_SHARE = 2e-3;

    /** Points on a circle's revolution. The twice-per-revolution terms of J2 need a dozen for each of their periods. */
    private static final int POINTS_PER_REVOLUTION = 24;

    /** The natural forces are bounded along one revolution of this step. */
    private static final double BOUNDS_STEP_RAD = 0.3;

    private final TimedState from;
    private final TimedState to;
    private final Dynamics dynamics;
    private final ShortPeriodTerms terms;
    private final EquinoctialOrbit start;
    private final SecularRates rates;

    /** The mean orbit of the second state, turned back by the precession of the node. */
    private final EquinoctialOrbit end;

    private final double missX;
    private final double missY;
    private final double rateChangeRadS;

    /** How far the second state is ahead of where the first one's mean motion would have put it. */
    private final double leadRad;

    private final ElementChange change;
    private final Residual residual;
    private final double stepS;
    private final double firstPointS;

    /**
     * The first-order rates of J2.
     *
     * @param frozenEccentricity J3 makes the eccentricity vector circle about this point, across the line of nodes
     */
    private record SecularRates(
            double nodeRadS, double periapsisRadS, double longitudeRadS, double frozenEccentricity) {
        static SecularRates of(EquinoctialOrbit orbit, CentralGravity gravity, double j3) {
            double etaSquared = 1 - orbit.eccentricity() * orbit.eccentricity();
            double p = orbit.semiMajorAxisKm() * etaSquared;
            double n = orbit.meanMotionRadS(gravity.muKm3S2());
            double cosI = orbit.normal().dot(gravity.pole());
            double scale = 0.75 * n * gravity.j2Factor(p);
            double periapsis = scale * (5 * cosI * cosI - 1);
            double sinI = gravity.pole().cross(orbit.normal()).length();
            return new SecularRates(
                    -2 * scale * cosI,
                    periapsis,
                    n + periapsis + scale * Math.sqrt(etaSquared) * (3 * cosI * cosI - 1),
                    j3 == 0 ? 0 : -j3 * gravity.radiusKm() * sinI / (2 * gravity.j2() * p));
        }
    }

    /** Returns whether a gap of that length is better crossed so than by integration. */
    static boolean suits(TimedState from, double durationS) {
        return from.isFromElementSet() || durationS > MIN_REVOLUTIONS * from.periodS();
    }

    /** Returns nothing unless both states are on ellipses for which the theory holds. */
    static Optional<Arc> between(TimedState from, TimedState to, Dynamics dynamics) {
        if (!theoryHoldsAt(from) || !theoryHoldsAt(to)) {
            return Optional.empty();
        }
        MeanElementArc arc = new MeanElementArc(from, to, dynamics);
        return Double.isFinite(arc.residual.combinedKmS() + arc.stepS) ? Optional.of(arc) : Optional.empty();
    }

    private static boolean theoryHoldsAt(TimedState timed) {
        double e = TwoBody.eccentricityVector(timed.state(), timed.muKm3S2()).length();
        double periapsisKm = TwoBody.periapsisRadiusKm(timed.state(), timed.muKm3S2());
        double apoapsisKm = periapsisKm * (1 + e) / (1 - e);
        return e < MAX_ECCENTRICITY
                && periapsisKm > timed.surfaceRadiusKm()
                && PerturbationBounds.about(timed).thirdBodyAndRadiationKmS2(apoapsisKm) * apoapsisKm * apoapsisKm
                        < MAX_THIRD_BODY_SHARE * timed.muKm3S2();
    }

    private MeanElementArc(TimedState from, TimedState to, Dynamics dynamics) {
        this.from = from;
        this.to = to;
        this.dynamics = dynamics;
        CentralGravity gravity = dynamics.gravityOfDate(from);
        double mu = gravity.muKm3S2();
        double j3 = gravity.j2() > 0
                        && Dynamics.hasFullModel(from)
                        && (from.isFromElementSet() || dynamics.field().isPresent())
                ? EarthZonals.J3
                : 0;
        double durationS = durationS();
        terms = ShortPeriodTerms.of(from, gravity);
        CartesianState first = terms.toMean(from.state());
        CartesianState last = terms.toMean(to.state());
        Vector3 node = gravity.pole().cross(TwoBody.orbitNormal(first));
        start = EquinoctialOrbit.of(first, mu, node.length() > StateToElements.SINGULAR ? node : first.positionKm());
        rates = SecularRates.of(start, gravity, j3);
        double precessionRad = rates.nodeRadS() * durationS;
        end = EquinoctialOrbit.of(turned(last, -precessionRad), mu, start.origin());

        double apsidesRad = rates.periapsisRadS() * durationS;
        missX = end.eX() - eXAfter(Math.cos(apsidesRad), Math.sin(apsidesRad));
        missY = end.eY() - eYAfter(Math.cos(apsidesRad), Math.sin(apsidesRad));
        rateChangeRadS = SecularRates.of(end, gravity, j3).longitudeRadS() - rates.longitudeRadS();
        double evenLeadRad = rateChangeRadS * durationS / 2;
        leadRad = evenLeadRad
                + Math.IEEEremainder(
                        end.meanLongitudeRad()
                                - start.meanLongitudeRad()
                                - rates.longitudeRadS() * durationS
                                - evenLeadRad,
                        2 * Math.PI);

        // The energy is that of the feed's other arcs, so that their changes add up.
        ShortPeriodTerms energies = ShortPeriodTerms.of(from, dynamics.gravity());
        CartesianState misses = turned(
                CartesianState.of(
                        end.normal().minus(start.normal()),
                        end.origin().times(missX).plus(missY, end.normal().cross(end.origin()))),
                precessionRad);
        change = new ElementChange(
                energies.energyKm2S2(to.state(), last) - energies.energyKm2S2(from.state(), first),
                misses.positionKm(),
                misses.velocityKmS());
        residual = new Propagator(Dynamics.sumOf(CentralGravity.pointMass(mu)), BOUNDS_STEP_RAD, Double.MAX_VALUE)
                .propagate(0, first, 2 * Math.PI / start.meanMotionRadS(mu))
                .map(revolution -> GapResidual.of(from, to, change, revolution, leadRad / rates.longitudeRadS()))
                .orElse(new Residual(Vector3.ZERO, 0, Double.NaN, 1));

        // The points divide each revolution evenly from its node on, for which the trapezoid rule is all but exact.
        double e = start.eccentricity();
        double stepRad = 2 * Math.PI / Math.rint(POINTS_PER_REVOLUTION * Math.sqrt((1 + e) / (1 - e)) / (1 - e));
        stepS = stepRad / (rates.longitudeRadS() + leadRad / durationS);
        double stepsDone = start.meanLongitudeRad() / stepRad;
        firstPointS = stepS * (Math.floor(stepsDone) + 1 - stepsDone);
    }

    private double eXAfter(double cos, double sin) {
        return start.eX() * cos - (start.eY() - rates.frozenEccentricity()) * sin;
    }

    private double eYAfter(double cos, double sin) {
        return start.eX() * sin + (start.eY() - rates.frozenEccentricity()) * cos + rates.frozenEccentricity();
    }

    /** Turns both vectors about the pole, by Rodrigues' formula. */
    private CartesianState turned(CartesianState state, double angleRad) {
        Vector3 pole = terms.gravity().pole();
        double cos = Math.cos(angleRad);
        double sin = Math.sin(angleRad);
        Vector3 r = state.positionKm();
        Vector3 v = state.velocityKmS();
        return CartesianState.of(
                r.times(cos).plus(sin, pole.cross(r)).plus((1 - cos) * pole.dot(r), pole),
                v.times(cos).plus(sin, pole.cross(v)).plus((1 - cos) * pole.dot(v), pole));
    }

    @Override
    public CartesianState stateAt(double timeS) {
        double s = timeS / durationS();
        double cos = Math.cos(rates.periapsisRadS() * timeS);
        double sin = Math.sin(rates.periapsisRadS() * timeS);
        Vector3 normal = start.normal().times(1 - s).plus(s, end.normal()).unit();
        EquinoctialOrbit mean = new EquinoctialOrbit(
                start.semiMajorAxisKm() * (1 - s) + end.semiMajorAxisKm() * s,
                normal,
                EquinoctialOrbit.inPlane(start.origin(), normal),
                eXAfter(cos, sin) + s * missX,
                eYAfter(cos, sin) + s * missY,
                start.meanLongitudeRad()
                        + rates.longitudeRadS() * timeS
                        + s * leadRad
                        + rateChangeRadS * timeS * (s - 1) / 2);
        return turned(terms.toOsculating(mean.toState(dynamics.muKm3S2())), rates.nodeRadS() * timeS);
    }

    @Override
    public boolean joinsOneOrbit() {
        double sizeShare = Math.abs(end.semiMajorAxisKm() / start.semiMajorAxisKm() - 1);
        double shapeShare = change.eccentricity().length() / (1 - start.eccentricity());
        return Math.max(sizeShare + shapeShare, change.normal().length()) < SAME_ORBIT_SHARE && stepS > 0;
    }

    @Override
    public double radialSpeedMissKmS() {
        return change.eccentricity().length() * TwoBody.circularSpeedKmS(to.state(), to.muKm3S2());
    }

    /** Returns the larger of the lags of a prediction from either end. Drag or a burn moves a time by less. */
    @Override
    public double timingErrorS() {
        return Math.max(Math.abs(leadRad), Math.abs(leadRad - rateChangeRadS * durationS())) / rates.longitudeRadS();
    }

    @Override
    public int size() {
        return 2 + (int) Math.max(0, Math.ceil((durationS() - firstPointS) / stepS));
    }

    @Override
    public double timeS(int point) {
        return point == 0 ? 0 : Math.min(durationS(), firstPointS + (point - 1) * stepS);
    }

    @Override
    public TimedState from() {
        return from;
    }

    @Override
    public TimedState to() {
        return to;
    }

    @Override
    public Dynamics dynamics() {
        return dynamics;
    }

    @Override
    public Residual residual() {
        return residual;
    }

    @Override
    public ElementChange elementChange() {
        return change;
    }
}
