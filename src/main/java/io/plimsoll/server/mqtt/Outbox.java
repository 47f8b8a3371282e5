package io.plimsoll.server.mqtt;

import io.plimsoll.wire.Message;
import io.vertx.core.Future;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Retained messages on their way to the broker. When it is slow or away, a newer message replaces an older one on the
 * same topic, so the box never holds more than one for each. After a reconnection they are all sent again.
 *
 * <p>It belongs to the thread of the link that it sends through.
 */
public final class Outbox {

    static final int IN_FLIGHT = 256;

    private final Function<Message, Future<?>> link;
    private final Map<String, Message> latest = new LinkedHashMap<>();
    private final Map<String, Message> waiting = new LinkedHashMap<>();
    private boolean connected;
    private int inFlight;
    private int generation;

    public Outbox(Function<Message, Future<?>> link) {
        this.link = link;
    }

    public void send(Message message) {
        latest.put(message.topic(), message);
        waiting.put(message.topic(), message);
        flush();
    }

    public void linkChanged(boolean up) {
        connected = up;
        generation++;
        inFlight = 0;
        waiting.putAll(latest);
        flush();
    }

    private void flush() {
        while (connected && inFlight < IN_FLIGHT && !waiting.isEmpty()) {
            Message next = waiting.values().iterator().next();
            waiting.remove(next.topic());
            int sentIn = generation;
            inFlight++;
            // A failure means that the link is going down, and its return sends everything again.
            link.apply(next).onSuccess(delivered -> {
                if (sentIn == generation) {
                    inFlight--;
                    flush();
                }
            });
        }
    }
}
