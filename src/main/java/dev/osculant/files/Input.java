package dev.osculant.files;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.reference.Body;
import dev.osculant.reference.EpochParser;
import dev.osculant.reference.Names;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.reference.TimeFormat;
import dev.osculant.reference.TimeSystem;
import dev.osculant.reference.Units;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One file being read. It settles what the file says against the options, and passes on rows and notes. */
final class Input {
    private static final int MAX_NOTES = 50;

    private final String name;
    private final String stem;
    private final ReadOptions options;
    private final RowSink sink;
    private final Set<String> noted = new HashSet<>();
    private final EpochParser epochs;

    Input(String name, ReadOptions options, RowSink sink) {
        this.name = name;
        String bare = name.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)(\\.\\w{1,5})?(\\.gz)?$", "");
        this.stem = name.equals(StateFiles.STANDARD_INPUT) || bare.isBlank() ? "unnamed" : bare;
        this.options = options;
        this.sink = sink;
        this.epochs = new EpochParser(options.leapSeconds(), options.timeFormat(), this::note);
    }

    ReadOptions options() {
        return options;
    }

    void note(String message) {
        if (noted.size() < MAX_NOTES && noted.add(message)) {
            sink.note(message);
        }
    }

    /** Passes on the state that {@code parse} gives, or the reason that it throws. */
    void row(long line, @Nullable String text, Supplier<Reading> parse) {
        Reading reading;
        try {
            reading = parse.get();
        } catch (IllegalArgumentException bad) {
            reading = rejection(bad, line, null, null);
        }
        sink.row(reading, line, text);
    }

    Rejection rejection(
            IllegalArgumentException cause, long line, @Nullable String satelliteId, @Nullable Long epochUs) {
        if (cause instanceof EpochParser.AmbiguousException) {
            throw refusal(line, String.valueOf(cause.getMessage()));
        }
        ErrorCode code = cause instanceof BadRowException bad ? bad.code() : ErrorCode.UNDECODABLE;
        return new Rejection(code, String.valueOf(cause.getMessage()), satelliteId, epochUs);
    }

    void reject(long line, @Nullable String text, String message) {
        sink.row(new Rejection(ErrorCode.UNDECODABLE, message), line, text);
    }

    void cutOff(long line, @Nullable String text, String evidence) {
        reject(line, text, "The file is cut off: " + evidence + ". Fetch it again.");
    }

    /** A file's last number may have lost digits and still be a number. Its neighbours show how many it should have. */
    void checkLastNumber(String last, String before, String beforeThat) {
        if (Numbers.decimals(last) < Math.min(Numbers.decimals(before), Numbers.decimals(beforeThat))) {
            note("The file may be cut off: its last line has no line break, and ends in the short number "
                    + Names.quote(last) + ".");
        }
    }

    UnreadableFileException refusal(long line, String message) {
        return new UnreadableFileException(name + (line > 0 ? ":" + line : "") + ": " + message);
    }

    long epochUs(String text, @Nullable TimeSystem stated) {
        return epochUs(text, stated, null);
    }

    long epochUs(String text, @Nullable TimeSystem stated, @Nullable TimeFormat statedFormat) {
        if (text.isEmpty()) {
            throw BadRowException.missing("the epoch");
        }
        if (stated != null && options.timeScale() != null && stated != options.timeScale()) {
            overruled("--time-scale", stated.name());
        }
        if (statedFormat != null && options.timeFormat() == null) {
            epochs.expect(statedFormat);
        }
        return epochs.parse(text, stated != null ? stated : options.timeScale());
    }

    /** Null if none is stated, or if one that we do not know is stood in for by the option. */
    @Nullable
    TimeSystem timeScale(@Nullable String stated) {
        TimeSystem scale = stated == null || stated.isEmpty() ? null : TimeSystem.named(stated);
        if (scale == null && stated != null && !stated.isEmpty()) {
            if (options.timeScale() == null) {
                throw new IllegalArgumentException(
                        TimeSystem.complaint(stated) + " To read it as one of them, give --time-scale.");
            }
            note("Reading the time scale " + Names.quote(stated) + " as " + options.timeScale()
                    + ", as --time-scale says.");
        }
        return scale;
    }

    String satellite(@Nullable String stated) {
        return settle(stated, options.satellite(), "--satellite", "satellite", stem, String::equals);
    }

    /** The option also stands in for a name that we do not know, such as that of a frame defined in a GMAT script. */
    String frame(@Nullable String stated) {
        if (stated != null && !stated.isEmpty() && options.frame() != null && ReferenceFrame.named(stated) == null) {
            note("Reading the frame " + Names.quote(stated) + " as " + options.frame() + ", as --frame says.");
            return options.frame();
        }
        return settle(
                stated,
                options.frame(),
                "--frame",
                "frame",
                SatelliteState.DEFAULT_FRAME,
                (one, other) -> ReferenceFrame.named(one) == ReferenceFrame.named(other));
    }

    String center(@Nullable String stated) {
        return settle(
                stated,
                options.center(),
                "--center",
                "centre",
                SatelliteState.DEFAULT_CENTER,
                (one, other) -> Body.labelOf(one).equals(Body.labelOf(other)));
    }

    @Nullable
    Double mu(@Nullable Double stated) {
        if (stated != null && options.muKm3S2() != null && !stated.equals(options.muKm3S2())) {
            overruled("--mu", stated.toString());
        }
        return stated != null ? stated : options.muKm3S2();
    }

    /** For a format whose units are stated or fixed. */
    void unitsAre(Units.Scale length) {
        if (options.units() != null && !options.units().length().equals(length)) {
            note("--units is ignored, since the file has its own.");
        }
    }

    private String settle(
            @Nullable String stated,
            @Nullable String option,
            String flag,
            String what,
            String assumed,
            BiPredicate<String, String> same) {
        if (stated == null || stated.isEmpty()) {
            if (option == null && noted.add(what)) {
                note("No " + what + " is given: assuming " + assumed + " (" + flag + " says otherwise).");
            }
            return option != null ? option : assumed;
        }
        if (option != null && !same.test(stated, option)) {
            overruled(flag, stated);
        }
        return stated;
    }

    private void overruled(String flag, String stated) {
        if (noted.add(flag)) {
            note(flag + " is ignored where the file has its own, such as " + Names.quote(stated) + ".");
        }
    }
}
