package dev.osculant.files;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.files.ColumnName.Role;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.StateLimits;
import dev.osculant.reference.Body;
import dev.osculant.reference.Names;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows of states, under the headers that people use. */
final class StateTable implements Table {

    private static final Pattern GUARDED_FORMULA = Pattern.compile("'\\s*[=+@-].*");

    private final Input input;
    private final Map<Role, String> titled = new EnumMap<>(Role.class);
    private @Nullable Units assumedUnits;
    private boolean hadSatellite;

    StateTable(Input input) {
        this.input = input;
    }

    @Override
    public List<String> lacking(List<String> names) {
        return new ColumnChoice(names, input).lacking();
    }

    @Override
    public void title(List<String> lines) {
        titled.putAll(Title.of(lines));
    }

    @Override
    public boolean takesStatement(String line) {
        Map<Role, String> stated = Title.statedBy(line);
        titled.putAll(stated);
        return !stated.isEmpty();
    }

    /** A title is prose, so unlike a column it gives way to the user's flag. */
    private @Nullable String orTitle(@Nullable String stated, Role role, @Nullable Object option, String flag) {
        String fromTitle = stated == null && option == null ? titled.get(role) : null;
        if (fromTitle == null) {
            return stated;
        }
        input.note("Taking " + Names.quote(fromTitle) + " from a line above the rows (" + flag + " says otherwise).");
        return fromTitle;
    }

    @Override
    public Rows bind(List<String> names, DecimalMarks marks, long line) {
        return new Bound(new ColumnChoice(names, input), marks, line);
    }

    /** Undoes the apostrophe that keeps an id in our CSV from being a formula. */
    static String unguarded(String id) {
        return id.startsWith("'") && GUARDED_FORMULA.matcher(id).matches() ? id.substring(1) : id;
    }

    /** Kilometres, unless the first state can only be in metres. */
    private Units assumedUnits(double[] values, String frame) {
        if (assumedUnits == null) {
            CartesianState first = new CartesianState(values[0], values[1], values[2], values[3], values[4], values[5]);
            // In an Earth-fixed frame the speed may be nil, but no orbit of the Earth reaches 6 million km.
            boolean metres = (first.speedKmS() > StateLimits.MAX_SPEED_KM_S && first.radiusKm() > 1e6)
                    || (ReferenceFrame.named(frame) == ReferenceFrame.ITRF && first.radiusKm() > 6e6);
            assumedUnits = metres ? Units.M : Units.KM;
            input.note("No units are given: assuming "
                    + (metres ? "m and m/s, by the size of the first state" : "km and km/s")
                    + " (--units says otherwise).");
        }
        return assumedUnits;
    }

    private final class Bound implements Rows {
        private final DecimalMarks marks;
        private final int[] indices = new int[Role.values().length];
        private final EpochColumns epoch;
        private final Units.@Nullable Scale[] scales = new Units.Scale[6];
        private final @Nullable String headerFrame;
        private final @Nullable String headerCenter;
        private final @Nullable String headerSatellite;

        private final double muUnitsPerKm3;

        Bound(ColumnChoice choice, DecimalMarks marks, long line) {
            this.marks = marks;
            List<ColumnName> axes = new ArrayList<>();
            for (Role role : Role.values()) {
                int index = choice.index(role, line);
                indices[role.ordinal()] = index;
                if (role.isAxis() && index >= 0) {
                    axes.add(choice.column(index));
                    scales[role.ordinal()] = scaleOf(choice.column(index), role, line);
                }
            }
            shareUnits();
            epoch = new EpochColumns(choice, input, line);
            headerFrame = shared(axes, ColumnName::frame, "frames", line);
            headerCenter = shared(axes, ColumnName::center, "centres", line);
            headerSatellite = shared(axes, ColumnName::satellite, "satellites", line);
            muUnitsPerKm3 = choice.muUnitsPerKm3(line);
        }

        private Units.@Nullable Scale scaleOf(ColumnName column, Role role, long line) {
            String unit = column.unit();
            Units.Scale scale =
                    unit == null ? null : role.isPosition() ? Units.lengthNamed(unit) : Units.speedNamed(unit);
            if (unit != null && scale == null && input.options().units() == null) {
                throw input.refusal(
                        line,
                        "The unit of " + Names.quote(column.written())
                                + " is not known. Use km, m or au, or give --units.");
            }
            if (scale != null && role == Role.X) {
                input.unitsAre(scale);
            }
            return scale;
        }

        /** A unit on one axis holds for its vector, and positions in metres mean velocities in metres a second. */
        private void shareUnits() {
            for (int axis = 0; axis < 6; axis++) {
                for (int other = axis / 3 * 3; scales[axis] == null && other < axis / 3 * 3 + 3; other++) {
                    scales[axis] = scales[other];
                }
            }
            for (Units units : Units.values()) {
                boolean fromLength = scales[3] == null && units.length().equals(scales[0]);
                if (input.options().units() == null
                        && (fromLength || (scales[0] == null && units.speed().equals(scales[3])))) {
                    input.note("Only the " + (fromLength ? "positions" : "velocities")
                            + " have a unit: assuming that the others match it.");
                    Arrays.fill(
                            scales,
                            fromLength ? 3 : 0,
                            fromLength ? 6 : 3,
                            fromLength ? units.speed() : units.length());
                }
            }
        }

