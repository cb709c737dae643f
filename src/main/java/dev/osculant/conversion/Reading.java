package dev.osculant.conversion;

/** What a row of a file or a record of a topic turned out to hold. */
public sealed interface Reading permits SatelliteState, Rejection {}
