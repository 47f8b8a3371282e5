package io.plimsoll.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.bench.Contenders.Contender;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Payloads;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * From sample published to verdict received, open loop. Each time is taken from when its message was due to go, so a
 * sender that is held up hides nothing.
 */
final class Latency {

    /**
     * @param period one sample in so many is over the limit, and it and the next each change the verdict and the alarm
     */
    record Traffic(String title, int period, int qos) {

        boolean changesState(int sample) {
            return sample % period < 2;
        }
    }

    static final Traffic SPARSE = new Traffic("QoS 0, one sample in ten over the limit", 10, 0);
    private static final List<Traffic> TRAFFIC = List.of(
            new Traffic("QoS 0, every sample a change of state", 2, 0),
            SPARSE,
            new Traffic("QoS 1, one sample in ten over the limit", 10, 1));

    private static final long INTERVAL = Nanos.MILLISECOND;
    private static final int MESSAGES = 2000;
    private static final int WARM_UP_CROSSINGS = 30_000;
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final int WARM_UP_ROUNDS = 3;

    /** Parking overshoots, so the last stretch is spun. */
    private static final long SPIN = 90_000;

    private final Contenders contenders;
    private final ExecutorService threads;
    int serial;

    Latency(Contenders contenders, ExecutorService threads) {
        this.contenders = contenders;
        this.threads = threads;
    }

    void run() throws Exception {
        List<Contender> all =
                List.of(Contenders.FLOOR, Contenders.RELAY, Contenders.PLIMSOLL, Contenders.STOCK, Contenders.TUNED);

        for (Contender contender : all) {
            warmUp(contender);
        }
        for (Traffic traffic : TRAFFIC) {
            compare(traffic, all);
        }
        compareBesideSlowWork(all.subList(0, 3));
    }

    /** Until its code is compiled: first as fast as it will answer, and then with each kind of traffic. */
    void warmUp(Contender contender) throws Exception {
        try (var client = new RawMqtt(contenders.broker.port())) {
            client.subscribe(contender.out());
            for (int i = 0; i < WARM_UP_CROSSINGS; i++) {
                for (int sample = 0; sample < 3; sample++) {
                    client.publish(
                            contender.in(),
                            "{\"v\":" + Contenders.load(sample == 1, sample == 2 ? i + 1 : 0) + "}",
                            i % 2);
                }
                while (i % 20 == 19 && contender.serial(client.receive()) != i + 1) {
                    Thread.onSpinWait();
                }
            }
        }
        serial = Math.max(serial, WARM_UP_CROSSINGS);
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            for (Traffic traffic : TRAFFIC) {
                measure(contender, traffic);
            }
        }
    }

    private void compare(Traffic traffic, List<Contender> all) throws Exception {
        Map<Contender, List<Histogram>> rounds = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Contender contender : all) {
                rounds.computeIfAbsent(contender, first -> new ArrayList<>()).add(measure(contender, traffic));
            }
        }
        Histogram floor = joined(rounds.get(Contenders.FLOOR));
        System.out.printf(
                "%n1,000 messages/s, %s%n| | Median, us | By round | x floor | 99 %%, us | By round | x floor | Unanswered |%n",
                traffic.title());
        rounds.forEach((contender, each) -> System.out.printf(
                "| %s | %s | %s | %d |%n",
                contender.name(),
                figures(each, floor, 50),
                figures(each, floor, 99),
                2L * ROUNDS * (MESSAGES / traffic.period()) - joined(each).getTotalCount()));
    }

    /** It goes on without pause through every contender's turn, so that all compete with it for the processors. */
    private void compareBesideSlowWork(List<Contender> all) throws Exception {
        var done = new AtomicBoolean();
        var work = threads.submit(() -> slowWork(done));
        try {
            for (int round = 0; round < 3 * WARM_UP_ROUNDS; round++) {
                measure(Contenders.PLIMSOLL, SPARSE);
            }
            compare(new Traffic("the same at QoS 0, beside stages, forecasts and reports", SPARSE.period(), 0), all);
        } finally {
            done.set(true);
        }
        System.out.printf("%d stages, forecasts and reports each%n", work.get());
    }

    Histogram measure(Contender contender, Traffic traffic) throws Exception {
        int first = serial + 1;
        serial += MESSAGES + 1;
        try (var sender = new RawMqtt(contenders.broker.port());
                var receiver = new RawMqtt(contenders.broker.port())) {
            receiver.subscribe(contender.out());
            sender.publish(contender.in(), "{\"v\":50}");
            long start = System.nanoTime() + 200 * Nanos.MILLISECOND;
            var answers = threads.submit(() -> listen(receiver, contender, first, traffic, start));
            for (int i = 0; i < MESSAGES; i++) {
                String payload = "{\"v\":" + Contenders.load(i % traffic.period() == 0, first + i) + "}";
                long due = start + i * INTERVAL;
                LockSupport.parkNanos(due - SPIN - System.nanoTime());
                while (System.nanoTime() < due) {
                    Thread.onSpinWait();
                }
                sender.publish(contender.in(), payload, traffic.qos());
            }
            return answers.get(1, TimeUnit.MINUTES);
        }
    }

    private static Histogram listen(RawMqtt receiver, Contender contender, int first, Traffic traffic, long start)
            throws IOException {
        var times = new Histogram(3);
        for (int last = -1; last < MESSAGES - traffic.period() + 1; ) {
            String answer = receiver.receive();
            long now = System.nanoTime();
            int i = contender.serial(answer) - first;
            if (i > last && traffic.changesState(i)) {
                times.recordValue(now - (start + i * INTERVAL));
            }
            // An overloaded server replaces a verdict that it has not yet sent.
            last = Math.max(last, i);
        }
        return times;
    }

    private int slowWork(AtomicBoolean done) throws IOException {
        int turns = 0;
        try (var forecaster = new RawMqtt(contenders.broker.port())) {
            for (; !done.get(); turns++) {
                String stage = "{\"by\": \"bench\", \"reason\": \"bench\", \"pull_mn\": " + (40 + turns % 10) + "}";
                assertThat(Loopback.post(contenders.http + "/api/v1/operations/leg-pull/commands/stage", stage)
                                .statusCode())
                        .isEqualTo(200);
                forecaster.publish(
                        "plimsoll/bench/in/forecast",
                        Payloads.forecast(Instant.now(), 120, hour -> Payloads.sea(1, 7 + hour / 20.0)));
                assertThat(Loopback.get(contenders.http + "/api/v1/operations/leg-pull/report")
                                .statusCode())
                        .isEqualTo(200);
            }
        }
        return turns;
    }

    private static String figures(List<Histogram> rounds, Histogram floor, double percentile) {
        var spread = rounds.stream()
                .mapToLong(round -> round.getValueAtPercentile(percentile) / 1000)
                .summaryStatistics();
        long value = joined(rounds).getValueAtPercentile(percentile);
        return "%d | %d to %d | %.2f"
                .formatted(
                        value / 1000,
                        spread.getMin(),
                        spread.getMax(),
                        (double) value / (double) floor.getValueAtPercentile(percentile));
    }

    private static Histogram joined(List<Histogram> rounds) {
        var all = new Histogram(3);
        rounds.forEach(all::add);
        return all;
    }
}
