package io.plimsoll.server.standby;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Packets;
import io.plimsoll.wire.mqtt.Message;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A server of a cluster loses a broker, with real processes. */
@Tag("long")
class LostBrokerTest {
    private static final String SITE = """
            site: rig
            inputs:
              - {id: buoy, kind: sea-state}
              - {id: wind, kind: speed, unit: m/s, sparkplug: {group: Rig, node: Edge, metric: Wind}}
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, clear_after: 1s, job: {duration: 1h}}
              - {id: crane, type: weather, limits: {hs_m: 9, wind_ms: 12}, sea: buoy, wind: wind, clear_after: 1s, job: {duration: 1h}}
            """;

    @Test
    void aBrokerOutOfReachIsAnAlarmAndItsOldVersionDoesNotUndoACorrection() throws Exception {
        try (var nodes = new Nodes(SITE, null).withCablesToTheBrokers().start("a", "b", "w");
                var display = new Display(nodes.site())) {
            String speaker = nodes.awaitWhole();
            String standby = Nodes.other(speaker);
            try (var near = new Client(nodes.broker(speaker));
                    var far = new Client(nodes.broker(standby))) {
                far.publish("plimsoll/rig/in/buoy", sea(System.currentTimeMillis(), 0.4));
                display.awaitAfter(0, shown -> shown.is("lift", "GO"));

                nodes.cutFromTheBroker(speaker, true);
                await().atMost(Duration.ofSeconds(40))
                        .until(
                                () -> nodes.get(speaker, "alarms").toString(),
                                alarms -> alarms.contains("cannot reach the broker of " + standby));

                long time = System.currentTimeMillis();
                // The broker keeps this for the speaker, and so cannot acknowledge it yet.
                try (Socket gateway =
                        Packets.connected(URI.create(nodes.broker(standby)).getPort())) {
                    gateway.getOutputStream()
                            .write(Packets.publish(
                                    "plimsoll/rig/in/buoy", 1, sea(time, 0.5).getBytes(UTF_8)));
                    near.publish("plimsoll/rig/in/buoy", sea(time, 2.5));
                    long warned = display.awaitAfter(time, shown -> shown.is("lift", "NO_GO"))
                            .arrived();
                    nodes.cutFromTheBroker(speaker, false);
                    long doubted = display.awaitAfter(
                                    time,
                                    shown -> shown.is("lift", "NO_GO")
                                            && shown.text("reason").contains("two versions"))
                            .arrived();
                    display.awaitAfter(doubted + 3000, shown -> true);
                    assertThat(display.all())
                            .noneMatch(shown -> shown.arrived() > warned + 100 && shown.is("lift", "GO"));
                }

                far.publish("plimsoll/rig/in/buoy", sea(time, 2.5));
                display.awaitAfter(
                        System.currentTimeMillis(),
                        shown -> shown.is("lift", "NO_GO")
                                && !shown.text("reason").contains("two versions"));
                List<Display.Shown> published = display.all();
                near.publish("plimsoll/rig/in/buoy", sea(System.currentTimeMillis(), 2.6));
                display.awaitAfter(System.currentTimeMillis() + 1000, shown -> true);
                assertThat(Cli.run("replay", nodes.file(), nodes.export(standby)).jsonLines().stream()
                                .map(line -> line.get("payload")))
                        .containsAll(published.stream()
                                .filter(shown -> !shown.isolated())
                                .map(Display.Shown::verdict)
                                .toList());
            }
        }
    }

