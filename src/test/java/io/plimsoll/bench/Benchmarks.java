package io.plimsoll.bench;

import io.plimsoll.cli.Plimsoll;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.sim.HullBenchmark;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import io.plimsoll.wire.json.Timestamps;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What {@code benchmarks/run} runs. Each benchmark is bounded, and ends the processes that it starts. */
public final class Benchmarks {

    private static final List<String> USUAL = List.of(
            "start",
            "rare",
            "cold",
            "deciding",
            "checkpoints",
            "crowd",
            "latency",
            "throughput",
            "kernel",
            "replay",
            "memory",
            "capacity",
            "standby",
            "hull");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (String name : arguments.length == 0 ? USUAL : List.of(arguments)) {
            switch (name) {
                case "latency", "throughput" -> throughBroker(name.equals("latency"));
                case "kernel" -> kernel();
                case "memory" -> memory();
                case "start" -> start();
                case "replay" -> replay();
                case "rare" -> RareAlarms.run();
                case "cold" -> ColdCaches.run();
                case "deciding" -> DecidingSamples.run();
                case "checkpoints" -> CheckpointBytes.run();
                case "capacity" -> Capacity.run(500);
                case "crowd" -> Capacity.run(2000);
                case "panels" -> PanelBenchmark.run();
                case "hull" -> HullBenchmark.run();
                case "standby" -> StandbyLatency.run();
                case "soak" -> soak();
                default ->
                    System.err.println("There is no benchmark " + name + "; there are " + USUAL + ", panels and soak.");
            }
        }
    }

    /** So many flood operations, each of two compartments. */
    static String jackets(int count) {
        return Sites.merged(
                "many",
                IntStream.range(0, count)
                        .mapToObj(i -> Sites.JACKET.replace("-p", "-p" + i).replace("upending", "jacket" + i))
                        .toArray(String[]::new));
    }

    private static void throughBroker(boolean latency) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try (var contenders = new Contenders(Contenders.RIVALS, 0)) {
            if (latency) {
                new Latency(contenders, threads).run();
            } else {
                new Throughput(contenders, threads).run();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static void kernel() throws Exception {
        var options =
                new OptionsBuilder().include(KernelBenchmark.class.getName()).verbosity(VerboseMode.SILENT);

        for (var run : new Runner(options.build()).run()) {
            var time = run.getPrimaryResult().getStatistics();
            var counted = run.getSecondaryResults();
            System.out.printf(
                    "%s %s: %.0f ns (%.0f to %.0f)%s%n",
                    run.getPrimaryResult().getLabel(),
                    Objects.toString(run.getParams().getParam("operations"), ""),
                    time.getMean(),
                    time.getMin(),
                    time.getMax(),
                    counted.isEmpty()
                            ? ""
                            : ", %.2f bytes"
                                    .formatted(counted.get("bytes").getScore()
                                            / counted.get("samples").getScore()));
        }
    }

    /** With 20 minutes of each pressure at 2 Hz, and the time that one second's verdicts then take. The largest warms the code up. */
    private static void memory() {
        for (int count : new int[] {1000, 100, 10}) {
            Site site = Sites.load(jackets(count));
            long before = heapInUse();
            Kernel kernel = site.kernel(verdict -> {});
            var random = new Random(1);
            for (InputSpec input : site.inputs()) {
                double[] noise = random.doubles(2400, -50, 50).toArray();
                kernel.accept(
                        Watchkeeper.START,
                        new Event.Received(input.id(), new Samples(Nanos.NEVER, Nanos.SECOND / 2, noise)));
            }
            long took = 0;
            for (int second = 1; second <= 120; second++) {
                long start = System.nanoTime();
                for (InputSpec input : site.inputs()) {
                    var samples = new Samples(
                            Nanos.NEVER,
                            Nanos.SECOND / 2,
                            random.doubles(2, -50, 50).toArray());
                    kernel.accept(Watchkeeper.START + second * Nanos.SECOND, new Event.Received(input.id(), samples));
                }
                took += second > 60 ? System.nanoTime() - start : 0;
            }
            try {
                System.out.printf(
                        "%d operations: %d kB and %d us a second each%n",
                        count, (heapInUse() - before) / count / 1000, took / 60 / count / 1000);
            } finally {
                Reference.reachabilityFence(kernel);
            }
        }
    }

    private static void start() throws IOException {
        for (int round = 0; round < 5; round++) {
            long start = System.nanoTime();
            try (var demo = Launched.byLauncher(
                    "demo", "--for", "1m", "--mqtt-port", Loopback.freePort(), "--http-port", Loopback.freePort())) {
                demo.awaitOutput(" is UNKNOWN");
                long first = System.nanoTime();
                demo.awaitOutput(" is GO");
                System.out.printf(
                        "Demo: first verdict after %.1f s, first GO after %.1f s%n",
                        Nanos.seconds(first - start), Nanos.seconds(System.nanoTime() - start));
                demo.stop();
            }
        }
    }

    /** A day of ten pressures and ten leg gauges at 10 Hz: in batches of a second, and then a line for each sample. */
    private static void replay() throws IOException {
        String[] sites = Stream.concat(
                        Stream.of(jackets(5)),
                        IntStream.range(0, 10)
                                .mapToObj(i -> Sites.GAUGE
                                        .replace("bow-axial", "gauge" + i)
                                        .replace("leg-pull", "rig" + i)))
                .toArray(String[]::new);
        Path file = Sites.write("site.yaml", Sites.merged("many", sites));
        Path recording = file.resolveSibling("day.jsonl");
        for (int batch : new int[] {10, 1}) {
            try {
                writeDay(SiteFile.load(file), recording, batch);
                long start = System.nanoTime();
                int exit = Plimsoll.run(
                        new PrintWriter(Writer.nullWriter()),
                        new PrintWriter(Writer.nullWriter()),
                        "replay",
                        file.toString(),
                        recording.toString());
                System.out.printf(
                        "Replay, %d samples a line: %.0f s, exit %d%n",
                        batch, Nanos.seconds(System.nanoTime() - start), exit);
            } finally {
                Files.deleteIfExists(recording);
            }
        }
    }

    private static void writeDay(Site site, Path recording, int batch) throws IOException {
        var random = new Random(1);
        try (Writer out = Files.newBufferedWriter(recording)) {
            for (long step = 0; step < 864_000; step += batch) {
                String head = "{\"tst\":\"" + Timestamps.format(Watchkeeper.START + step * 100 * Nanos.MILLISECOND)
                        + "\",\"topic\":\"";
                for (InputSpec input : site.inputs()) {
                    String values = random.ints(batch, 0, 10)
                            .mapToObj(digit -> "0.0" + digit)
                            .collect(Collectors.joining(","));
                    out.write(head + site.topics().input(input.id()) + "\",\"payload\":{\"dt\":0.1,\"v\":[" + values
                            + "]}}\n");
                }
            }
        }
    }

    /** Twenty minutes at 1,000 messages a second on a 256 MB heap, with an overload each minute. */
    private static void soak() throws Exception {
        int messages = 20 * 60 * 1000;
        try (var contenders = new Contenders(List.of(), 0, "-Xmx256m", "-XX:+ExitOnOutOfMemoryError");
                var sender = new RawMqtt(contenders.broker.port())) {
            String jcmd = Launched.jdkTool("jcmd");
            long start = System.nanoTime();
            for (int i = 1; i <= messages; i++) {
                LockSupport.parkNanos(start + i * Nanos.MILLISECOND - System.nanoTime());
                sender.publish(Contenders.PLIMSOLL.in(), "{\"v\":" + Contenders.load(i % 60_000 == 0, i % 1000) + "}");
                if (i % 120_000 == 0) {
                    new ProcessBuilder(jcmd, Long.toString(contenders.server.pid()), "GC.run")
                            .start()
                            .onExit()
                            .join();
                    System.out.printf(
                            "Minute %d: %.1f MB live%n",
                            i / 60_000, contenders.metric("jvm_memory_used_bytes{area=\"heap\",id=\"G1 Old") / 1e6);
                }
            }
            LockSupport.parkNanos(Nanos.SECOND);
            System.out.printf(
                    "Lost %.0f, unrecorded %.0f%n",
                    messages - contenders.metric("plimsoll_messages_received_total"),
                    contenders.metric("plimsoll_journal_unrecorded_total"));
        }
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
