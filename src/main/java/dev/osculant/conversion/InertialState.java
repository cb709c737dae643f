package dev.osculant.conversion;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.ReferenceFrame;

/**
 * A checked state in an inertial frame, with the gravitational parameter that applies to it.
 *
 * @param epochUs microseconds of UTC from 1970
 */
public record InertialState(
        String satelliteId, long epochUs, CartesianState state, ReferenceFrame frame, String center, double muKm3S2) {}
