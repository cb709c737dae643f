/** Forecasts a re-entry from the decay that a track has shown. */
@NullMarked
package dev.osculant.tracking.decay;

import org.jspecify.annotations.NullMarked;
