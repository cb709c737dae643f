/** Samples the quantities that an orbit keeps, over blocks of states. */
@NullMarked
package dev.osculant.tracking.elements;

import org.jspecify.annotations.NullMarked;
