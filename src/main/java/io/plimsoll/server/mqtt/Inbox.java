package io.plimsoll.server.mqtt;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The bounded queue that carries messages from Paho's thread to the kernel's. Topics take turns and each has its own
 * share of the memory, so a topic that floods cannot delay or displace the others. A QoS 1 message that does not fit
 * holds the broker back until there is room. If none comes soon, or at QoS 0, the message is shed (dropped), and a marker
 * takes its place in the queue.
 */
public final class Inbox {

    static final long BYTES_A_TOPIC = 8 << 20;
    private static final long CAPACITY_BYTES = 32 << 20;

    /** What a queued message costs beyond its payload, roughly. */
    private static final int OVERHEAD_BYTES = 256;

    /** How long the queue is drained before other tasks get their turn on the same thread. */
    private static final long SLICE = Nanos.MILLISECOND;

    /** After this many full slices in a row, the timers get their turn too. */
    private static final int SLICES_BEFORE_TIMERS = 20;

    /** How long a QoS 1 message waits for room. Ours: all topics wait with it, so this is well under any stale_after. */
    private static final long MAX_WAIT = Nanos.SECOND;

    private static final String OVERLOADED = "the server was overloaded, and dropped some of its messages";

    /**
     * A message in the queue.
     *
     * @param nanoTime {@link System#nanoTime()} when it came off the network, or earlier if it had waited at the broker
     * @param acknowledgement tells the broker that the message has been handled; null at QoS 0
     * @param loss why messages were lost, if this is only the marker for them and has no payload
     */
    public record Arrival(
            Message message,
            long nanoTime,
            @Nullable Runnable acknowledgement,
            Delivery way,
            @Nullable String loss) {
        /** A message that comes now, and not from a broker. */
        public Arrival(Message message, Delivery way) {
            this(message, System.nanoTime(), null, way, null);
        }
    }

    /**
     * Handles messages on the kernel's thread. The message's topic waits until the future completes, while other topics
     * go on.
     */
    @FunctionalInterface
    public interface MessageHandler {
        Future<?> take(Arrival arrival);
    }

    private static final class TopicQueue {
        final Deque<Arrival> waiting = new ArrayDeque<>();
        long bytes;
    }

    private final Executor owner;
    private final Executor afterTimers;
    private final MessageHandler handler;
    private final Map<String, TopicQueue> queues = new HashMap<>();
    private final Queue<TopicQueue> turns = new ArrayDeque<>();
    private long bytes;
    private boolean draining;
    private int fullSlices;
    private long shed;
    private final Set<String> shedStreams = new TreeSet<>();

    /**
     * Creates an empty inbox. Both executors run tasks on the kernel's thread.
     *
     * @param afterTimers lets due timers run first, since Netty lets a task that keeps queueing itself starve them
     */
    public Inbox(Executor owner, Executor afterTimers, MessageHandler handler) {
        this.afterTimers = afterTimers;
        this.owner = owner;
        this.handler = handler;
    }

    /**
     * Queues a message. A shed message is still acknowledged, or the broker would stop
     * sending the rest.
     */
    void offer(Message message, long nanoTime, @Nullable Runnable acknowledgement, Delivery way) {
        boolean kept = add(new Arrival(message, nanoTime, acknowledgement, way, null));
        wake();
        if (!kept && acknowledgement != null) {
            acknowledgement.run();
        }
    }

    synchronized long shed() {
        return shed;
    }

    /** The topics, or Sparkplug nodes, that have had messages shed since the last call. */
    synchronized List<String> takeShedStreams() {
        List<String> taken = List.copyOf(shedStreams);
        shedStreams.clear();
        return taken;
    }

    /** Notes that messages on a topic were lost before they reached this queue. */
    void markLoss(String topic, String cause) {
        queueMarker(topic, cause);
        wake();
    }

    private void drain() {
        long start = System.nanoTime();
        boolean more = true;
        try {
            while (more && System.nanoTime() - start < SLICE) {
                TopicQueue next = nextTurn();
                more = next != null;
                if (next != null) {
                    serve(next);
                }
            }
        } finally {
            fullSlices = more ? fullSlices + 1 : 0;
            if (more) {
                (fullSlices % SLICES_BEFORE_TIMERS == 0 ? afterTimers : owner).execute(this::drain);
            }
        }
    }

    private void serve(TopicQueue lane) {
        Future<?> taken = Future.succeededFuture();
        try {
            taken = handler.take(first(lane));
        } finally {
            if (taken.isComplete()) {
                release(lane);
            } else {
                taken.onComplete(either -> {
                    release(lane);
                    wake();
                });
            }
        }
    }

    private void wake() {
        if (beginDraining()) {
            owner.execute(this::drain);
        }
    }

    /** Queues a message if it fits, and returns whether it did. */
    private synchronized boolean add(Arrival arrival) {
        String topic = arrival.message().topic();
        TopicQueue lane = lane(topic);
        // A lane that has stood still for one whole wait must not hold up the other topics again.
        if (isFull(lane) && arrival.acknowledgement() != null && !endsWithMarker(lane)) {
            awaitRoom(lane);
        }
        if (isFull(lane)) {
            shedStreams.add(Inbound.stream(topic));
            shed++;
            queueMarker(topic, OVERLOADED);
            return false;
        }
        queue(lane, arrival);
        return true;
    }

    /** Whether a lane can take no more. An empty one has room in reserve, so that floods cannot shut out a quiet topic. */
    private synchronized boolean isFull(TopicQueue lane) {
        return lane.bytes >= BYTES_A_TOPIC || bytes >= (lane.waiting.isEmpty() ? 2 : 1) * CAPACITY_BYTES;
    }

    private synchronized void awaitRoom(TopicQueue lane) {
        long deadline = System.nanoTime() + MAX_WAIT;
        try {
            for (long left = MAX_WAIT; left > 0 && isFull(lane); left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void queueMarker(String topic, String cause) {
        TopicQueue lane = lane(topic);
        if (!endsWithMarker(lane)) {
            queue(
                    lane,
                    new Arrival(
                            new Message(topic, new byte[0], false), System.nanoTime(), null, Delivery.DIRECT, cause));
        }
    }

    /** Whether a marker is last in a lane. The first in a lane may be with the kernel already, so it does not count. */
    private static boolean endsWithMarker(TopicQueue lane) {
        return lane.waiting.size() > 1 && lane.waiting.getLast().loss() != null;
    }

    private synchronized TopicQueue lane(String topic) {
        return queues.computeIfAbsent(Inbound.stream(topic), first -> new TopicQueue());
    }

    private synchronized void queue(TopicQueue lane, Arrival arrival) {
        if (lane.waiting.isEmpty()) {
            turns.add(lane);
        }
        lane.waiting.add(arrival);
        lane.bytes += cost(arrival);
        bytes += cost(arrival);
    }

    private synchronized boolean beginDraining() {
        boolean wasIdle = !draining;
        draining = true;
        return wasIdle;
    }

    /** The lane whose turn it is, or null if none is waiting, which ends the draining. */
    private synchronized @Nullable TopicQueue nextTurn() {
        draining = !turns.isEmpty();
        return turns.poll();
    }

    private synchronized Arrival first(TopicQueue lane) {
        return lane.waiting.element();
    }

    private synchronized void release(TopicQueue lane) {
        long freed = cost(lane.waiting.remove());
        lane.bytes -= freed;
        bytes -= freed;
        if (!lane.waiting.isEmpty()) {
            turns.add(lane);
        }
        notifyAll();
    }

    private static long cost(Arrival arrival) {
        return (long) arrival.message().payload().length + OVERHEAD_BYTES;
    }
}
