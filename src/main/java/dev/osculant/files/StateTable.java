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
import dev.osculant.reference.TimeFormat;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows of states, under the headers that people use. */
final class StateTable implements Table {
    private static final Pattern TITLE_WORD =
            Pattern.compile("[A-Z][A-Za-z]{1,7}\\d{2,4}|[A-Z]{3,5}|Fixed(?= Position)");
    private static final Pattern GUARDED_FORMULA = Pattern.compile("'\\s*[=+@-].*");

    private final Input input;
    private @Nullable String titleFrame;
    private @Nullable Units assumedUnits;
    private boolean hadSatellite;

    StateTable(Input input) {
        this.input = input;
    }

    @Override
    public List<String> lacking(List<String> names) {
        return new ColumnChoice(names, input).lacking();
    }

    /** STK's reports, and many people's comments, name the frame only above the header. */
    @Override
    public void title(List<String> lines) {
        List<String> frames = lines.stream()
                .flatMap(line -> TITLE_WORD.matcher(line).results())
                .map(MatchResult::group)
                .filter(word -> ReferenceFrame.named(word) != null)
                .toList();
        if (input.options().frame() == null
                && frames.stream().map(ReferenceFrame::named).distinct().count() == 1) {
            titleFrame = frames.get(0);
        }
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
    private Units assumedUnits(double[] values) {
        if (assumedUnits == null) {
            CartesianState first = new CartesianState(values[0], values[1], values[2], values[3], values[4], values[5]);
            boolean metres = first.speedKmS() > StateLimits.MAX_SPEED_KM_S && first.radiusKm() > 1e6;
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
        private final int clockIndex;
        private final Units.@Nullable Scale[] scales = new Units.Scale[6];
        private final @Nullable String headerFrame;
        private final @Nullable String headerCenter;
        private final @Nullable String headerSatellite;
        private final @Nullable TimeSystem headerTimeScale;
        private final @Nullable TimeFormat headerTimeFormat;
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
            clockIndex = choice.clockIndex();
            int timeIndex = clockIndex >= 0 ? clockIndex : indices[Role.EPOCH.ordinal()];
            headerTimeScale = timeIndex < 0 ? null : choice.column(timeIndex).timeScale();
            headerTimeFormat = timeIndex < 0 ? null : choice.column(timeIndex).timeFormat();
            headerFrame = shared(axes, ColumnName::frame, "frames", line);
            headerCenter = shared(axes, ColumnName::center, "centres", line);
            headerSatellite = shared(axes, ColumnName::satellite, "satellites", line);
            String muUnit = indices[Role.MU.ordinal()] < 0
                    ? null
                    : choice.column(indices[Role.MU.ordinal()]).unit();
            if (muUnit != null && !muUnit.matches("(?i)k?m\\W*[3\u00b3].*")) {
                throw input.refusal(line, "The unit " + Names.quote(muUnit) + " of mu is not known. Use km^3/s^2.");
            }
            muUnitsPerKm3 = muUnit != null && muUnit.matches("(?i)m.*") ? 1e9 : 1;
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
                String time = clockIndex < 0
                        ? cell(cells, Role.EPOCH)
                        : cell(cells, Role.EPOCH) + " " + cell(cells, clockIndex);
                TimeSystem rowScale = input.timeScale(cell(cells, Role.TIME_SCALE));
                epochUs = input.epochUs(time, rowScale != null ? rowScale : headerTimeScale, headerTimeFormat);
                String center = input.center(orElse(cell(cells, Role.CENTER), headerCenter));
                CartesianState state = state(cells, center);
                String mu = cell(cells, Role.MU);
                return new SatelliteState(
                        id,
                        epochUs,
                        state,
                        frame(cells),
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
            return input.satellite(orElse(id, headerSatellite));
        }

        private String frame(List<String> cells) {
            String stated = orElse(cell(cells, Role.FRAME), headerFrame);
            if (stated == null && titleFrame != null) {
                input.note("Taking the frame " + titleFrame
                        + " from the lines above the header (--frame says otherwise).");
                return titleFrame;
            }
            return input.frame(stated);
        }

        private CartesianState state(List<String> cells, String center) {
            for (int axis = 0; axis < 6; axis++) {
                marks.observe(cell(cells, indices[axis]));
            }
            double[] values = new double[6];
            for (int axis = 0; axis < 6; axis++) {
                values[axis] = marks.parse(cell(cells, indices[axis]), ReadOptions.COLUMN_FIELDS.get(axis));
            }
            Units given = scales[0] != null && scales[3] != null ? Units.KM : givenUnits(cell(cells, Role.UNITS));
            Units units = given != null ? given : assumedUnits(values);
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

        private @Nullable Units givenUnits(String cell) {
            if (cell.isEmpty()) {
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
            return cell(cells, indices[role.ordinal()]);
        }

        private static String cell(List<String> cells, int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        private static @Nullable String orElse(String cell, @Nullable String fallback) {
            return cell.isEmpty() ? fallback : cell;
        }
    }
}
