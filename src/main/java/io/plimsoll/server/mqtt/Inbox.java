package io.plimsoll.server.mqtt;

import io.plimsoll.wire.Message;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries messages from Paho's thread to the kernel's. It is bounded by memory, and what does not fit is shed. A topic that floods fills its own share first, and leaves room for the others. */
public final class Inbox {

    static final long CAPACITY_BYTES = 32 << 20;
    static final long BYTES_A_TOPIC = 8 << 20;

    /** What a queued message costs beyond its payload, roughly. */
    private static final int OVERHEAD_BYTES = 256;

    /** Messages between chances for timers to run on the same thread. */
    private static final int BATCH = 256;

    /** With {@link System#nanoTime()} when it came off the network, and at QoS 1 what tells the broker. */
    public record Arrival(
            Message message, long nanoTime, @Nullable Runnable acknowledgement) {}

    private final Queue<Arrival> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong bytes = new AtomicLong();
    private final Map<String, AtomicLong> bytesByTopic = new ConcurrentHashMap<>();
    private final AtomicLong shed = new AtomicLong();
    private volatile String lastShedTopic = "";
    private final AtomicBoolean draining = new AtomicBoolean();
    private final Executor owner;
    private final Consumer<Arrival> consumer;

    Inbox(Executor owner, Consumer<Arrival> consumer) {
        this.owner = owner;
        this.consumer = consumer;
    }

    /** It never blocks. What is shed is still acknowledged, or the broker would stop sending the rest. */
    void offer(Message message, @Nullable Runnable acknowledgement) {
        AtomicLong share = share(message);
        if (bytes.get() >= CAPACITY_BYTES || share.get() >= BYTES_A_TOPIC) {
            lastShedTopic = message.topic();
            shed.incrementAndGet();
            if (acknowledgement != null) {
                acknowledgement.run();
            }
            return;
        }
        bytes.addAndGet(cost(message));
        share.addAndGet(cost(message));
        queue.add(new Arrival(message, System.nanoTime(), acknowledgement));
        wake();
    }

    long shed() {
        return shed.get();
    }

    String lastShedTopic() {
        return lastShedTopic;
    }

    private AtomicLong share(Message message) {
        return bytesByTopic.computeIfAbsent(message.topic(), topic -> new AtomicLong());
    }

    private void wake() {
        if (draining.compareAndSet(false, true)) {
            owner.execute(this::drain);
        }
    }

    private void drain() {
        try {
            for (int i = 0; i < BATCH; i++) {
                Arrival next = queue.poll();
                if (next == null) {
                    break;
                }
                bytes.addAndGet(-cost(next.message()));
                share(next.message()).addAndGet(-cost(next.message()));
                consumer.accept(next);
            }
        } finally {
            draining.set(false);
            if (!queue.isEmpty()) {
                wake();
            }
        }
    }

    private static long cost(Message message) {
        return (long) message.payload().length + OVERHEAD_BYTES;
    }
}
