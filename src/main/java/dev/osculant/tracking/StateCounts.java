package dev.osculant.tracking;

/**
 * How many states were not simply the next of their track.
 *
 * @param reordered those that came before an earlier one, and were put in their place
 * @param repeated those of an epoch that was already there
 * @param late those that came after the track had passed their epoch
 * @param dropped those that no neighbour agreed with
 */
public record StateCounts(long reordered, long repeated, long late, long dropped) {
    public static final StateCounts NONE = new StateCounts(0, 0, 0, 0);

    public StateCounts plus(StateCounts other) {
        return (other.reordered | other.repeated | other.late | other.dropped) == 0
                ? this
                : new StateCounts(
                        reordered + other.reordered,
                        repeated + other.repeated,
                        late + other.late,
                        dropped + other.dropped);
    }
}
