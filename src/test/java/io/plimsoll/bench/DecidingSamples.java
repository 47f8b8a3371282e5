package io.plimsoll.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The time from the message that decides a rupture, a crest, a spectrum or a forecast to its verdict, through Mosquitto. */
final class DecidingSamples {
    private static final int EACH = 9;
    private static final long STEP = Nanos.SECOND / 2;

    private record Heard(long nanoTime, JsonNode verdict) {}

    private final RawMqtt sender;
    private final Map<String, Heard> latestChange = new ConcurrentHashMap<>();
    private final Random noise = new Random(1);

    private DecidingSamples(RawMqtt sender) {
        this.sender = sender;
    }

    static void run() throws Exception {
        String platforms = IntStream.range(0, EACH)
                .mapToObj(i -> "  - {id: deck" + i
                        + ", type: unmanning, water_depth_m: 100, crest_limit_m: 12, climate: {scatter: '" + Sites.DATA
                        + "/scatter.csv', years: 100000}, forecast_margin_m: {24h: 0.7, 48h: 1.0, 72h: 1.4}, forecast: outlook, sea: radar"
                        + i + "}\n")
                .collect(Collectors.joining());
        String radars = IntStream.range(0, EACH)
                .mapToObj(i -> "  - {id: radar" + i + ", kind: air-gap, rate_hz: 2, height_m: 25}\n")
                .collect(Collectors.joining());
        String rig = Sites.edit(
                Sites.RIG,
                "operations:",
                "  - {id: forecast, kind: forecast}\noperations:",
                "sea: buoy",
                "sea: buoy\n    clear_after: 0s\n    forecast: forecast\n    job: {duration: 2h}");
        try (var broker = new Mosquitto().start();
                var server = new Launched(
                        List.of(),
                        "serve",
                        Sites.write(
                                "site.yaml",
                                Sites.merged(
                                                "bench",
                                                Benchmarks.jackets(EACH),
                                                rig,
                                                "inputs:\n  - {id: outlook, kind: forecast}\n" + radars
                                                        + "operations:\n" + platforms)
                                        + ServedSite.addresses(broker)));
                var sender = new RawMqtt(broker.port());
                var receiver = new RawMqtt(broker.port())) {
            server.awaitOutput("Serving");
            receiver.subscribe("plimsoll/bench/state/#");
            var benchmark = new DecidingSamples(sender);
            new Thread(() -> benchmark.listen(receiver)).start();
            RareAlarms.sleepUntil(System.nanoTime() + 10 * Nanos.SECOND);
            benchmark.streams();
            benchmark.reports("A spectrum", "buoy", rough -> spectrum(rough ? 9 : 0.3));
            benchmark.reports(
                    "A forecast of 120 hours",
                    "forecast",
                    rough -> Payloads.forecast(
                            Instant.now(), 120, hour -> Payloads.sea(rough ? 6 : 0.2, 8 + hour / 50.0)));
        }
    }

    private static String spectrum(double hs) {
        List<Double> hertz = IntStream.range(6, 70).mapToObj(bin -> bin * 0.005).toList();
        return "{\"f_hz\": " + hertz + ", \"s_m2_hz\": "
                + hertz.stream()
                        .map(f ->
                                hs * hs / 16 / (0.02 * Math.sqrt(Math.PI)) * Math.exp(-Math.pow((f - 0.09) / 0.02, 2)))
                        .toList()
                + ", \"from_deg\": 0}";
    }

    private void listen(RawMqtt receiver) {
        Map<String, List<String>> states = new HashMap<>();
        try {
            while (true) {
                String text = receiver.receive();
                long now = System.nanoTime();
                JsonNode verdict = Cli.json(text);
                List<String> checks = verdict.path("checks").findValuesAsText("state");
                if (!checks.equals(states.put(verdict.path("operation").asText(), checks))) {
                    latestChange.put(verdict.path("operation").asText(), new Heard(now, verdict));
                }
            }
        } catch (IOException closed) {
            // The benchmark is over.
        }
    }

