package dev.osculant.tracking.detectors;

import dev.osculant.tracking.arcs.Arc;
import dev.osculant.tracking.arcs.GapArc;
import dev.osculant.tracking.decay.ReentryForecast;
import dev.osculant.tracking.dynamics.TimedState;
import dev.osculant.tracking.elements.AxisChange;
import dev.osculant.tracking.elements.ElementSampler;
import dev.osculant.tracking.elements.Increment;
import dev.osculant.tracking.elements.MeanElements;
import dev.osculant.tracking.encoding.FieldWriter;
import dev.osculant.tracking.events.Alert;
import dev.osculant.tracking.events.AlertThresholds;
import dev.osculant.tracking.events.EventCollector;
import dev.osculant.tracking.maneuvers.Change;
import dev.osculant.tracking.maneuvers.ChangeClassifier;
import dev.osculant.tracking.maneuvers.StepSearch;
import dev.osculant.tracking.maneuvers.Surroundings;
import dev.osculant.tracking.noise.GatedArc;
import dev.osculant.tracking.noise.NoiseEstimate;
import dev.osculant.tracking.noise.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Watches the quantities that an orbit keeps. One sampler feeds the search for steps, the classifier that names them, and
 * the forecast of a re-entry.
 *
 * @param sampler empty until the feed's noise is known, and after an interruption
 */
