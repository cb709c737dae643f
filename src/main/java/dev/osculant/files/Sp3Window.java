package dev.osculant.files;

import static java.util.Objects.requireNonNull;

import dev.osculant.conversion.ErrorCode;
import dev.osculant.conversion.Reading;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.files.Lines.Line;
import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Vector3;
import dev.osculant.reference.Body;
import dev.osculant.reference.ReferenceFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The epochs of an SP3 file around the one being passed on, from which velocities are checked or derived. */
final class Sp3Window {
    /** A polynomial through eleven points is the usual one for GNSS orbits at 15 minutes. */
    private static final int POINTS = 11;

    private static final int MIN_POINTS = 5;
    private static final double DM_PER_KM = 1e4;

    /** A derived velocity must agree this well, relative to its size, with one from a point fewer. */
    private static final double MAX_DISAGREEMENT = 1e-4;

    /** One satellite at one epoch. The velocity is as written, nominally in dm/s. */
    record Sample(Line line, Vector3 positionKm, @Nullable Vector3 velocity) {}

    private record Epoch(long utcUs, long taiUs, Map<String, Sample> samples) {}

    private final Input input;
    private final String frame;
    private final String center;
    private final Vector3 spinRadS;
    private final List<Epoch> epochs = new ArrayList<>();
    private int next;
    private double velocityUnitsPerKm;

    Sp3Window(Input input, String frame, String center) {
        this.input = input;
        this.frame = frame;
        this.center = center;
        this.spinRadS =
                new Vector3(0, 0, ReferenceFrame.named(frame) == ReferenceFrame.ITRF ? Body.EARTH_SPIN_RAD_S : 0);
    }

    void add(long utcUs, Map<String, Sample> samples) {
        epochs.add(new Epoch(utcUs, input.options().leapSeconds().toTai(utcUs), samples));
        if (epochs.size() - next >= POINTS) {
            emitNext();
        }
    }

    void finish() {
        while (next < epochs.size()) {
            emitNext();
        }
    }

    private void emitNext() {
        Epoch epoch = epochs.get(next);
        epoch.samples()
                .forEach((id, sample) -> input.row(
                        sample.line().number(), sample.line().text(), () -> stateOf(id, sample, epoch.utcUs())));
        if (++next == POINTS) {
            epochs.remove(0);
            next--;
        }
    }

    private Reading stateOf(String id, Sample sample, long utcUs) {
        Vector3 written = sample.velocity();
        try {
            Vector3 velocity = written == null ? derivedVelocity(id) : inKmS(written, sample.line());
            return new SatelliteState(
                    input.satellite(id),
                    utcUs,
                    CartesianState.of(sample.positionKm(), velocity),
                    frame,
                    center,
                    input.mu(null));
        } catch (BadRowException bad) {
            return input.rejection(bad, sample.line().number(), id, utcUs);
        }
    }

    private Vector3 inKmS(Vector3 written, Line line) {
        if (velocityUnitsPerKm == 0) {
            velocityUnitsPerKm = unitShownByPositions(line);
        }
        double perKm = velocityUnitsPerKm == 0 ? DM_PER_KM : velocityUnitsPerKm;
        return new Vector3(written.x() / perKm, written.y() / perKm, written.z() / perKm);
    }

