package dev.osculant.files;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.files.Lines.Line;
import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.Epochs;
import dev.osculant.reference.LeapSeconds;
import dev.osculant.reference.OrekitTime;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.utils.PVCoordinates;

/** Two-line element sets, with or without names, turned into states in TEME by Orekit's SGP4. */
final class TleReader implements LineFormat {
    private static final Pattern ELEMENT_LINE =
            Pattern.compile("[12] [ \\dA-Za-z][ \\d]{3}\\d[A-Za-z ] ?[ \\d].*\\d\\.\\d{4}.*");
    private static final int LINE_LENGTH = 69;
    private static final int DECAY_CHECKS = 32;

    private final Input input;

    TleReader(Input input) {
        this.input = input;
    }

    static boolean starts(Line line) {
        return line.startsWith("1 ")
                && line.text().length() >= LINE_LENGTH - 1
                && ELEMENT_LINE.matcher(line.text()).matches();
    }

    @Override
    public void read(Lines lines) throws IOException {
        Line name = null;
        for (Line line = nextUncommented(lines); line != null; line = nextUncommented(lines)) {
            if (!ELEMENT_LINE.matcher(line.text()).matches()) {
                if (name != null) {
                    input.reject(
                            name.number(),
                            name.text(),
                            "This line is neither part of an element set nor the name of the next.");
                }
                name = line;
                continue;
            }
            Line second = line.startsWith("1") ? nextUncommented(lines) : null;
            if (second != null && second.startsWith("2 ")) {
                elementSet(name == null ? "" : name.text().replaceFirst("^0 +", ""), line, second);
            } else if (second == null && line.startsWith("1")) {
                input.cutOff(line.number(), line.text(), "its last element set has no line 2");
            } else {
                input.reject(line.number(), line.text(), "This element set lacks one of its two lines.");
                lines.unread(second == null ? List.of() : List.of(second));
            }
            name = null;
        }
        if (name != null) {
            input.cutOff(name.number(), name.text(), "its last line has no element set after it");
        }
    }

    private static @Nullable Line nextUncommented(Lines lines) throws IOException {
        Line line = lines.next();
        while (line != null && line.startsWith("#")) {
            line = lines.next();
        }
        return line;
    }

    private void elementSet(String name, Line first, Line second) {
        String text = first.text() + "\n" + second.text();
        // Names repeat and change, so the catalogue number leads.
        String number = first.text().substring(2, 7).strip().replaceFirst("^0+(?=.)", "");
        String id = input.satellite((number + " " + name).strip());
        TLEPropagator sgp4;
        try {
            TLE set = new TLE(checked(first), checked(second), time().scales().getUTC());
            // SGP4 only labels its results with this frame.
            sgp4 = TLEPropagator.selectExtrapolator(set, Frame.getRoot());
        } catch (IllegalArgumentException | MathRuntimeException | OrekitException unusable) {
            ErrorCode code =
                    unusable instanceof IllegalArgumentException ? ErrorCode.UNDECODABLE : ErrorCode.OUT_OF_RANGE;
            input.row(
                    first.number(),
                    text,
                    () -> new Rejection(code, "The element set cannot be used: " + unusable.getMessage(), id, null));
            return;
        }
        sample(sgp4, id, first.number(), text);
    }

    private static String checked(Line line) {
        if (line.text().length() < LINE_LENGTH) {
            throw new IllegalArgumentException(
                    "line " + line.number() + " has " + line.text().length() + " of its " + LINE_LENGTH + " characters"
                            + (line.terminated() ? "." : ", so the file is cut off."));
        }
        String text = line.text().substring(0, LINE_LENGTH).toUpperCase(Locale.ROOT);
        int sum = text.chars()
                        .limit(LINE_LENGTH - 1)
                        .map(letter -> letter == '-' ? 1 : Math.max(0, Character.digit(letter, 10)))
                        .sum()
                % 10;
        if (sum != text.charAt(LINE_LENGTH - 1) - '0') {
            throw new IllegalArgumentException(
                    "the checksum of line " + line.number() + " should be " + sum + ", so it was damaged or edited.");
        }
        return text;
    }

    private void sample(TLEPropagator sgp4, String id, long line, String text) {
        ReadOptions.Sampling sampling = input.options().sampling();
        LeapSeconds leapSeconds = input.options().leapSeconds();
        long setTaiUs = time().taiUs(sgp4.getTLE().getDate());
        long startTaiUs = sampling.startUs() == null ? setTaiUs : leapSeconds.toTai(sampling.startUs());
        // Long after a decay, SGP4's polynomials lift the object out of the Earth again.
        boolean alive = startTaiUs == setTaiUs
                || IntStream.range(1, DECAY_CHECKS)
                        .allMatch(check ->
                                stateAt(sgp4, setTaiUs + (startTaiUs - setTaiUs) / DECAY_CHECKS * check) != null);
        long spanUs = TimeUnit.MICROSECONDS.convert(sampling.span());
        for (long afterUs = 0; afterUs <= spanUs; afterUs += TimeUnit.MICROSECONDS.convert(sampling.step())) {
            long epochUs = leapSeconds.toUtc(startTaiUs + afterUs);
            CartesianState state = alive ? stateAt(sgp4, startTaiUs + afterUs) : null;
            if (state == null) {
                input.row(
                        line,
                        text,
                        () -> new Rejection(
                                ErrorCode.OUT_OF_RANGE,
                                "SGP4 has this object decayed by " + Epochs.formatToSecond(epochUs)
                                        + ", so it has no states from then on. Use a newer element set.",
                                id,
                                epochUs));
                return;
            }
            input.row(
                    line,
                    text,
                    () -> new SatelliteState(
                            id, epochUs, state, input.frame("TEME"), input.center("EARTH"), input.mu(null)));
        }
    }

    /** Null once the object is under the surface or the theory has broken down. */
    private @Nullable CartesianState stateAt(TLEPropagator sgp4, long taiUs) {
        try {
            PVCoordinates metres = sgp4.getPVCoordinates(time().dateOfTai(taiUs));
            Vector3D r = metres.getPosition();
            Vector3D v = metres.getVelocity();
            CartesianState state = new CartesianState(
                    r.getX() / 1000,
                    r.getY() / 1000,
                    r.getZ() / 1000,
                    v.getX() / 1000,
                    v.getY() / 1000,
                    v.getZ() / 1000);
            return state.isFinite() && state.radiusKm() >= TLEConstants.EARTH_RADIUS ? state : null;
        } catch (OrekitException brokenDown) {
            return null;
        }
    }

    private OrekitTime time() {
        return input.options().leapSeconds().orekit();
    }
}
