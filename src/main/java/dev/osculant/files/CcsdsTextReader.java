package dev.osculant.files;

import dev.osculant.conversion.Reading;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.files.Lines.Line;
import dev.osculant.reference.Epochs;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CCSDS OEM and OPM in keyword-value text, versions 1 to 3. Several messages may follow one another. */
final class CcsdsTextReader implements LineFormat {
    private static final Pattern VERSION = Pattern.compile("CCSDS_(\\w+)_VERS");
    private static final Pattern KEYWORD = Pattern.compile("[A-Z][A-Z0-9_]*");

    private enum Block {
        HEADER,
        METADATA,
        DATA,
        COVARIANCE
    }

    private final Input input;
    private final CcsdsSegment segment;
    private boolean ephemeris = true;
    private Block block = Block.HEADER;
    private long stateLine;
    private long statesInSegment;
    private long lastEpochUs;
    private long longestStepUs;

    CcsdsTextReader(Input input) {
        this.input = input;
        this.segment = new CcsdsSegment(input);
    }

    @Override
    public void read(Lines lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (ephemeris
                    && block == Block.DATA
                    && Character.isDigit(line.text().charAt(0))) {
                state(line);
            } else if (!line.startsWith("COMMENT") && !line.startsWith("#")) {
                structure(line);
            }
        }
        endMessage(lines.number());
    }

    private void structure(Line line) {
        String upper = line.text().toUpperCase(Locale.ROOT);
        int equals = line.text().indexOf('=');
        if (upper.equals("META_START")) {
            if (ephemeris) {
                endSegment(line.number());
            }
            block = Block.METADATA;
        } else if (upper.equals("META_STOP") || upper.equals("COVARIANCE_STOP")) {
            block = Block.DATA;
        } else if (upper.equals("COVARIANCE_START")) {
            block = Block.COVARIANCE;
        } else if (equals > 0
                && KEYWORD.matcher(Lines.strip(line.text().substring(0, equals)).toUpperCase(Locale.ROOT))
                        .matches()) {
            keyword(
                    Lines.strip(line.text().substring(0, equals)).toUpperCase(Locale.ROOT),
                    Lines.strip(line.text().substring(equals + 1)),
                    line);
        } else if (block != Block.COVARIANCE || line.text().indexOf(':') > 0) {
            input.reject(
                    line.number(),
                    line.text(),
                    block == Block.DATA || !ephemeris
                            ? "This line is neither a state, a keyword nor a COMMENT."
                            : "This line stands where no state may: check META_START, META_STOP and COVARIANCE_STOP above it.");
        }
    }

    private void keyword(String keyword, String value, Line line) {
        Matcher version = VERSION.matcher(keyword);
        if (version.matches()) {
            if (block != Block.HEADER || segment.hasState()) {
                endMessage(line.number());
            }
            CcsdsSegment.checkKind(version.group(1), value, input, line.number());
            ephemeris = version.group(1).equals("OEM");
            block = Block.HEADER;
        } else if (!ephemeris) {
            if (keyword.equals("EPOCH") && segment.has(keyword)) {
                throw input.refusal(
                        line.number(),
                        "An OPM holds one state, but here is a second EPOCH. Start each with CCSDS_OPM_VERS.");
            }
            stateLine = keyword.equals("EPOCH") || stateLine == 0 ? line.number() : stateLine;
            int bracket = value.indexOf('[');
            boolean hasUnit = bracket >= 0 && value.endsWith("]") && !keyword.startsWith("OBJECT");
            segment.put(
                    keyword,
                    hasUnit ? Lines.strip(value.substring(0, bracket)) : value,
                    hasUnit ? Lines.strip(value.substring(bracket + 1, value.length() - 1)) : null);
            if (!line.terminated() && keyword.equals("Z_DOT") && !hasUnit) {
                segment.checkLastNumber();
            } else if (!line.terminated() && keyword.equals("GM") && !hasUnit) {
                input.note("The file may be cut off: it ends in its GM, with no unit and no line break.");
            }
        } else if (block == Block.METADATA) {
            segment.put(keyword, value, null);
        } else if (block == Block.DATA) {
            throw input.refusal(
                    line.number(),
                    keyword
                            + " stands among the states, so what they mean is unclear. Put it between META_START and META_STOP.");
        }
    }

    private void state(Line line) {
        List<String> words = line.words();
        Reading reading = segment.stateOf(words, line.number());
        if (!line.terminated()) {
            Long stopUs = segment.stopUs(line.number());
            if (!(reading instanceof SatelliteState state)) {
                input.cutOff(line.number(), line.text(), "its last line is not a whole state");
                return;
            }
            if (stopUs != null && stopUs - state.epochUs() > longestStepUs) {
                input.note("The last line has no line break, so its last number may have lost digits.");
            } else if (words.size() == 7) {
                input.checkLastNumber(words.get(6), words.get(5), words.get(4));
            }
        }
        if (reading instanceof SatelliteState state) {
            longestStepUs = statesInSegment++ == 0 ? 0 : Math.max(longestStepUs, state.epochUs() - lastEpochUs);
            lastEpochUs = state.epochUs();
        }
        input.row(line.number(), line.text(), () -> reading);
    }

    private void endSegment(long line) {
        Long stopUs = statesInSegment == 0 ? null : segment.stopUs(line);
        // Producers often round the stop time, or leave out the last step.
        if (stopUs != null && stopUs - lastEpochUs > Math.max(longestStepUs - 1, 1_000_000)) {
            input.note("The file may be cut off: a segment ends at " + Epochs.formatToSecond(lastEpochUs)
                    + ", before its STOP_TIME of " + Epochs.formatToSecond(stopUs) + ".");
        }
        statesInSegment = 0;
        segment.clear();
    }

    private void endMessage(long line) {
        if (!ephemeris) {
            if (segment.hasState()) {
                input.row(stateLine, null, () -> segment.keywordState(stateLine));
            } else {
                input.cutOff(line, null, "the OPM ends before its state");
            }
        } else if (block != Block.DATA) {
            input.cutOff(line, null, "it ends inside its " + block.name().toLowerCase(Locale.ROOT));
        } else if (statesInSegment == 0) {
            input.note("The file may be cut off: its last segment has no states.");
        }
        endSegment(line);
        stateLine = 0;
    }
}
