package dev.osculant.wire;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.conversion.StateCovariance;
import dev.osculant.files.ReadOptions;
import dev.osculant.files.text.CovarianceTerms;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Covariance;
import dev.osculant.records.RecordKind;
import dev.osculant.reference.EpochParser;
import dev.osculant.reference.Epochs;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.reference.Names;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.reference.TimeFormat;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import dev.osculant.settings.Keys;
import dev.osculant.settings.Settings;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds a state in a record of any schema, by field name. That serves producers whose schema has evolved from ours as
 * well as strangers', and unlike Avro's own resolution it does not read timestamp-millis as microseconds.
 */
final class StateMapping {
    private static final Logger LOG = LoggerFactory.getLogger(StateMapping.class);

    private final Map<String, List<String>> paths = new HashMap<>();
    private final Set<String> mapped = new HashSet<>();
    private final Units units;
    private final @Nullable String satelliteId;
    private final @Nullable Double muKm3S2;
    private final @Nullable String frame;
    private final String center;
    private final TimeSystem timeScale;
    private final @Nullable TimeFormat timeFormat;
    private final LeapSeconds leapSeconds;
    private final Consumer<String> warnings;
    private final AtomicBoolean warnedOfFrame = new AtomicBoolean();
    private final AtomicBoolean warnedOfCovariance = new AtomicBoolean();
    private final AtomicBoolean warnedOfTimeScale = new AtomicBoolean();

    StateMapping(Settings settings, LeapSeconds leapSeconds) {
        this(settings, ReadOptions.none(leapSeconds), LOG::warn);
    }

    /** What the command line says of a file goes before the settings. Both stand in only for what a record lacks. */
    StateMapping(Settings settings, ReadOptions flags, Consumer<String> warnings) {
        Keys.INPUT_FIELDS.forEach((field, setting) -> {
            paths.put(
                    field,
                    List.of(settings.find(setting)
                            .orElse(field)
                            .replace("]", "")
                            .split("[.\\[]", -1)));
            if (settings.isSet(setting)) {
                mapped.add(field);
            }
        });
        satelliteId = flags.satellite();
        muKm3S2 = flags.muKm3S2();
        units = Objects.requireNonNullElse(flags.units(), settings.get(Keys.INPUT_UNITS));
        frame = flags.frame() != null
                ? flags.frame()
                : settings.find(Keys.INPUT_FRAME).map(ReferenceFrame::name).orElse(null);
        center = Objects.requireNonNullElse(flags.center(), settings.get(Keys.INPUT_CENTER));
        timeScale = Objects.requireNonNullElse(flags.timeScale(), settings.get(Keys.INPUT_TIME_SCALE));
        timeFormat = flags.timeFormat() != null
                ? flags.timeFormat()
                : settings.find(Keys.INPUT_TIME_FORMAT).orElse(null);
        leapSeconds = flags.leapSeconds();
        this.warnings = warnings;
    }

    /** A mapping describes some other schema, so ours can share its topic and keep its own meaning. */
    boolean appliesTo(Schema writer) {
        if (writer.isUnion()) {
            return writer.getTypes().stream().allMatch(this::appliesTo);
        }
        return mapped.isEmpty()
                || !writer.getFullName().equals(Avro.schemaOf(RecordKind.STATES).getFullName());
    }

    boolean changesUnits() {
        return units != Units.KM;
    }

    Reading read(IndexedRecord record) {
        String id = null;
        Long epochUs = null;
        try {
            id = satelliteId != null && optional(record, "satellite_id") == null
                    ? satelliteId
                    : text(required(record, "satellite_id"), "satellite_id");
            epochUs = epochUs(required(record, "epoch"));
            Units.Scale length = units.length();
            Units.Scale speed = units.speed();
            CartesianState state = new CartesianState(
                    length.apply(number(record, "x_km")),
                    length.apply(number(record, "y_km")),
                    length.apply(number(record, "z_km")),
                    speed.apply(number(record, "vx_km_s")),
                    speed.apply(number(record, "vy_km_s")),
                    speed.apply(number(record, "vz_km_s")));
            Datum statedFrame = optional(record, "frame");
            Datum statedCenter = optional(record, "center");
            return new SatelliteState(
                    id,
                    epochUs,
                    state,
                    statedFrame != null ? text(statedFrame, "frame") : assumedFrame(record),
                    statedCenter != null ? text(statedCenter, "center") : center,
                    optional(record, "mu_km3_s2") != null ? Double.valueOf(number(record, "mu_km3_s2")) : muKm3S2,
                    covariance(record));
        } catch (BadRecordException bad) {
            return bad.rejection(id, epochUs);
        }
    }

    /** No fault of a covariance costs the state. One that cannot be read goes on as NaNs, for the converter to count. */
    private @Nullable StateCovariance covariance(IndexedRecord record) {
        try {
            Datum terms = optional(record, "covariance");
            List<Double> numbers = terms == null
                    ? List.of()
                    : terms.items()
                            .map(term -> numberOf(term, "covariance").doubleValue())
                            .toList();
            if (numbers.isEmpty()) {
                return null;
            }
            Datum axes = optional(record, "covariance_frame");
            return new StateCovariance(
                    CovarianceTerms.inKm(CovarianceTerms.ofList(numbers, false), units.length(), units.speed()),
                    axes == null ? null : text(axes, "covariance_frame"));
        } catch (BadRecordException | IllegalArgumentException unreadable) {
            if (!warnedOfCovariance.getAndSet(true)) {
                warnings.accept("The covariance in a record of "
                        + record.getSchema().getFullName() + " cannot be read. " + unreadable.getMessage());
            }
            boolean absent = Datum.at(record, requireNonNull(paths.get("covariance"))) == null;
            return absent ? null : new StateCovariance(Collections.nCopies(Covariance.TERMS, Double.NaN), null);
        }
    }

