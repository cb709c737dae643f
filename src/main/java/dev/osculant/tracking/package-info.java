/**
 * Follows each satellite through its states, and finds its passages, revolutions and alerts. The step is pure: it
 * sees only the satellite's own epochs, never a clock. {@code docs/tracking.md} explains the method.
 */
@NullMarked
package dev.osculant.tracking;

import org.jspecify.annotations.NullMarked;
