package dev.osculant.tracking.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DetectorFormatTest {
    private static final DetectorFormat EXTENDED = new DetectorFormat(Stream.concat(
                    Detectors.TYPES.stream(),
                    Stream.of(new DetectorType('z', new StepCounter(0), in -> new StepCounter(in.getInt()))))
            .toList());
    private static final int ADDED = Detectors.TYPES.size();

    /** A detector that a later release might add. */
    private record StepCounter(int steps) implements Detector {
        @Override
        public Detector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
            return new StepCounter(steps + 1);
        }

        @Override
        public Detector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
            return this;
        }

        @Override
        public void write(FieldWriter out) {
            out.putInt(steps);
        }
    }

    private static Detectors withCounter(int steps) {
        Detector[] detectors = new Detector[ADDED + 1];
        Arrays.setAll(detectors, index -> index < ADDED ? Detectors.INITIAL.get(index) : new StepCounter(steps));
        Arrays.setAll(
                detectors,
                index -> detectors[index] instanceof PeriapsisAltitudeDetector
                        ? new PeriapsisAltitudeDetector(true, false)
                        : detectors[index]);
        return new Detectors(detectors);
    }

    private static byte[] written(DetectorFormat format, Detectors detectors) {
        FieldWriter out = new FieldWriter(0);
        format.writeBody(detectors, out);
        format.writeSections(detectors, out);
        return out.toBytes();
    }

    private static Detectors read(DetectorFormat format, byte[] bytes) {
        FieldReader in = new FieldReader(ByteBuffer.wrap(bytes));
        return format.readSections(format.readBody(in), in, (tag, section) -> {});
    }

    @Test
    void anAddedDetectorsStateIsKept() {
        assertThat(read(EXTENDED, written(EXTENDED, withCounter(7))).get(ADDED)).isEqualTo(new StepCounter(7));
    }

    @Test
    void itStartsAfreshOnAnOlderTrackAndTakesNoRoomUntilItChanges() {
        byte[] older = written(DetectorFormat.CURRENT, withCounter(7));
        assertThat(read(EXTENDED, older).get(ADDED)).isEqualTo(new StepCounter(0));
        assertThat(written(EXTENDED, withCounter(0))).isEqualTo(older);
    }

    @Test
    void aReleaseWithoutItReadsPastIt() {
        assertThat(read(DetectorFormat.CURRENT, written(EXTENDED, withCounter(7)))
                        .activeAlerts())
                .containsExactly(Alert.Kind.LOW_PERIAPSIS);
    }

    @Test
    void aTagCannotBeUsedTwice() {
        assertThatThrownBy(() -> new DetectorFormat(List.of(Detectors.TYPES.get(0), Detectors.TYPES.get(0))))
                .hasMessageContaining("share a tag");
    }
}
