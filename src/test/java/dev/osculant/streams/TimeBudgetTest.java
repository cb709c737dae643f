package dev.osculant.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeBudgetTest {
    private final AtomicLong clockMs = new AtomicLong();
    private final TimeBudget budget = new TimeBudget(Duration.ofMillis(400), () -> clockMs.get() * 1_000_000);

    /** Gives the costs of the records that were deferred. */
    private List<Integer> spend(Integer... costsMs) {
        List<Integer> deferred = new ArrayList<>();
        budget.spendOn(List.of(costsMs), cost -> clockMs.addAndGet(cost), deferred::add);
        return deferred;
    }

    @Test
    void allTheTasksOfAThreadShareItUntilTheNextPoll() {
        assertThat(spend(100, 100)).isEmpty();
        assertThat(spend(150, 1, 2)).containsExactly(1, 2);
        assertThat(spend(3)).containsExactly(3);
        assertThat(CompletableFuture.supplyAsync(() -> spend(4)).join())
                .as("on another thread")
                .isEmpty();
        budget.polled();
        assertThat(spend(5)).isEmpty();
    }

    @Test
    void aShutdownLeavesNoTime() {
        budget.stop();
        assertThat(spend(1)).containsExactly(1);
        budget.newJob().runSlice(() -> clockMs.incrementAndGet() > 0);
        assertThat(clockMs).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void endlessJobsKeepToAQuarterOfEachPollAndNoneStarves(boolean recordsCome) {
        List<TimeBudget.Job> jobs = Stream.generate(budget::newJob).limit(8).toList();
        int[] steps = new int[jobs.size()];
        for (int round = 0; round < 80; round++) {
            if (recordsCome) {
                budget.polled();
                budget.noteRecords();
            }
            long startMs = clockMs.get();
            IntStream.range(0, steps.length)
                    .forEach(job -> jobs.get(job).runSlice(() -> {
                        steps[job]++;
                        return clockMs.addAndGet(50) > 0;
                    }));
            assertThat(clockMs.get() - startMs).isLessThanOrEqualTo(100);
        }
        assertThat(IntStream.of(steps).min().orElseThrow()).isGreaterThanOrEqualTo(16);
    }
}
