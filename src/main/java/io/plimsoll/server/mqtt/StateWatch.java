package io.plimsoll.server.mqtt;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.site.Site;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import io.plimsoll.wire.recording.TakeoverCodec;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A standby's ear on the broker. It keeps the latest verdict of each operation as the speaker published it, which may be newer
 * than the cluster's log. One Vert.x context runs its connection, and any thread may read it.
 */
public final class StateWatch extends VerticleBase {
    private final Site site;
    private final Endpoint endpoint;
    private final Consumer<Boolean> connected;
    private final Map<String, Message> latest = new ConcurrentHashMap<>();
    private volatile @Nullable BrokerLink link;

    public StateWatch(Site site, Endpoint endpoint, Consumer<Boolean> connected) {
        this.site = site;
        this.endpoint = endpoint;
        this.connected = connected;
    }

    @Override
    public Future<?> start() {
        var own = new Topics(site.name(), Objects.requireNonNull(site.cluster()).self());
        // Operations come and go with reloads, so this link has a wildcard. Nothing else depends on it.
        var role = new BrokerLink.Role(
                BrokerLinks.clientId(own, "watch"),
                own.heartbeat("watch"),
                List.of(site.topics().state("+")),
                false,
                null);
        link = new BrokerLink(context, endpoint, role, () -> true, (message, nanoTime, acknowledgement, queued) -> {
            latest.put(message.topic(), message);
            if (acknowledgement != null) {
                acknowledgement.run();
            }
        });
        link.start(connected);
        return Future.succeededFuture();
    }

    @Override
    public Future<?> stop() {
        return Objects.requireNonNull(link).stop(true);
    }

    /** Whether it is connected. */
    public boolean up() {
        BrokerLink present = link;
        return present != null && present.up();
    }

    /** The latest verdicts of one epoch, by operation. */
    public Map<String, HeardVerdict> heardIn(long epoch) {
        Map<String, HeardVerdict> heard = new TreeMap<>();
        for (Message message : latest.values()) {
            try {
                JsonNode verdict = Json.read(message.payload());
                if (verdict.path("epoch").asLong(-1) == epoch) {
                    heard.put(verdict.path("operation").asText(), TakeoverCodec.ofPublished(verdict));
                }
            } catch (IllegalArgumentException notOurs) {
                LoggerFactory.getLogger(StateWatch.class).debug("{} holds no verdict", message.topic());
            }
        }
        return heard;
    }
}
