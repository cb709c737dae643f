package dev.osculant.tracking.sorting;

/**
 * When a state was sent, as far as that is known.
 *
 * @param timestampMs its record's timestamp, which compares across partitions; zero in a file
 * @param offset its offset in its partition, or its place among the rows of the files
 */
public record SendOrder(long timestampMs, long offset) implements Comparable<SendOrder> {

    @Override
    public int compareTo(SendOrder other) {
        return timestampMs != other.timestampMs
                ? Long.compare(timestampMs, other.timestampMs)
                : Long.compare(offset, other.offset);
    }

    boolean isBefore(SendOrder other) {
        return compareTo(other) < 0;
    }

    /** By either measure, since some producers stamp a record with its epoch. */
    boolean mayBeBefore(SendOrder other) {
        return timestampMs < other.timestampMs || offset < other.offset;
    }

    /** How far apart the two were sent, in the same measures. */
    SendOrder distanceTo(SendOrder other) {
        return new SendOrder(Math.abs(timestampMs - other.timestampMs), Math.abs(offset - other.offset));
    }
}
