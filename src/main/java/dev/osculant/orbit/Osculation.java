package dev.osculant.orbit;

/** What a state gives: its elements, or the reason why it has none. */
public sealed interface Osculation permits Elements, NoOrbit {}
