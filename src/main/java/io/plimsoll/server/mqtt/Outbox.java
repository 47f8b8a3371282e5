package io.plimsoll.server.mqtt;

import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bounded queue of retained messages on their way to the broker. While the broker is slow or disconnected, a newer
 * verdict replaces an older one, and alarm transitions queue up to a limit. After a reconnection, the latest message on
 * every topic is sent again, and so is each transition that the broker had not confirmed.
 *
 * <p>Urgent messages go first. Few routine ones are in flight at a time, so that an urgent one never finds a long queue in
 * the client or at the broker. Any thread may use this object.
 */
public final class Outbox {

    static final int IN_FLIGHT = 256;
    /** How many routine messages may be in flight while the broker keeps up. Ours: they take well under a millisecond. */
    static final int ROUTINE_IN_FLIGHT = 4;

    static final int MAX_TRANSITIONS = 10_000;

    private final Map<String, Message> latest = new LinkedHashMap<>();
    private final Map<String, Message> states = new LinkedHashMap<>();
    private final Map<String, Message> routine = new LinkedHashMap<>();
    private final Deque<Message> transitions = new ArrayDeque<>();
    private final Deque<Message> unconfirmed = new ArrayDeque<>();
    private final AtomicLong shed = new AtomicLong();
    /** Sends one message to the broker; null while there is no connection. */
    private @Nullable Function<Message, Future<?>> link;

    private BooleanSupplier mayAct = () -> true;
    private @Nullable Outbox mirror;
    private int inFlight;
    private int routineInFlight = ROUTINE_IN_FLIGHT;
    private int generation;

    /** Sends nothing while the server may not act. What waits meanwhile goes at the next {@link #flush}. */
    public synchronized void fence(BooleanSupplier permission) {
        mayAct = permission;
    }

    /** Gives every verdict and alarm to a second broker's outbox too. */
    public synchronized void mirrorTo(Outbox other) {
        mirror = other;
    }

    /** Queues a message of which only the newest on its topic matters, such as a verdict. */
    public synchronized void replace(Message message) {
        latest.put(message.topic(), message);
        routine.remove(message.topic());
        states.put(message.topic(), message);
        flush();
        if (mirror != null) {
            mirror.replace(message);
        }
    }

    /**
     * Queues a verdict that changes nothing.
     *
     * @param newest whether no later verdict has been given. It is asked while no other message can be queued
     */
    public synchronized void routine(Message message, BooleanSupplier newest) {
        if (newest.getAsBoolean()) {
            latest.put(message.topic(), message);
            (states.containsKey(message.topic()) ? states : routine).put(message.topic(), message);
            flush();
            if (mirror != null) {
                mirror.routine(message, () -> true);
            }
        }
    }

    /** Allows more routine messages in flight if some of the last second's still wait, as on a slow link. Half of the room is always left for urgent ones. Call it once a second. */
    public synchronized void adaptToLink() {
        routineInFlight = routine.isEmpty()
                ? Math.max(ROUTINE_IN_FLIGHT, routineInFlight - 1)
                : Math.min(IN_FLIGHT / 2, 4 * routineInFlight);
    }

    /** Queues a message of which every one matters, such as a transition of an alarm. */
    public synchronized void append(Message message) {
        latest.put(message.topic(), message);
        states.remove(message.topic());
        transitions.add(message);
        if (transitions.size() > MAX_TRANSITIONS) {
            shed.incrementAndGet();
            String topic = transitions.remove().topic();
            states.put(topic, Objects.requireNonNull(latest.get(topic)));
        }
        flush();
        if (mirror != null) {
            mirror.append(message);
        }
    }

    /** Sends the latest message on a topic again, unless a message on it is still to be sent. */
    synchronized void repeat(String topic) {
        Message last = latest.get(topic);
        if (last != null
                && transitions.stream().noneMatch(queued -> queued.topic().equals(topic))) {
            replace(last);
        }
    }

    /** Clears a retained topic, unless this server publishes on it. */
    synchronized void clearIfForeign(String topic) {
        if (!latest.containsKey(topic) && states.size() < MAX_TRANSITIONS) {
            states.put(topic, new Message(topic, new byte[0], true));
            flush();
        }
    }

    /** Clears every retained topic that this server has published on, except for some and its status. */
    public synchronized void clearAllBut(List<String> kept, String status) {
        Set<String> gone = new HashSet<>(latest.keySet());
        gone.remove(status);
        kept.forEach(gone::remove);
        transitions.removeIf(queued -> gone.contains(queued.topic()));
        gone.forEach(topic -> replace(new Message(topic, new byte[0], true)));
    }

    /** Starts to send through a new connection, or with null stops sending. */
    public synchronized void sendThrough(@Nullable Function<Message, Future<?>> connection) {
        link = connection;
        generation++;
        inFlight = 0;
        while (!unconfirmed.isEmpty()) {
            transitions.addFirst(unconfirmed.removeLast());
        }
        routine.clear();
        states.putAll(latest);
        transitions.forEach(queued -> states.remove(queued.topic()));
        flush();
    }

    /** How many transitions have been dropped. Any thread may call this. */
    long shed() {
        return shed.get();
    }

    public synchronized void flush() {
        while (link != null && inFlight < IN_FLIGHT && mayAct.getAsBoolean()) {
            boolean transition = !transitions.isEmpty();
            Map<String, Message> waiting = states.isEmpty() && inFlight < routineInFlight ? routine : states;
            if (!transition && waiting.isEmpty()) {
                return;
            }
            Message next = transition
                    ? transitions.remove()
                    : waiting.values().iterator().next();
            if (transition) {
                unconfirmed.add(next);
            }
            waiting.remove(next.topic(), next);
            int sentIn = generation;
            inFlight++;
            // A failure means that the link is going down, and its return sends everything again.
            link.apply(next).onSuccess(delivered -> confirm(sentIn, transition));
        }
    }

    private synchronized void confirm(int sentIn, boolean transition) {
        if (sentIn == generation) {
            inFlight--;
            if (transition) {
                unconfirmed.remove();
            }
            flush();
        }
    }
}
