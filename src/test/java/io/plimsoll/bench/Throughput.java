package io.plimsoll.bench;

import io.plimsoll.bench.Contenders.Contender;
import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** How fast a burst is worked through: from its first message to the answer to its last, which is over the limit. */
final class Throughput {

    private static final int ROUNDS = 5;
    private static final int WARM_UP_ROUNDS = 3;
    private static final int BATCH = 100;
    private static final String RECEIVED = "plimsoll_messages_received_total{input=\"probe\"}";

    private final Contenders contenders;
    private final ExecutorService threads;
    private int serial = Contenders.SERIALS / 2;

    Throughput(Contenders contenders, ExecutorService threads) {
        this.contenders = contenders;
        this.threads = threads;
    }

    void run() throws Exception {
        compare(
                "Single samples a second",
                List.of(Contenders.FLOOR, Contenders.RELAY, Contenders.PLIMSOLL, Contenders.TUNED),
                60_000,
                1);
        compare(
                "Samples a second in batches of 100",
                List.of(Contenders.RELAY, Contenders.PLIMSOLL, Contenders.TUNED),
                20_000,
                BATCH);
    }

    private void compare(String title, List<Contender> all, int messages, int samples) throws Exception {
        Map<Contender, List<Long>> rates = new LinkedHashMap<>();
        double before = contenders.metric(RECEIVED);
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Contender contender : all) {
                long rate = Math.round((double) messages * samples / burst(contender, messages, samples));
                if (round >= 0) {
                    rates.computeIfAbsent(contender, first -> new ArrayList<>()).add(rate);
                }
            }
        }
        System.out.printf("%n%s, by round%n", title);
        rates.forEach((contender, each) -> System.out.printf(
                "| %s | %s |%n", contender.name(), each.stream().sorted().toList()));
        System.out.printf(
                "Plimsoll lost %.0f and left %.0f unrecorded%n",
                (double) (WARM_UP_ROUNDS + ROUNDS) * messages - (contenders.metric(RECEIVED) - before),
                contenders.metric("plimsoll_journal_unrecorded_total"));
    }

    /** In seconds. Its samples are a microsecond apart, and end as it starts. */
    private double burst(Contender contender, int messages, int samples) throws Exception {
        int last = ++serial;
        long origin = System.currentTimeMillis() * 1000 - (long) messages * samples;
        String others = "50.123,".repeat(samples - 1);
        try (var sender = new RawMqtt(contenders.broker.port());
                var receiver = new RawMqtt(contenders.broker.port())) {
            receiver.subscribe(contender.out());
            var answered = threads.submit(() -> {
                while (contender.serial(receiver.receive()) != last) {
                    Thread.onSpinWait();
                }
                return System.nanoTime();
            });
            long start = System.nanoTime();
            for (int i = 0; i < messages; i++) {
                long micros = origin + (long) i * samples;
                String time = micros / 1_000_000 + "."
                        + Long.toString(1_000_000 + micros % 1_000_000).substring(1);
                String load = i == messages - 1 ? Contenders.load(true, last) : "50";
                sender.publish(
                        contender.in(),
                        "{\"t\":" + time
                                + (samples == 1
                                        ? ",\"v\":" + load + "}"
                                        : ",\"dt\":1e-6,\"v\":[" + others + load + "]}"));
            }
            return Nanos.seconds(answered.get(2, TimeUnit.MINUTES) - start);
        }
    }
}
