package dev.osculant.bench;

import dev.osculant.assembly.Engine;
import dev.osculant.conversion.Orbit;
import dev.osculant.conversion.SatelliteState;
import dev.osculant.settings.Settings;
import dev.osculant.tracking.Fleet;
import dev.osculant.tracking.events.Passage;
import dev.osculant.tracking.events.TrackEvent;
import dev.osculant.tracking.sorting.FileHistory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Counts in memory the passages that each kind of run must give, so that none can pass by skipping its tracking. */
final class DuePassages implements Consumer<SatelliteState> {
    private final Engine engine = Engine.of(Settings.of(Map.of()), warning -> {});
    private final Fleet live = new Fleet(engine.tracker());
    private final Map<String, SatelliteState> latest = new HashMap<>();
    private long ofService;
    private long ofBaseline;

    @Override
    public void accept(SatelliteState state) {
        ofService += count(live.accept(((Orbit) engine.converter().convert(state)).source()));
        SatelliteState before = latest.get(state.satelliteId());
        if (before == null || state.epochUs() > before.epochUs()) {
            latest.put(state.satelliteId(), state);
            ofBaseline += before != null
                            && before.state().climbKm2S() < 0
                            && state.state().climbKm2S() >= 0
                    ? 1
                    : 0;
        }
    }

    long ofService() {
        return ofService;
    }

    /** Each time that r.v turns positive between two states, without the late ones. */
    long ofBaseline() {
        return ofBaseline;
    }

    /** A replay sorts the states, and ends every track. */
    static long ofReplay(Load load, int states) {
        Engine engine = Engine.of(Settings.of(Map.of()), warning -> {});
        long[] passages = {0};
        try (FileHistory history = new FileHistory(Bench.FOLDER)) {
            for (int index = 0; index < states; index++) {
                history.add(((Orbit) engine.converter().convert(load.next())).source());
            }
            history.track(engine.tracker(), event -> passages[0] += event instanceof Passage ? 1 : 0);
        }
        return passages[0];
    }

    private static long count(List<TrackEvent> events) {
        return events.stream().filter(Passage.class::isInstance).count();
    }
}
