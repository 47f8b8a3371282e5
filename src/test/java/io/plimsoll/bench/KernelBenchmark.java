package io.plimsoll.bench;

import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.monitors.extraction.Extraction;
import io.plimsoll.physics.jackup.Basis;
import io.plimsoll.physics.jackup.ResponseModel;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.jackup.Stage;
import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.Spectrum;
import io.plimsoll.site.Site;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernel alone. Its clock moves a nanosecond for each sample, so no verdict falls due. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx10g")
public class KernelBenchmark {

    /** A kernel, and a sample for each of its inputs. */
    public abstract static class Fed {
        private Kernel kernel;
        private Event[] events;
        private int next;

        final void feed(String yaml) {
            Site site = Sites.load(yaml);
            kernel = site.kernel(verdict -> {});
            kernel.start(Watchkeeper.START);
            events = site.inputs().stream()
                    .map(input -> new Event.Received(input.id(), new Samples(Nanos.NEVER, 0, 1000)))
                    .toArray(Event[]::new);
        }

        final void sample() {
            next = next + 1 == events.length ? 0 : next + 1;
            kernel.accept(kernel.now() + 1, events[next]);
        }
    }

    @State(Scope.Thread)
    public static class Gauge extends Fed {
        @Setup
        public void setUp() {
            feed(Sites.GAUGE);
        }
    }

    @State(Scope.Thread)
    public static class Jackets extends Fed {
        @Param({"10", "100", "1000"})
        public int operations;

        @Setup
        public void setUp() {
            feed(Benchmarks.jackets(operations));
        }
    }

    /** The seven ways to pin three legs, and a buoy's spectrum. */
    @State(Scope.Thread)
    public static class Stages {
        List<ResponseModel> models;
        Spectrum sea;

        @Setup
        public void setUp() {
            Basis basis =
                    ((Extraction) Sites.load(Sites.RIG).operations().get(0).operation()).basis();
            List<Rig.Leg> legs = basis.rig().legs();
            models = IntStream.range(1, 8)
                    .mapToObj(set -> legs.stream()
                            .filter(leg -> (set >> legs.indexOf(leg) & 1) == 1)
                            .toList())
                    .map(pinned -> new ResponseModel(basis, new Stage(pinned, 50e6), null))
                    .toList();
            double[] hertz =
                    IntStream.range(2, 128).mapToDouble(bin -> bin * 0.005).toArray();
            sea = new MeasuredSpectrum(
                    hertz,
                    Arrays.stream(hertz)
                            .map(f -> Math.exp(-Math.pow((f - 0.1) / 0.05, 2)))
                            .toArray());
        }
    }

    @Benchmark
    public void gaugeSample(Gauge gauge) {
        gauge.sample();
    }

    @Benchmark
    public void pressureSample(Jackets jackets) {
        jackets.sample();
    }

    @Benchmark
    public double mpmeOfAllStages(Stages stages) {
        double sum = 0;
        for (ResponseModel model : stages.models) {
            sum += model.predict(stages.sea, 0.0).surge().inBand();
        }
        return sum;
    }
}
