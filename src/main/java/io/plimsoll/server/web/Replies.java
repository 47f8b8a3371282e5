package io.plimsoll.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.wire.Json;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How every answer is sent. */
final class Replies {

    static final String JSON = "application/json";

    private Replies() {}

    /** A cached GO would be a false one. */
    static void send(RoutingContext request, int status, String type, String body) {
        request.response()
                .setStatusCode(status)
                .putHeader("Content-Type", type)
                .putHeader("Cache-Control", "no-store")
                .end(body);
    }

    static void json(RoutingContext request, int status, @Nullable Object body) {
        send(request, status, JSON, new String(Json.of(body), UTF_8));
    }

    static void refuse(RoutingContext request, int status, @Nullable String problem) {
        json(request, status, Map.of("error", String.valueOf(problem)));
    }

    /** Names and values by turns, in that order. */
    static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }
}
