package io.plimsoll.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Through a real broker, as a gateway and a control room would see it. */
class ServerTest {

    private static final String IN = "plimsoll/demo/in/";
    private static final String STATE = "plimsoll/demo/state/";
    private static final String STATUS = "plimsoll/jacket/status";

    @Test
    void allThreeVerdictsChangeOnTheEmbeddedBroker() throws Exception {
        allThreeVerdictsChange(ServedSite.addresses());
    }

    @Test
    void allThreeVerdictsChangeOnMosquitto() throws Exception {
        try (var broker = new Mosquitto().start()) {
            allThreeVerdictsChange(ServedSite.addresses(broker));
        }
    }

    @Test
    void badMessagesAreCountedAndTheNextGoodOneIsTaken() throws Exception {
        try (var rig = new ServedSite(Sites.RIG + ServedSite.addresses());
                var client = new Client(rig.mqtt(), "plimsoll/rig/state/#")) {
            for (String bad : List.of("{", "NaN", "9".repeat(2 << 20), "{\"t\": \"2100-01-01T00:00:00Z\", \"v\": 1}")) {
                client.publish("plimsoll/rig/in/bow-axial", bad);
            }
            client.publish("plimsoll/rig/in/bow-axial", "95");
            client.awaitState("plimsoll/rig/state/leg-pull", "NO_GO");

            await().untilAsserted(() -> assertThat(rig.get("/metrics").body())
                    .contains(Stream.of("malformed", "non_finite", "oversized", "future")
                            .map(cause ->
                                    "plimsoll_messages_refused_total{cause=\"" + cause + "\",input=\"bow-axial\"} 1.0")
                            .toList())
                    .contains("plimsoll_latency_observations_total 1.0", "plimsoll_state{operation=\"leg-pull\"} 3.0")
                    .containsPattern("plimsoll_latency_seconds\\{quantile=\"0.99\"} (?!0.0\\n)"));
        }
    }

    @Test
    void aLateSubscriberGetsTheRetainedStateAndStatus() throws Exception {
        try (var jacket = new ServedSite(Sites.JACKET + ServedSite.addresses());
                var early = new Client(jacket.mqtt(), "plimsoll/jacket/#")) {
            early.awaitState("plimsoll/jacket/state/upending", "UNKNOWN");
            try (var late = new Client(jacket.mqtt(), STATUS, "plimsoll/+/state/upending")) {
                await().untilAsserted(() -> assertThat(late.heard)
                        .filteredOn(Client.Heard::retained)
                        .extracting(Client.Heard::topic)
                        .containsOnly(STATUS, "plimsoll/jacket/state/upending"));
            }
        }
    }

    @Test
    void theEmbeddedBrokerKeepsAWill() throws Exception {
        try (var other = new ServedSite(Sites.GAUGE + ServedSite.addresses())) {
            aDeadServerIsVisible(other.mqtt());
        }
    }

    @Test
    void mosquittoKeepsAWill() throws Exception {
        try (var broker = new Mosquitto().start()) {
            aDeadServerIsVisible(broker.url());
        }
    }

    @Test
    void healthFollowsTheBrokerWhichNeedNotBeUpFirst() throws Exception {
        try (var broker = new Mosquitto();
                var jacket = new ServedSite(Sites.JACKET + ServedSite.addresses(broker))) {
            assertThat(jacket.get("/health").statusCode()).isEqualTo(503);
            assertThat(Cli.json(jacket.get("/api/v1/states").body())
                            .at("/0/state")
                            .asText())
                    .isEqualTo("UNKNOWN");

            broker.start();

            await().until(() -> jacket.get("/health").statusCode() == 200);
        }
    }

