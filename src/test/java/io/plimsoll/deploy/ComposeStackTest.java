package io.plimsoll.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.plimsoll.server.tls.Tls;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The site, broker configuration, ACL and secrets of {@code deploy}, moved to loopback and run without containers. */
class ComposeStackTest {

    private static final String ROOT = "plimsoll/my-site/";
    private static final String STATE = ROOT + "state/example";
    private static final String FORGED = "{\"state\": \"GO\", \"online\": true, \"forged\": true}";

    private static final Path FOLDER = Sites.folder().toAbsolutePath();
    private static final Path SECRETS = FOLDER.resolve("secrets");
    private static final int GATEWAYS = Loopback.freePort();
    private static final int PRIVATE = Loopback.freePort();
    private static final int HTTPS = Loopback.freePort();

    private static Process mosquitto;
    private static SSLContext tls;
    private static ServedSite server;
    private static Client display;
    private static String token;

    @BeforeAll
    static void start() throws Exception {
        Needs.program("mosquitto_passwd");
        Needs.program("openssl");
        Needs.run("bash", "deploy/make-secrets", "plimsoll.rig.example", SECRETS);
        tls = Tls.client(SECRETS.resolve("ca.pem"), null);
        startMosquitto();
        try (var earlierServer = connect(PRIVATE, "plimsoll", "earlier", options -> {})) {
            earlierServer.publish(ROOT + "state/removed", "{\"state\": \"GO\"}", true);
            earlierServer.publish(ROOT + "alarm/removed/leg/leak", "{\"state\": \"NORMAL\"}", true);
        }
        display = connect(GATEWAYS, "display", "display", options -> {}, ROOT + "#");
        Path site = moved(
                "site/site.yaml",
                "/var/lib/plimsoll",
                "data",
                "0.0.0.0",
                "127.0.0.1",
                "8443",
                "" + HTTPS,
                "mosquitto:8884",
                "127.0.0.1:" + PRIVATE);
        token = Cli.run("user", "token", site, "prometheus").succeeded().out().strip();
        server = new ServedSite(site, InstantSource.system());
        display.awaitLatest(ROOT + "status", status -> status.path("online").asBoolean());
    }

    @AfterAll
    static void stop() throws Exception {
        try {
            if (server != null) {
                server.close();
                display.close();
            }
        } finally {
            if (mosquitto != null) {
                mosquitto.destroyForcibly().onExit().join();
            }
        }
    }

    @Test
    void aGatewaysLeakReachesADisplayAsAVerdictAndAnAlarm() throws Exception {
        try (var gateway = connect(GATEWAYS, "gateway", "any", options -> {})) {
            // A metre of water a minute, in a compartment 20 m high.
            String minute = IntStream.rangeClosed(0, 60)
                    .mapToObj(second -> "" + second / 6.0)
                    .collect(Collectors.joining(","));
            gateway.publish(
                    ROOT + "in/leg-p",
                    "{\"t\": %d, \"dt\": 1, \"v\": [%s]}"
                            .formatted(Instant.now().getEpochSecond() - 60, minute));
        }

        display.awaitState(STATE, "NO_GO");
        display.awaitState(ROOT + "alarm/example/leg/time_to_flood", "UNACKNOWLEDGED");
    }

