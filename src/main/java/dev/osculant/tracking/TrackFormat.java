package dev.osculant.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.orbit.CartesianState;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.tracking.detectors.DetectorFormat;
import dev.osculant.tracking.detectors.Detectors;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.noise.FeedErrors;
import dev.osculant.tracking.noise.ForceModelSelector;
import dev.osculant.tracking.noise.KinematicInconsistency;
import dev.osculant.tracking.noise.NoiseEstimate;
import dev.osculant.tracking.noise.ResidualStatistics;
import dev.osculant.tracking.noise.Sampling;
import dev.osculant.tracking.ordering.FingerprintCursor;
import dev.osculant.tracking.ordering.PendingStates;
import dev.osculant.tracking.ordering.TrackHead;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A track as stored bytes: a version, the body of format 1, and then a section for each detector that the body has no
 * place for. Stored tracks must open in every later release, so the body cannot change without a new version and a
 * reader for the old one. A new detector changes nothing here: see {@link DetectorFormat}.
 */
public final class TrackFormat {
    private static final byte VERSION = 1;
    /** By their stored number, which the order of the enum must not decide. */
    private static final List<ReferenceFrame> FRAMES = List.of(
            ReferenceFrame.EME2000,
            ReferenceFrame.GCRF,
            ReferenceFrame.ICRF,
            ReferenceFrame.TEME,
            ReferenceFrame.TOD,
            ReferenceFrame.MOD,
            ReferenceFrame.ECLIPJ2000);

    /** Without its states. */
    private static final int EXPECTED_BODY_BYTES = 700;

    /** The tag of the one section that is no detector's. */
    private static final char FEED_ERRORS_TAG = 't';
    /** With the name of a planet as its centre. */
    private static final int EXPECTED_STATE_BYTES = 85;

    private TrackFormat() {}

    /** About the length of {@link #toBytes}, and far quicker to find. */
    public static int expectedSize(Track track) {
        int states = 1 + track.pending().held().size() + track.pending().late().size();
        return EXPECTED_BODY_BYTES + states * EXPECTED_STATE_BYTES;
    }

    public static byte[] toBytes(Track track) {
        TrackHead head = track.state().head();
        Detectors detectors = track.state().detectors();
        FingerprintCursor cursor = track.state().fingerprints();
        FieldWriter out = new FieldWriter(expectedSize(track));
        out.putInt(head.number()).putLong(head.firstTaiUs());
        writeState(head.last(), out);
        writeNoise(head.noise(), out);
        DetectorFormat.CURRENT.writeBody(detectors, out);
        out.putShort(cursor.nextSlot()).putByte(cursor.statesSince()).putLong(cursor.lastTaiUs());
        writeStates(track.pending().held(), out);
        out.putByte(track.pending().droppedInARow());
        writeStates(track.pending().late(), out);
        DetectorFormat.CURRENT.writeSections(detectors, out);
        writeFeedErrors(head, track.pending(), out);
        byte[] block = out.toBytes();
        return ByteBuffer.allocate(1 + block.length).put(VERSION).put(block).array();
    }

    /**
     * Reads all that remains of the buffer, as {@link #toBytes} wrote it in this release or an earlier one.
     *
     * @throws IllegalStateException if it has the format of a later release
     */
    public static Track read(ByteBuffer bytes) {
        byte version = bytes.get();
        if (version != VERSION) {
            throw new IllegalStateException("A stored track has format " + version
                    + ", but this release reads only up to " + VERSION + ". Run the newer release that wrote it.");
        }
        FieldReader in = new FieldReader(bytes);
        TrackHead head = new TrackHead(in.getInt(), in.getLong(), readState(in), readNoise(in));
        Detectors body = DetectorFormat.CURRENT.readBody(in);
        FingerprintCursor cursor = new FingerprintCursor(in.getShort(), in.getByte(), in.getLong());
        PendingStates pending = new PendingStates(readStates(in), in.getByte(), readStates(in));
        Map<Character, FieldReader> others = new HashMap<>(2);
        Detectors detectors = DetectorFormat.CURRENT.readSections(body, in, others::put);
        FieldReader errors = others.get(FEED_ERRORS_TAG);
        if (errors != null) {
            head = new TrackHead(
                    head.number(),
                    head.firstTaiUs(),
                    head.last().withSigmaKmS(errors.getFloat()),
                    head.noise().with(new FeedErrors(errors.getFloat(), errors.getFloat())));
            pending = new PendingStates(
                    withSigmas(pending.held(), errors), pending.droppedInARow(), withSigmas(pending.late(), errors));
        }
        return new Track(new TrackState(head, detectors, cursor), pending);
    }