        private @Nullable String shared(
                List<ColumnName> axes, Function<ColumnName, @Nullable String> part, String what, long line) {
            List<String> stated =
                    axes.stream().map(part).filter(Objects::nonNull).distinct().toList();
            if (stated.size() > 1) {
                throw input.refusal(
                        line,
                        "The six columns name different " + what + ": " + stated
                                + ". Choose one set with --column state=NUMBER.");
            }
            return stated.isEmpty() ? null : stated.get(0);
        }

        @Override
        public Reading read(List<String> cells, long line) {
            String id = null;
            Long epochUs = null;
            try {
                id = satellite(cells);
                epochUs = epoch.epochUs(cells, timeScale(cells));
                String center = input.center(orTitle(
                        orElse(cell(cells, Role.CENTER), headerCenter),
                        Role.CENTER,
                        input.options().center(),
                        "--center"));
                String frame = input.frame(orTitle(
                        orElse(cell(cells, Role.FRAME), headerFrame),
                        Role.FRAME,
                        input.options().frame(),
                        "--frame"));
                CartesianState state = state(cells, frame, center);
                String mu = cell(cells, Role.MU);
                return new SatelliteState(
                        id,
                        epochUs,
                        state,
                        frame,
                        center,
                        input.mu(
                                mu.isEmpty() || mu.equalsIgnoreCase("null")
                                        ? null
                                        : marks.parse(mu, "mu_km3_s2") / muUnitsPerKm3));
            } catch (IllegalArgumentException bad) {
                return input.rejection(bad, line, id, epochUs);
            }
        }

        private String satellite(List<String> cells) {
            String id = unguarded(cell(cells, Role.SATELLITE));
            hadSatellite |= indices[Role.SATELLITE.ordinal()] >= 0;
            if (id.isEmpty() && hadSatellite && input.options().satellite() == null) {
                throw BadRowException.missing("satellite_id");
            }
            return input.satellite(orTitle(
                    orElse(id, headerSatellite), Role.SATELLITE, input.options().satellite(), "--satellite"));
        }

        private @Nullable TimeSystem timeScale(List<String> cells) {
            TimeSystem inHeader = epoch.scale();
            String stated = orElse(cell(cells, Role.TIME_SCALE), inHeader == null ? null : inHeader.name());
            return input.timeScale(
                    orTitle(stated, Role.TIME_SCALE, input.options().timeScale(), "--time-scale"));
        }

        private CartesianState state(List<String> cells, String frame, String center) {
            for (int axis = 0; axis < 6; axis++) {
                marks.observe(Table.cell(cells, indices[axis]));
            }
            double[] values = new double[6];
            for (int axis = 0; axis < 6; axis++) {
                values[axis] = marks.parse(Table.cell(cells, indices[axis]), ReadOptions.COLUMN_FIELDS.get(axis));
            }
            Units given = scales[0] != null && scales[3] != null
                    ? Units.KM
                    : givenUnits(orTitle(
                            orElse(cell(cells, Role.UNITS), null),
                            Role.UNITS,
                            input.options().units(),
                            "--units"));
            Units units = given != null ? given : assumedUnits(values, frame);
            for (int axis = 0; axis < 6; axis++) {
                values[axis] = Objects.requireNonNullElse(scales[axis], axis < 3 ? units.length() : units.speed())
                        .apply(values[axis]);
            }
            CartesianState state = new CartesianState(values[0], values[1], values[2], values[3], values[4], values[5]);
            if (given == null) {
                checkAssumedSize(state, center);
            }
            return state;
        }

        private @Nullable Units givenUnits(@Nullable String cell) {
            if (cell == null) {
                return input.options().units();
            }
            return Arrays.stream(Units.values())
                    .filter(units -> units.length().equals(Units.lengthNamed(cell.split("[^\\p{L}]", 2)[0])))
                    .filter(units -> !cell.contains("/")
                            || units.speed().equals(Units.speedNamed(cell.replaceFirst(".*[ ,;]", ""))))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "The units " + Names.quote(cell) + " are not known. Use km, m or au."));
        }

        /** Astronomical units read as kilometres give a believable orbit deep inside the body. */
        private void checkAssumedSize(CartesianState state, String center) {
            Body body = Body.named(center);
            if (state.radiusKm() > 0 && body != null && state.radiusKm() < Math.max(200, body.radiusKm() / 10)) {
                throw new BadRowException(
                        ErrorCode.OUT_OF_RANGE,
                        "In the assumed units this state is only " + state.radiusKm() + " km from the centre of "
                                + body.label()
                                + ". Give --units, and --center and --frame if it is not about the Earth.");
            }
        }

        private String cell(List<String> cells, Role role) {
            return Table.cell(cells, indices[role.ordinal()]);
        }

        private static @Nullable String orElse(String cell, @Nullable String fallback) {
            return cell.isEmpty() ? fallback : cell;
        }
    }
}
