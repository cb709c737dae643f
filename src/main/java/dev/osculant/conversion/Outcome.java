package dev.osculant.conversion;

/** Every state gives exactly one of these. */
public sealed interface Outcome permits Orbit, Rejection {}
