package io.plimsoll.site;

import io.plimsoll.kernel.monitor.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code cluster} section of a site file: two servers and a witness.
 *
 * @param self the id of the node that this process is, or null if it is none of them
 */
public record ClusterSettings(List<Node> nodes, @Nullable String self) {
    private static final Pattern ADDRESS = Pattern.compile("([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:]+]):(\\d{1,5})");

    /** The authority whose certificates the nodes trust, and one node's own certificate. */
    public record MutualTls(Path authority, ListenerSettings.Identity identity) {}

    /**
     * One member of the cluster. The host and the port are those of its log.
     *
     * @param tls null if every node is on loopback
     */
    public record Node(
            String id,
            String host,
            int port,
            boolean witness,
            Path dataDir,
            HttpSettings http,
            MqttSettings mqtt,
            @Nullable MutualTls tls) {
        public String address() {
            return host + ":" + port;
        }

        /** The console as other machines reach it. */
        public HttpSettings httpFromOutside() {
            return new HttpSettings(fromOutside(http.listener()), http.names());
        }

        /** The broker as other machines reach it. */
        public MqttSettings mqttFromOutside() {
            return mqtt instanceof MqttSettings.Embedded own
                    ? new MqttSettings.Embedded(fromOutside(own.listener()), own.rate(), own.origins())
                    : mqtt;
        }

        private ListenerSettings fromOutside(ListenerSettings listener) {
            return listener.host().matches("0.0.0.0|::")
                    ? new ListenerSettings(
                            host.replaceAll("[\\[\\]]", ""), listener.port(), listener.identity(), listener.refusal())
                    : listener;
        }

        /** What no other node on the same machine may use. */
        private Set<String> resources() {
            Set<String> used = new HashSet<>(Set.of(
                    "port " + port, "data_dir " + dataDir.toAbsolutePath().normalize()));
            if (!witness) {
                used.add("port " + http.listener().port());
                if (mqtt instanceof MqttSettings.Embedded own) {
                    used.add("port " + own.listener().port());
                }
            }
            return used;
        }
    }

    /** Reads the section. Each node takes the site's own settings unless it has its own. */
    static ClusterSettings read(Settings root, Path dataDir, HttpSettings http, MqttSettings mqtt) {
        Settings cluster = root.section("cluster");
        MutualTls shared = cluster.has("tls") ? tls(cluster) : null;
        List<Node> nodes = new ArrayList<>();
        List<Settings> entries = cluster.sections("nodes");
        if (entries.size() != 3
                || entries.stream().filter(ClusterSettings::isWitness).count() != 1) {
            throw cluster.invalid("nodes", "must be two servers, and one node with witness: true");
        }
        for (Settings entry : entries) {
            Matcher address = ADDRESS.matcher(entry.text("address"));
            if (!address.matches() || !ListenerSettings.PORT.holds(Integer.parseInt(address.group(2)))) {
                throw entry.invalid("address", "must be a host and a port, such as 192.0.2.10:9871");
            }
            var node = new Node(
                    entry.name("id"),
                    address.group(1),
                    Integer.parseInt(address.group(2)),
                    isWitness(entry),
                    entry.has("data_dir") ? entry.file("data_dir", Path.class) : dataDir,
                    entry.has("http") ? HttpSettings.read(entry) : http,
                    entry.has("mqtt") ? MqttSettings.read(entry) : mqtt,
                    entry.has("tls") ? tls(entry) : shared);
            nodes.forEach(other -> requireApart(entry, node, other));
            nodes.add(node);
        }
        var settings = new ClusterSettings(List.copyOf(nodes), null);

        if (nodes.stream().anyMatch(node -> node.tls() == null)
                && nodes.stream().anyMatch(node -> node.tls() != null || !ListenerSettings.isLoopback(node.host()))) {
            throw cluster.invalid(
                    "nodes",
                    "unless all are on loopback, every node needs tls: {ca: FILE, certificate: FILE, key: {file: FILE}}");
        }
        if (settings.servers().get(0).mqtt().embedded()
                != settings.servers().get(1).mqtt().embedded()) {
            throw cluster.invalid("nodes", "both servers must use the embedded broker, or both the same external one");
        }
        return settings;
    }

    public List<Node> servers() {
        return nodes.stream().filter(node -> !node.witness()).toList();
    }

    /** The node that this process is. */
    public Node own() {
        return nodes.stream().filter(node -> node.id().equals(self)).findFirst().orElseThrow();
    }

    /** The server that this process is not. */
    public Node otherServer() {
        return servers().stream()
                .filter(node -> !node.id().equals(self))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWitness(Settings entry) {
        return entry.has("witness") && entry.flag("witness");
    }

    private static MutualTls tls(Settings owner) {
        Settings tls = owner.section("tls");
        return new MutualTls(tls.file("ca", Path.class), ListenerSettings.Identity.read(tls));
    }

    private static void requireApart(Settings entry, Node node, Node other) {
        if (node.id().equals(other.id())) {
            throw entry.invalid("id", "another node is already called " + node.id() + "; rename one");
        }
        if (node.host().equals(other.host())) {
            node.resources().stream()
                    .filter(other.resources()::contains)
                    .sorted()
                    .findFirst()
                    .ifPresent(both -> {
                        throw entry.invalid(
                                "address",
                                "is on the same machine as " + other.id() + ", and both would use " + both
                                        + "; give it its own");
                    });
        }
    }
}
