package dev.osculant.files;

import static java.util.stream.Collectors.joining;

import dev.osculant.files.ColumnName.Role;
import dev.osculant.reference.Names;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Settles which column holds each field of a state. It never picks silently between two. */
final class ColumnChoice {
    private final Input input;
    private final List<ColumnName> columns;
    private final Map<Role, List<Integer>> candidates = new EnumMap<>(Role.class);

    ColumnChoice(List<String> names, Input input) {
        this.input = input;
        this.columns = names.stream().map(ColumnName::parse).toList();
        Map<String, String> chosen = input.options().columns();
        List<Integer> state = chosen.containsKey("state") ? matching(chosen.get("state")) : null;
        for (Role role : Role.values()) {
            String choice = chosen.get(role.field());
            if (choice != null) {
                candidates.put(role, matching(choice));
            } else if (state != null && role.isAxis()) {
                candidates.put(
                        role,
                        state.stream()
                                .map(first -> first + role.ordinal())
                                .filter(index -> index < columns.size())
                                .toList());
            } else {
                candidates.put(role, indices(column -> column.role() == role));
            }
        }
    }

    /** By number from 1, or by name; of names that differ only in case, the exact one. */
    private List<Integer> matching(String choice) {
        if (choice.matches("\\d{1,4}")) {
            int number = Integer.parseInt(choice);
            return number >= 1 && number <= columns.size() ? List.of(number - 1) : List.of();
        }
        List<Integer> exact = indices(column -> column.written().equals(choice));
        return exact.isEmpty() ? indices(column -> column.written().equalsIgnoreCase(choice.strip())) : exact;
    }

    private List<Integer> indices(Predicate<ColumnName> wanted) {
        return IntStream.range(0, columns.size())
                .filter(index -> wanted.test(columns.get(index)))
                .boxed()
                .toList();
    }

    List<String> lacking() {
        return Arrays.stream(Role.values())
                .filter(role -> !role.isLabel() && of(role).isEmpty())
                .map(Role::field)
                .toList();
    }

    ColumnName column(int index) {
        return columns.get(index);
    }

    /** The column of the time of day, where the date has one of its own; else -1. */
    int clockIndex() {
        List<Integer> times = of(Role.EPOCH);
        return times.size() == 2 && isNamed(times.get(0), "date") && isNamed(times.get(1), "time") ? times.get(1) : -1;
    }

    /** The first column whose name, folded and without its brackets, matches; else -1. */
    int indexNamed(String pattern) {
        return indices(column ->
                        Names.fold(column.written().split("[(\\[]", 2)[0]).matches(pattern))
                .stream()
                .findFirst()
                .orElse(-1);
    }

    /** By how much the column of mu must be divided to give km^3/s^2. */
    double muUnitsPerKm3(long line) {
        int index = index(Role.MU, line);
        String unit = index < 0 ? null : columns.get(index).unit();
        if (unit != null && !unit.matches("(?i)k?m\\W*[3\u00b3].*")) {
            throw input.refusal(line, "The unit " + Names.quote(unit) + " of mu is not known. Use km^3/s^2.");
        }
        return unit != null && unit.matches("(?i)m.*") ? 1e9 : 1;
    }

    /** The column of that field, or -1 if there is none. */
    int index(Role role, long line) {
        List<Integer> found = of(role);
        String choice = input.options().columns().get(role.field());
        if (found.isEmpty() && choice != null && role.isLabel()) {
            throw input.refusal(
                    line,
                    "There is no column " + Names.quote(choice) + ", which --column names for " + role.field() + ".");
        }
        if (found.size() < 2 || (role == Role.EPOCH && clockIndex() >= 0)) {
            return found.isEmpty() ? -1 : found.get(0);
        }
        // Any of a satellite's names gives right elements, so here a stated choice beats a refusal.
        List<Integer> ours = found.stream()
                .filter(index -> columns.get(index).written().equalsIgnoreCase(role.field()))
                .toList();
        if (role == Role.SATELLITE && ours.size() < 2) {
            int index = !ours.isEmpty()
                    ? ours.get(0)
                    : found.stream()
                            .filter(other -> !isNamed(other, ".*name"))
                            .findFirst()
                            .orElse(found.get(0));
            input.note(
                    "Taking the satellite from " + describe(index) + " (--column satellite_id=NAME says otherwise).");
            return index;
        }
        String flag = role.isAxis()
                ? "--column " + role.field() + "=NUMBER, or --column state=NUMBER for six in a row"
                : "--column " + role.field() + "=NUMBER";
        throw input.refusal(
                line,
                role.field() + " could be "
                        + found.stream().limit(10).map(this::describe).collect(joining(" or ")) + ". Choose with "
                        + flag + ".");
    }

    private List<Integer> of(Role role) {
        return candidates.getOrDefault(role, List.of());
    }

    private boolean isNamed(int index, String pattern) {
        return columns.get(index).written().matches("(?is)" + pattern + "\\b.*");
    }

    private String describe(int index) {
        return "column " + (index + 1) + " " + Names.quote(columns.get(index).written());
    }
}
