package io.plimsoll.server.mqtt;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.Message;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection to the broker that comes back by itself. Paho's own reconnection neither resubscribes nor hurries, and
 * its receiver can die unnoticed, so each attempt gets a fresh client and must keep hearing its own heartbeat.
 *
 * <p>It belongs to one Vert.x context.
 */
public final class Link {

    private static final Logger LOG = LoggerFactory.getLogger(Link.class);
    private static final long PULSE_MILLIS = 1000;
    private static final long LONGEST_SILENCE = 5 * Nanos.SECOND;

    /**
     * What a link is for.
     *
     * @param clientId the same each time, so that the broker ends a half-dead predecessor, and sends its will, before
     *     this one speaks
     * @param topics exact ones: a wildcard could bring in a topic name that kills Paho
     */
    public record Role(
            String clientId,
            String heartbeat,
            List<String> topics,
            @Nullable Message will) {}

    private final Context context;
    private final String url;
    private final Role role;
    private final Consumer<Message> receiver;
    private final Promise<Void> firstAttempt = Promise.promise();

    private Consumer<Boolean> watcher = up -> {};
    private @Nullable Connection connection;
    private volatile boolean up;
    private String lastProblem = "";
    private long timer = -1;

    /** The receiver is called on Paho's thread, and must only hand the message over. */
    public Link(Context context, String url, Role role, Consumer<Message> receiver) {
        this.context = context;
        this.url = url;
        this.role = role;
        this.receiver = receiver;
    }

    /** The future completes when the first attempt has ended, either way. The watcher hears of each change. */
    public Future<Void> start(Consumer<Boolean> upWatcher) {
        watcher = upWatcher;
        timer = context.owner().setPeriodic(PULSE_MILLIS, id -> pulse());
        connect();
        return firstAttempt.future();
    }

    /** Any thread may ask. */
    public boolean up() {
        return up;
    }

    /** At QoS 1. The future completes when the broker has it. */
    public Future<?> publish(Message message) {
        return connection != null && up ? connection.publish(message, 1) : Future.failedFuture("not connected");
    }

    public Future<?> stop() {
        context.owner().cancelTimer(timer);
        Connection last = connection;
        connection = null;
        up = false;
        return last == null ? Future.succeededFuture() : dispose(last, true);
    }

    private void pulse() {
        Connection current = connection;
        if (current == null) {
            connect();
        } else if (current.silence() > LONGEST_SILENCE) {
            drop(current, "nothing has come back for 5 s, not even the heartbeat on " + role.heartbeat());
        } else if (up) {
            current.publish(new Message(role.heartbeat(), new byte[] {'1'}, false), 0);
        }
    }

    private void connect() {
        Connection attempt;
        try {
            attempt = new Connection(url, role.clientId(), this::onContext, this::receive);
        } catch (MqttException failure) {
            report(Paho.describe(failure));
            return;
        }
        connection = attempt;
        var options = Paho.options();
        Message will = role.will();
        if (will != null) {
            options.setWill(will.topic(), will.payload(), 1, will.retained());
        }
        List<String> topics = new ArrayList<>(role.topics());
        topics.add(role.heartbeat());
        attempt.lost().onSuccess(reason -> drop(attempt, reason));
        attempt.connect(options)
                .compose(connected -> attempt.subscribe(topics))
                .onSuccess(subscribed -> established(attempt))
                .onFailure(failure -> drop(attempt, Paho.describe(failure)));
    }

    private void receive(Message message) {
        if (!message.topic().equals(role.heartbeat())) {
            receiver.accept(message);
        }
    }

    private void established(Connection attempt) {
        if (attempt.equals(connection)) {
            if (!lastProblem.isEmpty()) {
                LOG.info("{} is connected to {}", role.clientId(), url);
            }
            lastProblem = "";
            up = true;
            watcher.accept(true);
            firstAttempt.tryComplete();
        }
    }

    private void drop(Connection failed, String problem) {
        if (failed.equals(connection)) {
            connection = null;
            up = false;
            dispose(failed, false);
            report(problem);
        }
    }

    private void report(String problem) {
        if (!problem.equals(lastProblem)) {
            LOG.warn("{} has no connection to {}: {}. Trying again every second.", role.clientId(), url, problem);
        }
        lastProblem = problem;
        watcher.accept(false);
        firstAttempt.tryComplete();
    }

    private Future<?> dispose(Connection old, boolean politely) {
        return context.executeBlocking(
                () -> {
                    old.dispose(politely);
                    return old;
                },
                false);
    }

    private void onContext(Runnable task) {
        try {
            context.runOnContext(nothing -> task.run());
        } catch (RejectedExecutionException stopped) {
            LOG.debug("{} heard from Paho after the server had stopped", role.clientId());
        }
    }
}
