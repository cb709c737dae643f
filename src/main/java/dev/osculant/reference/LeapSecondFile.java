package dev.osculant.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the three published forms of the leap-second table. */
final class LeapSecondFile {
    private static final Pattern IERS = Pattern.compile("(\\d{5})\\.0\\s+\\d+\\s+\\d+\\s+\\d{4}\\s+(\\d{1,3})");
    private static final Pattern NTP = Pattern.compile("(\\d{10})\\s+(\\d{1,3})\\s*(#.*)?");
    private static final Pattern USNO =
            Pattern.compile("\\d{4} .*=JD (\\d{7})\\.5\\s+TAI-UTC=\\s*(\\d{1,3})\\.\\d+ .*");
    private static final String REMEDY = " Set leap.seconds.file to Leap_Second.dat, leap-seconds.list or tai-utc.dat.";

    private LeapSecondFile() {}

    /** TAI - UTC in seconds, by the day from which it holds. */
    static NavigableMap<LocalDate, Integer> read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file, ISO_8859_1);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("Cannot read " + file + "." + REMEDY, unreadable);
        }
        NavigableMap<LocalDate, Integer> table = new TreeMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).strip();
            if (!line.isEmpty() && !line.startsWith("#") && !add(line, table)) {
                throw new IllegalArgumentException(
                        file + ":" + (index + 1) + " is not a leap second: " + Names.quote(line) + "." + REMEDY);
            }
        }
        return table.tailMap(LocalDate.of(1972, 1, 1), true);
    }

    private static boolean add(String line, Map<LocalDate, Integer> table) {
        return add(IERS.matcher(line), 1, 40587, table)
                || add(NTP.matcher(line), 86400, 25567, table)
                || add(USNO.matcher(line), 1, 2440587, table);
    }

    private static boolean add(Matcher line, long unitsPerDay, long dayOf1970, Map<LocalDate, Integer> table) {
        if (!line.matches()) {
            return false;
        }
        table.put(
                LocalDate.ofEpochDay(Long.parseLong(line.group(1)) / unitsPerDay - dayOf1970),
                Integer.parseInt(line.group(2)));
        return true;
    }
}
