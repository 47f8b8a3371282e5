package io.plimsoll.server.mqtt;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection to the broker that reconnects by itself. Paho's own reconnection is slow and does not subscribe again,
 * and its receiving thread can die unnoticed. So each attempt gets a new client, which must keep receiving its own
 * heartbeat.
 *
 * <p>One Vert.x context owns this object.
 */
final class BrokerLink {

    private static final Logger LOG = LoggerFactory.getLogger(BrokerLink.class);
    private static final long HEARTBEAT_TIMEOUT = 5 * Nanos.SECOND;

    /**
     * The settings of one link.
     *
     * @param clientId the same at each attempt, so that the broker ends a half-dead earlier connection, and sends its
     *     will, before this one publishes
     * @param topics exact names, except on a link that nothing else shares: a wildcard could bring in a topic name that
     *     crashes Paho
     * @param resumes whether the broker keeps messages for this link while it is disconnected
     */
    record Role(
            String clientId,
            String heartbeat,
            List<String> topics,
            boolean resumes,
            @Nullable Message will) {}

    /** Takes the link's messages on Paho's thread. */
    @FunctionalInterface
    interface Recipient {
        /**
         * Takes one message.
         *
         * @param nanoTime when it arrived, or earlier if it is known to have waited at the broker
         * @param acknowledgement null at QoS 0; any thread may run it
         * @param queued whether it is marked as retained only because the broker kept it during an outage
         */
        void receive(Message message, long nanoTime, @Nullable Runnable acknowledgement, boolean queued);
    }

    private final Context context;
    private final Endpoint endpoint;
    private final Role role;
    private final BooleanSupplier mayConnect;
    private final Recipient recipient;
    private final Promise<Void> firstAttempt = Promise.promise();

    private Consumer<Boolean> watcher = up -> {};
    private volatile @Nullable Connection connection;
    private volatile boolean up;
    private @Nullable String problem;
    private Heartbeats heartbeats = new Heartbeats(System.nanoTime());

    /** How many messages earlier connections found missing, until that is asked. */
    private long missing;

    /** Whether the last attempt reached the broker and was turned away, so that its will may be the cause. */
    private boolean willSuspected;

    private boolean willRefused;
    private boolean stopped;
    private long timer = -1;
    private List<String> subscriptions;

    /** Creates a link that connects only while {@code mayConnect} allows, so that it cannot take its client id from a new speaker. */
    BrokerLink(Context context, Endpoint endpoint, Role role, BooleanSupplier mayConnect, Recipient recipient) {
        this.mayConnect = mayConnect;
        this.context = context;
        this.endpoint = endpoint;
        this.role = role;
        subscriptions = role.topics();
        this.recipient = recipient;
    }

    /**
     * Starts to connect. The future completes when the first attempt has succeeded or failed, and the watcher is told
     * of each change.
     */
    Future<Void> start(Consumer<Boolean> upWatcher) {
        watcher = upWatcher;
        timer = context.owner().setPeriodic(Heartbeats.INTERVAL / Nanos.MILLISECOND, id -> checkHeartbeat());
        connect(null);
        return firstAttempt.future();
    }

    /** Whether the link is connected. Any thread may call this. */
    boolean up() {
        return up;
    }

    /** Why the link is down, or null if it is up or has not been tried. */
    @Nullable
    String problem() {
        return problem;
    }

    /** Whether the link is down because the broker does not accept its will. */
    boolean willRefused() {
        return willRefused;
    }

    /** How many messages the broker is known to have dropped from this link's queue since the last call. */
    long takeMissing() {
        Connection current = connection;
        long taken = missing + (current == null ? 0 : takeMissing(current, System.nanoTime()));
        missing = 0;
        return taken;
    }

    /** Subscribes on the present connection, if there is one. A refusal leaves the link up. */
    void subscribeTo(List<String> topics, int qos) {
        Connection current = connection;
        if (current != null && !topics.isEmpty()) {
            current.subscribe(topics, qos)
                    .onFailure(failure -> LOG.warn("{}: {}", role.clientId(), Paho.describe(failure)));
        }
    }

    /** Replaces the link's topics. If the broker refuses a new one, the link goes down and says why, as it does at a start. */
    void listenTo(List<String> topics) {
        Set<String> before = Set.copyOf(subscriptions);
        List<String> added =
                topics.stream().filter(topic -> !before.contains(topic)).toList();
        subscriptions = topics;
        Connection current = connection;
        if (current != null && !added.isEmpty()) {
            current.subscribe(added, 1).onFailure(failure -> drop(current, Paho.describe(failure)));
        }
    }

    /** Publishes at QoS 1. The future completes when the broker has the message. */
    Future<?> publish(Message message) {
        return publish(message, 1);
    }

    /** Publishes at QoS 1. Any thread may call this, and the future completes on Paho's. */
    Future<?> send(Message message) {
        Connection current = connection;
        return current != null && up ? current.send(message) : Future.failedFuture("not connected");
    }

    Future<?> publish(Message message, int qos) {
        Connection current = connection;
        return current != null && up ? current.publish(message, qos) : Future.failedFuture("not connected");
    }

    /** Closes the link. Unless that is done politely, the broker publishes its will. */
    Future<?> stop(boolean politely) {
        stopped = true;
        context.owner().cancelTimer(timer);
        Connection last = connection;
        connection = null;
        up = false;
        return last == null ? Future.succeededFuture() : dispose(last, politely);
    }

