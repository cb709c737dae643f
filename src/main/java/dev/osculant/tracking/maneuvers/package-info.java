/** Finds lasting changes of an orbit, and names them. */
@NullMarked
package dev.osculant.tracking.maneuvers;

import org.jspecify.annotations.NullMarked;
