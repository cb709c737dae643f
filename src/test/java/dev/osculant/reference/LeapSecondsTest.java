package dev.osculant.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeapSecondsTest {
    /** The days of each step as modified Julian dates, from the IERS's table. */
    private static final int[] STEP_DAYS = {
        41317, 41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161, 47892,
        48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754
    };

    @TempDir
    Path folder;

    private static long utcUs(String time) {
        return Epochs.of(Instant.parse(time));
    }

    @Test
    void everyStepIsOnItsDay() {
        for (int index = 1; index < STEP_DAYS.length; index++) {
            long midnightUs = (STEP_DAYS[index] - 40587) * Epochs.DAY_US;
            assertThat(LeapSeconds.BUILT_IN.toTai(midnightUs) - midnightUs).isEqualTo((10 + index) * 1_000_000L);
            assertThat(LeapSeconds.BUILT_IN.toTai(midnightUs) - LeapSeconds.BUILT_IN.toTai(midnightUs - 1))
                    .isEqualTo(1_000_001);
        }
    }

    /** From 1968, TAI - UTC was 4.2131700 s + (MJD - 39126) x 0.002592 s. */
    @Test
    void theYearsBeforeLeapSeconds() {
        assertThat(LeapSeconds.BUILT_IN.toTai(0)).isEqualTo(8_000_082);
        for (String time : List.of(
                "1957-10-04T19:28:34Z", "1965-06-01T00:00:00Z", "1971-12-31T23:59:59Z", "2047-01-01T00:00:00Z")) {
            assertThat(LeapSeconds.BUILT_IN.toUtc(LeapSeconds.BUILT_IN.toTai(utcUs(time))))
                    .isCloseTo(utcUs(time), within(1L));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "    %1$d.0    1  1 2000       %4$d",
                "%2$d\t%4$d\t# a step",
                " 2000 JAN  1 =JD %3$d.5  TAI-UTC=  %4$d.0       S + (MJD - 41317.) X 0.0      S"
            })
    void aNewerFileAddsAStep(String form) throws IOException {
        int[] days =
                IntStream.concat(Arrays.stream(STEP_DAYS), IntStream.of(62502)).toArray();
        Path file = Files.write(
                folder.resolve("leap"),
                IntStream.range(0, days.length)
                        .mapToObj(index -> form.formatted(
                                days[index], (days[index] - 15020) * 86_400L, days[index] + 2_400_000, 10 + index))
                        .toList());
        long laterUs = utcUs("2030-01-01T00:00:00Z");
        assertThat(LeapSeconds.read(file).toTai(laterUs) - laterUs).isEqualTo(38_000_000);
    }

    @Test
    void anOldOrForeignFileIsRefused() throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "41317.0 1 1 1972 10\n");
        assertThatThrownBy(() -> LeapSeconds.read(old)).hasMessageContaining("1972-07-01");
        Path foreign = Files.writeString(folder.resolve("foreign"), "# title\nhello\n");
        assertThatThrownBy(() -> LeapSeconds.read(foreign)).hasMessageContaining(":2");
    }
}
