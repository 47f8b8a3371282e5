package io.plimsoll.site;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.OperationSpec;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Link;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.mqtt.Topics;
import io.plimsoll.wire.readings.InputRoute;
import io.plimsoll.wire.recording.ControlRecords;
import io.plimsoll.wire.recording.SiteSnapshot;
import io.plimsoll.wire.sparkplug.SparkplugTopic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site file that has been read and checked, with the slow work of its operations done. Immutable.
 *
 * @param account the sentences that say how its data files were read
 * @param exampleLines the numbers of the lines that are still marked EXAMPLE
 */
public record Site(
        String name,
        MqttSettings mqtt,
        HttpSettings http,
        JournalSettings storage,
        List<InputSpec> inputs,
        RouteSection senders,
        List<OperationSpec> operations,
        AlarmSection alarms,
        Path file,
        List<Path> namedFiles,
        List<String> warnings,
        List<String> account,
        DisplaySettings display,
        List<Integer> exampleLines,
        @Nullable ClusterSettings cluster) {

    /** The same site, listening and keeping its journal elsewhere. */
    public Site at(MqttSettings otherMqtt, HttpSettings otherHttp, Path dataDir) {
        return placed(otherMqtt, otherHttp, storage.in(dataDir), file, namedFiles, cluster);
    }

    /** The same site as one node of its cluster runs it. */
    public Site on(ClusterSettings.Node node) {
        var asNode = new ClusterSettings(Objects.requireNonNull(cluster).nodes(), node.id());
        return placed(node.mqtt(), node.http(), storage.in(node.dataDir()), file, namedFiles, asNode);
    }

    /** The same site, with the addresses and the folder of a running one, whose site file names the given files. */
    public Site inPlaceOf(Site running, List<Path> named) {
        return placed(running.mqtt, running.http, running.storage, running.file, named, running.cluster);
    }

    /** The topic on which an input's sender publishes, or null if it has no sender on MQTT. */
    public @Nullable String topicOf(InputSpec input) {
        InputRoute route = senders.routes().get(input.id());
        if (route instanceof InputRoute.Sparkplug metric) {
            return SparkplugTopic.NAMESPACE + "/" + metric.group()
                    + (metric.device() == null
                            ? "/NDATA/" + metric.node()
                            : "/DDATA/" + metric.node() + "/" + metric.device());
        }
        return input.link() == Link.NONE
                ? null
                : route instanceof InputRoute.Gateway gateway ? gateway.topic() : topics().input(input.id());
    }

    public Topics topics() {
        return new Topics(name);
    }

    /** The topics of the first operations' verdicts and of some alarms. */
    public List<String> outputTopics(int mostOperations, List<String> alarmIds) {
        Topics own = topics();
        return Stream.concat(
                        operations.stream().limit(mostOperations).map(operation -> own.state(operation.id())),
                        alarmIds.stream().map(own::alarm))
                .toList();
    }

    /** The site's usual topics, and those that each server of its cluster has while it is isolated. */
    public List<Topics> serverTopics() {
        return Stream.concat(
                        Stream.of(topics()),
                        Stream.ofNullable(cluster)
                                .flatMap(all -> all.servers().stream())
                                .map(node -> new Topics(name, node.id())))
                .toList();
    }

    public ControlRecords controlRecords() {
        return new ControlRecords(topics());
    }

    public Inbound inbound() {
        return new Inbound(topics(), inputs, senders.routes());
    }

    /** Whether a verdict rests on an input, directly or as a source of a redundant one. */
    public boolean dependsOn(Verdict verdict, String inputId) {
        return dependsOn(verdict.inputs().stream().map(Verdict.InputStatus::id).toList(), inputId);
    }

    /** Whether an input is among some that are read, or is a source of one of them. */
    public boolean dependsOn(Collection<String> read, String inputId) {
        return read.contains(inputId)
                || inputs.stream()
                        .anyMatch(input -> read.contains(input.id())
                                && input.redundancy() != null
                                && input.redundancy().sources().contains(inputId));
    }

    /** One of Plimsoll's own sentences, with the site's units and names. An input whose id is a plain word keeps it. */
    public String shown(String sentence) {
        return display.sentence(
                sentence,
                word -> word.matches("[a-z]+")
                        && (inputs.stream().anyMatch(input -> input.id().equals(word))
                                || operations.stream()
                                        .anyMatch(operation -> operation.id().equals(word))
                                || word.equals(name)));
    }

    /** Reads the site's files as they are on the disk now. */
    public SiteSnapshot snapshot() {
        try {
            return SiteSnapshot.read(file, namedFiles);
        } catch (IOException failure) {
            throw BadFileException.of(file, failure);
        }
    }

    /** A new kernel for this site, with no restored state. */
    public Kernel kernel(KernelListener listener) {
        return new Kernel(inputs, operations, alarms.policy(), listener);
    }

    /** The consoles at which a program reaches the site. A cluster has two. */
    public List<HttpSettings> consoles() {
        return cluster == null
                ? List.of(http)
                : cluster.servers().stream()
                        .map(ClusterSettings.Node::httpFromOutside)
                        .toList();
    }

    /** The brokers to which a gateway publishes. A cluster with embedded brokers has two, and each needs every message. */
    public List<MqttSettings> brokers() {
        if (cluster == null) {
            return List.of(mqtt);
        }
        List<MqttSettings> each = cluster.servers().stream()
                .map(ClusterSettings.Node::mqttFromOutside)
                .toList();
        return each.get(0).embedded() ? each : each.subList(0, 1);
    }

    private Site placed(
            MqttSettings broker,
            HttpSettings console,
            JournalSettings journal,
            Path source,
            List<Path> named,
            @Nullable ClusterSettings nodes) {
        return new Site(
                name,
                broker,
                console,
                journal,
                inputs,
                senders,
                operations,
                alarms,
                source,
                named,
                warnings,
                account,
                display,
                exampleLines,
                nodes);
    }
}