    @Test
    void aDangerThatASparkplugNodeShowedOnlyToAnIsolatedServerIsNeverShownAsGo() throws Exception {
        ScheduledExecutorService edge = Executors.newSingleThreadScheduledExecutor();
        try (var nodes = new Nodes(SITE, null).withCablesToTheBrokers().start("a", "b", "w");
                var display = new Display(nodes.site())) {
            String standby = Nodes.other(nodes.awaitWhole());
            try (var node = new Client(nodes.broker(standby))) {
                var wind = new AtomicReference<>(5.0);
                node.publish("plimsoll/rig/in/buoy", sea(System.currentTimeMillis(), 0.4));
                var unused =
                        edge.scheduleWithFixedDelay(() -> announce(node, wind.get()), 0, 200, TimeUnit.MILLISECONDS);
                display.awaitAfter(0, shown -> shown.is("crane", "GO"));

                nodes.partition(standby, true);
                nodes.awaitRole(standby, "isolated");
                display.awaitAfter(
                        System.currentTimeMillis(),
                        shown -> !shown.isolated() && shown.text("reason").contains("wind is stale"));
                wind.set(30.0);
                long warned = display.awaitAfter(0, shown -> shown.isolated() && shown.is("crane", "NO_GO"))
                        .arrived();
                wind.set(5.0);
                // The longer the cut, the longer the log takes to connect again, while a link to the broker takes no
                // longer.
                display.awaitAfter(warned + 15_000, shown -> true);
                nodes.partition(standby, false);

                Display.Shown resumed = display.awaitAfter(
                        warned,
                        shown -> !shown.isolated()
                                && shown.text("operation").equals("crane")
                                && shown.verdict()
                                        .path("inputs")
                                        .valueStream()
                                        .allMatch(input ->
                                                input.path("status").asText().equals("fresh")));
                assertThat(resumed.text("state")).isEqualTo("NO_GO");
                assertThat(display.all()).noneMatch(shown -> shown.arrived() > warned && shown.is("crane", "GO"));
            }
        } finally {
            edge.shutdownNow();
        }
    }

    @Test
    void aSpeakerThatLosesTheExternalBrokerHandsOverAndNothingIsMissed() throws Exception {
        try (var broker = new Mosquitto().start();
                var nodes = new Nodes(SITE, broker).withCablesTo(broker).start("a", "b", "w");
                var display = new Display(nodes.site());
                var gateway = new Client(broker.url())) {
            String first = nodes.awaitWhole();
            // It is retained, because the first speaker may not have subscribed yet.
            gateway.publish("plimsoll/rig/in/buoy", sea(System.currentTimeMillis(), 0.4), true);
            display.awaitAfter(0, shown -> shown.is("lift", "GO"));

            nodes.cutFromTheBroker(first, true);
            long cut = System.currentTimeMillis();
            gateway.publish("plimsoll/rig/in/buoy", sea(cut, 2.5));
            Display.Shown warned = display.awaitAfter(cut, shown -> shown.is("lift", "NO_GO"));
            System.out.printf("The standby warned %d ms after the speaker lost the broker%n", warned.arrived() - cut);

            assertThat(display.all()).noneMatch(shown -> shown.epoch() == warned.epoch() && shown.is("lift", "GO"));
            assertThat(warned.text("node")).isEqualTo(Nodes.other(first));
            await().atMost(Duration.ofSeconds(40))
                    .until(
                            () -> nodes.get(first, "alarms").toString(),
                            alarms -> alarms.contains(first + " cannot reach the broker"));
            assertThat(display.all()).noneMatch(shown -> shown.epoch() > warned.epoch());
        }
    }

    private static String sea(long time, double hs) {
        return "{\"t\":" + time + ",\"hs_m\":" + hs + ",\"tp_s\":8}";
    }

    /** Sends a birth each time, which any server can read at once. */
    private static void announce(Client node, double wind) {
        byte[] birth = Payload.newBuilder()
                .setTimestamp(System.currentTimeMillis())
                .setSeq(0)
                .addMetrics(Payload.Metric.newBuilder().setName("bdSeq").setLongValue(1))
                .addMetrics(Payload.Metric.newBuilder()
                        .setName("Wind")
                        .setDatatype(10)
                        .setDoubleValue(wind))
                .build()
                .toByteArray();
        try {
            node.publishAll(List.of(new Message("spBv1.0/Rig/NBIRTH/Edge", birth, false)));
        } catch (MqttException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
