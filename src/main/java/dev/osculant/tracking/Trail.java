package dev.osculant.tracking;

/**
 * When a track last left a {@link Landmark}.
 *
 * @param nextSlot where the next one goes
 */
record Trail(int nextSlot, int statesSince, long lastTaiUs) {
    static final Trail NONE = new Trail(0, 0, 0);

    Trail after(Fix fix, int track, Journal journal) {
        return statesSince + 1 >= Landmark.EVERY_STATES || (fix.taiUs() - lastTaiUs) / 1e6 > fix.periodS()
                ? marked(fix, track, journal)
                : new Trail(nextSlot, statesSince + 1, lastTaiUs);
    }

    Trail marked(Fix fix, int track, Journal journal) {
        journal.add(new Landmark(nextSlot, track, fix.taiUs(), fix.fingerprint()));
        return new Trail((nextSlot + 1) % Landmark.SLOTS, 0, fix.taiUs());
    }
}
