package dev.osculant.bench;

import dev.osculant.orbit.CartesianState;
import dev.osculant.orbit.Elements;
import dev.osculant.orbit.StateToElements;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** One conversion, on a shuffled mix of round, eccentric and open orbits. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBench.STATES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBench {
    static final int STATES = 4096;

    private final CartesianState[] ours = new CartesianState[STATES];
    private final PVCoordinates[] theirs = new PVCoordinates[STATES];

    static void compare(Report report) throws RunnerException {
        for (int repeat = 0; repeat < Bench.REPEATS; repeat++) {
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(KernelBench.class.getName())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .run()) {
                report.add(
                        "kernel_" + result.getPrimaryResult().getLabel() + "_ns",
                        result.getPrimaryResult().getScore());
            }
        }
        report.ratio("kernel_vs_orekit", "kernel_orekit_ns", "kernel_osculant_ns");
    }

    @Setup
    public void draw() {
        Random random = new Random(1);
        for (int index = 0; index < STATES; index++) {
            int kind = random.nextInt(10);
            CartesianState state = Load.state(
                    random,
                    random.nextDouble(6700, 9000),
                    kind < 6
                            ? random.nextDouble(0.02)
                            : kind < 9 ? random.nextDouble(0.05, 0.95) : random.nextDouble(1.1, 4));
            ours[index] = state;
            theirs[index] = OrekitColumns.inMetres(
                    state.xKm(), state.yKm(), state.zKm(), state.vxKmS(), state.vyKmS(), state.vzKmS());
        }
        Report.check(
                "conversions",
                Stream.of(ours)
                        .filter(state -> StateToElements.convert(state, Load.MU) instanceof Elements)
                        .count(),
                STATES);
    }

    @Benchmark
    public void osculant(Blackhole sink) {
        for (CartesianState state : ours) {
            sink.consume(StateToElements.convert(state, Load.MU));
        }
    }

    @Benchmark
    public void orekit(Blackhole sink) {
        for (PVCoordinates state : theirs) {
            KeplerianOrbit orbit =
                    new KeplerianOrbit(state, Frame.getRoot(), AbsoluteDate.ARBITRARY_EPOCH, OrekitColumns.MU_M3_S2);
            sink.consume(orbit.getA());
            sink.consume(orbit.getE());
            sink.consume(orbit.getI());
            sink.consume(orbit.getRightAscensionOfAscendingNode());
            sink.consume(orbit.getPerigeeArgument());
            sink.consume(orbit.getTrueAnomaly());
            sink.consume(orbit.getEccentricAnomaly());
            sink.consume(orbit.getMeanAnomaly());
        }
    }
}
