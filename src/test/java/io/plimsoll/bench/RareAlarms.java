package io.plimsoll.bench;

import io.plimsoll.kernel.units.Nanos;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Overloads that come seldom, on a server that has only just started. Its rivals have been warmed up, and are fed just as rarely. */
final class RareAlarms {
    private static final List<Contenders.Contender> ALL =
            List.of(Contenders.PLIMSOLL, Contenders.FLOOR, Contenders.RELAY, Contenders.JSON_RELAY, Contenders.TUNED);
    private static final int STARTS = Integer.getInteger("starts", 3);
    private static final int ROUNDS = Integer.getInteger("rounds", 60);
    private static final int MINUTES = Integer.getInteger("minutes", 7);

    /** A little over 2 s, so that the overloads fall in every part of the server's second. */
    private static final long SHORT_PERIOD = 2037 * Nanos.MILLISECOND;

    private final Contenders contenders;
    private final RawMqtt sender;
    private final Map<Integer, Long> answeredAt = new ConcurrentHashMap<>();
    private int serial = Contenders.SERIALS / 2;

    private RareAlarms(Contenders contenders, RawMqtt sender) {
        this.contenders = contenders;
        this.sender = sender;
    }

    static void run() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try (var contenders = new Contenders(ALL.subList(1, ALL.size()), 0);
                var sender = new RawMqtt(contenders.broker.port())) {
            contenders.server.stop();
            for (Contenders.Contender rival : ALL.subList(1, ALL.size())) {
                new Latency(contenders, threads).warmUp(rival);
            }
            var benchmark = new RareAlarms(contenders, sender);
            ALL.forEach(contender -> threads.execute(() -> benchmark.listen(contender)));
            benchmark.firstOverloads();
            benchmark.compare("An overload every 2 s", ROUNDS, SHORT_PERIOD);
            benchmark.idle();
            benchmark.compare("An overload every minute", MINUTES, Nanos.MINUTE + SHORT_PERIOD / 15);
        } finally {
            threads.shutdownNow();
        }
    }

    private void listen(Contenders.Contender contender) {
        try (var receiver = new RawMqtt(contenders.broker.port())) {
            receiver.subscribe(contender.out());
            while (!Thread.interrupted()) {
                String answer = receiver.receive();
                long now = System.nanoTime();
                answeredAt.putIfAbsent(contender.serial(answer), now);
            }
        } catch (IOException brokerStopped) {
            // The benchmark is over.
        }
    }

    /** The server goes on running after its last start. */
    private void firstOverloads() throws IOException {
        List<Long> micros = new ArrayList<>();
        for (int start = 0; start < STARTS; start++) {
            contenders.server.stop();
            contenders.startServer();
            long began = System.nanoTime();
            for (int second = 1; second < 10; second++) {
                sleepUntil(began + second * Nanos.SECOND);
                sender.publish(Contenders.PLIMSOLL.in(), "{\"v\":50}");
                overload(Contenders.FLOOR, 100 * Nanos.MILLISECOND);
            }
            sleepUntil(began + 10 * Nanos.SECOND);
            micros.add(overload(Contenders.PLIMSOLL, 200 * Nanos.MILLISECOND));
        }
        System.out.printf("The first overload, 10 s after each start, us: %s%n", micros);
    }

    private void compare(String title, int rounds, long period) throws IOException {
        Map<Contenders.Contender, List<Long>> micros = new LinkedHashMap<>();
        ALL.forEach(contender -> micros.put(contender, new ArrayList<>()));
        long began = System.nanoTime();
        for (int turn = 0; turn < rounds * ALL.size(); turn++) {
            sleepUntil(began + (turn + 1) * period / ALL.size());
            Contenders.Contender contender = ALL.get(turn % ALL.size());
            micros.get(contender).add(overload(contender, 200 * Nanos.MILLISECOND));
        }
        micros.values().forEach(Collections::sort);
        micros.forEach((contender, all) -> {
            if (!all.isEmpty()) {
                System.out.printf(
                        "%s: %s, median %d us (%d to %d), %.2f x the echo%n",
                        title,
                        contender.name(),
                        all.get(rounds / 2),
                        all.get(0),
                        all.get(rounds - 1),
                        (double) all.get(rounds / 2)
                                / micros.get(Contenders.FLOOR).get(rounds / 2));
            }
        });
    }

    /** The whole idle server's use of the processor bounds that of its self-test. */
    private void idle() {
        ProcessHandle server = ProcessHandle.of(contenders.server.pid()).orElseThrow();
        Duration before = server.info().totalCpuDuration().orElseThrow();
        sleepUntil(System.nanoTime() + 30 * Nanos.SECOND);
        System.out.printf(
                "The idle server, with its self-test: %.1f %% of a core%n",
                server.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 300.0);
    }

    /** Sends an overload, and after a pause a normal load. Returns the microseconds to the answer, or a second if none came. */
    private long overload(Contenders.Contender contender, long pause) throws IOException {
        String payload = "{\"v\":" + Contenders.load(true, ++serial) + "}";
        long sent = System.nanoTime();
        sender.publish(contender.in(), payload);
        sleepUntil(sent + pause);
        sender.publish(contender.in(), "{\"v\":50}");
        return (answeredAt.getOrDefault(serial, sent + Nanos.SECOND) - sent) / 1000;
    }

    static void sleepUntil(long nanoTime) {
        while (System.nanoTime() < nanoTime) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }
}
