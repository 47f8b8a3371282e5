package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.units.TextFormat;
import io.plimsoll.server.mqtt.NetworkException;
import io.plimsoll.server.tls.Tls;
import io.plimsoll.site.ClusterSettings;
import io.plimsoll.site.HttpSettings;
import io.plimsoll.site.ListenerSettings;
import io.plimsoll.site.Site;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.recording.CommandCodec;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Sends commands to a running server over HTTP, as an operator would. */
final class CommandClient {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** How long a server of a cluster may take to say what its role is. */
    private static final Duration STATUS_PATIENCE = Duration.ofSeconds(2);

    /** How long a cluster may take over a command, which allows for a takeover. */
    private static final Duration CLUSTER_PATIENCE = Duration.ofSeconds(15);

    private static final Duration RETRY_PAUSE = Duration.ofMillis(250);

    private CommandClient() {}

    /** Sends a scenario's command. In a cluster it is repeated until a speaker confirms it, under one request id. */
    static void send(Site site, CommandRequest command) {
        String route = "operations/" + command.subject() + "/commands/" + command.name();
        String what = "the scenario's command " + command.name();
        if (site.cluster() == null) {
            post(site.http(), route, CommandCodec.body(command), what);
            return;
        }
        byte[] body = CommandCodec.body(command.withRequestId(UUID.randomUUID().toString()));
        long deadline = System.nanoTime() + CLUSTER_PATIENCE.toNanos();
        while (true) {
            try {
                call(speaker(site), route, body, STATUS_PATIENCE.multipliedBy(2), what);
                return;
            } catch (NetworkException unanswered) {
                if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
                    throw unanswered;
                }
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    /** The console of the server that takes a site's commands now. */
    static HttpSettings speaker(Site site) {
        if (site.cluster() == null) {
            return site.http();
        }
        return speakingNode(site.cluster())
                .map(ClusterSettings.Node::httpFromOutside)
                .orElseThrow(() -> new NetworkException(
                        "no server of the cluster is speaking; plimsoll cluster status shows why",
                        new TimeoutException()));
    }

    static Optional<ClusterSettings.Node> speakingNode(ClusterSettings cluster) {
        return cluster.servers().stream()
                .filter(node -> clusterStatus(node.httpFromOutside())
                        .path("role")
                        .asText()
                        .equals("speaker"))
                .findFirst();
    }

    /** The cluster as one server sees it, or a missing node if that server does not answer. */
    static JsonNode clusterStatus(HttpSettings console) {
        try {
            return call(console, "cluster", null, STATUS_PATIENCE, "to describe the cluster");
        } catch (NetworkException silent) {
            return MissingNode.getInstance();
        }
    }

    /**
     * Posts to a route of the API, and returns the answer.
     *
     * @param what is being asked for, in words for an error
     */
    static JsonNode post(HttpSettings http, String route, byte[] body, String what) {
        return call(http, route, body, PATIENCE, what);
    }

    private static JsonNode call(
            HttpSettings http, String route, byte @Nullable [] body, Duration patience, String what) {
        var request = HttpRequest.newBuilder(URI.create(http.url() + "/api/v1/" + route))
                .timeout(patience);
        if (body != null) {
            request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofByteArray(body));
        }
        String token = System.getenv("PLIMSOLL_TOKEN");
        if (token != null) {
            request.header("Authorization", "Bearer " + token.replaceAll("\\W", ""));
        }
        ListenerSettings.Identity identity = http.listener().identity();
        try {
            var client = HttpClient.newBuilder()
                    .sslContext(Tls.client(identity == null ? null : identity.certificate(), null))
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .build();
            var answer = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (answer.statusCode() != 200) {
                String refusal = "the server refused " + what + ": " + error(answer.body());
                throw answer.statusCode() == 503
                        ? new NetworkException(refusal, new IOException("unavailable"))
                        : new UsageException(refusal);
            }
            return Json.read(answer.body().getBytes(UTF_8));
        } catch (IOException failure) {
            throw new NetworkException("no server answers at " + http.url() + " to take " + what, failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            return MissingNode.getInstance();
        }
    }

    private static String error(String body) {
        try {
            return Json.read(body.getBytes(UTF_8)).path("error").asText(body);
        } catch (IllegalArgumentException notOurs) {
            return TextFormat.quote(body);
        }
    }
}
