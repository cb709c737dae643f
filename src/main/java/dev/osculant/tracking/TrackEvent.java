package dev.osculant.tracking;

/** What a step of the tracker gives besides the new track. Times are microseconds of UTC from 1970. */
public sealed interface TrackEvent permits Passage, Revolution, Alert, Landmark {}
