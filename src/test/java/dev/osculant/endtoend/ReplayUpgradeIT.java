package dev.osculant.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.osculant.conversion.SatelliteState;
import dev.osculant.records.RecordKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A replay that a release began and was killed in is finished by today's jar. */
@Tag("upgrade")
class ReplayUpgradeIT {

    @ParameterizedTest
    @MethodSource("dev.osculant.endtoend.Release#all")
    void itGoesOnWhereItStopped(Release release, @TempDir Path folder) throws IOException, InterruptedException {
        Path releasedJar = release.jar();
        List<SatelliteState> states = Deployment.fleet(Deployment.ids(60), 1500);
        try (BrokerProcess broker = new BrokerProcess(folder);
                Deployment live = new Deployment(broker, folder, "archive").set("commit.interval.ms", "100");
                Deployment into = new Deployment(broker, folder, "again")) {
            live.publish(states);
            JarProcess released = live.spawn(releasedJar, "a", "replay", "--into", "again");
            await().atMost(JarProcess.PATIENCE).until(() -> into.offsets(RecordKind.PASSAGES) > 100);
            released.kill();
            assertThat(released.out()).as("it had not finished").isEmpty();

            JarProcess today = live.spawn("a", "replay", "--into", "again");
            assertThat(today.awaitExit()).as(today.err()).isZero();
            assertThat(today.out()).contains("90000 elements");
            into.assertSameEventsAs(states, event -> false);
        }
    }
}
