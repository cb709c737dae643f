package dev.osculant.tracking;

import dev.osculant.orbit.Vector3;

/**
 * How far a state is from where the model put it, and how far nature alone could have moved it.
 *
 * @param kickKmS the unexplained change of velocity: x along the track, y out of the plane, z completing them
 * @param leverS the distance that an error in velocity makes over this arc, for each unit of it
 */
record Miss(Vector3 kickKmS, double naturalKmS, double positionKm, double leverS) {}
