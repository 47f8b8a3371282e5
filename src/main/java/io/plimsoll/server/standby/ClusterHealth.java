package io.plimsoll.server.standby;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import io.plimsoll.server.Duty;
import io.plimsoll.server.mqtt.Endpoint;
import io.plimsoll.server.raft.GroupState;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.MemberDetails;
import io.plimsoll.server.raft.Membership;
import io.plimsoll.server.raft.RaftMember;
import io.plimsoll.server.web.ClusterControl;
import io.plimsoll.site.ClusterSettings;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Describes the members of a cluster, for the console and for the alarm {@code system/cluster}. Any thread may use it. */
record ClusterHealth(ClusterSettings cluster, Membership membership) {

    ClusterControl.Status status(String role) {
        RaftMember member = membership.member();
        GroupState state = member.state();
        LogRecord.Claim claim = state.claim();
        boolean heard = claim != null
                && state.founded()
                && !state.released()
                && membership.inTouch()
                && member.silence() < SpeakerLease.LENGTH;
        return new ClusterControl.Status(
                cluster.own().id(),
                role,
                heard && claim != null ? claim.node() : null,
                state.epoch(),
                cluster.nodes().stream()
                        .map(node -> {
                            MemberDetails details = state.members().get(node.id());
                            return new ClusterControl.Member(
                                    node.id(),
                                    node.witness(),
                                    node.equals(cluster.own()) || membership.isPresent(node.id()),
                                    canTakeOver(node),
                                    details == null ? null : details.version(),
                                    node.witness()
                                            ? null
                                            : node.httpFromOutside().url());
                        })
                        .toList());
    }

    boolean canTakeOver(ClusterSettings.Node node) {
        MemberDetails details = detailsOf(node);
        return !node.witness() && details != null && details.readiness() != MemberDetails.Readiness.BEHIND;
    }

    /** What a node has last said of itself, or null if it is missing. */
    @Nullable
    MemberDetails detailsOf(ClusterSettings.Node node) {
        return membership.isPresent(node.id())
                ? membership.member().state().members().get(node.id())
                : null;
    }

    /** What is wrong with each of the other nodes, by culprit. The speaker says whether the standby is cut off from a broker. */
    Map<String, String> problems(boolean standbyCutOff) {
        Map<String, String> problems = new TreeMap<>();
        for (ClusterSettings.Node node : cluster.nodes()) {
            if (!node.equals(cluster.own()) && !membership.isPresent(node.id())) {
                problems.put(
                        node.id() + " missing",
                        (node.witness() ? "the witness " : "the server ") + node.id() + " is missing");
            }
        }
        ClusterSettings.Node standby = cluster.otherServer();
        String id = standby.id();
        MemberDetails details = detailsOf(standby);
        if (membership.isPresent(id) && !canTakeOver(standby)) {
            problems.put(id + " behind", "the server " + id + " has not caught up, and cannot take over");
        } else if (details != null && standbyCutOff) {
            problems.put(
                    id + " broker",
                    standby.mqtt().embedded()
                            ? "the speaker cannot reach the broker of " + id
                                    + ", so its gateways and displays are cut off"
                            : "the server " + id
                                    + " cannot reach the broker, so it would hear nothing if it took over");
        }
        if (details != null && details.clockAhead() != 0) {
            problems.put(
                    id + " clock",
                    "the clock of " + id + " is " + TextFormat.duration(Math.abs(details.clockAhead()) * Nanos.SECOND)
                            + (details.clockAhead() > 0 ? " ahead of" : " behind")
                            + " the speaker's; set both from one source");
        }
        return problems;
    }

    /** What an isolated server says of itself, by culprit. */
    Map<String, String> problemsInIsolation() {
        String id = cluster.own().id();
        String why = !membership.inTouch()
                ? "it reaches neither of the other nodes, or cannot write its log"
                : membership.member().state().founded()
                        ? "it has not caught up with the log"
                        : "a new cluster waits for both its servers";
        return Map.of(id, "no server is speaking, and " + id + " cannot take over: " + why);
    }

    /** The other server's embedded broker, or null if the broker is external. */
    Duty.@Nullable OtherBroker otherBroker() {
        ClusterSettings.Node other = cluster.otherServer();
        Supplier<Optional<MemberDetails>> last =
                () -> Optional.ofNullable(membership.member().state().members().get(other.id()));
        if (!other.mqtt().embedded()) {
            return null;
        }
        return new Duty.OtherBroker(
                other.id(),
                Endpoint.ofPeer(
                        other.mqttFromOutside().url(),
                        () -> last.get().map(MemberDetails::brokerPassword).orElse(""),
                        () -> last.get().map(MemberDetails::brokerCertificate).orElse("")),
                () -> Optional.ofNullable(detailsOf(other))
                        .filter(details -> !details.holdsWarnings())
                        .isPresent());
    }

    /** Whether this server's journal is to be the first state of a new cluster. That is the journal that ends last. */
    boolean foundsTheCluster() {
        return cluster.servers().stream().allMatch(node -> detailsOf(node) != null)
                && cluster.servers().stream()
                        .max(Comparator.comparingLong(node -> Optional.ofNullable(detailsOf(node))
                                .map(MemberDetails::journalEnd)
                                .orElse(0L)))
                        .orElseThrow()
                        .equals(cluster.own());
    }
}
