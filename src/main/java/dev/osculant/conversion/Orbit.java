package dev.osculant.conversion;

import dev.osculant.orbit.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A state with its elements.
 *
 * @param timeOfPeriapsisUs in microseconds of UTC from 1970: an ellipse's last passage at or before the epoch, or an
 *     open orbit's only one; null when circular or outside the years 1 to 9999
 */
public record Orbit(
        InertialState source, Elements elements, @Nullable Long timeOfPeriapsisUs) implements Outcome {}
