/** Two-body geometry: a state to its elements and back. It needs only the JDK, and is part of the Java API. */
@NullMarked
package dev.osculant.orbit;

import org.jspecify.annotations.NullMarked;
