package dev.osculant.tracking.dynamics;

import dev.osculant.orbit.Angles;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;

/**
 * Converts between an osculating state and the state on its mean orbit, to first order in J2. The terms are Brouwer's
 * (1959) in polar-nodal variables, which hold for any ellipse and have no singularity on a circle or at the equator.
 *
 * @param truncated whether to leave out the terms in the eccentricity, as SGP4 does (Spacetrack Report 3). Its states
 *     then give their element sets' own semi-major axis back.
 */
public record ShortPeriodTerms(CentralGravity gravity, boolean truncated) {
    /** Each pass gains a factor of about J2, so these leave micrometres. */
    private static final int INVERSION_PASSES = 4;

    /** Returns the terms that a feed's states follow under that gravity. */
    public static ShortPeriodTerms of(TimedState state, CentralGravity gravity) {
        return new ShortPeriodTerms(gravity, state.isFromElementSet());
    }

    /** Returns the state on the mean orbit. It is not finite if the orbit is open. */
    public CartesianState toMean(CartesianState osculating) {
        CartesianState mean = osculating;
        for (int pass = 0; pass < INVERSION_PASSES; pass++) {
            CartesianState reached = toOsculating(mean);
            mean = CartesianState.of(
                    mean.positionKm().plus(osculating.positionKm().minus(reached.positionKm())),
                    mean.velocityKmS().plus(osculating.velocityKmS().minus(reached.velocityKmS())));
        }
        return mean;
    }

    /** Returns the energy that stays the same along the orbit. For SGP4's states that is the mean orbit's. */
    public double energyKm2S2(CartesianState osculating, CartesianState mean) {
        return truncated ? TwoBody.energyKm2S2(mean, gravity.muKm3S2()) : gravity.energyKm2S2(osculating);
    }

    public CartesianState toOsculating(CartesianState mean) {
        Vector3 momentum = TwoBody.angularMomentumKm2S(mean);
        double h = momentum.length();
        double r = mean.radiusKm();
        double p = h * h / gravity.muKm3S2();
        double radialKmS = mean.climbKm2S() / r;
        double eCos = p / r - 1;
        double eSin = p * radialKmS / h;
        double eta = Math.sqrt(1 - eCos * eCos - eSin * eSin);
        double epsilon = -gravity.j2Factor(p) / 4;

        Vector3 outward = mean.positionKm().times(1 / r);
        Vector3 normal = momentum.times(1 / h);
        Vector3 ahead = normal.cross(outward);
        double cosI = normal.dot(gravity.pole());
        // The pole's two components in the plane are sin i times the sine and the cosine of the argument of latitude,
        // u.
        double up = outward.dot(gravity.pole());
        double rising = ahead.dot(gravity.pole());
        double sinSquared = up * up + rising * rising;
        double cos2u = sinSquared > 0 ? (rising * rising - up * up) / sinSquared : 0;
        double sin2u = sinSquared > 0 ? 2 * up * rising / sinSquared : 0;
        double zonal = 2 - 3 * sinSquared;

        double kappa = truncated ? 0 : eCos;
        double sigma = truncated ? 0 : eSin;
        double equationOfCenter = truncated ? 0 : 2 * Angles.atan2(sigma, 1 + eta + kappa) + sigma * eta / (1 + kappa);
        double tilt = (3 + 4 * kappa) * cos2u + 2 * sigma * sin2u;
        double nodeRad = epsilon * cosI * (6 * equationOfCenter - (3 + 4 * kappa) * sin2u + 2 * sigma * (3 + cos2u));
        double inPlaneRad = epsilon
                * (sinSquared * (2 * sigma * cos2u - (0.5 + 2 * kappa) * sin2u)
                        - zonal * (3 * equationOfCenter + sigma * (2 + (2 + kappa) / (1 + eta))));
        // The three small turns add up to one rotation, which is given here about the outward and the ahead directions.
        double rollRad = nodeRad * up - epsilon * cosI * tilt * rising;
        double yawRad = nodeRad * rising + epsilon * cosI * tilt * up;

        double radiusKm;
        double transverseKmS;
        if (truncated) {
            double scaleKmS = -2 * epsilon * eta * eta * eta * h / p;
            radiusKm = r + epsilon * (3 * zonal * eta * r - p * sinSquared * cos2u);
            radialKmS -= scaleKmS * sinSquared * sin2u;
            transverseKmS = h / r + scaleKmS * (sinSquared * cos2u + 1.5 * zonal);
        } else {
            double ratioSquared = (1 + kappa) * (1 + kappa);
            radiusKm = r + epsilon * p * (zonal * (kappa / (1 + eta) + 2 * eta / (1 + kappa) + 1) - sinSquared * cos2u);
            radialKmS += epsilon
                    * h
                    / p
                    * (2 * ratioSquared * sinSquared * sin2u - zonal * sigma * (eta + ratioSquared / (1 + eta)));
            transverseKmS = h * (1 - epsilon * sinSquared * tilt) / radiusKm;
        }
        double unit = 1 / Math.sqrt(1 + inPlaneRad * inPlaneRad + yawRad * yawRad);
        double across = transverseKmS / Math.sqrt(1 + inPlaneRad * inPlaneRad + rollRad * rollRad);
        return CartesianState.of(
                outward.times(radiusKm * unit)
                        .plus(radiusKm * unit * inPlaneRad, ahead)
                        .plus(-radiusKm * unit * yawRad, normal),
                outward.times(radialKmS * unit + across * (yawRad * rollRad - inPlaneRad))
                        .plus(radialKmS * unit * inPlaneRad + across, ahead)
                        .plus(across * rollRad - radialKmS * unit * yawRad, normal));
    }
}