    /** Each compartment is torn, and each deck gets a crest, at a time of its own. Each sensor has its own place in the half second. */
    private void streams() throws IOException {
        long began = System.nanoTime();
        Instant origin = Instant.now();
        for (int i = 0; i < EACH; i++) {
            send(
                    "lower-leg-p" + i,
                    Payloads.batch(
                            origin.plusNanos(i * STEP / EACH), 0.5, 600, seconds -> 0.05 * noise.nextGaussian()));
            send(
                    "radar" + i,
                    Payloads.batch(
                            origin.plusNanos((2 * i + 1) * STEP / (2 * EACH)),
                            0.5,
                            2401,
                            seconds -> 25 - wave(seconds - 1200)));
        }
        Map<String, Long> micros = new TreeMap<>();
        for (int turn = 2 * EACH; turn < 2 * EACH * 2 * (30 + 3 * EACH); turn++) {
            long due = turn * STEP / (2 * EACH);
            RareAlarms.sleepUntil(began + due);
            int i = turn / 2 % EACH;
            int step = turn / (2 * EACH);
            double after = step / 2.0 - 15 - 3 * i;
            boolean leak = turn % 2 == 0;
            double value = leak
                    ? 0.05 * noise.nextGaussian() + Math.max(0, 0.6 * after)
                    : 25 - wave(step / 2.0) - 15 * Math.exp(-Math.pow((after - 4) / 1.6, 2));
            String operation = (leak ? "jacket" : "deck") + i;
            long sent = System.nanoTime();
            send((leak ? "lower-leg-p" : "radar") + i, "{\"t\":\"" + origin.plusNanos(due) + "\",\"v\":" + value + "}");
            RareAlarms.sleepUntil(began + due + STEP / (2 * EACH) - Nanos.MILLISECOND);
            Heard heard = latestChange.get(operation);
            if (after > 0
                    && heard != null
                    && (leak
                            ? check(heard, "lower-leg/leak").equals("CAUTION")
                            : !check(heard, "measured_crest").equals("GO"))) {
                // A verdict that is slower than one turn is noticed only after its sensor's next sample.
                micros.putIfAbsent(operation, Math.floorMod(heard.nanoTime() - sent, STEP) / 1000);
            }
        }
        for (String kind : List.of("jacket", "deck")) {
            print(
                    kind.equals("deck") ? "A crest over the deck" : "A rupture",
                    micros.entrySet().stream()
                            .filter(each -> each.getKey().startsWith(kind))
                            .map(Map.Entry::getValue)
                            .toList());
        }
    }

    private void reports(String title, String input, Function<Boolean, String> payload) throws IOException {
        List<Long> micros = new ArrayList<>();
        for (int i = -1; i < 2 * EACH; i++) {
            String text = payload.apply(i % 2 == 0);
            long sent = System.nanoTime();
            send(input, text);
            RareAlarms.sleepUntil(sent + 1037 * Nanos.MILLISECOND);
            if (i % 2 == 0) {
                micros.add((latestChange.get("leg-pull").nanoTime() - sent) / 1000);
            }
        }
        print(title, micros);
    }

    private static double wave(double seconds) {
        return 0.8 * Math.sin(0.6 * seconds) + 0.5 * Math.sin(0.83 * seconds) + 0.3 * Math.sin(1.1 * seconds);
    }

    private static String check(Heard heard, String id) {
        return heard.verdict()
                .path("checks")
                .valueStream()
                .filter(check -> check.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow()
                .path("state")
                .asText();
    }

    private static void print(String title, List<Long> micros) {
        System.out.printf(
                "%s, us from the deciding message: %s%n",
                title, micros.stream().sorted().toList());
    }

    private void send(String input, String payload) throws IOException {
        sender.publish("plimsoll/bench/in/" + input, payload);
    }
}
