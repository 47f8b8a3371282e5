package io.plimsoll.server.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.wire.Message;
import io.vertx.core.Promise;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueuesTest {

    private final List<String> sent = new ArrayList<>();
    private final List<Promise<Void>> deliveries = new ArrayList<>();
    private final Outbox outbox = new Outbox(message -> {
        sent.add(message.text());
        deliveries.add(Promise.promise());
        return deliveries.get(deliveries.size() - 1).future();
    });

    @Test
    void aSlowBrokerGetsOnlyTheNewestState() {
        outbox.linkChanged(true);
        for (int i = 1; i <= 10_000; i++) {
            outbox.send(message("state", Integer.toString(i)));
        }
        deliveries.get(0).complete();

        assertThat(sent).hasSize(Outbox.IN_FLIGHT + 1).last().isEqualTo("10000");
    }

    @Test
    void aBrokerThatComesBackIsToldEverythingAgain() {
        outbox.linkChanged(true);
        outbox.send(message("status", "online"));
        outbox.linkChanged(false);
        outbox.send(message("state", "old"));
        outbox.send(message("state", "new"));
        sent.clear();
        outbox.linkChanged(true);

        assertThat(sent).containsExactlyInAnyOrder("online", "new");
    }

    @Test
    void theInboxShedsWhatDoesNotFitAndRecovers() {
        Queue<Runnable> tasks = new ArrayDeque<>();
        List<Inbox.Arrival> taken = new ArrayList<>();
        var inbox = new Inbox(tasks::add, taken::add);
        var large = new Message("in", new byte[1 << 20], false);

        long accepted = IntStream.range(0, 100).filter(i -> inbox.offer(large)).count();
        tasks.remove().run();

        assertThat(accepted).isEqualTo(Inbox.CAPACITY_BYTES >> 20);
        assertThat(taken).hasSize((int) accepted);
        assertThat(inbox.offer(large)).isTrue();
    }

    private static Message message(String topic, String payload) {
        return new Message(topic, payload.getBytes(UTF_8), true);
    }
}
