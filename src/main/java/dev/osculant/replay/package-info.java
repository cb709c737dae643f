/** Runs the service's topology over a stretch of history, apart from the live service, and resumably. */
@NullMarked
package dev.osculant.replay;

import org.jspecify.annotations.NullMarked;
