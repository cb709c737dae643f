package dev.osculant.reference;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The way between UTC and TAI. Both are counted in microseconds from 1970 with 86,400 s in every day, so only a
 * difference of TAI is a true interval.
 */
public final class LeapSeconds {
    private static final long SECOND_US = 1_000_000;
    private static final long UTC_BEGAN_US = LocalDate.of(1961, 1, 1).toEpochDay() * Epochs.DAY_US;
    /** The months, as yyyymm, from whose start TAI - UTC was 10 s, 11 s and so on. */
    private static final int[] STEPS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    /** Every leap second up to that at the end of 2016. */
    public static final LeapSeconds BUILT_IN = new LeapSeconds(builtInTable());

    private final NavigableMap<LocalDate, Integer> table;
    private final long[] startsUtcUs;
    private final long[] offsetsUs;
    private @Nullable OrekitTime orekit;

    private LeapSeconds(NavigableMap<LocalDate, Integer> table) {
        this.table = table;
        startsUtcUs = new long[table.size()];
        offsetsUs = new long[table.size()];
        int index = 0;
        for (Map.Entry<LocalDate, Integer> step : table.entrySet()) {
            startsUtcUs[index] = step.getKey().toEpochDay() * Epochs.DAY_US;
            offsetsUs[index++] = step.getValue() * SECOND_US;
        }
    }

    private static NavigableMap<LocalDate, Integer> builtInTable() {
        NavigableMap<LocalDate, Integer> table = new TreeMap<>();
        for (int month : STEPS) {
            table.put(LocalDate.of(month / 100, month % 100, 1), 10 + table.size());
        }
        return table;
    }

    /**
     * Reads a newer table.
     *
     * @throws IllegalArgumentException if it is unreadable, or lacks a leap second that has already happened
     */
    public static LeapSeconds read(Path file) {
        NavigableMap<LocalDate, Integer> table = LeapSecondFile.read(file);
        BUILT_IN.table.forEach((day, offset) -> {
            if (!offset.equals(table.get(day))) {
                throw new IllegalArgumentException(file + " does not have TAI - UTC = " + offset + " s from " + day
                        + ", so it is old or damaged. Get a current one, or unset leap.seconds.file.");
            }
        });
        return new LeapSeconds(table);
    }

    public long toTai(long utcUs) {
        for (int index = startsUtcUs.length - 1; index >= 0; index--) {
            if (utcUs >= startsUtcUs[index]) {
                return utcUs + offsetsUs[index];
            }
        }
        // From 1961 to 1972 UTC ran at other rates, which Orekit has. Before that it is taken to equal TAI.
        return utcUs < UTC_BEGAN_US ? utcUs : orekit().taiUs(orekit().dateOfUtc(utcUs));
    }

    /** An instant inside a leap second has no number of its own, and becomes 23:59:59.999999. */
    public long toUtc(long taiUs) {
        long ceilingUs = Long.MAX_VALUE;
        for (int index = startsUtcUs.length - 1; index >= 0; index--) {
            long utcUs = taiUs - offsetsUs[index];
            if (utcUs >= startsUtcUs[index]) {
                return Math.min(utcUs, ceilingUs);
            }
            ceilingUs = startsUtcUs[index] - 1;
        }
        return taiUs < UTC_BEGAN_US ? taiUs : Math.min(orekit().utcUs(taiUs), ceilingUs);
    }

    /** Whether a leap second comes just before that instant. */
    boolean leapsAt(long utcUs) {
        int index = Arrays.binarySearch(startsUtcUs, utcUs);
        return index > 0 && offsetsUs[index] > offsetsUs[index - 1];
    }

    /** Orekit's view of this table, built on first use. */
    public synchronized OrekitTime orekit() {
        if (orekit == null) {
            orekit = new OrekitTime(table);
        }
        return orekit;
    }
}
