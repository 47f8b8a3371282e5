package io.plimsoll.server.broker;

import io.netty.channel.Channel;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageType;
import io.netty.util.AttributeKey;
import io.plimsoll.server.mqtt.BrokerLinks;
import io.plimsoll.wire.mqtt.Topics;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTInterceptor;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnection;
import org.apache.activemq.artemis.core.server.MessageReference;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.ServerConsumer;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.impl.AckReason;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.jspecify.annotations.Nullable;

/**
 * Holds back the embedded broker's acknowledgement of an input until that input is in the journal. The broker keeps
 * nothing on disk, so its own acknowledgement would not survive a crash.
 */
final class AckGate implements ActiveMQServerPlugin, MQTTInterceptor {

    /** The time after which a waiting sender is disconnected, which tells it to send again. */
    private static final long TIMEOUT_SECONDS = 10;

    /**
     * The pending acknowledgements of one connection, which must leave in order. Only that connection's thread uses
     * this.
     */
    private static final class Sender {
        CompletableFuture<?> turn = CompletableFuture.completedFuture(true);

        @Nullable
        CompletableFuture<?> sent;
    }

    private static final AttributeKey<Sender> SENDER = AttributeKey.valueOf(AckGate.class, "sender");

    /** The property that identifies a message. The broker's own id changes on the message's way through. */
    private static final SimpleString TICKET = SimpleString.of("plimsoll.ticket");

    private final AtomicLong tickets = new AtomicLong();
    private final Set<String> servers;
    private final Set<String> isolatedServers;
    private volatile Set<String> inputs;
    private final CountDownLatch subscribed;
    private final Set<SimpleString> serverQueues = ConcurrentHashMap.newKeySet();
    private final Map<Long, CompletableFuture<Boolean>> unconfirmed = new ConcurrentHashMap<>();

    /** Creates a gate that opens for a server with any of these sets of topics. */
    AckGate(List<Topics> readers, List<String> inputTopics) {
        servers = readers.stream()
                .map(topics -> BrokerLinks.clientId(topics, "in"))
                .collect(Collectors.toSet());
        isolatedServers = readers.stream()
                .filter(topics -> topics.isolatedNode() != null)
                .map(topics -> BrokerLinks.clientId(topics, "in"))
                .collect(Collectors.toSet());
        inputs = Set.copyOf(inputTopics);
        subscribed = new CountDownLatch(inputs.size());
    }

    /** Takes the topics of a reloaded site. The server subscribes to the new ones straight afterwards. */
    void expect(List<String> inputTopics) {
        inputs = Set.copyOf(inputTopics);
    }

    @Override
    public void afterCreateConsumer(ServerConsumer consumer) {
        if (isolatedServers.contains(String.valueOf(consumer.getConnectionClientID()))) {
            // No speaker will take these, and they fill their senders' windows. A disconnection makes those send them
            // again.
            List.copyOf(unconfirmed.values())
                    .forEach(waiting -> waiting.completeExceptionally(new TimeoutException("no server speaks")));
        }
        if (servers.contains(String.valueOf(consumer.getConnectionClientID()))
                && inputs.contains(consumer.getQueueAddress().toString())
                && serverQueues.add(consumer.getQueueName())) {
            subscribed.countDown();
        }
    }

    /** A sender that is quicker than the server at start-up waits for it, or its first messages would go nowhere. */
    @Override
    public void beforeSend(
            ServerSession session,
            Transaction transaction,
            Message message,
            boolean direct,
            boolean noAutoCreateQueue) {
        if (!inputs.contains(message.getAddress())) {
            return;
        }
        try {
            var unused = subscribed.await(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        if (message.isDurable()) {
            long id = tickets.incrementAndGet();
            message.putLongProperty(TICKET, id);
            var confirmed = new CompletableFuture<Boolean>();
            unconfirmed.put(id, confirmed);
            sender(session.getRemotingConnection()).sent = confirmed
                    .orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)
                    .whenComplete((done, late) -> unconfirmed.remove(id));
        }
    }

    @Override
    public void messageAcknowledged(
            Transaction transaction, MessageReference reference, AckReason reason, @Nullable ServerConsumer consumer) {
        CompletableFuture<Boolean> confirmed =
                reference.getMessage().getObjectProperty(TICKET) instanceof Long id ? unconfirmed.get(id) : null;
        if (confirmed == null || !feedsTheServer(reference.getQueue())) {
            return;
        }
        if (reason == AckReason.NORMAL) {
            confirmed.complete(true);
        } else {
            confirmed.completeExceptionally(new IOException("its queue was deleted, as at the end of an isolation"));
        }
    }

    /** Intercepts an outgoing packet, and returns false for an acknowledgement that this class will send later. */
    @Override
    public boolean intercept(MqttMessage packet, RemotingConnection connection) {
        MqttMessageType type = packet.fixedHeader().messageType();
        if (type != MqttMessageType.PUBACK && type != MqttMessageType.PUBREC) {
            return true;
        }
        Sender sender = sender(connection);
        CompletableFuture<?> sent = sender.sent;
        sender.sent = null;
        if (sent == null && sender.turn.isDone()) {
            return true;
        }
        Channel channel = channel(connection);
        sender.turn = (sent == null ? sender.turn : CompletableFuture.allOf(sender.turn, sent))
                .whenComplete((done, late) -> {
                    var unused = late == null ? channel.writeAndFlush(packet) : channel.close();
                });
        return false;
    }

    boolean feedsTheServer(Queue queue) {
        return serverQueues.contains(queue.getName());
    }

    private static Sender sender(RemotingConnection connection) {
        var attribute = channel(connection).attr(SENDER);
        attribute.setIfAbsent(new Sender());
        return attribute.get();
    }

    static Channel channel(RemotingConnection connection) {
        return ((NettyConnection) connection.getTransportConnection()).getChannel();
    }
}
