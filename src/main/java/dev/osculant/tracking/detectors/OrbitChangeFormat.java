package dev.osculant.tracking.detectors;

import dev.osculant.tracking.decay.ReentryForecast;
import dev.osculant.tracking.elements.AxisSample;
import dev.osculant.tracking.elements.ElementSampler;
import dev.osculant.tracking.elements.Quantities;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.maneuvers.ChangeClassifier;
import dev.osculant.tracking.maneuvers.Step;
import dev.osculant.tracking.maneuvers.StepSearch;
import dev.osculant.tracking.maneuvers.StepTest;
import dev.osculant.tracking.maneuvers.ThrustArc;
import java.util.Optional;

/**
 * Stores an {@link OrbitChangeDetector} so that instances of formats 1 and 2 can share its track. They know a burn that
 * is under way from its place in the track's body, and active alerts from the start of its section. They pass over the
 * rest, and leave it out when they write.
 */
final class OrbitChangeFormat {
    /** Format 2 has this many bytes for each of its samples of the mean elements, and for their scatters. */
    private static final int OLD_SAMPLE_BYTES = 40;

    private static final int OLD_SCATTER_BYTES = 20;

    private OrbitChangeFormat() {}

    static void writeBurn(OrbitChangeDetector detector, FieldWriter out) {
        Optional<Step> burn =
                detector.search().isInBurn() ? detector.search().shortTerm().step() : Optional.empty();
        out.putFlag(burn.isPresent());
        burn.ifPresent(step -> out.putLong(step.startTaiUs())
                .putLong(step.endTaiUs())
                .putVector(step.changeKmS().toLocalImpulse())
                .putDouble(step.secularKmS())
                .putBits(true));
    }

    /** Returns a detector that knows only the burn in the track's body. */
    static OrbitChangeDetector readBurn(FieldReader in) {
        if (!in.getFlag()) {
            return OrbitChangeDetector.INITIAL;
        }
        Step step = new Step(in.getLong(), in.getLong(), Quantities.ofLocalImpulse(in.getVector()), in.getDouble());
        return new OrbitChangeDetector(
                Optional.empty(),
                StepSearch.NONE.withShortTerm(StepTest.within(step, in.getBits()[0])),
                ChangeClassifier.NONE,
                ReentryForecast.NONE);
    }

    static void write(OrbitChangeDetector detector, FieldWriter out) {
        ChangeClassifier classifier = detector.classifier();
        // Format 2 begins with its own sampler, which is left empty, and ends with a flag for its own search.
        out.putBits(false).putLong(0).putDouble(0).putFlag(classifier.thrust().isPresent());
        classifier.thrust().ifPresent(arc -> arc.write(out));
        detector.reentry().write(out);
        out.putFlag(false);

        out.putBits(
                detector.sampler().isPresent(),
                classifier.namedUntilTaiUs() != Long.MIN_VALUE || classifier.jumpTaiUs() != Long.MIN_VALUE);
        detector.sampler().ifPresent(sampler -> sampler.write(out));
        detector.search().write(out);
        if (!classifier.withThrust(Optional.empty()).equals(ChangeClassifier.NONE)) {
            out.putLong(classifier.namedUntilTaiUs())
                    .putLong(classifier.jumpTaiUs())
                    .putFloat(classifier.jumpKmS());
        }
    }

    /** Adds a section to what the track's body gave. */
    static OrbitChangeDetector read(OrbitChangeDetector body, FieldReader in) {
        boolean sampled = in.getBits()[0];
        in.skip(Long.BYTES + Double.BYTES);
        if (sampled) {
            AxisSample.read(in);
        }
        ChangeClassifier classifier =
                ChangeClassifier.NONE.withThrust(in.getFlag() ? Optional.of(ThrustArc.read(in)) : Optional.empty());
        ReentryForecast reentry = ReentryForecast.read(in);
        if (in.getFlag()) {
            return new OrbitChangeDetector(
                    Optional.empty(),
                    readOldStep(in).map(body.search()::withLongTerm).orElse(body.search()),
                    classifier,
                    reentry);
        }
        if (!in.hasMore()) {
            return new OrbitChangeDetector(Optional.empty(), body.search(), classifier, reentry);
        }
        boolean[] has = in.getBits();
        return new OrbitChangeDetector(
                has[0] ? Optional.of(ElementSampler.read(in)) : Optional.empty(),
                StepSearch.read(in),
                has[1]
                        ? new ChangeClassifier(classifier.thrust(), in.getLong(), in.getLong(), in.getFloat())
                        : classifier,
                reentry);
    }

    /** Format 2 adds up the tests that show a step in a sparse feed, and a step shows in three. */
    private static Optional<StepTest> readOldStep(FieldReader in) {
        int samples = in.getByte();
        in.skip(1);
        if (!in.getBits()[0]) {
            return Optional.empty();
        }
        in.skip(samples * OLD_SAMPLE_BYTES + OLD_SCATTER_BYTES);
        long startTaiUs = in.getLong();
        long endTaiUs = in.getLong();
        Quantities sumKmS = Quantities.of(index -> in.getDouble());
        return Optional.of(StepTest.within(
                new Step(startTaiUs, endTaiUs, Quantities.ZERO.plus(1f / Math.min(3, in.getInt()), sumKmS), 0), true));
    }
}
