package io.plimsoll.wire;

import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.RefusedException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A site's incoming messages to events. The server and {@code replay} both come this way. Immutable. */
public final class Inbound {

    public static final int LARGEST_PAYLOAD = 1 << 20;

    private final Map<String, ReadingDecoder> byTopic = new LinkedHashMap<>();

    public Inbound(Topics topics, List<InputSpec> inputs) {
        inputs.forEach(input -> byTopic.put(topics.input(input.id()), new ReadingDecoder(input)));
    }

    /** The exact topics to subscribe to. */
    public List<String> topics() {
        return List.copyOf(byTopic.keySet());
    }

    /** Null if the topic is not one of this site's inputs. */
    public Event.@Nullable OnInput decode(Message message) {
        ReadingDecoder decoder = byTopic.get(message.topic());
        if (decoder == null) {
            return null;
        }
        try {
            return new Event.Received(decoder.input(), decoder.decode(message));
        } catch (RefusedException refused) {
            return new Event.Unreadable(decoder.input(), refused.refusal());
        }
    }
}