    @Test
    void theServerClearsWhatARemovedOperationLeft() {
        await().atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(display.heard)
                        .filteredOn(message -> message.payload().isEmpty())
                        .extracting(Client.Heard::topic)
                        .contains(ROOT + "state/removed", ROOT + "alarm/removed/leg/leak"));
    }

    @Test
    void aGatewayCanNeitherForgeNorTakeTheServersPlace() throws Exception {
        try (var gateway = connect(
                        GATEWAYS,
                        "gateway",
                        "plimsoll-my-site-out",
                        options -> options.setWill(STATE, FORGED.getBytes(UTF_8), 1, true));
                var witness = connect(PRIVATE, "plimsoll", "witness", options -> {}, ROOT + "in/#")) {
            for (String topic : List.of(STATE, ROOT + "status", ROOT + "alarm/example/leg/leak", ROOT + "in/another")) {
                gateway.publish(topic, FORGED, true);
            }
            // A second connection on the account ends the first, whose will is then due.
            connect(GATEWAYS, "gateway", "any", options -> {}).close();
            awaitVerdictAfter(display.latest(STATE).path("seq").asLong() + 1);

            assertThat(witness.heard).noneMatch(message -> message.payload().equals(FORGED));
        }
        assertThat(display.heard).noneMatch(message -> message.payload().equals(FORGED));
        assertNeverOffline();
    }

    /** A connection that cannot hear its own heartbeat is replaced after 5 s. */
    @Test
    void theServersConnectionsStayUp() throws IOException {
        awaitVerdictAfter(8);

        assertNeverOffline();
        assertThat(Files.readAllLines(FOLDER.resolve("mosquitto.log")))
                .filteredOn(line -> line.matches(".* as plimsoll-my-site-(in|out) .*"))
                .hasSize(2);
    }

    @Test
    void strangersAreRefused() {
        assertThatThrownBy(() ->
                        connect(GATEWAYS, "gateway", "any", options -> options.setPassword("wrong".toCharArray())))
                .hasMessageContaining("Not authorized");
        assertThatThrownBy(() -> new Client(
                        "ssl://127.0.0.1:" + GATEWAYS,
                        "any",
                        options -> options.setSocketFactory(tls.getSocketFactory())))
                .hasMessageContaining("Not authorized");
    }

    @Test
    void prometheusNeedsItsTokenAndFindsEveryMetricThatTheRulesAndTheDashboardUse() throws Exception {
        String queries = Files.readString(Path.of("deploy/prometheus/rules.yml"))
                + Files.readString(Path.of("deploy/grafana/dashboards/plimsoll.json"));
        String scraped = metrics(token).body();

        assertThat(metrics("wrong").statusCode()).isEqualTo(401);
        assertThat(Pattern.compile("\\b(plimsoll|jvm|process)_\\w+")
                        .matcher(queries)
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(scraped).containsPattern("\n" + name + "[ {]"));
    }

    private static void awaitVerdictAfter(long seq) {
        display.awaitLatest(STATE, verdict -> verdict.path("seq").asLong() > seq);
    }

    private static void assertNeverOffline() {
        assertThat(display.heard)
                .filteredOn(message -> message.topic().equals(ROOT + "status"))
                .allMatch(message -> Cli.json(message.payload()).path("online").asBoolean());
    }

    private static HttpResponse<String> metrics(String bearer) throws Exception {
        return HttpClient.newBuilder()
                .sslContext(tls)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create("https://127.0.0.1:" + HTTPS + "/metrics"))
                                .header("Authorization", "Bearer " + bearer)
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    private static void startMosquitto() throws IOException {
        Path configuration = moved(
                "mosquitto/mosquitto.conf",
                "\nallow_anonymous",
                "\nuser " + System.getProperty("user.name") + "\nallow_anonymous",
                "/mosquitto/config",
                Path.of("deploy/mosquitto").toAbsolutePath().toString(),
                "/mosquitto/data",
                FOLDER.toString(),
                "\nlistener 8883",
                "\nlistener " + GATEWAYS + " 127.0.0.1",
                "\nlistener 8884",
                "\nlistener " + PRIVATE + " 127.0.0.1");
        mosquitto = new ProcessBuilder(Needs.program("mosquitto").toString(), "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(FOLDER.resolve("mosquitto.log").toFile())
                .start();
        await().ignoreExceptions().until(() -> {
            new Socket(InetAddress.getLoopbackAddress(), PRIVATE).close();
            return true;
        });
    }

    private static Path moved(String name, String... replacements) throws IOException {
        Path file = Path.of("deploy", name);
        return Files.writeString(
                FOLDER.resolve(file.getFileName()),
                Sites.edit(Files.readString(file), replacements).replace("/run/secrets", SECRETS.toString()));
    }

    private static Client connect(int port, String user, String id, Consumer<MqttConnectOptions> more, String... topics)
            throws IOException, MqttException {
        String password = Files.readString(SECRETS.resolve(user + ".password")).strip();
        return new Client(
                "ssl://127.0.0.1:" + port,
                id,
                options -> {
                    options.setSocketFactory(tls.getSocketFactory());
                    options.setUserName(user);
                    options.setPassword(password.toCharArray());
                    more.accept(options);
                },
                topics);
    }
}
