package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import dev.osculant.reference.LeapSeconds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider.RawSphericalHarmonics;
import org.orekit.time.AbsoluteDate;

/**
 * The Earth's field in spherical harmonics, from an ICGEM file. Orekit reads it. The sum is our own, by Cunningham's
 * recursion, since Orekit's needs its dates and frames at every step.
 */
public final class HarmonicField implements EarthField {
    /** The recursion is not normalised, and would leave the range of a double near degree 150. */
    public static final int MAX_DEGREE = 120;

    /**
     * Tides, nutation and polar motion are left out at any degree. In low orbit they reach 5e-6 m/s^2, a hundredth of the
     * harmonics' bound, but push one way four times as long.
     */
    private static final double ALWAYS_OMITTED_SHARE = 0.04;
    /**
     * The work of crossing a gap goes as its revolutions times the square of the degree. This much takes about a quarter
     * of a second, and allows degree 20 over a day in low orbit.
     */
    private static final double MAX_WORK = 6400;

    /** Below this degree, the field has less than {@link #ZONAL}. */
    private static final int MIN_DEGREE = 4;

    /** A little under the polar radius. Further in, the series diverges. */
    private static final double MIN_RADIUS_KM = 6350;
    /** A file whose mu differs from the Earth's by more than this share is of another body. */
    private static final double SAME_MU_SHARE = 1e-3;

    private static final double J2000_UTC_S = 946_728_000;
    /** Greenwich mean sidereal time at J2000, and its rate, by the IAU's expression of 1982. */
    private static final double SIDEREAL_ANGLE_RAD = Math.toRadians(280.46061837);

    private static final double SIDEREAL_RATE_RAD_S = Math.toRadians(360.98564736629) / 86_400;

    private final LeapSeconds leapSeconds;
    private final int degree;
    private final double radiusKm;
    /** Not normalised, and in the order of {@link #index}. */
    private final double[] cosines;

    private final double[] sines;

    private HarmonicField(RawSphericalHarmonicsProvider normalised, LeapSeconds leapSeconds) {
        this.leapSeconds = leapSeconds;
        degree = normalised.getMaxDegree();
        radiusKm = normalised.getAe() / 1000;
        cosines = new double[index(degree + 1, 0)];
        sines = new double[cosines.length];
        cosines[0] = 1;
        AbsoluteDate reference = normalised.getReferenceDate();
        RawSphericalHarmonics terms = normalised.onDate(reference == null ? AbsoluteDate.ARBITRARY_EPOCH : reference);
        for (int n = 2; n <= degree; n++) {
            double factor = Math.sqrt(2.0 * n + 1);
            for (int m = 0; m <= n; m++) {
                cosines[index(n, m)] = factor * terms.getRawCnm(n, m);
                sines[index(n, m)] = factor * terms.getRawSnm(n, m);
                factor *= Math.sqrt((m == 0 ? 2.0 : 1.0) / ((n - m) * (n + m + 1)));
            }
        }
    }

    private HarmonicField(HarmonicField whole, int degree) {
        this.degree = degree;
        leapSeconds = whole.leapSeconds;
        radiusKm = whole.radiusKm;
        cosines = whole.cosines;
        sines = whole.sines;
    }

    /**
     * Terms that change with time are taken at the file's reference date.
     *
     * @throws IllegalArgumentException if the file cannot be read, is of another body, or ends before that degree
     */
    public static HarmonicField read(Path file, int degree, LeapSeconds leapSeconds) {
        ICGEMFormatReader reader =
                new ICGEMFormatReader(".*", false, leapSeconds.orekit().scales().getTT());
        reader.setMaxParseDegree(degree);
        reader.setMaxParseOrder(degree);
        String remedy = " Set gravity.file to a field of the Earth in the ICGEM format, such as EGM2008.gfc.";
        try (InputStream input = Files.newInputStream(file)) {
            reader.loadData(input, file.toString());
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(file + " cannot be read." + remedy, unreadable);
        } catch (ParseException | OrekitException | NumberFormatException malformed) {
            throw new IllegalArgumentException(
                    file + " is not a whole gravity field (" + malformed.getMessage() + ")." + remedy, malformed);
        }
        if (reader.getMaxAvailableDegree() < degree) {
            throw new IllegalArgumentException(
                    file + " ends at degree " + reader.getMaxAvailableDegree() + ". Set gravity.degree to no more.");
        }
        RawSphericalHarmonicsProvider normalised = reader.getProvider(true, degree, degree);
        if (Math.abs(normalised.getMu() / 1e9 / Body.EARTH.muKm3S2() - 1) > SAME_MU_SHARE) {
            throw new IllegalArgumentException(file + " is the field of another body." + remedy);
        }
        return new HarmonicField(normalised, leapSeconds);
    }