record OrbitChangeDetector(
        Optional<ElementSampler> sampler, StepSearch search, ChangeClassifier classifier, ReentryForecast reentry)
        implements Detector {
    static final OrbitChangeDetector INITIAL =
            new OrbitChangeDetector(Optional.empty(), StepSearch.NONE, ChangeClassifier.NONE, ReentryForecast.NONE);

    @Override
    public OrbitChangeDetector after(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        return over(step.gated(), step.noise(), thresholds, events);
    }

    private OrbitChangeDetector over(
            GatedArc gated, NoiseEstimate noise, AlertThresholds thresholds, EventCollector events) {
        if (gated.noise().isWarmingUp()) {
            return this;
        }
        TimedState at = gated.arc().to();
        ElementSampler.Sampled sampled = sampler.orElseGet(
                        () -> ElementSampler.startingAt(gated.arc().from(), gated))
                .after(gated, search.unwantedKmS(gated));
        if (!sampled.sampler().isFinite()) {
            return interrupted();
        }

        List<Change> changes = new ArrayList<>(0);
        boolean gap = gated.arc() instanceof GapArc;
        StepSearch nextSearch = gap ? search.withShortTermEnded(changes::add) : search;
        for (Increment increment : sampled.shortTerm()) {
            nextSearch = nextSearch.afterShortTerm(increment, gated, thresholds, changes::add);
        }
        OrbitChangeDetector next = new OrbitChangeDetector(
                Optional.of(sampled.sampler()),
                nextSearch,
                classifier.after(gated),
                changes.isEmpty() ? reentry : reentry.refitted());
        if (Double.isInfinite(at.periodS() + gated.arc().from().periodS())) {
            // An open orbit has no revolutions to compare, so across a gap the gate decides alone.
            if (gap && gated.verdict() == GatedArc.Verdict.MANEUVER) {
                changes.add(new Change(gated.arc().from().taiUs(), at.taiUs(), gated.velocityResidualKmS(), 0));
            }
            return next.naming(changes, at, noise, thresholds, events).withoutOrbit(at, events);
        }
        for (Increment increment : sampled.revolutions()) {
            next = next.afterRevolution(increment, gated, thresholds, changes, events);
        }
        if (gap && !gated.noise().sampling().isSparse(gated.arc())) {
            // The gate has held a dense feed's first state after a gap until others bore it out, so a large step need
            // not wait.
            next.search.stepUpTo(at).ifPresent(changes::add);
        }
        return next.naming(changes, at, noise, thresholds, events);
    }

    private OrbitChangeDetector afterRevolution(
            Increment increment,
            GatedArc gated,
            AlertThresholds thresholds,
            List<Change> changes,
            EventCollector events) {
        Arc arc = gated.arc();
        MeanElements orbit = MeanElements.of(arc.to(), arc.dynamics().gravity());
        if (!orbit.isEllipse()
                || increment.from().energyKm2S2() >= 0
                || increment.to().energyKm2S2() >= 0) {
            return withoutOrbit(arc.to(), events);
        }
        Sampling sampling = gated.noise().sampling();
        Surroundings around = new Surroundings(
                arc.to(),
                orbit,
                sampling.usualStepS(),
                sampling.isSparse(arc),
                gated.noise().perturbationScale(),
                thresholds.maneuverMargin());
        AxisChange size = new AxisChange(
                around.axisOf(increment.from()),
                around.axisOf(increment.to()),
                orbit,
                arc.to(),
                gated.noise().noiseBoundKmS());
        return new OrbitChangeDetector(
                sampler,
                search.afterRevolution(increment, around, thresholds, changes::add),
                classifier.after(size, thresholds, events),
                reentry.after(size, events));
    }

    private OrbitChangeDetector naming(
            List<Change> changes,
            TimedState at,
            NoiseEstimate noise,
            AlertThresholds thresholds,
            EventCollector events) {
        ChangeClassifier next = classifier;
        for (Change change : changes) {
            next = next.after(change, at, noise, thresholds, events);
        }
        return changes.isEmpty() ? this : new OrbitChangeDetector(sampler, search, next, reentry);
    }

    /** Clears the alerts that need a closed orbit, and forgets what was learned of it. */
    private OrbitChangeDetector withoutOrbit(TimedState at, EventCollector events) {
        classifier.endThrust(at, events);
        reentry.clear(at, events);
        return new OrbitChangeDetector(
                sampler,
                StepSearch.NONE.withShortTerm(search.shortTerm()),
                classifier.withThrust(Optional.empty()),
                ReentryForecast.NONE);
    }

    /** One contradiction may be a jump to another orbit. After a second, the velocities cannot be trusted. */
    @Override
    public OrbitChangeDetector suppressed(TrackStep step, AlertThresholds thresholds, EventCollector events) {
        boolean first = sampler.isPresent()
                && step.gated().verdict() == GatedArc.Verdict.DISCONTINUITY
                && classifier.jumpTaiUs() < step.arc().from().taiUs();
        return first ? after(step, thresholds, events) : interrupted();
    }

    @Override
    public OrbitChangeDetector endedSuppressed(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        return interrupted();
    }

    private OrbitChangeDetector interrupted() {
        return new OrbitChangeDetector(Optional.empty(), search.interrupted(), classifier, reentry);
    }

    /** What has been learned of one orbit still holds after a restart further along it. */
    @Override
    public OrbitChangeDetector ended(TrackEnd end, AlertThresholds thresholds, EventCollector events) {
        TimedState last = end.last();
        OrbitChangeDetector linked =
                end.link() instanceof GatedArc gated ? over(gated, end.noise(), thresholds, events) : this;
        List<Change> changes = new ArrayList<>();
        // A state that starts a new track has been confirmed by another.
        linked.search.flush(end.link() instanceof GatedArc, changes::add);
        OrbitChangeDetector flushed = linked.naming(
                        changes,
                        end.link() instanceof GatedArc gated ? gated.arc().to() : last,
                        end.noise(),
                        thresholds,
                        events)
                .interrupted();
        if (end.next().isEmpty()) {
            // The feed has ended. So has the thrust, if the last sample showed none.
            if (sampler.isPresent()
                    && classifier.hasCoastedBy(
                            sampler.get().revolutions().previous().meanTaiUs())) {
                classifier.endThrust(last, events);
            }
            return INITIAL;
        }
        TimedState next = end.next().get();
        if (!next.orbitsSameBodyAs(last)) {
            return flushed.withoutOrbit(last, events);
        }
        if (next.taiUs() > last.taiUs()) {
            return flushed;
        }
        // A newer ephemeris goes back in time, and has its own changes.
        flushed.classifier.endThrust(last, events);
        return new OrbitChangeDetector(
                Optional.empty(), flushed.search, ChangeClassifier.NONE, flushed.reentry.refitted());
    }

    @Override
    public List<Alert.Kind> activeAlerts() {
        return Stream.of(Alert.Kind.REENTRY, Alert.Kind.THRUST)
                .filter(kind -> kind == Alert.Kind.THRUST ? classifier.isThrusting() : reentry.isRaised())
                .toList();
    }

    @Override
    public void write(FieldWriter out) {
        OrbitChangeFormat.write(this, out);
    }
}
