package dev.osculant.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.osculant.conversion.Converter;
import dev.osculant.conversion.FailedInput;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.Outcome;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.Rejection;
import dev.osculant.output.JsonFields;
import dev.osculant.records.Layouts;
import java.io.ByteArrayInputStream;

/** A Jazzer target: no bytes may make a reader, the converter or the writers throw anything but a refusal. See docs/development.md. */
public final class ReaderFuzzer {
    private static final Converter CONVERTER = new Converter();

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        RowSink sink = new RowSink() {
            @Override
            public void row(Reading reading, long line, String text) {
                Outcome outcome = CONVERTER.convert(reading);
                String json = JsonFields.toJson(
                        outcome instanceof Orbit orbit
                                ? Layouts.of(orbit)
                                : Layouts.of(FailedInput.ofLine((Rejection) outcome, "fuzz", line, text)));
                if (outcome instanceof Orbit orbit
                        && orbit.elements().toString().matches(".*(NaN|Infinity).*")) {
                    throw new AssertionError(json);
                }
            }

            @Override
            public void note(String message) {}
        };
        try {
            if (new String(bytes, ISO_8859_1).contains("eccentricity")) {
                StateFiles.readElements(new ByteArrayInputStream(bytes), "fuzz", ReadOptions.NONE, sink);
            } else {
                StateFiles.readStates(new ByteArrayInputStream(bytes), "fuzz", ReadOptions.NONE, sink);
            }
        } catch (UnreadableFileException refusal) {
            // A refusal that names its cause is a right answer.
        }
    }
}
