package io.plimsoll.server.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.access.Accounts;
import io.plimsoll.server.mqtt.BrokerLinks;
import io.plimsoll.server.mqtt.StrayTopics;
import io.plimsoll.site.MqttSettings;
import io.plimsoll.site.Site;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Packets;
import io.plimsoll.testing.Sites;
import io.plimsoll.wire.mqtt.Topics;
import io.vertx.core.Vertx;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An isolated server's session ends with its isolation, and the broker then deletes what that server had not yet stored. */
class AckGateTest {
    private static final String INPUT = "plimsoll/rig/in/bow-axial";

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().await();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aGatewayIsAcknowledgedOnlyIfAnIsolatedServerHasStoredItsMessage(boolean stored) throws Exception {
        int port = Loopback.freePort();
        Site site = Sites.load(Sites.GAUGE + """
                cluster:
                  nodes:
                    - {id: a, address: '127.0.0.1:9871', data_dir: a}
                    - {id: b, address: '127.0.0.2:9871', data_dir: b}
                    - {id: w, address: '127.0.0.3:9871', witness: true}
                mqtt: {port: %d}
                """.formatted(port));
        var broker = new BrokerVerticle(
                site, (MqttSettings.Embedded) site.mqtt(), new Accounts(Sites.folder()), new StrayTopics(site));
        vertx.deployVerticle(broker).await();
        var taken = new CompletableFuture<MqttMessage>();
        try (var server = new MqttClient(
                        "tcp://127.0.0.1:" + port,
                        BrokerLinks.clientId(new Topics("rig", "a"), "in"),
                        new MemoryPersistence());
                Socket gateway = Packets.connected(port)) {
            server.setManualAcks(true);
            var options = new MqttConnectOptions();
            options.setUserName("plimsoll");
            options.setPassword(broker.serverPassword().toCharArray());
            server.connect(options);
            server.subscribe(INPUT, 1, (topic, message) -> taken.complete(message));
            gateway.getOutputStream().write(Packets.publish(INPUT, 7, "95".getBytes(UTF_8)));
            MqttMessage message = taken.get(10, TimeUnit.SECONDS);
            if (stored) {
                server.messageArrivedComplete(message.getId(), 1);
            }
            server.disconnect(stored ? 5000 : 0);

            gateway.setSoTimeout(20_000);
            assertThat(gateway.getInputStream().readNBytes(4))
                    .isEqualTo(stored ? new byte[] {0x40, 2, 0, 7} : new byte[0]);
        }
    }
}
