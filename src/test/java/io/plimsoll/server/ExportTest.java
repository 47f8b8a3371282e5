package io.plimsoll.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Transitions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ExportTest {

    private static final String INPUT = "plimsoll/rig/in/bow-axial";
    private static final String ALARM = "/api/v1/alarms/leg-pull/bow/axial_now/";

    private final Path site = Sites.write("site.yaml", Sites.RIG + ServedSite.addresses());

    /** The server's clock is the test's, so six minutes through a real broker take seconds. */
    @Test
    void aRunWithARestartAndAClockStepReplaysToTheSameTransitions() throws Exception {
        var now = new AtomicReference<>(Instant.parse("2026-01-01T00:00:00.123456Z"));
        List<String> heard = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            try (var rig = new ServedSite(site, now::get)) {
                heard.addAll(eventfulRun(
                        rig,
                        now::get,
                        second -> now.updateAndGet(time -> time.plusMillis(second == 170 ? -20_000 : 1001))));
            }
            now.updateAndGet(time -> time.plusSeconds(100));
        }

        assertReplays(heard);
    }

    @Test
    @Tag("long")
    @Timeout(600)
    void soDoesARunInRealTime() throws Exception {
        List<String> heard;
        try (var rig = new ServedSite(site, InstantSource.system())) {
            heard = eventfulRun(rig, InstantSource.system(), second -> LockSupport.parkNanos(Nanos.SECOND));
        }

        assertReplays(heard);
    }

    @Test
    void textCannotBecomeAFormulaAndNumbersStayNumbers() throws Exception {
        try (var rig = new ServedSite(site, InstantSource.system());
                var client = new Client(rig.mqtt())) {
            client.publish(INPUT, "-95");
            client.publish(INPUT, "=1+1");
            rig.post(ALARM + "acknowledge", "{\"by\": \"=cmd()\", \"reason\": \"ok;@SUM(1)\\n -2\"}");
        }

        assertThat(Cli.run("export", site, "--csv").succeeded().out())
                .contains(",'=cmd(),\"ok;'@SUM(1)\n' -2\"\r\n", ",UNACKNOWLEDGED,95,90,MN,");
        assertThat(Cli.run("export", site, "--csv", "inputs").succeeded().out()).contains(",-95,MN,,\r\n", ",'=1+1,");
    }

    @Test
    void theSiteFilesComeBackAsTheyWere() throws Exception {
        new ServedSite(site, InstantSource.system()).close();
        String original = Files.readString(site);
        Files.writeString(site, original + "# changed since\n");

        List<Path> restored = Cli.run("export", site, "--files", Sites.folder().resolve("then"))
                .succeeded()
                .out()
                .lines()
                .map(Path::of)
                .toList();

        assertThat(restored).hasSize(3);
        assertThat(restored.get(0)).hasContent(original);
        assertThat(restored.get(2)).hasSameBinaryContentAs(Sites.DATA.resolve("jackup_70m.3"));
    }

    @Test
    void aBackupTakenUnderLoadRestoresAndReplays() throws Exception {
        Path copy = Sites.write("site.yaml", Files.readString(site));
        var acknowledged = new AtomicInteger();
        var done = new AtomicBoolean();
        int beforeBackup;
        ExecutorService load = Executors.newSingleThreadExecutor();
        try (var rig = new ServedSite(site, InstantSource.system());
                var client = new Client(rig.mqtt())) {
            var gateway = load.submit(() -> {
                while (!done.get()) {
                    client.publish(INPUT, Payloads.batch(Instant.now(), 0.0001, 100, at -> 95));
                    acknowledged.incrementAndGet();
                }
                return acknowledged;
            });
            beforeBackup = await().until(acknowledged::get, count -> count > 100);
            Cli.run("backup", site, copy.resolveSibling("data")).succeeded();
            done.set(true);
            gateway.get();
        } finally {
            load.shutdownNow();
        }

        assertThat(Cli.run("export", copy).succeeded().out().lines().filter(line -> line.contains(INPUT)))
                .hasSizeGreaterThanOrEqualTo(beforeBackup);
        assertThat(Transitions.replayed(copy)).isNotEmpty().isEqualTo(Transitions.journaled(copy));
        try (var restored = new ServedSite(copy, InstantSource.system())) {
            assertThat(Cli.json(restored.get("/api/v1/states").body())
                            .at("/0/state")
                            .asText())
                    .isEqualTo("NO_GO");
        }
    }

    @Test
    void thereIsNothingToExportBeforeTheServerHasRun() {
        Cli.run("export", site).refusedWith("there is no journal");
    }

    private void assertReplays(List<String> heardAlarms) {
        List<String> journaled = Transitions.journaled(site);
        System.out.printf("Replayed %d transitions, 100 %%%n", journaled.size());

        assertThat(heardAlarms).hasSizeGreaterThan(5).isSubsetOf(journaled);
        assertThat(Transitions.replayed(site)).isEqualTo(journaled);
    }

    /** Three minutes. Returns the alarms that a subscriber heard. */
    private static List<String> eventfulRun(ServedSite rig, InstantSource clock, IntConsumer nextSecond)
            throws Exception {
        var random = new Random(3);
        try (var client = new Client(rig.mqtt(), "plimsoll/rig/alarm/#")) {
            for (int second = 0; second < 180; second++) {
                nextSecond.accept(second);
                double load = second == 70 ? 95 : second == 20 ? 85 : 50 + random.nextGaussian();
                boolean silent = second > 120 && second < 135;
                client.publish(
                        INPUT,
                        silent
                                ? "{\n\"v\": NaN}"
                                : second % 2 == 0
                                        ? Double.toString(load)
                                        : Payloads.batch(clock.instant(), 0.25, 3, at -> load));
                if (second % 45 == 0) {
                    client.publish("plimsoll/rig/in/buoy", "{\"hs_m\": " + (1 + second / 150.0) + ", \"tz_s\": 8}");
                }
                if (second == 25 || second == 75) {
                    String command = second == 25 ? "acknowledge" : "shelve";
                    String body =
                            "{\"by\": \"test\", \"reason\": \"a test\"" + (second == 25 ? "}" : ", \"for\": \"20s\"}");
                    assertThat(rig.post(ALARM + command, body).statusCode()).isEqualTo(200);
                }
            }
            return client.heard.stream()
                    .filter(heard -> !heard.retained())
                    .map(heard -> Cli.json(heard.payload()).toString())
                    .toList();
        }
    }
}