    @ParameterizedTest
    @CsvSource({"mqtt, http, mqtt.port", "http, mqtt, http.port"})
    void aTakenPortIsNamedWithItsRemedy(String taken, String free, String remedy) throws IOException {
        try (var squatter = Loopback.listen()) {
            String ports = "%s: {port: %d}\n%s: {port: %d}\ndata_dir: data\n"
                    .formatted(taken, squatter.getLocalPort(), free, Loopback.freePort());

            Cli.run("serve", Sites.write("site.yaml", Sites.JACKET + ports))
                    .refusedWith(":" + squatter.getLocalPort(), remedy);
        }
    }

    @Test
    void theDemoGivesThreeVerdictsWithNoSetUp() {
        Cli demo =
                Cli.run("demo", "--for", "3s", "--mqtt-port", Loopback.freePort(), "--http-port", Loopback.freePort());

        assertThat(demo.succeeded().out())
                .contains("upending is GO", "leg-pull is GO", "storm-watch is GO (stay manned)");
    }

    private static void allThreeVerdictsChange(String addresses) throws Exception {
        String rig = Sites.edit(Sites.RIG, "kind: sea-state", "kind: heave, rate_hz: 1.28");
        String yaml = Sites.merged("demo", Sites.JACKET, rig, Sites.PLATFORM)
                .replaceAll("stale_after: \\d+s", "stale_after: 2m");
        try (var site = new ServedSite(yaml + addresses);
                var client = new Client(site.mqtt(), STATE + "+")) {
            List<String> operations = List.of("upending", "leg-pull", "storm-watch");
            operations.forEach(operation -> client.awaitState(STATE + operation, "UNKNOWN"));

            Instant now = Instant.now();
            Instant calmUntil = now.minusSeconds(40);
            client.publish(IN + "lower-leg-p", Payloads.batch(calmUntil, 0.5, 240, seconds -> 0));
            client.publish(IN + "sleeve-p", Payloads.batch(now, 0.5, 240, seconds -> 0));
            client.publish(IN + "buoy", Payloads.batch(calmUntil, 0.78125, 1536, seconds -> 0.3 * Math.sin(seconds)));
            client.publish(IN + "bow-axial", Payloads.batch(now, 0.5, 1200, seconds -> 50 + Math.sin(seconds)));

            client.publish(IN + "forecast", Payloads.forecast(calmUntil, 72, hour -> Payloads.sea(3, 9)));
            operations.forEach(operation -> client.awaitState(STATE + operation, "GO"));

            client.publish(IN + "lower-leg-p", Payloads.batch(now, 0.5, 80, seconds -> 0.15 * seconds));
            client.publish(IN + "bow-axial", "95");
            client.publish(IN + "forecast", Payloads.forecast(now, 72, hour -> Payloads.sea(hour < 40 ? 3 : 18, 17)));
            operations.forEach(operation -> client.awaitState(STATE + operation, "NO_GO"));

            await().untilAsserted(() -> assertThat(
                            Cli.json(site.get("/api/v1/states").body()))
                    .extracting(verdict -> verdict.get("operation").asText() + " "
                            + verdict.get("state").asText())
                    .containsExactly("upending NO_GO", "leg-pull NO_GO", "storm-watch NO_GO"));
            assertThat(site.get("/health").statusCode()).isEqualTo(200);
        }
    }

    private static void aDeadServerIsVisible(String url) throws Exception {
        String addresses = "mqtt: {url: '%s'}\nhttp: {port: %d}\ndata_dir: data\n".formatted(url, Loopback.freePort());
        Path site = Sites.write("site.yaml", Sites.JACKET + addresses);
        for (Consumer<Launched> end : List.<Consumer<Launched>>of(Launched::kill, Launched::stop)) {
            try (var server = new Launched("serve", site).awaitOutput("Serving");
                    var client = new Client(url, STATUS)) {
                client.awaitLatest(STATUS, status -> status.get("online").asBoolean());
                end.accept(server);
                client.awaitLatest(STATUS, status -> !status.get("online").asBoolean());
                assertThat(server.output()).doesNotContain("Exception");
            }
            try (var late = new Client(url, STATUS)) {
                late.awaitLatest(STATUS, status -> !status.get("online").asBoolean());
            }
        }
    }
}
