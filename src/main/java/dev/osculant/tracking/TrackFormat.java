package dev.osculant.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.ReferenceFrame;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A track as stored bytes, led by a version. Stored tracks must open in every later release, so a change to this
 * layout takes a new version number and keeps the reader of the old one.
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

    private TrackFormat() {}

    /** At least as many bytes as {@link #write} takes. */
    public static int maxSize(Track track) {
        int size = 440 + maxSize(track.course().last());
        for (Fix fix : track.held()) {
            size += maxSize(fix);
        }
        for (Fix fix : track.late()) {
            size += maxSize(fix);
        }
        return size;
    }

    private static int maxSize(Fix fix) {
        return 70 + 3 * fix.center().length();
    }

    public static void write(Track track, ByteBuffer out) {
        Course course = track.course();
        Conditions conditions = course.conditions();
        Lap lap = course.revolutions().lap();
        Burn burn = course.burn();
        out.put(VERSION)
                .put(flags(
                        course.afterGap(),
                        course.passages().armed(),
                        conditions.low(),
                        conditions.impact(),
                        conditions.open(),
                        lap != null,
                        burn != null));
        out.putInt(course.number()).putLong(course.firstTaiUs());
        putFix(out, course.last());
        Feed feed = course.feed();
        out.putShort((short) feed.steps()).putFloat(feed.usualStepS()).putFloat(feed.lastStepS());
        putVector(out, feed.lastKickKmS());
        out.put((byte) feed.twoBodyVotes())
                .putFloat(feed.scatterVariance())
                .putFloat(feed.noiseVariance())
                .putFloat(feed.roughnessVariance())
                .putFloat(feed.positionVariance());
        putVector(out, feed.bias().lastKmS());
        out.putFloat(feed.bias().covariance()).putFloat(feed.bias().peakKmS());
        out.putLong(course.passages().count())
                .putLong(course.passages().lastTaiUs())
                .putLong(course.passages().nextTaiUs());
        out.putLong(course.revolutions().count());
        if (lap != null) {
            out.put(flags(lap.equatorial(), lap.inferred(), lap.disturbed()))
                    .putLong(lap.startTaiUs())
                    .putDouble(lap.axisKmS())
                    .putDouble(lap.energyS());
            putVector(out, lap.eccentricityS());
            putVector(out, lap.normalS());
            out.putDouble(lap.minRadiusKm()).putLong(lap.minRadiusTaiUs()).putDouble(lap.maxRadiusKm());
        }
        EnergyTrend trend = course.revolutions().trend();
        out.put((byte) trend.fitted())
                .putDouble(trend.level())
                .putDouble(trend.drift())
                .put((byte) trend.sampled())
                .putDouble(trend.variance())
                .putDouble(trend.pending())
                .putLong(trend.windowStartTaiUs())
                .putLong(trend.pendingStartTaiUs());
        if (burn != null) {
            out.putLong(burn.startTaiUs()).putLong(burn.endTaiUs());
            putVector(out, burn.sumKmS());
            out.putDouble(burn.steadyKmS()).put(flags(burn.certain()));
        }
        out.putShort((short) course.trail().nextSlot())
                .put((byte) course.trail().statesSince())
                .putLong(course.trail().lastTaiUs());
        putFixes(out, track.held());
        out.put((byte) track.strikes());
        putFixes(out, track.late());
    }

    /**
     * Reads what {@link #write} wrote, in this release or an earlier one.
     *
     * @throws IllegalStateException if a later release wrote it
     */
    public static Track read(ByteBuffer in) {
        byte version = in.get();
        if (version != VERSION) {
            throw new IllegalStateException("A stored track has format " + version
                    + ", but this release reads only up to " + VERSION + ". Run the newer release that wrote it.");
        }
        byte flags = in.get();
        int number = in.getInt();
        long firstTaiUs = in.getLong();
        Fix last = getFix(in);
        Feed feed = new Feed(
                in.getShort(),
                in.getFloat(),
                in.getFloat(),
                getVector(in),
                in.get(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                in.getFloat(),
                new Bias(getVector(in), in.getFloat(), in.getFloat()));
        PassageWatch passages = new PassageWatch(in.getLong(), flag(flags, 1), in.getLong(), in.getLong());
        RevolutionWatch revolutions = new RevolutionWatch(
                in.getLong(),
                flag(flags, 5) ? getLap(in) : null,
                new EnergyTrend(
                        in.get(),
                        in.getDouble(),
                        in.getDouble(),
                        in.get(),
                        in.getDouble(),
                        in.getDouble(),
                        in.getLong(),
                        in.getLong()));
        Burn burn = flag(flags, 6)
                ? new Burn(in.getLong(), in.getLong(), getVector(in), in.getDouble(), flag(in.get(), 0))
                : null;
        Course course = new Course(
                number,
                firstTaiUs,
                last,
                flag(flags, 0),
                feed,
                passages,
                revolutions,
                new Conditions(flag(flags, 2), flag(flags, 3), flag(flags, 4)),
                burn,
                new Trail(in.getShort(), in.get(), in.getLong()));
        return new Track(course, getFixes(in), in.get(), getFixes(in));
    }

    private static Lap getLap(ByteBuffer in) {
        byte flags = in.get();
        return new Lap(
                in.getLong(),
                flag(flags, 0),
                flag(flags, 1),
                flag(flags, 2),
                in.getDouble(),
                in.getDouble(),
                getVector(in),
                getVector(in),
                in.getDouble(),
                in.getLong(),
                in.getDouble());
    }

    private static void putFixes(ByteBuffer out, List<Fix> fixes) {
        out.putShort((short) fixes.size());
        for (Fix fix : fixes) {
            putFix(out, fix);
        }
    }

    private static List<Fix> getFixes(ByteBuffer in) {
        Fix[] fixes = new Fix[in.getShort()];
        for (int index = 0; index < fixes.length; index++) {
            fixes[index] = getFix(in);
        }
        return List.of(fixes);
    }

    private static void putFix(ByteBuffer out, Fix fix) {
        byte[] center = fix.center().getBytes(UTF_8);
        out.putLong(fix.taiUs());
        putVector(out, fix.state().positionKm());
        putVector(out, fix.state().velocityKmS());
        out.put((byte) FRAMES.indexOf(fix.frame()))
                .putDouble(fix.muKm3S2())
                .putShort((short) center.length)
                .put(center);
    }

    private static Fix getFix(ByteBuffer in) {
        long taiUs = in.getLong();
        CartesianState state = CartesianState.of(getVector(in), getVector(in));
        ReferenceFrame frame = FRAMES.get(in.get());
        double mu = in.getDouble();
        byte[] center = new byte[in.getShort()];
        in.get(center);
        return new Fix(taiUs, state, frame, new String(center, UTF_8), mu);
    }

    private static void putVector(ByteBuffer out, Vector3 vector) {
        out.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
    }

    private static Vector3 getVector(ByteBuffer in) {
        return new Vector3(in.getDouble(), in.getDouble(), in.getDouble());
    }

    private static byte flags(boolean... values) {
        int flags = 0;
        for (int bit = 0; bit < values.length; bit++) {
            flags |= values[bit] ? 1 << bit : 0;
        }
        return (byte) flags;
    }

    private static boolean flag(byte flags, int bit) {
        return ((flags >> bit) & 1) != 0;
    }
}
