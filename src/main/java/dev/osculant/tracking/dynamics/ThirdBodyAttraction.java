package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The pull of the Moon and the Sun on a satellite of the Earth, less their pull on the Earth. */
public final class ThirdBodyAttraction implements ForceModel {
    /** Laplace's sphere of influence, inside which a path is better called an orbit of the Moon. */
    private static final double SPHERE_OF_INFLUENCE_KM = 66_200;
    /** The Moon's greatest speed about the Earth. */
    private static final double MOON_SPEED_KM_S = 1.1;
    /** Twice the error of {@link LunarSeries}. */
    private static final double MOON_ERROR_KM = 40;

    private static final PerturbationBounds ABOUT_MOON = new PerturbationBounds(Body.MOON, Body.MOON.muKm3S2());

    private static final double HOUR_S = 3600;
    /** The series cost fifty times the rest of this force. An entry depends on its hour alone, whoever made it. */
    private static final AtomicReferenceArray<@Nullable Hour> HOURS = new AtomicReferenceArray<>(4096);

    /** A parabola through a body's places at the start, the middle and the end of an hour. The Moon's errs by metres. */
    private record Parabola(Vector3 startKm, Vector3 linearKm, Vector3 quadraticKm) {

        static Parabola through(DoubleFunction<Vector3> series, double hour) {
            Vector3 start = onEquator(series, hour);
            Vector3 toMiddle = onEquator(series, hour + 0.5).minus(start);
            Vector3 toEnd = onEquator(series, hour + 1.0).minus(start);
            return new Parabola(
                    start, toMiddle.times(4).minus(toEnd), toEnd.times(2).plus(-4, toMiddle));
        }

        private static Vector3 onEquator(DoubleFunction<Vector3> series, double hours) {
            double t = EarthAxes.centuries(hours * HOUR_S);
            double obliquityRad = Math.toRadians((84_381.448 - 46.815 * t) / 3600);
            double cos = Math.cos(obliquityRad);
            double sin = Math.sin(obliquityRad);
            Vector3 place = series.apply(t);
            return new Vector3(place.x(), cos * place.y() - sin * place.z(), sin * place.y() + cos * place.z());
        }

        Vector3 atKm(double taiS) {
            double share = taiS / HOUR_S - Math.floor(taiS / HOUR_S);
            return startKm.plus(share, linearKm).plus(share * share, quadraticKm);
        }
    }

    private record Hour(long number, Parabola moon, Parabola sun) {}

    private final EarthAxes axes;

    /** In the frame of that state, for the weeks about it. */
    ThirdBodyAttraction(TimedState near) {
        axes = EarthAxes.at(near);
    }

    Vector3 moonKm(double taiS) {
        return axes.toFrame(hourOf(taiS).moon().atKm(taiS));
    }

    Vector3 sunKm(double taiS) {
        return axes.toFrame(hourOf(taiS).sun().atKm(taiS));
    }

    @Override
    public Vector3 accelerationKmS2(double taiS, CartesianState state) {
        return tideKmS2(Body.MOON, moonKm(taiS), state).plus(tideKmS2(Body.SUN, sunKm(taiS), state));
    }

    /** Whether a state is in the Moon's sphere of influence. */
    public boolean isNearMoon(double taiS, CartesianState state) {
        return fromMoonKm(taiS, state) < SPHERE_OF_INFLUENCE_KM;
    }

    /** The most that the direction from the Moon can turn in a second. Zero outside its sphere of influence. */
    double angularRateRadS(double taiS, CartesianState state) {
        double distanceKm = fromMoonKm(taiS, state);
        return distanceKm < SPHERE_OF_INFLUENCE_KM ? (state.speedKmS() + MOON_SPEED_KM_S) / distanceKm : 0;
    }

    /** How far this force may be off, for the error in the Moon's place and for its uneven field. */
    double errorKmS2(double taiS, CartesianState state) {
        double distanceKm = fromMoonKm(taiS, state);
        return 2 * Body.MOON.muKm3S2() * MOON_ERROR_KM / (distanceKm * distanceKm * distanceKm)
                + ABOUT_MOON.higherHarmonicsKmS2(distanceKm);
    }

    /** The most that this force can be within that time: twice what it is, and what closing on the Moon would add. */
    double boundKmS2(double taiS, CartesianState state, double withinS) {
        double distanceKm = fromMoonKm(taiS, state);
        double nearestKm = Math.max(Body.MOON.radiusKm(), distanceKm - (state.speedKmS() + MOON_SPEED_KM_S) * withinS);
        return 2 * accelerationKmS2(taiS, state).length()
                + Body.MOON.muKm3S2() * (1 / (nearestKm * nearestKm) - 1 / (distanceKm * distanceKm));
    }

    private double fromMoonKm(double taiS, CartesianState state) {
        return Math.max(
                Body.MOON.radiusKm(), moonKm(taiS).minus(state.positionKm()).length());
    }

    /** Inside a body its pull falls to zero, as in an even sphere, so that a path through it stays finite. */
    private static Vector3 tideKmS2(Body body, Vector3 placeKm, CartesianState state) {
        Vector3 towardKm = placeKm.minus(state.positionKm());
        double nearKm = Math.max(body.radiusKm(), towardKm.length());
        double farKm = placeKm.length();
        return towardKm.times(body.muKm3S2() / (nearKm * nearKm * nearKm))
                .plus(-body.muKm3S2() / (farKm * farKm * farKm), placeKm);
    }

    private static Hour hourOf(double taiS) {
        long number = (long) Math.floor(taiS / HOUR_S);
        int slot = Math.floorMod(number, HOURS.length());
        Hour hour = HOURS.get(slot);
        if (hour == null || hour.number() != number) {
            hour = new Hour(
                    number,
                    Parabola.through(LunarSeries::positionKm, (double) number),
                    Parabola.through(SolarSeries::positionKm, (double) number));
            HOURS.set(slot, hour);
        }
        return hour;
    }
}
