package io.plimsoll.server.standby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.request.EventRequest;
import io.plimsoll.server.KernelRuntime;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.testing.Cli;
import io.plimsoll.testing.Launched;
import io.plimsoll.testing.Loopback;
import io.plimsoll.testing.Mosquitto;
import io.plimsoll.testing.Needs;
import io.plimsoll.testing.Sites;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * The three processes of a cluster, and the ways to harm them. They use mutual TLS. Each has a hosts file of its own, in
 * which the other nodes' names lead to cables that can be cut.
 */
final class Nodes implements AutoCloseable {
    static final List<String> IDS = List.of("a", "b", "w");

    private final Path file;
    private final Site site;
    private final Map<String, Launched> running = new HashMap<>();
    private final Map<String, Cable> cables = new HashMap<>();
    private final Map<String, VirtualMachine> debuggers = new HashMap<>();
    private final Map<String, Path> ownFiles = new HashMap<>();
    private final Map<String, Integer> debuggerPorts = new HashMap<>();

    /** Writes the site file, and starts nothing. The broker is null for the embedded ones. */
    Nodes(String yaml, Mosquitto broker) throws IOException, InterruptedException {
        Needs.program("prlimit");
        Needs.program("openssl");
        Path folder = Sites.folder().toAbsolutePath();
        Needs.run("bash", "deploy/cluster/make-certificates", "a.test", "b.test", "w.test", folder.resolve("tls"));
        var section = new StringBuilder(broker == null ? "" : "mqtt: {url: '" + broker.url() + "'}\n")
                .append("cluster:\n  nodes:\n");
        for (String id : IDS) {
            int port = Loopback.freePort();
            String rest = id.equals("w")
                    ? "witness: true"
                    : "http: {port: " + Loopback.freePort() + "}"
                            + (broker == null ? ", mqtt: {port: " + Loopback.freePort() + "}" : "");
            section.append(
                    "    - {id: %1$s, address: '%1$s.test:%2$d', data_dir: %1$s, %3$s, tls: {ca: tls/cluster-ca.pem, certificate: tls/%1$s-log.pem, key: {file: tls/%1$s.key}}}\n"
                            .formatted(id, port, rest));
            var hosts = new StringBuilder(
                    "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
            for (String other : IDS) {
                hosts.append(address(id, other) + " " + other + ".test\n");
                if (!other.equals(id)) {
                    cables.put(other + id, new Cable(address(other, id), address(id, id), port));
                }
            }
            Files.writeString(folder.resolve(id + ".hosts"), hosts);
        }
        file = Files.writeString(folder.resolve("site.yaml"), yaml + section);
        site = SiteFile.load(file);
    }

    /** Leads each server to the other's embedded broker through a cable too. Gateways and displays still reach both. */
    Nodes withCablesToTheBrokers() throws IOException {
        for (String server : List.of("a", "b")) {
            int port = URI.create(broker(other(server))).getPort();
            String near = address(server, other(server));
            cables.put(server + other(server) + " mqtt", new Cable(near, "127.0.0.1", port));
            ownFiles.put(
                    server,
                    Files.writeString(
                            file.resolveSibling(server + ".yaml"),
                            Sites.edit(
                                    Files.readString(file),
                                    "mqtt: {port: " + port,
                                    "mqtt: {host: " + near + ", port: " + port)));
        }
        return this;
    }

    /** Leads each server to the external broker through a cable of its own. */
    Nodes withCablesTo(Mosquitto broker) throws IOException {
        int port = URI.create(broker.url()).getPort();
        String yaml = Files.readString(file);
        for (String server : List.of("a", "b")) {
            String near = address(server, server);
            cables.put(server + " mqtt", new Cable(near, "127.0.0.1", port));
            yaml = Sites.edit(
                    yaml,
                    "{id: " + server + ",",
                    "{id: " + server + ", mqtt: {url: 'tcp://" + near + ":" + port + "'},");
        }
        Files.writeString(file, yaml);
        return this;
    }

    String broker(String server) {
        return site.brokers().get(IDS.indexOf(server)).url();
    }

    Path file() {
        return file;
    }

    Site site() {
        return site;
    }

    static String other(String server) {
        return server.equals("a") ? "b" : "a";
    }

    String console(String server) {
        return site.consoles().get(IDS.indexOf(server)).url();
    }

    Launched process(String id) {
        return running.get(id);
    }

    Nodes start(String... ids) throws IOException {
        for (String id : ids) {
            debuggerPorts.put(id, Loopback.freePort());
            running.put(
                    id,
                    new Launched(
                            List.of(
                                    "-XX:TieredStopAtLevel=1",
                                    "-XX:+UseSerialGC",
                                    "-Xmx400m",
                                    "-XX:-UsePerfData",
                                    "-Djdk.net.hosts.file=" + file.resolveSibling(id + ".hosts"),
                                    "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,quiet=y,address=127.0.0.1:"
                                            + debuggerPorts.get(id)),
                            "serve",
                            ownFiles.getOrDefault(id, file),
                            "--node",
                            id));
        }
        return this;
    }

    void kill(String id) throws IOException {
        end(id, Launched::kill);
    }

    void stop(String id) throws IOException {
        end(id, Launched::stop);
    }

    void signal(String id, String name) throws IOException, InterruptedException {
        Needs.run("bash", "-c", "kill -" + name + " " + process(id).pid());
    }

    void partition(String id, boolean cut) {
        cables.forEach((ends, cable) -> {
            if (ends.contains(id)) {
                cable.cut(cut);
            }
        });
    }

    /** Cuts only a server's cable to the other's broker, or to the external one. */
    void cutFromTheBroker(String server, boolean cut) {
        cables.forEach((ends, cable) -> {
            if (ends.startsWith(server) && ends.endsWith("mqtt")) {
                cable.cut(cut);
            }
        });
    }

    /** Makes every write to a file fail. */
    void fillDisk(String id, boolean full) throws IOException, InterruptedException {
        Needs.run("prlimit", "--pid", process(id).pid(), "--fsize=" + (full ? "0" : "unlimited") + ":");
    }

    /** Halts the kernel's thread alone, at a debugger's breakpoint, until the result is closed. */
    AutoCloseable hangKernel(String id) throws Exception {
        if (!debuggers.containsKey(id)) {
            debuggers.put(id, attach(debuggerPorts.get(id)));
        }
        VirtualMachine machine = debuggers.get(id);
        var breakpoint = machine.eventRequestManager()
                .createBreakpointRequest(machine.classesByName(KernelRuntime.class.getName())
                        .get(0)
                        .methodsByName("renewLease")
                        .get(0)
                        .location());
        breakpoint.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        breakpoint.enable();
        var hit = machine.eventQueue().remove(5000);
        assertThat(hit).as("the kernel of %s renews its lease", id).isNotNull();
        machine.eventRequestManager().deleteEventRequest(breakpoint);
        return hit::resume;
    }

    private static VirtualMachine attach(int port) throws IOException, IllegalConnectorArgumentsException {
        var connector = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(each -> each.name().equals("com.sun.jdi.SocketAttach"))
                .findFirst()
                .orElseThrow();
        var arguments = connector.defaultArguments();
        arguments.get("hostname").setValue("127.0.0.1");
        arguments.get("port").setValue(Integer.toString(port));
        return connector.attach(arguments);
    }

    JsonNode get(String server, String route) {
        return Cli.json(Loopback.get(console(server) + "/api/v1/" + route).body());
    }

    void awaitRole(String server, String role) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(100))
                .ignoreExceptions()
                .untilAsserted(
                        () -> assertThat(get(server, "cluster").path("role").asText())
                                .as(file.toString())
                                .isEqualTo(role));
    }

    /** Waits until both servers see one speaker, every node, and a standby that is ready. Returns the speaker. */
    String awaitWhole() {
        var speaker = new AtomicReference<String>();
        await().atMost(Duration.ofSeconds(90))
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptions()
                .untilAsserted(() -> {
                    List<JsonNode> views = List.of(get("a", "cluster"), get("b", "cluster"));
                    assertThat(views)
                            .as(file.toString())
                            .allMatch(view -> view.hasNonNull("speaker")
                                    && view.path("members")
                                            .valueStream()
                                            .allMatch(member -> member.path("present")
                                                            .asBoolean()
                                                    && member.path("ready").asBoolean()
                                                            != member.path("witness")
                                                                    .asBoolean()));
                    assertThat(views)
                            .extracting(view -> view.path("role").asText())
                            .containsExactlyInAnyOrder("speaker", "standby");
                    speaker.set(views.get(0).path("speaker").asText());
                    assertThat(views.get(1).path("speaker").asText()).isEqualTo(speaker.get());
                });
        return speaker.get();
    }

    /** The recording that a server's journal exports. */
    Path export(String server) {
        Path recording = Sites.folder().resolve("export.jsonl");
        Cli.run("export", file, "--node", server, "--out", recording).succeeded();
        return recording;
    }

    @Override
    public void close() throws IOException {
        for (String id : List.copyOf(running.keySet())) {
            kill(id);
        }
        for (Cable cable : cables.values()) {
            cable.close();
        }
    }

    private void end(String id, Consumer<Launched> how) throws IOException {
        debuggers.remove(id);
        Launched process = running.remove(id);
        how.accept(process);
        Files.writeString(
                file.resolveSibling(id + ".log"),
                process.output(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** Where one node finds another, or itself. */
    private static String address(String from, String to) {
        return "127.0." + (IDS.indexOf(from) + 1) + "." + (IDS.indexOf(to) + 1);
    }
}
