package io.plimsoll.server;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Transitions;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real processes, killed at random moments while a gateway and an operator keep them busy. */
class CrashTest {

    private static final String INPUT = "plimsoll/rig/in/bow-axial";
    private static final String ALARM = "leg-pull/bow/axial_now";

    private final Random random = new Random(9);
    private final AtomicInteger counter = new AtomicInteger();
    private final Set<String> inputs = ConcurrentHashMap.newKeySet();
    private final Set<String> commands = ConcurrentHashMap.newKeySet();
    private final Set<String> alarms = ConcurrentHashMap.newKeySet();

    @Test
    void killsLoseNothingThatWasAcknowledged() throws Exception {
        survive(4, ServedSite.addresses());
    }

    @Test
    @Tag("long")
    void norDoTwenty() throws Exception {
        survive(20, ServedSite.addresses());
    }

    @Test
    void norDoesAKillBehindMosquitto() throws Exception {
        try (var broker = new Mosquitto().start()) {
            survive(2, ServedSite.addresses(broker));
        }
    }

    private void survive(int rounds, String addresses) throws Exception {
        Path file = Sites.write("site.yaml", Sites.GAUGE + addresses);
        Site site = SiteFile.load(file);
        ExecutorService load = Executors.newFixedThreadPool(3);
        try {
            for (int round = 0; round < rounds; round++) {
                try (var server = new Launched("serve", file).awaitOutput("Serving")) {
                    if (round > 0) {
                        assertThat(server.output().lines().findFirst().orElseThrow())
                                .contains("leg-pull is NO_GO");
                    }
                    int commandsBefore = commands.size();
                    int inputsBefore = inputs.size();
                    var killed = new AtomicBoolean();
                    var busy = List.of(
                            load.submit(() -> gateway(site, killed)),
                            load.submit(() -> gateway(site, killed)),
                            load.submit(() -> operator(site, killed)));
                    await().pollInterval(ofMillis(5))
                            .until(() -> inputs.size() > inputsBefore + 5 && commands.size() > commandsBefore + 1);
                    // The moment of the kill is what is being varied, so this is a real wait.
                    Thread.sleep(random.nextInt(400));
                    server.kill();
                    killed.set(true);
                    for (var work : busy) {
                        work.get();
                    }
                }
            }
        } finally {
            load.shutdownNow();
        }
        try (var last = new ServedSite(file, InstantSource.system())) {
            await().untilAsserted(() -> assertThat(
                            missing(inputs, Cli.run("export", file).succeeded().out()))
                    .isEmpty());
        }
        assertThat(missing(
                        commands, Cli.run("export", file, "--csv").succeeded().out()))
                .isEmpty();
        List<String> journaled = Transitions.journaled(file);
        assertThat(alarms).isSubsetOf(journaled);
        assertThat(Transitions.replayed(file)).isEqualTo(journaled);
        System.out.printf(
                "%d kills: kept %d inputs, %d commands and %d alarm transitions, 100 %%%n",
                rounds, inputs.size(), commands.size(), alarms.size());
    }

    private void gateway(Site site, AtomicBoolean killed) {
        try (var client = new Client(site.mqtt().url())) {
            while (!killed.get()) {
                String name = "<" + counter.incrementAndGet() + ">";
                client.publish(INPUT, "{\"t\":" + System.currentTimeMillis() + ",\"v\":95,\"n\":\"" + name + "\"}");
                inputs.add(name);
            }
        } catch (MqttException cutOff) {
            assertThat(site.mqtt().embedded()).isTrue();
        }
    }

    private void operator(Site site, AtomicBoolean killed) {
        try {
            for (int i = 0; !killed.get(); i++) {
                String name = "<" + counter.incrementAndGet() + ">";
                var answer = Loopback.post(
                        site.http().url() + "/api/v1/alarms/" + ALARM + (i % 2 == 0 ? "/shelve" : "/unshelve"),
                        "{\"by\": \"test\", \"reason\": \"" + name + (i % 2 == 0 ? "\", \"for\": \"1h\"}" : "\"}"));
                assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
                commands.add(name);
                JsonNode alarm = Cli.json(answer.body()).get("alarm");
                if (alarm.path("comment").asText().equals(name)) {
                    alarms.add(alarm.toString());
                }
            }
        } catch (UncheckedIOException cutOff) {
            assertThat(commands).isNotEmpty();
        }
    }

    private static Set<String> missing(Set<String> names, String text) {
        Set<String> missing = new TreeSet<>(names);
        Pattern.compile("<\\d+>").matcher(text).results().forEach(found -> missing.remove(found.group()));
        return missing;
    }
}
