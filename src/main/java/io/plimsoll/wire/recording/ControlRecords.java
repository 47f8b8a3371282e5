package io.plimsoll.wire.recording;

import com.fasterxml.jackson.databind.JsonNode;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.json.Json;
import io.plimsoll.wire.json.Timestamps;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a recording that are not MQTT messages: everything else that a kernel is told. Their topics start with
 * {@code $}, which no wildcard matches, so nobody can slip one into a recording by publishing it.
 */
public record ControlRecords(Topics topics) {

    public enum Kind {
        /** The server started, with the checkpoint in the payload. */
        START,
        /** The recording begins or resumes here, with the checkpoint in the payload. */
        CHECKPOINT,
        /** Time has passed; or with {@code from}, the clock has jumped from that time. */
        CLOCK,
        FAULT,
        /** Messages on a topic never reached the kernel. */
        LOSS,
        /** How the message on the next line came: when, if it had to wait, and by which of a cluster's ways. */
        ARRIVAL,
        COMMAND,
        /** The files in the payload are the site for the checkpoint on the next line. */
        SITE,
        /** The running server took the files in the payload as its site. */
        RELOAD,
        /** A server of a cluster started to give the verdicts. */
        TAKEOVER,
        /** The speaker was told of the warnings that another server gave without a quorum. */
        WARNED
    }

    /** The kind of a control record, or null for an ordinary message. */
    public @Nullable Kind kind(Message message) {
        if (!message.topic().startsWith("$")) {
            return null;
        }
        return Arrays.stream(Kind.values())
                .filter(kind -> topic(kind).equals(message.topic()))
                .findFirst()
                .orElse(null);
    }

    public Message controlRecord(Kind kind, byte[] payload) {
        return new Message(topic(kind), payload, false);
    }

    public Message tick() {
        return controlRecord(Kind.CLOCK, Json.of(Map.of()));
    }

    /** A jump from a time. It is either known that the clock was set, or the server may have been paused. */
    public Message jump(long from, boolean set) {
        return controlRecord(
                Kind.CLOCK,
                Json.of(Json.MAPPER
                        .createObjectNode()
                        .put("from", Timestamps.format(from))
                        .put("set", set)));
    }

    public Message fault(Event.FaultReport report) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("fault", report.fault().label());
        fields.put("detail", report.detail());
        if (!report.culprits().isEmpty()) {
            fields.put("culprits", report.culprits());
        }
        return controlRecord(Kind.FAULT, Json.of(fields));
    }

    public Message loss(MessageLoss loss) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("topic", loss.topic());
        fields.put("cause", loss.cause());
        return controlRecord(Kind.LOSS, Json.of(fields));
    }

    public Message arrival(Delivery delivery) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (delivery.time() != Nanos.NEVER) {
            fields.put("t", Timestamps.format(delivery.time()));
        }
        if (delivery.via() != null) {
            fields.put("via", delivery.via());
        }
        if (delivery.queued()) {
            fields.put("queued", true);
        }
        return controlRecord(Kind.ARRIVAL, Json.of(fields));
    }

    public Message command(CommandRequest instruction) {
        return controlRecord(Kind.COMMAND, CommandCodec.encode(instruction));
    }

    /** The time that the clock jumped from, or {@code Nanos.NEVER} if it did not jump. */
    public static long jumpedFrom(Message clock) {
        JsonNode from = Json.read(clock.payload()).path("from");
        return from.isTextual() ? Timestamps.parse(from.textValue()) : Nanos.NEVER;
    }

    public static boolean wasSet(Message jump) {
        return Json.read(jump.payload()).path("set").asBoolean();
    }

    public static Event.FaultReport report(Message fault) {
        JsonNode fields = Json.read(fault.payload());
        return new Event.FaultReport(
                ServerFault.valueOf(fields.path("fault").asText().toUpperCase(Locale.ROOT)),
                fields.path("detail").textValue(),
                fields.path("culprits").valueStream().map(JsonNode::asText).toList());
    }

    public static Delivery deliveryIn(Message arrival) {
        JsonNode fields = Json.read(arrival.payload());
        return new Delivery(
                fields.has("t") ? Timestamps.parse(fields.path("t").asText()) : Nanos.NEVER,
                fields.path("via").textValue(),
                fields.path("queued").asBoolean());
    }

    public static MessageLoss lossIn(Message mark) {
        JsonNode fields = Json.read(mark.payload());
        return new MessageLoss(
                fields.path("topic").asText(), fields.path("cause").textValue());
    }

    private String topic(Kind kind) {
        return "$plimsoll/" + topics.site() + "/" + kind.name().toLowerCase(Locale.ROOT);
    }
}