    private void checkHeartbeat() {
        Connection current = connection;
        Message will = role.will();
        if (current == null && willSuspected && will != null) {
            tryWithout(will);
        } else if (current == null) {
            connect(null);
        } else if (current.silence() > HEARTBEAT_TIMEOUT) {
            drop(current, "nothing has come back for 5 s, not even the heartbeat on " + role.heartbeat());
        } else if (up) {
            current.publish(
                    new Message(role.heartbeat(), heartbeats.next(System.nanoTime()), false), role.resumes() ? 1 : 0);
        }
    }

    /**
     * Makes one attempt to connect.
     *
     * @param willProblem what to report if the broker turns it away, when it has just accepted one without the will
     */
    private void connect(@Nullable String willProblem) {
        var beats = new Heartbeats(System.nanoTime());
        var resumed = new AtomicBoolean(role.resumes());
        Connection attempt =
                open((message, acknowledgement) -> receive(message, acknowledgement, beats, resumed.get()));
        if (attempt == null) {
            return;
        }
        heartbeats = beats;
        var options = endpoint.options();
        // The broker keeps inputs for us while we are away, and sends again what we never acknowledged.
        options.setCleanSession(!role.resumes());
        Message will = role.will();
        if (will != null) {
            options.setWill(will.topic(), will.payload(), 1, will.retained());
        }
        List<String> topics = new ArrayList<>(subscriptions);
        topics.add(role.heartbeat());
        attempt.connect(options)
                .onComplete(
                        sessionPresent -> {
                            resumed.set(sessionPresent);
                            willRefused = false;
                            attempt.lost().onSuccess(reason -> drop(attempt, reason));
                            attempt.subscribe(topics, 1)
                                    .compose(subscribed -> attempt.publish(
                                            new Message(role.heartbeat(), beats.next(System.nanoTime()), false), 1))
                                    .onSuccess(published -> established(attempt))
                                    .onFailure(failure -> drop(attempt, Paho.describe(failure)));
                        },
                        failure -> {
                            willSuspected = Paho.turnedAway(failure);
                            willRefused = willSuspected && willProblem != null;
                            drop(attempt, willSuspected && willProblem != null ? willProblem : Paho.describe(failure));
                        });
    }

    /** Tests whether the will is why the broker turns the link away. MQTT 3.1.1 has no way for a broker to say so. */
    private void tryWithout(Message will) {
        willSuspected = false;
        Connection probe = open((message, acknowledgement) -> {});
        if (probe == null) {
            return;
        }
        String willProblem = "it refuses the server's last will, a retained message on " + will.topic()
                + "; allow retained messages (in Mosquitto, retain_available true), and let the server publish there";
        probe.connect(endpoint.options())
                .onComplete(
                        accepted -> dispose(probe, true).onComplete(closed -> {
                            if (probe.equals(connection)) {
                                connect(willProblem);
                            }
                        }),
                        failure -> {
                            willRefused = false;
                            drop(probe, Paho.describe(failure));
                        });
    }

    /** Makes a new client the link's connection, or reports why there can be none. */
    private @Nullable Connection open(Receiver receiver) {
        if (stopped || !mayConnect.getAsBoolean()) {
            connection = null;
            return null;
        }
        try {
            connection = new Connection(endpoint.url(), role.clientId(), Paho.on(context), receiver);
        } catch (MqttException failure) {
            connection = null;
            report(Paho.describe(failure));
        }
        return connection;
    }

    /**
     * Passes a message on. One that the broker kept during an outage is marked as retained, so that it counts only if
     * it carries its own time.
     */
    private void receive(Message message, @Nullable Runnable acknowledgement, Heartbeats beats, boolean resumed) {
        // The self-test sends JSON on the heartbeat's topic.
        if (!message.topic().equals(role.heartbeat())
                || (message.payload().length > 0 && message.payload()[0] == '{')) {
            boolean queued = resumed && !beats.anyReturned() && !message.retained();
            recipient.receive(
                    queued ? new Message(message.topic(), message.payload(), true) : message,
                    beats.publishedAt(System.nanoTime()),
                    acknowledgement,
                    queued);
            return;
        }
        beats.receive(message);
        if (acknowledgement != null) {
            acknowledgement.run();
        }
    }

    /** A dropped heartbeat also leaves a gap in the packet identifiers, so the two counts are not added. */
    private long takeMissing(Connection from, long nanoTime) {
        return Math.max(
                heartbeats.takeMissing(),
                endpoint.checksPacketIds() ? from.gaps().takeMissing(nanoTime) : 0);
    }

    private void established(Connection attempt) {
        if (attempt.equals(connection)) {
            if (problem != null) {
                LOG.info("{} is connected to {}", role.clientId(), endpoint.url());
            }
            problem = null;
            willRefused = false;
            up = true;
            watcher.accept(true);
            firstAttempt.tryComplete();
        }
    }

    private void drop(Connection failed, String why) {
        if (failed.equals(connection)) {
            missing += takeMissing(failed, System.nanoTime() + PacketIdGaps.GRACE);
            connection = null;
            up = false;
            dispose(failed, false);
            report(why);
        }
    }

    private void report(String why) {
        if (!why.equals(problem)) {
            LOG.warn(
                    "{} has no connection to {}: {}. Trying again every second.", role.clientId(), endpoint.url(), why);
        }
        problem = why;
        watcher.accept(false);
        firstAttempt.tryComplete();
    }

    private Future<?> dispose(Connection old, boolean politely) {
        return context.executeBlocking(() -> old.dispose(politely), false);
    }
}
