package io.plimsoll.server.mqtt;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Message;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries messages from Paho's thread to the kernel's. Topics take turns and each has its own share of the memory, so
 * one that floods neither holds up the others nor crowds them out. What does not fit is shed.
 */
public final class Inbox {

    static final long BYTES_A_TOPIC = 8 << 20;
    private static final long CAPACITY_BYTES = 32 << 20;

    /** What a queued message costs beyond its payload, roughly. */
    private static final int OVERHEAD_BYTES = 256;

    /** After this long, timers and commands get their turn on the same thread. */
    private static final long SLICE = 20 * Nanos.MILLISECOND;

    /** With {@link System#nanoTime()} when it came off the network, and at QoS 1 what tells the broker. */
    public record Arrival(
            Message message, long nanoTime, @Nullable Runnable acknowledgement) {}

    private static final class Lane {
        final Queue<Arrival> waiting = new ArrayDeque<>();
        long bytes;
    }

    private final Executor owner;
    private final Executor afterTimers;
    private final Consumer<Arrival> consumer;
    private final Map<String, Lane> lanes = new HashMap<>();
    private final Queue<Lane> turns = new ArrayDeque<>();
    private long bytes;
    private boolean draining;
    private long shed;
    private String lastShedTopic = "";

    /** Both run on the kernel's thread. Netty lets a task that keeps queueing itself starve the timers, hence the second. */
    Inbox(Executor owner, Executor afterTimers, Consumer<Arrival> consumer) {
        this.afterTimers = afterTimers;
        this.owner = owner;
        this.consumer = consumer;
    }

    /** It never waits for the kernel. What is shed is still acknowledged, or the broker would stop sending the rest. */
    void offer(Message message, @Nullable Runnable acknowledgement) {
        if (!add(new Arrival(message, System.nanoTime(), acknowledgement))) {
            if (acknowledgement != null) {
                acknowledgement.run();
            }
        } else if (beginDraining()) {
            owner.execute(this::drain);
        }
    }

    synchronized long shed() {
        return shed;
    }

    synchronized String lastShedTopic() {
        return lastShedTopic;
    }

    private void drain() {
        long start = System.nanoTime();
        boolean more = true;
        try {
            while (more && System.nanoTime() - start < SLICE) {
                Arrival next = take();
                more = next != null;
                if (next != null) {
                    consumer.accept(next);
                }
            }
        } finally {
            if (more) {
                afterTimers.execute(this::drain);
            }
        }
    }

    /** An empty lane has room in reserve, so that a crowd of flooding topics cannot shut out a quiet one. */
    private synchronized boolean add(Arrival arrival) {
        String topic = arrival.message().topic();
        Lane lane = lanes.computeIfAbsent(Inbound.stream(topic), first -> new Lane());
        boolean idle = lane.waiting.isEmpty();
        if (lane.bytes >= BYTES_A_TOPIC || bytes >= (idle ? 2 : 1) * CAPACITY_BYTES) {
            lastShedTopic = topic;
            shed++;
            return false;
        }
        if (idle) {
            turns.add(lane);
        }
        lane.waiting.add(arrival);
        lane.bytes += cost(arrival);
        bytes += cost(arrival);
        return true;
    }

    private synchronized boolean beginDraining() {
        boolean wasIdle = !draining;
        draining = true;
        return wasIdle;
    }

    /** Null when there is none, which ends the draining. */
    private synchronized @Nullable Arrival take() {
        Lane lane = turns.poll();
        if (lane == null) {
            draining = false;
            return null;
        }
        Arrival next = lane.waiting.remove();
        lane.bytes -= cost(next);
        bytes -= cost(next);
        if (!lane.waiting.isEmpty()) {
            turns.add(lane);
        }
        return next;
    }

    private static long cost(Arrival arrival) {
        return (long) arrival.message().payload().length + OVERHEAD_BYTES;
    }
}