    /** The body has no place for the {@link FeedErrors}, or for the sigmas of its states. */
    private static void writeFeedErrors(TrackHead head, PendingStates pending, FieldWriter out) {
        List<TimedState> states = pending.equals(PendingStates.NONE)
                ? List.of()
                : Stream.concat(pending.held().stream(), pending.late().stream())
                        .toList();
        FeedErrors errors = head.noise().errors();
        if (!errors.equals(FeedErrors.NONE) || head.last().sigmaKmS() > 0 || !states.isEmpty()) {
            FieldWriter section = new FieldWriter(Float.BYTES * (3 + states.size()))
                    .putFloat(head.last().sigmaKmS())
                    .putFloat(errors.timingS())
                    .putFloat(errors.statedKmS());
            states.forEach(state -> section.putFloat(state.sigmaKmS()));
            out.putByte(FEED_ERRORS_TAG).putBytes(section.toBytes());
        }
    }

    private static List<TimedState> withSigmas(List<TimedState> states, FieldReader in) {
        return states.stream().map(state -> state.withSigmaKmS(in.getFloat())).toList();
    }

    private static void writeNoise(NoiseEstimate noise, FieldWriter out) {
        Sampling sampling = noise.sampling();
        ResidualStatistics statistics = noise.statistics();
        KinematicInconsistency inconsistency = noise.inconsistency();
        out.putShort(statistics.steps());
        out.putFloat(sampling.usualStepS()).putFloat(sampling.lastStepS());
        out.putVector(sampling.lastResidualKmS()).putFlag(sampling.lastWasGap());
        out.putByte(noise.vote().twoBodyLead());
        out.putFloat(statistics.scatterKm2S2()).putFloat(statistics.noiseKm2S2());
        out.putFloat(statistics.perturbationRatio()).putFloat(statistics.positionKm2());
        out.putVector(inconsistency.lastKmS());
        out.putFloat(inconsistency.covarianceKm2S2()).putFloat(inconsistency.peakKmS());
    }

    private static NoiseEstimate readNoise(FieldReader in) {
        int steps = in.getShort();
        return new NoiseEstimate(
                new Sampling(in.getFloat(), in.getFloat(), in.getVector(), in.getFlag()),
                new ForceModelSelector(in.getByte()),
                new ResidualStatistics(steps, in.getFloat(), in.getFloat(), in.getFloat(), in.getFloat()),
                new KinematicInconsistency(in.getVector(), in.getFloat(), in.getFloat()),
                FeedErrors.NONE);
    }

    private static void writeStates(List<TimedState> states, FieldWriter out) {
        out.putShort(states.size());
        for (TimedState state : states) {
            writeState(state, out);
        }
    }

    private static List<TimedState> readStates(FieldReader in) {
        TimedState[] states = new TimedState[in.getShort()];
        Arrays.setAll(states, index -> readState(in));
        return List.of(states);
    }

    private static void writeState(TimedState timed, FieldWriter out) {
        out.putLong(timed.taiUs())
                .putVector(timed.state().positionKm())
                .putVector(timed.state().velocityKmS());
        out.putByte(FRAMES.indexOf(timed.frame()))
                .putDouble(timed.muKm3S2())
                .putBytes(timed.center().getBytes(UTF_8));
    }

    private static TimedState readState(FieldReader in) {
        long taiUs = in.getLong();
        CartesianState state = CartesianState.of(in.getVector(), in.getVector());
        ReferenceFrame frame = FRAMES.get(in.getByte());
        double muKm3S2 = in.getDouble();
        return new TimedState(taiUs, state, frame, new String(in.getBytes(), UTF_8), muKm3S2);
    }
}
