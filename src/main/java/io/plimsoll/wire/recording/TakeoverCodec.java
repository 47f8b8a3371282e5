package io.plimsoll.wire.recording;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.json.Timestamps;
import java.util.Map;
import java.util.TreeMap;

/** Encodes and decodes a takeover and what was heard before it, for the journal and for the cluster's log. */
public final class TakeoverCodec {
    private TakeoverCodec() {}

    /** Encodes a takeover. The kernel had reached the time {@code from}, which may be {@code Nanos.NEVER}. */
    public static byte[] encode(Takeover takeover, long from) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("node", takeover.speaker().node())
                .put("epoch", takeover.speaker().epoch())
                .put("planned", takeover.planned())
                .put("prompt", takeover.prompt())
                .put("from", from == Nanos.NEVER ? null : Timestamps.format(from));
        return Json.of(json.set("heard", tree(takeover.heard())));
    }

    public static Takeover decode(byte[] payload) {
        JsonNode json = Json.read(payload);
        return new Takeover(
                new Speaker(json.path("node").asText(), json.path("epoch").asLong()),
                json.path("planned").asBoolean(),
                json.path("prompt").asBoolean(),
                heard(json.path("heard")));
    }

    public static byte[] encode(Map<String, HeardVerdict> heard) {
        return Json.of(tree(heard));
    }

    public static Map<String, HeardVerdict> decodeHeard(byte[] payload) {
        return heard(Json.read(payload));
    }

    /** Reads the number and the checks of a verdict as it is published. */
    public static HeardVerdict ofPublished(JsonNode verdict) {
        Map<String, Finding> checks = new TreeMap<>();
        for (JsonNode check : verdict.path("checks")) {
            State state = State.valueOf(check.path("state").asText());
            if (state != State.GO) {
                checks.put(
                        check.path("id").asText(),
                        new Finding(state, null, null, 1, check.path("reason").asText()));
            }
        }
        return new HeardVerdict(verdict.path("seq").asLong(), checks);
    }

    private static Map<String, HeardVerdict> heard(JsonNode json) {
        Map<String, HeardVerdict> heard = new TreeMap<>();
        json.forEachEntry((operation, verdict) -> heard.put(operation, ofPublished(verdict)));
        return heard;
    }

    private static ObjectNode tree(Map<String, HeardVerdict> heard) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        heard.forEach((operation, verdict) -> {
            var checks = json.putObject(operation).put("seq", verdict.seq()).putArray("checks");
            verdict.checks()
                    .forEach((id, finding) -> checks.addObject()
                            .put("id", id)
                            .put("state", finding.state().name())
                            .put("reason", finding.reason()));
        });
        return json;
    }
}
