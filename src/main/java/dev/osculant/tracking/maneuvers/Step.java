package dev.osculant.tracking.maneuvers;

import dev.osculant.tracking.elements.Quantities;

/**
 * A lasting change in some of an orbit's quantities.
 *
 * @param secularKmS how much of it the secular forces could have added
 */
public record Step(long startTaiUs, long endTaiUs, Quantities changeKmS, double secularKmS) {}