    /** The power of ten that makes most mean velocities match their change of position, or 0 if there are no pairs. */
    private double unitShownByPositions(Line line) {
        int pairs = 0;
        int[] votes = new int[8];
        for (int index = 1; index < epochs.size(); index++) {
            Epoch earlier = epochs.get(index - 1);
            double seconds = (epochs.get(index).taiUs() - earlier.taiUs()) / 1e6;
            for (Map.Entry<String, Sample> entry : epochs.get(index).samples().entrySet()) {
                Sample from = earlier.samples().get(entry.getKey());
                Sample to = entry.getValue();
                if (from != null && from.velocity() != null && to.velocity() != null && seconds > 0) {
                    pairs++;
                    Vector3 chord = to.positionKm().minus(from.positionKm()).times(1 / seconds);
                    Vector3 mean = from.velocity().plus(to.velocity()).times(0.5);
                    double turn = to.velocity().minus(from.velocity()).length() / mean.length();
                    for (int power = 0; power < votes.length; power++) {
                        double allowed = Math.min(0.5, 0.002 + turn * turn / 4) * chord.length();
                        votes[power] += chord.plus(-Math.pow(10, -power), mean).length() <= allowed ? 1 : 0;
                    }
                }
            }
        }
        if (pairs == 0) {
            input.note(
                    "There are too few epochs to check the velocities against the positions: assuming dm/s, as SP3 says.");
            return 0;
        }
        for (int power = 0; power < votes.length; power++) {
            if (2 * votes[power] > pairs) {
                double perKm = Math.pow(10, power);
                if (perKm != DM_PER_KM) {
                    String unit = power == 3 ? "m/s" : power == 0 ? "km/s" : "units of 1e-" + power + " km/s";
                    input.note("The velocities are in " + unit
                            + ", not the dm/s of SP3, as the positions show. They have been corrected.");
                }
                return perKm;
            }
        }
        throw input.refusal(
                line.number(),
                "The velocities contradict the positions in any unit; they may be in another frame."
                        + " Remove the V records to have velocities derived from the positions.");
    }

    private Vector3 derivedVelocity(String id) {
        input.note("The file has positions without velocities: these are derived by interpolation over " + POINTS
                + " epochs.");
        int first = next;
        int last = next;
        for (int round = 0; round < POINTS; round++) {
            first -= last - first + 1 < POINTS && continues(id, first - 1, first) ? 1 : 0;
            last += last - first + 1 < POINTS && continues(id, last, last + 1) ? 1 : 0;
        }
        if (last - first + 1 >= MIN_POINTS) {
            Vector3 inertial = slope(id, first, last);
            Vector3 rougher = next - first > last - next ? slope(id, first + 1, last) : slope(id, first, last - 1);
            if (inertial.minus(rougher).length() <= MAX_DISAGREEMENT * inertial.length()) {
                return inertial.minus(spinRadS.cross(position(id, next)));
            }
        }
        throw new BadRowException(
                ErrorCode.MISSING_FIELD,
                "There is no velocity, and the positions of " + id
                        + " near this one are too few or too rough to derive it from.");
    }

    private boolean continues(String id, int earlier, int later) {
        return earlier >= 0
                && later < epochs.size()
                && epochs.get(earlier).taiUs() < epochs.get(later).taiUs()
                && epochs.get(earlier).samples().containsKey(id)
                && epochs.get(later).samples().containsKey(id);
    }

    /** The derivative of Lagrange's polynomial at the current epoch, on axes that do not turn with the Earth. */
    private Vector3 slope(String id, int first, int last) {
        Vector3 here = position(id, next);
        Vector3 slope = Vector3.ZERO;
        for (int node = first; node <= last; node++) {
            if (node != next) {
                double weight = 1 / secondsTo(node);
                for (int other = first; other <= last; other++) {
                    weight *= other == node || other == next
                            ? 1
                            : secondsTo(other) / (secondsTo(other) - secondsTo(node));
                }
                Vector3 fixed = position(id, node);
                double cos = Math.cos(spinRadS.z() * secondsTo(node));
                double sin = Math.sin(spinRadS.z() * secondsTo(node));
                slope = slope.plus(
                        weight,
                        new Vector3(cos * fixed.x() - sin * fixed.y(), sin * fixed.x() + cos * fixed.y(), fixed.z())
                                .minus(here));
            }
        }
        return slope;
    }

    private Vector3 position(String id, int index) {
        return requireNonNull(epochs.get(index).samples().get(id)).positionKm();
    }

    private double secondsTo(int index) {
        return (epochs.get(index).taiUs() - epochs.get(next).taiUs()) / 1e6;
    }
}
