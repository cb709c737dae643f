package dev.osculant.tracking;

/**
 * The fingerprint of one accepted state, by which a redelivered batch is told from a newer ephemeris. The tracker's
 * caller keeps the latest in each slot, and hands them back when asked.
 */
public record Landmark(int slot, int track, long taiUs, long fingerprint) implements TrackEvent {
    public static final int SLOTS = 1024;

    /** One is left at least this often, and at least once a period. */
    static final int EVERY_STATES = 64;
}
