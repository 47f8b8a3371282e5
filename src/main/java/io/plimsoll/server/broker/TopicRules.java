package io.plimsoll.server.broker;

import io.plimsoll.access.Account;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.site.Site;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Who may publish and subscribe to what on the embedded broker. The server itself may do anything. */
final class TopicRules {

    private final String ownTopics;
    private final String inputTopics;
    private final Map<String, Set<String>> topicsByInput;

    TopicRules(Site site) {
        ownTopics = site.topics().root();
        inputTopics = site.topics().input("");
        topicsByInput = site.inputs().stream()
                .collect(Collectors.toMap(
                        InputSpec::id, input -> Set.of(site.topics().input(input.id()))));
    }

    /** A device may send its own inputs. Where there are no accounts, anybody may send all but what is the server's to say. */
    boolean mayPublish(@Nullable Account device, String topic) {
        if (device != null) {
            return device.inputs().stream()
                    .anyMatch(
                            input -> topicsByInput.getOrDefault(input, Set.of()).contains(topic));
        }
        return ordinary(topic) && (topic.startsWith(inputTopics) || !topic.startsWith(ownTopics));
    }

    boolean maySubscribe(String filter) {
        return ordinary(filter);
    }

    /** These forms reach the broker's management, or name a queue, such as the one that feeds the server. */
    private static boolean ordinary(String topic) {
        return !topic.isEmpty()
                && !topic.startsWith("$")
                && !topic.startsWith("activemq.")
                && !topic.contains("::")
                && !topic.contains("\\");
    }
}
