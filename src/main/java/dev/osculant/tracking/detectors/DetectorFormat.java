package dev.osculant.tracking.detectors;

import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Stores a track's detectors. Four have fixed places in the body of format 1, and so has a burn that is under way. Any other is a section after that body,
 * with its tag and its length. Every release reads past the sections that it does not know, so a new detector needs no
 * new format, and instances with and without it can share their stores.
 */
public final class DetectorFormat {
    public static final DetectorFormat CURRENT = new DetectorFormat(Detectors.TYPES);

    /** The tags of the detectors in the body, in their stored order. */
    private static final String BODY_TAGS = "paer";

    private static final char CHANGES_TAG = 's';

    private static final int EXPECTED_SECTION_BYTES = 384;

    private final List<DetectorType> types;
    private final String tags;

    DetectorFormat(List<DetectorType> types) {
        this.types = types;
        tags = types.stream().map(type -> String.valueOf(type.tag())).collect(Collectors.joining());
        if (tags.chars().distinct().count() < types.size()) {
            throw new IllegalArgumentException("Two detector types share a tag: " + tags);
        }
    }

    public void writeBody(Detectors detectors, FieldWriter out) {
        for (int place = 0; place < BODY_TAGS.length(); place++) {
            detectors.get(tags.indexOf(BODY_TAGS.charAt(place))).write(out);
        }
        OrbitChangeFormat.writeBurn((OrbitChangeDetector) detectors.get(tags.indexOf(CHANGES_TAG)), out);
    }

    /** A detector that is in its initial state takes no room. */
    public void writeSections(Detectors detectors, FieldWriter out) {
        for (int index = 0; index < types.size(); index++) {
            DetectorType type = types.get(index);
            if (BODY_TAGS.indexOf(type.tag()) < 0 && !detectors.get(index).equals(type.initial())) {
                FieldWriter section = new FieldWriter(EXPECTED_SECTION_BYTES);
                detectors.get(index).write(section);
                out.putByte(type.tag()).putBytes(section.toBytes());
            }
        }
    }

    /** The detectors that are not in the body are left in their initial states. */
    public Detectors readBody(FieldReader in) {
        Detector[] detectors = new Detector[types.size()];
        Arrays.setAll(detectors, index -> types.get(index).initial());
        for (int place = 0; place < BODY_TAGS.length(); place++) {
            int index = tags.indexOf(BODY_TAGS.charAt(place));
            detectors[index] = types.get(index).reader().apply(detectors[index], in);
        }
        detectors[tags.indexOf(CHANGES_TAG)] = OrbitChangeFormat.readBurn(in);
        return new Detectors(detectors);
    }

    /**
     * Adds the sections to what {@link #readBody} gave. They must be the last fields of the block.
     *
     * @param others is given those that are no detector's, with their tags
     */
    public Detectors readSections(Detectors body, FieldReader in, BiConsumer<Character, FieldReader> others) {
        Detector[] detectors = new Detector[types.size()];
        Arrays.setAll(detectors, body::get);
        while (in.hasMore()) {
            char tag = (char) in.getByte();
            int index = tags.indexOf(tag);
            FieldReader section = new FieldReader(ByteBuffer.wrap(in.getBytes()));
            if (index >= 0) {
                detectors[index] = types.get(index).reader().apply(detectors[index], section);
            } else {
                others.accept(tag, section);
            }
        }
        return new Detectors(detectors);
    }
}
