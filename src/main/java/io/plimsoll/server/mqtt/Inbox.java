package io.plimsoll.server.mqtt;

import io.plimsoll.wire.Message;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Carries messages from Paho's thread to the kernel's. It is bounded by memory; what does not fit is shed. */
public final class Inbox {

    static final long CAPACITY_BYTES = 32 << 20;

    /** What a queued message costs beyond its payload, roughly. */
    private static final int OVERHEAD_BYTES = 256;

    /** Messages between chances for timers to run on the same thread. */
    private static final int BATCH = 256;

    /** With {@link System#nanoTime()} when it came off the network. */
    public record Arrival(Message message, long nanoTime) {}

    private final Queue<Arrival> queue = new ConcurrentLinkedQueue<>();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicBoolean draining = new AtomicBoolean();
    private final Executor owner;
    private final Consumer<Arrival> consumer;

    public Inbox(Executor owner, Consumer<Arrival> consumer) {
        this.owner = owner;
        this.consumer = consumer;
    }

    /** Returns false if the message was shed. It never blocks. */
    public boolean offer(Message message) {
        if (bytes.get() >= CAPACITY_BYTES) {
            return false;
        }
        bytes.addAndGet(cost(message));
        queue.add(new Arrival(message, System.nanoTime()));
        wake();
        return true;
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
