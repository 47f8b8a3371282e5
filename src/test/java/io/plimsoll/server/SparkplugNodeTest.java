package io.plimsoll.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.Played;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.InstantSource;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;

/** A node made with the Eclipse project's JavaScript client, through a real broker. */
class SparkplugNodeTest {

    private static final String STATE = "plimsoll/rig/state/leg-pull";
    private static final String SITE = Played.gauge(
            "- {id: bow-axial, kind: force, unit: MN, stale_after: 10m, sparkplug: {group: Rig, node: Edge, device: Legs, metric: Bow/Load}}");

    @Test
    void aNodeWithADeviceAccountDrivesTheVerdictAndItsJournalReplays() throws Exception {
        Path file = Sites.write("site.yaml", SITE + ServedSite.addresses());
        String password = Cli.run("user", "device", file, "edge", "--inputs", "bow-axial")
                .succeeded()
                .out()
                .strip();
        try (var rig = new ServedSite(file, InstantSource.system());
                var display = new Client(
                        rig.mqtt(),
                        "display",
                        options -> {
                            options.setUserName("edge");
                            options.setPassword(password.toCharArray());
                        },
                        STATE)) {
            drive(node(rig.mqtt(), password), display);
        }

        Path recording = file.resolveSibling("journal.jsonl");
        Cli.run("export", file, "--out", recording).succeeded();
        assertThat(Cli.run("replay", file, recording).jsonLines())
                .filteredOn(line -> line.get("topic").asText().equals(STATE))
                .map(line -> line.at("/payload/state").asText() + " "
                        + line.at("/payload/inputs/0/status").asText())
                .containsSubsequence("UNKNOWN waiting", "NO_GO fresh", "NO_GO stale");
    }

    @Test
    void aDeviceMayPublishOnlyOnItsInputsTopics() throws Exception {
        String inputs = """
        - {id: bow-axial, kind: force, unit: MN, topic: plc/1, value: /load}
        - {id: other, kind: force, unit: MN, sparkplug: {group: Rig, node: Edge, metric: Load}}
        """;
        Path file = Sites.write("site.yaml", Played.gauge(inputs) + ServedSite.addresses());
        String password = Cli.run("user", "device", file, "plc", "--inputs", "bow-axial")
                .succeeded()
                .out()
                .strip();
        try (var rig = new ServedSite(file, InstantSource.system());
                var plc = new Client(
                        rig.mqtt(),
                        "plc",
                        options -> {
                            options.setUserName("plc");
                            options.setPassword(password.toCharArray());
                        },
                        STATE)) {
            plc.publish("plc/1", "{\"load\": 95}");
            plc.awaitState(STATE, "NO_GO");

            assertThatThrownBy(() -> plc.publish("spBv1.0/Rig/NDEATH/Edge", "")).isInstanceOf(MqttException.class);
        }
    }

    @Test
    void aNodeThatWasBornBeforeTheServerIsAskedToBeBornAgain() throws Exception {
        try (var broker = new Mosquitto().start();
                var display = new Client(broker.url(), STATE, "spBv1.0/#")) {
            Process node = node(broker.url(), "none");
            try {
                await().atMost(ofSeconds(30))
                        .until(() -> display.heard.stream()
                                .anyMatch(heard -> heard.topic().contains("DDATA")));
                try (var unused = new ServedSite(SITE + ServedSite.addresses(broker))) {
                    drive(node, display);
                }
            } finally {
                node.destroy();
            }
        }
    }

    private static void drive(Process node, Client display) throws IOException {
        try (OutputStream loads = node.getOutputStream()) {
            display.awaitLatest(
                    STATE, verdict -> verdict.at("/inputs/0/status").asText().equals("fresh"));
            loads.write("-95\n".getBytes(UTF_8));
            loads.flush();
            display.awaitState(STATE, "NO_GO");
        }
        display.awaitLatest(
                STATE, verdict -> verdict.at("/inputs/0/status").asText().equals("stale"));
    }

    private static Process node(String broker, String password) throws IOException {
        Path folder = Needs.file("src/test/sparkplug/node_modules").getParent();
        return new ProcessBuilder(
                        Needs.program("node").toString(),
                        folder.resolve("edge-node.js").toString(),
                        broker,
                        "edge",
                        password)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