    /** UT1 is taken for UTC, which turns the field by under 500 m. */
    @Override
    public ForceModel attractionNear(TimedState near) {
        EarthAxes axes = EarthAxes.at(near);
        ForceModel inside = ZonalGravity.about(near);
        double j2000TaiS = J2000_UTC_S + (near.taiUs() - leapSeconds.toUtc(near.taiUs())) / 1e6;
        return (taiS, state) -> {
            if (state.radiusKm() < MIN_RADIUS_KM) {
                return inside.accelerationKmS2(taiS, state);
            }
            EarthAxes fixed = axes.turned(SIDEREAL_ANGLE_RAD + SIDEREAL_RATE_RAD_S * (taiS - j2000TaiS));
            return fixed.toFrame(accelerationKmS2(fixed.componentsOf(state.positionKm()), near.muKm3S2()));
        };
    }

    /** By Kaula's rule, the attraction of degree n goes as (R/r)^n over the root of n. */
    @Override
    public double omittedShare(double distanceKm) {
        double share = Math.pow(Math.min(1, radiusKm / distanceKm), degree - 1.0) * Math.sqrt(3.0 / (degree + 1));
        return ALWAYS_OMITTED_SHARE + share;
    }

    @Override
    public double stepRad() {
        return Propagator.FINE_STEP_RAD;
    }

    @Override
    public EarthField affordableOver(double revolutions) {
        double affordable = Math.sqrt(MAX_WORK / revolutions);
        if (affordable >= degree) {
            return this;
        }
        return affordable >= MIN_DEGREE ? new HarmonicField(this, (int) affordable) : ZONAL;
    }

    /** On Earth-fixed axes. V and W are the solid harmonics, of which each term needs those of the next degree. */
    Vector3 accelerationKmS2(Vector3 positionKm, double muKm3S2) {
        Vector3 scaled = positionKm.times(radiusKm / positionKm.dot(positionKm));
        double ratioSquared = scaled.dot(scaled);
        double[] v = new double[index(degree + 2, 0)];
        double[] w = new double[v.length];
        v[0] = Math.sqrt(ratioSquared);
        for (int n = 1; n <= degree + 1; n++) {
            int row = index(n, 0);
            int last = row - n;
            for (int m = 0; m < n; m++) {
                double fromLast = (2 * n - 1) * scaled.z() / (n - m);
                double fromEarlier = m == n - 1 ? 0 : (n + m - 1) * ratioSquared / (n - m);
                v[row + m] = fromLast * v[last + m] - fromEarlier * v[last - n + 1 + m];
                w[row + m] = fromLast * w[last + m] - fromEarlier * w[last - n + 1 + m];
            }
            v[row + n] = (2 * n - 1) * (scaled.x() * v[row - 1] - scaled.y() * w[row - 1]);
            w[row + n] = (2 * n - 1) * (scaled.x() * w[row - 1] + scaled.y() * v[row - 1]);
        }
        double x = 0;
        double y = 0;
        double z = 0;
        for (int n = degree; n >= 0; n--) {
            for (int m = 0; m <= n; m++) {
                double c = cosines[index(n, m)];
                double s = sines[index(n, m)];
                int next = index(n + 1, m);
                z -= (n - m + 1) * (c * v[next] + s * w[next]);
                if (m == 0) {
                    x -= c * v[next + 1];
                    y -= c * w[next + 1];
                } else {
                    int lower = (n - m + 1) * (n - m + 2);
                    x += (lower * (c * v[next - 1] + s * w[next - 1]) - c * v[next + 1] - s * w[next + 1]) / 2;
                    y += (lower * (s * v[next - 1] - c * w[next - 1]) - c * w[next + 1] + s * v[next + 1]) / 2;
                }
            }
        }
        return new Vector3(x, y, z).times(muKm3S2 / (radiusKm * radiusKm));
    }

    private static int index(int n, int m) {
        return n * (n + 1) / 2 + m;
    }
}
