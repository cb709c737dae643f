package dev.osculant.tracking.sorting;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.conversion.InertialState;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Covariance;
import dev.osculant.reference.ReferenceFrame;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A list of states as bytes, about 70 for each without a covariance. It is stored by the service and by an unfinished replay, so a change
 * takes a new version and keeps the reader of the old one.
 */
public final class StateBlocks {
    private static final int VERSION = 1;
    private static final int EXPECTED_STATE_BYTES = 80;

    private StateBlocks() {}

    /** A state's id, frame, centre and mu are written only where they differ from those of the state before. */
    public static byte[] encode(List<SentState> states) {
        FieldWriter out = new FieldWriter(EXPECTED_STATE_BYTES * (states.size() + 1)).putByte(VERSION);
        InertialState previous = null;
        for (SentState sent : states) {
            InertialState state = sent.state();
            boolean newId = previous == null || !previous.satelliteId().equals(state.satelliteId());
            boolean newLabels = previous == null
                    || previous.frame() != state.frame()
                    || !previous.center().equals(state.center())
                    || previous.muKm3S2() != state.muKm3S2();
            Covariance covariance = state.covariance();
            out.putBits(newId, newLabels, covariance != null);
            if (newId) {
                out.putBytes(state.satelliteId().getBytes(UTF_8));
            }
            if (newLabels) {
                out.putBytes(state.frame().name().getBytes(UTF_8))
                        .putBytes(state.center().getBytes(UTF_8));
                out.putDouble(state.muKm3S2());
            }
            out.putLong(state.epochUs())
                    .putVector(state.state().positionKm())
                    .putVector(state.state().velocityKmS());
            out.putLong(sent.sent().timestampMs()).putLong(sent.sent().offset());
            if (covariance != null) {
                covariance.lowerTriangle().forEach(out::putDouble);
            }
            previous = state;
        }
        return out.toBytes();
    }

    /**
     * Reads what {@link #encode} wrote.
     *
     * @throws IllegalStateException if it has the format of a later release
     */
    public static List<SentState> decode(byte[] block) {
        FieldReader in = new FieldReader(ByteBuffer.wrap(block));
        int version = in.getByte();
        if (version != VERSION) {
            throw new IllegalStateException("Stored states have format " + version
                    + ", but this release reads only up to " + VERSION + ". Run the newer release that wrote them.");
        }
        List<SentState> states = new ArrayList<>();
        String satelliteId = "";
        ReferenceFrame frame = ReferenceFrame.EME2000;
        String center = "";
        double muKm3S2 = 0;
        while (in.hasMore()) {
            boolean[] flags = in.getBits();
            if (flags[0]) {
                satelliteId = new String(in.getBytes(), UTF_8);
            }
            if (flags[1]) {
                frame = ReferenceFrame.valueOf(new String(in.getBytes(), UTF_8));
                center = new String(in.getBytes(), UTF_8);
                muKm3S2 = in.getDouble();
            }
            long epochUs = in.getLong();
            CartesianState state = CartesianState.of(in.getVector(), in.getVector());
            SendOrder sent = new SendOrder(in.getLong(), in.getLong());
            Covariance covariance = flags[2]
                    ? Covariance.ofLowerTriangle(Stream.generate(in::getDouble)
                                    .limit(Covariance.TERMS)
                                    .toList())
                            .orElseThrow()
                    : null;
            states.add(new SentState(
                    new InertialState(satelliteId, epochUs, state, frame, center, muKm3S2, covariance), sent));
        }
        return states;
    }
}
