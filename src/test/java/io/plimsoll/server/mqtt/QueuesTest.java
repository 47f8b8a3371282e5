package io.plimsoll.server.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QueuesTest {

    private final List<String> sent = new ArrayList<>();
    private final List<Promise<Void>> deliveries = new ArrayList<>();
    private final Outbox outbox = new Outbox();

    private Future<?> send(Message message) {
        sent.add(message.text());
        deliveries.add(Promise.promise());
        return deliveries.get(deliveries.size() - 1).future();
    }

    @Test
    void aSlowBrokerGetsOnlyTheNewestState() {
        outbox.sendThrough(this::send);
        for (int i = 1; i <= 10_000; i++) {
            outbox.replace(message("state", Integer.toString(i)));
        }
        deliveries.get(0).complete();

        assertThat(sent).hasSize(Outbox.IN_FLIGHT + 1).last().isEqualTo("10000");
    }

    @Test
    void aBrokerThatComesBackIsToldEverythingAgain() {
        outbox.sendThrough(this::send);
        outbox.replace(message("status", "online"));
        outbox.sendThrough(null);
        outbox.replace(message("state", "old"));
        outbox.replace(message("state", "new"));
        sent.clear();
        outbox.sendThrough(this::send);

        assertThat(sent).containsExactlyInAnyOrder("online", "new");
    }

    @Test
    void alarmTransitionsWaitForTheBrokerInOrderUpToALimit() {
        for (int i = 0; i <= Outbox.MAX_TRANSITIONS; i++) {
            outbox.append(message("alarm", Integer.toString(i)));
        }
        outbox.sendThrough(this::send);

        assertThat(sent).startsWith("1", "2", "3");
        assertThat(outbox.shed()).isEqualTo(1);
    }

    @Test
    void aTransitionThatWasNotConfirmedIsSentAgain() {
        outbox.sendThrough(this::send);
        List.of("old", "raised", "returned").forEach(transition -> outbox.append(message("alarm", transition)));
        deliveries.get(0).complete();
        outbox.sendThrough(null);
        sent.clear();
        outbox.sendThrough(this::send);

        assertThat(sent).containsExactly("raised", "returned");
    }

    @Test
    void aTopicThatFloodsIsShedAndDoesNotHoldUpTheOthers() {
        Queue<Runnable> tasks = new ArrayDeque<>();
        List<String> taken = new ArrayList<>();
        var inbox = new Inbox(
                tasks::add,
                tasks::add,
                arrival -> Future.succeededFuture(taken.add(
                        arrival.loss() != null
                                ? "shed " + arrival.message().topic()
                                : arrival.message().topic())));
        var large = new Message("flood", new byte[1 << 20], false);

        IntStream.range(0, 100).forEach(i -> inbox.offer(large, 0, null, Delivery.DIRECT));
        inbox.offer(message("leak", "1"), 0, null, Delivery.DIRECT);
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }

        assertThat(taken)
                .hasSize((int) (Inbox.BYTES_A_TOPIC >> 20) + 2)
                .startsWith("flood", "leak")
                .endsWith("flood", "shed flood");
        assertThat(inbox.shed() + taken.size() - 1).isEqualTo(101);
    }

    @Test
    void aBurstAtQosOneWaitsForRoomAndLosesNothing() throws InterruptedException {
        var tasks = new LinkedBlockingQueue<Runnable>();
        List<Inbox.Arrival> taken = new ArrayList<>();
        var acknowledged = new AtomicInteger();
        var inbox = new Inbox(tasks::add, tasks::add, arrival -> Future.succeededFuture(taken.add(arrival)));
        var large = new Message("burst", new byte[1 << 20], false);
        var paho = new Thread(() -> IntStream.range(0, 30)
                .forEach(i -> inbox.offer(large, 0, acknowledged::incrementAndGet, Delivery.DIRECT)));

        paho.start();
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> paho.getState() == Thread.State.TIMED_WAITING || !paho.isAlive());
        while (taken.size() < 30 && inbox.shed() == 0) {
            tasks.take().run();
        }

        assertThat(taken).hasSize(30).allMatch(arrival -> arrival.loss() == null);
        assertThat(acknowledged).as("acknowledged before they were journaled").hasValue(0);
    }

    @Test
    void aTopicThatStandsStillIsShedAtQosOneToo() {
        Queue<Runnable> tasks = new ArrayDeque<>();
        List<Inbox.Arrival> taken = new ArrayList<>();
        var inbox = new Inbox(tasks::add, tasks::add, arrival -> Future.succeededFuture(taken.add(arrival)));
        var acknowledged = new AtomicInteger();

        IntStream.range(0, 20)
                .forEach(i -> inbox.offer(
                        new Message("stuck", new byte[1 << 20], false),
                        0,
                        acknowledged::incrementAndGet,
                        Delivery.DIRECT));
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }

        assertThat(acknowledged).hasValue(12);
        assertThat(inbox.takeShedStreams()).containsExactly("stuck");
        assertThat(taken)
                .hasSize(9)
                .last()
                .extracting(Inbox.Arrival::loss)
                .asString()
                .contains("overloaded");
    }

    @Test
    void aSlowMessageHoldsUpOnlyItsOwnTopic() {
        Promise<Void> slow = Promise.promise();
        List<String> taken = new ArrayList<>();
        var inbox = new Inbox(Runnable::run, Runnable::run, arrival -> {
            taken.add(arrival.message().text());
            return arrival.message().topic().equals("forecast") ? slow.future() : Future.succeededFuture();
        });

        inbox.offer(message("forecast", "calm"), 0, null, Delivery.DIRECT);
        inbox.offer(message("forecast", "storm"), 0, null, Delivery.DIRECT);
        inbox.offer(message("gauge", "95"), 0, null, Delivery.DIRECT);
        assertThat(taken).containsExactly("calm", "95");

        slow.complete();
        assertThat(taken).containsExactly("calm", "95", "storm");
    }

    private static Message message(String topic, String payload) {
        return new Message(topic, payload.getBytes(UTF_8), true);
    }

    @Test
    void aChangeIsSentAtOnceHoweverSlowTheLinkHasBeen() {
        outbox.sendThrough(this::send);
        for (int second = 0; second < 10; second++) {
            IntStream.range(0, 2000).forEach(i -> outbox.routine(message("state" + i, "routine"), () -> true));
            outbox.adaptToLink();
        }
        outbox.replace(message("state7", "NO_GO"));

        assertThat(sent).hasSizeGreaterThan(Outbox.ROUTINE_IN_FLIGHT + 1).last().isEqualTo("NO_GO");
    }

    @Test
    void aChangeOvertakesRoutineVerdictsAndNoOlderOneFollowsIt() {
        outbox.sendThrough(this::send);
        IntStream.range(0, 100).forEach(i -> outbox.routine(message("state" + i, "routine" + i), () -> true));
        outbox.replace(message("state99", "NO_GO"));
        outbox.routine(message("state99", "late GO"), () -> false);

        assertThat(sent).hasSize(Outbox.ROUTINE_IN_FLIGHT + 1).last().isEqualTo("NO_GO");
        for (int i = 0; i < deliveries.size(); i++) {
            deliveries.get(i).complete();
        }
        assertThat(sent).hasSize(100).doesNotContain("routine99", "late GO");
    }
}
