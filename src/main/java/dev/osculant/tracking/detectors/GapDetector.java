package dev.osculant.tracking.detectors;

import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.encoding.FieldReader;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Raises TRACK_GAP when a feed resumes after a silence, and clears it when late states have filled it.
 *
 * @param open the latest gaps that have not been filled, oldest first
 */
record GapDetector(List<Gap> open) implements Detector {
    static final GapDetector INITIAL = new GapDetector(List.of());

    /** Each takes 18 bytes of the stored track. An older gap is forgotten, and so never cleared. */
    private static final int MAX_OPEN_GAPS = 32;
    /** A gap with more separate holes than this is forgotten too, which keeps the stored section within its limit. */
    private static final int MAX_HOLES = 120;

    private static final double HOUR_S = 3600;
    private static final double DAY_S = 86_400;

    /** The time between two states. */
    record Span(long startTaiUs, long endTaiUs) {

        boolean holds(long taiUs) {
            return taiUs > startTaiUs && taiUs < endTaiUs;
        }
    }

    /** A gap as its alert gave it, and the parts of it that are still long enough to be gaps themselves. */
    record Gap(Span window, List<Span> holes) {

        Gap filledBy(LateArrival late) {
            long taiUs = late.state().taiUs();
            List<Span> rest = new ArrayList<>();
            for (Span hole : holes) {
                if (hole.holds(taiUs)) {
                    Stream.of(new Span(hole.startTaiUs(), taiUs), new Span(taiUs, hole.endTaiUs()))
                            .filter(part -> (part.endTaiUs() - part.startTaiUs()) / 1e6 > late.shortestGapS())
                            .forEach(rest::add);
                } else {
                    rest.add(hole);
                }
            }
            return new Gap(window, List.copyOf(rest));
        }
    }

    @Override
    public GapDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return step.opensGap()
                ? raise(step.arc().from(), step.to(), "its passages in between are inferred", events)
                : this;
    }

    @Override
    public GapDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return end.opensGap() ? raise(end.last(), end.next().orElseThrow(), "its track restarts", events) : this;
    }

    @Override
    public GapDetector late(LateArrival late, EventCollector events) {
        List<Gap> rest = new ArrayList<>();
        for (Gap gap : open) {
            Gap filled = gap.window().holds(late.state().taiUs()) ? gap.filledBy(late) : gap;
            Span window = gap.window();
            if (filled.holes().isEmpty()) {
                events.alert(Alert.Kind.TRACK_GAP, window.endTaiUs())
                        .window(window.startTaiUs(), window.endTaiUs())
                        .clear("%s's states from %s to %s have come late; a replay would use them."
                                .formatted(
                                        events.satelliteId(),
                                        events.utcText(window.startTaiUs()),
                                        events.utcText(window.endTaiUs())));
            } else if (filled.holes().size() <= MAX_HOLES) {
                rest.add(filled);
            }
        }
        return new GapDetector(List.copyOf(rest));
    }

    private GapDetector raise(TimedState from, TimedState to, String consequence, EventCollector events) {
        double seconds = from.secondsUntil(to);
        String length = seconds < 2 * DAY_S
                ? String.format(Locale.ROOT, "%.1f hours", seconds / HOUR_S)
                : String.format(Locale.ROOT, "%.1f days", seconds / DAY_S);
        events.alert(Alert.Kind.TRACK_GAP, to.taiUs())
                .window(from.taiUs(), to.taiUs())
                .raise("%s sent no states for %s, from %s to %s; %s."
                        .formatted(
                                events.satelliteId(),
                                length,
                                events.utcText(from.taiUs()),
                                events.utcText(to.taiUs()),
                                consequence));
        Span window = new Span(from.taiUs(), to.taiUs());
        return new GapDetector(Stream.concat(open.stream(), Stream.of(new Gap(window, List.of(window))))
                .skip(Math.max(0, open.size() + 1 - MAX_OPEN_GAPS))
                .toList());
    }

    /** A gap that nothing has been sent into is its own one hole, and is stored with none. */
    @Override
    public void write(FieldWriter out) {
        out.putByte(open.size());
        for (Gap gap : open) {
            List<Span> holes = gap.holes().equals(List.of(gap.window())) ? List.of() : gap.holes();
            out.putLong(gap.window().startTaiUs())
                    .putLong(gap.window().endTaiUs())
                    .putShort(holes.size());
            holes.forEach(hole -> out.putLong(hole.startTaiUs()).putLong(hole.endTaiUs()));
        }
    }

    static GapDetector read(FieldReader in) {
        Supplier<Span> spans = () -> new Span(in.getLong(), in.getLong());
        List<Gap> gaps = new ArrayList<>();
        for (int count = in.getByte(); count > 0; count--) {
            Span window = spans.get();
            List<Span> holes = new ArrayList<>();
            for (int rest = in.getShort(); rest > 0; rest--) {
                holes.add(spans.get());
            }
            gaps.add(new Gap(window, holes.isEmpty() ? List.of(window) : List.copyOf(holes)));
        }
        return new GapDetector(List.copyOf(gaps));
    }
}
