package io.plimsoll.bench;

import static java.time.Duration.ofSeconds;
import static org.awaitility.Awaitility.await;

import io.plimsoll.site.SiteFile;
import io.plimsoll.testing.Client;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.ServedSite;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;

/** One Mosquitto, and behind it Plimsoll, a bare echo, two relays and two Node-REDs, each a process with topics of its own. */
final class Contenders implements AutoCloseable {

    /** Its answer gives the load just after {@code marker}. */
    record Contender(String name, String in, String out, String marker) {

        /** The number that the sender hid in the load's decimals, or -1 if there is no load. */
        int serial(String answer) {
            int at = answer.indexOf(marker);
            var load = LOAD.matcher(answer);
            return at >= 0 && load.find(at) ? (int) Math.round(Double.parseDouble(load.group(1)) % 1 * SERIALS) : -1;
        }
    }

    static final int SERIALS = 1_000_000;
    static final Contender FLOOR = new Contender("Paho echo", "echo/in", "echo/out", "\"v\"");
    static final Contender RELAY = new Contender("Empty relay", "relay/in", "relay/out", "\"v\"");
    static final Contender JSON_RELAY = new Contender("JSON relay", "json/in", "json/out", "\"v\"");
    static final Contender PLIMSOLL = new Contender(
            "Plimsoll", "plimsoll/bench/in/probe", "plimsoll/bench/state/probed", "/axial_now\",\"state\"");
    static final Contender STOCK = new Contender("Node-RED", "stock/in", "stock/out", "\"v\"");
    static final Contender TUNED = new Contender("Node-RED, TCP_NODELAY", "tuned/in", "tuned/out", "\"v\"");

    static final List<Contender> RIVALS = List.of(FLOOR, RELAY, STOCK, TUNED);

    private static final Pattern LOAD = Pattern.compile("\"(?:v|value)\": ?(?:\\[[^]]*,)?([\\d.]+)");

    /** A gauge whose every crossing is a verdict and an alarm, beside a whole rig move that can be given slow work. */
    static final String SITE = Sites.merged(
            "bench",
            Sites.edit(
                    Sites.GAUGE,
                    "bow-axial",
                    "probe",
                    "leg-pull",
                    "probed\n    clear_after: 0s",
                    "stale_after: 5s",
                    "stale_after: 1h"),
            Sites.edit(
                    Sites.RIG,
                    "operations:",
                    "  - {id: forecast, kind: forecast}\noperations:",
                    "sea: buoy",
                    "sea: buoy\n    forecast: forecast\n    job: {duration: 2h}"));

    final Mosquitto broker = new Mosquitto()
            .with("max_queued_messages 0\nmax_inflight_messages 0\nallow_zero_length_clientid true\n")
            .start();
    Launched server;
    private final Path file;
    private final List<String> javaOptions;
    final String http;
    private final List<Process> others = new ArrayList<>();

    /** The server also watches so many flood operations. */
    Contenders(List<Contender> rivals, int jackets, String... javaOptions) throws IOException {
        String site = jackets == 0 ? SITE : Sites.merged("bench", SITE, Benchmarks.jackets(jackets));
        file = Sites.write("site.yaml", site + ServedSite.addresses(broker) + "journal: {max_size_mb: 512}\n");
        http = SiteFile.load(file).http().url();
        this.javaOptions = Stream.concat(
                        Stream.of(javaOptions),
                        Stream.of(System.getProperty("server.options", "").split(" ", -1)))
                .filter(option -> !option.isEmpty())
                .toList();
        startServer();
        for (Contender rival : rivals) {
            if (rival.equals(FLOOR) || rival.equals(RELAY)) {
                java(rival, rival.equals(FLOOR) ? Echo.class : Relay.class);
            } else if (rival.equals(JSON_RELAY)) {
                java(rival, JsonRelay.class);
            } else {
                nodeRed(rival, rival.equals(TUNED) ? List.of("-r", "./benchmarks/no-delay.cjs") : List.of());
            }
        }
        for (Contender rival : rivals) {
            awaitAnswer(rival);
        }
    }

    /** Starts the server, which must not be running. */
    void startServer() throws IOException {
        server = new Launched(javaOptions, "serve", file).awaitOutput("Serving");
    }

    /** Over the limit of 90 MN or well under it, with a serial number in its decimals. */
    static String load(boolean over, int serial) {
        return (over ? "95." : "50.") + Integer.toString(SERIALS + serial).substring(1);
    }

    /** The sum of the series that begin so. */
    double metric(String prefix) {
        return Loopback.get(http + "/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(prefix))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    @Override
    public void close() {
        others.forEach(process -> process.destroyForcibly().onExit().join());
        server.close();
        broker.close();
    }

    private void java(Contender contender, Class<?> main) throws IOException {
        start(new ProcessBuilder(
                Launched.jdkTool("java"),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                broker.url(),
                contender.in(),
                contender.out()));
    }

    private void nodeRed(Contender contender, List<String> nodeOptions) throws IOException {
        Path home = Sites.folder().toAbsolutePath();
        Files.copy(Path.of("benchmarks/flows.json"), home.resolve("flows.json"));
        Files.writeString(
                home.resolve("settings.js"),
                "module.exports = {httpAdminRoot: false, httpNodeRoot: false, uiHost: '127.0.0.1', telemetry: {enabled: false}};");
        List<String> command = new ArrayList<>(List.of(Needs.program("node").toString()));
        command.addAll(nodeOptions);
        command.addAll(List.of("benchmarks/node_modules/node-red/red.js", "--userDir", home.toString(), "flows.json"));
        var node = new ProcessBuilder(command);
        node.environment()
                .putAll(Map.of(
                        "BROKER_PORT", Integer.toString(broker.port()), "IN", contender.in(), "OUT", contender.out()));
        start(node);
    }

    private void start(ProcessBuilder process) throws IOException {
        others.add(process.redirectErrorStream(true)
                .redirectOutput(Sites.folder().resolve("output.log").toFile())
                .start());
    }

    private void awaitAnswer(Contender contender) throws IOException {
        try (var client = new Client(broker.url(), contender.out())) {
            await().atMost(ofSeconds(60)).until(() -> {
                client.publish(contender.in(), "{\"v\": 95}");
                client.publish(contender.in(), "{\"v\": 50}");
                return !client.heard.isEmpty();
            });
        } catch (MqttException failure) {
            throw new IOException(failure);
        }
    }
}
