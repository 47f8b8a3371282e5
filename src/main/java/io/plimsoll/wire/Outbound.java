package io.plimsoll.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the server publishes. Every message is retained. */
public record Outbound(Topics topics) {

    public Message status(boolean online) {
        return new Message(topics.status(), Json.of(Map.of("online", online)), true);
    }

    public Message state(Verdict verdict) {
        return new Message(topics.state(verdict.operation()), Json.write(json -> verdict(json, verdict)), true);
    }

    private static void verdict(JsonGenerator json, Verdict verdict) throws IOException {
        json.writeStartObject();
        json.writeStringField("operation", verdict.operation());
        json.writeStringField("type", verdict.type());
        json.writeStringField("t", Times.format(verdict.time()));
        json.writeNumberField("seq", verdict.seq());
        json.writeStringField("valid_until", Times.format(verdict.validUntil()));
        json.writeStringField("state", verdict.state().name());
        json.writeStringField("advice", verdict.advice());
        json.writeStringField("reason", verdict.reason());
        json.writeStringField("governing", verdict.governing().id());
        json.writeArrayFieldStart("checks");
        for (Verdict.CheckResult check : verdict.checks()) {
            check(json, check);
        }
        json.writeEndArray();
        Json.field(json, "values", verdict.values());
        json.writeArrayFieldStart("inputs");
        for (Verdict.InputStatus input : verdict.inputs()) {
            json.writeStartObject();
            json.writeStringField("id", input.id());
            json.writeStringField("status", input.status().name().toLowerCase(Locale.ROOT));
            Json.field(json, "t", input.latest() == Nanos.NEVER ? null : Times.format(input.latest()));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void check(JsonGenerator json, Verdict.CheckResult check) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", check.id());
        json.writeStringField("state", check.state().name());
        Json.field(json, "value", shown(check.value(), check.unit()));
        Json.field(json, "limit", shown(check.limit(), check.unit()));
        json.writeStringField("unit", check.unit().symbol());
        json.writeStringField("reason", check.reason());
        json.writeBooleanField("held", check.held());
        Json.field(json, "inputs", check.inputs());
        json.writeEndObject();
    }

    private static @Nullable Double shown(@Nullable Double si, Unit unit) {
        return si == null ? null : unit.fromSi(si);
    }
}
