package io.plimsoll.bench;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.HdrHistogram.Histogram;

/** A whole server with hundreds of operations, full windows and every input live, timed through several checkpoints. */
final class Capacity {

    private static final int ROUNDS = Integer.getInteger("rounds", 20);
    private static final long INTERVAL = Nanos.SECOND / 2;
    private static final int HISTORY = 3600;

    private Capacity() {}

    static void run(int jackets) throws Exception {
        List<String> topics = Sites.load(Benchmarks.jackets(jackets)).inputs().stream()
                .map(input -> "plimsoll/bench/in/" + input.id())
                .toList();
        ExecutorService threads = Executors.newCachedThreadPool();
        var done = new AtomicBoolean();
        try (var contenders = new Contenders(
                        List.of(Contenders.FLOOR),
                        jackets,
                        "-Xmx" + Math.max(1024, 2 * jackets) + "m",
                        "-XX:+ExitOnOutOfMemoryError");
                var gateway = new RawMqtt(contenders.broker.port())) {
            var noise = new Random(1);
            for (String topic : topics) {
                gateway.publish(
                        topic,
                        Payloads.batch(
                                Instant.now(), Nanos.seconds(INTERVAL), HISTORY, seconds -> noise.nextInt(10) / 100.0));
                // Any faster, and a new server cannot take in half an hour of every input.
                LockSupport.parkNanos(12 * Nanos.MILLISECOND);
            }
            var pressures = threads.submit(() -> feed(gateway, topics, noise, done));
            var latency = new Latency(contenders, threads);
            latency.warmUp(Contenders.FLOOR);
            compare("While the code is being compiled", latency);
            compare("After that", latency);
            long going = Pattern.compile("plimsoll_state.* 0.0")
                    .matcher(Loopback.get(contenders.http + "/metrics").body())
                    .results()
                    .count();
            done.set(true);
            pressures.get();
            System.out.printf(
                    "%d operations, %d of them GO; %.0f messages shed, %.0f unrecorded%n",
                    jackets + 2,
                    going,
                    contenders.metric("plimsoll_messages_shed_total"),
                    contenders.metric("plimsoll_journal_unrecorded_total"));
            Loopback.get(contenders.http + "/metrics")
                    .body()
                    .lines()
                    .filter(line ->
                            line.matches("plimsoll_(kernel_turn|tick_duration|event_loop_lag|checkpoint|received).*"))
                    .forEach(System.out::println);
        } finally {
            done.set(true);
            threads.shutdownNow();
        }
    }

    private static void compare(String phase, Latency latency) throws Exception {
        Map<Contenders.Contender, Histogram> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Contenders.Contender contender : List.of(Contenders.PLIMSOLL, Contenders.FLOOR)) {
                times.computeIfAbsent(contender, first -> new Histogram(3))
                        .add(latency.measure(contender, Latency.SPARSE));
            }
        }
        times.forEach((contender, all) -> System.out.printf(
                "%s, %s: median %d us, 99 %% %d us, slowest %d us, %d answers%n",
                phase,
                contender.name(),
                all.getValueAtPercentile(50) / 1000,
                all.getValueAtPercentile(99) / 1000,
                all.getMaxValue() / 1000,
                all.getTotalCount()));
    }

    /** Each input at 2 Hz, spread evenly. Returns how many were sent. */
    private static long feed(RawMqtt gateway, List<String> topics, Random noise, AtomicBoolean done)
            throws IOException {
        long start = System.nanoTime();
        long sent = 0;
        for (; !done.get(); sent++) {
            LockSupport.parkNanos(start + sent * INTERVAL / topics.size() - System.nanoTime());
            gateway.publish(topics.get((int) (sent % topics.size())), "0.0" + noise.nextInt(10));
        }
        return sent;
    }
}