    private String assumedFrame(IndexedRecord record) {
        if (frame == null && !warnedOfFrame.getAndSet(true)) {
            warnings.accept("A record of %s gives no frame: assuming %s. Set input.field.frame or input.frame."
                    .formatted(record.getSchema().getFullName(), SatelliteState.DEFAULT_FRAME));
        }
        return frame != null ? frame : SatelliteState.DEFAULT_FRAME;
    }

    private @Nullable Datum optional(IndexedRecord record, String field) {
        Datum datum = Datum.at(record, requireNonNull(paths.get(field)));
        if (datum == null && mapped.contains(field)) {
            throw noSuchField(record, field);
        }
        return datum == null || datum.value() == null ? null : datum;
    }

    private Datum required(IndexedRecord record, String field) {
        Datum datum = Datum.at(record, requireNonNull(paths.get(field)));
        if (datum == null) {
            throw noSuchField(record, field);
        }
        if (datum.value() == null) {
            throw new BadRecordException(
                    ErrorCode.MISSING_FIELD, pathOf(field) + " is null, and a state needs its " + field + ".");
        }
        return datum;
    }

    private BadRecordException noSuchField(IndexedRecord record, String field) {
        return new BadRecordException(
                ErrorCode.MISSING_FIELD,
                "The schema " + record.getSchema().getFullName() + " has no field " + pathOf(field)
                        + ". Set input.field." + field + " to where it keeps that value.");
    }

    private String text(Datum datum, String field) {
        String text = datum.text();
        if (text == null) {
            throw wrongType(datum, field, "a string, an enum or a whole number");
        }
        return text;
    }

    private double number(IndexedRecord record, String field) {
        return numberOf(required(record, field), field).doubleValue();
    }

    private Number numberOf(Datum datum, String field) {
        Number number;
        try {
            number = datum.number();
        } catch (NumberFormatException notNumeric) {
            number = null;
        }
        if (number == null) {
            throw wrongType(datum, field, "a number");
        }
        return number;
    }

    private long epochUs(Datum datum) {
        String type = datum.logicalType();
        if (datum.value() instanceof Instant || type.startsWith("timestamp-")) {
            warnOfTimeScale();
        }
        try {
            if (datum.value() instanceof Instant instant) {
                return Epochs.of(instant);
            }
            if (datum.value() instanceof Long count && type.matches("(local-)?timestamp-(millis|micros|nanos)")) {
                long readingUs = type.endsWith("millis")
                        ? Math.multiplyExact(count, 1000)
                        : type.endsWith("micros") ? count : Math.floorDiv(Math.addExact(count, 500), 1000);
                return type.startsWith("local") && Epochs.inRange(readingUs)
                        ? timeScale.toUtc(readingUs, leapSeconds)
                        : readingUs;
            }
            if (datum.value() instanceof Float || type.equals("date") || type.startsWith("time-")) {
                throw wrongType(datum, "epoch", "a timestamp, a string, a long or a double");
            }
            String text = datum.value() instanceof CharSequence || datum.value() instanceof LocalDateTime
                    ? datum.value().toString()
                    : numberOf(datum, "epoch").toString();
            // A new parser for each record, since no record may depend on those before it.
            return new EpochParser(leapSeconds, timeFormat, note -> {}).parse(text.strip(), timeScale);
        } catch (ArithmeticException huge) {
            throw new BadRecordException(
                    ErrorCode.OUT_OF_RANGE,
                    "The epoch " + datum.value() + " is outside the years 1 to 9999 as " + type + ".");
        } catch (EpochParser.AmbiguousException ambiguous) {
            throw new BadRecordException(
                    ErrorCode.UNDECODABLE, ambiguous.messageForSetting(Keys.INPUT_TIME_FORMAT.key()));
        } catch (IllegalArgumentException notTime) {
            throw new BadRecordException(ErrorCode.UNDECODABLE, String.valueOf(notTime.getMessage()));
        }
    }

    /** Avro defines its timestamps as UTC. */
    void warnOfTimeScale() {
        if (timeScale != TimeSystem.UTC && !warnedOfTimeScale.get() && !warnedOfTimeScale.getAndSet(true)) {
            warnings.accept(
                    "The setting input.time.scale=" + timeScale + " has no effect on an epoch that is an Avro"
                            + " timestamp, which is always UTC. For another scale, send a local timestamp, a string or a plain number.");
        }
    }

    private BadRecordException wrongType(Datum datum, String field, String wanted) {
        return new BadRecordException(
                ErrorCode.UNDECODABLE,
                pathOf(field) + " holds " + Names.quote(String.valueOf(datum.value())) + " of type "
                        + datum.schema().getName() + ", but " + field + " must be " + wanted + ". Check input.field."
                        + field + ".");
    }

    private String pathOf(String field) {
        return String.join(".", requireNonNull(paths.get(field)));
    }
}
