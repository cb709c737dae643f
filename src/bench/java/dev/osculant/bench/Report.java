package dev.osculant.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The measurements, and the ratios of their medians. */
final class Report {
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();
    private final Map<String, Double> ratios = new LinkedHashMap<>();

    /** The name ends in the unit. */
    void add(String name, double value) {
        samples.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
        System.out.printf(Locale.ROOT, "  %-40s %,14.2f%n", name, value);
    }

    void ratio(String name, String numerator, String denominator) {
        ratios.put(name, median(numerator) / median(denominator));
    }

    static void check(String what, long found, long wanted) {
        if (found != wanted) {
            throw new IllegalStateException(what + ": " + found + " where " + wanted + " were due");
        }
    }

    void write(Path file) throws IOException {
        System.out.printf("%n%-42s %14s   %s%n", "measurement", "median", "least to most");
        samples.forEach((name, values) -> System.out.printf(
                Locale.ROOT,
                "%-42s %,14.2f   %,.2f to %,.2f%n",
                name,
                median(name),
                Collections.min(values),
                Collections.max(values)));
        ratios.forEach((name, value) -> System.out.printf(Locale.ROOT, "%-42s %14.2f%n", name, value));
        Map<String, Object> all = new LinkedHashMap<>(ratios);
        all.put("samples", samples);
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(file.toFile(), all);
    }

    private double median(String name) {
        List<Double> sorted = samples.get(name).stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
