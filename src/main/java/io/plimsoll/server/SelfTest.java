package io.plimsoll.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.metrics.KernelTimes;
import io.plimsoll.server.mqtt.BrokerLinks;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Context;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves the path of an alarm, and keeps its code compiled. A private gauge goes over its limit and back, several times a
 * second. Each sample goes through the broker and the inbox to {@link SelfTestRig}, and its verdict comes back through the
 * broker. The kernel's thread owns this object. The figures are ours.
 */
final class SelfTest {
    /** The pause between two probes, in ms. */
    private static final long PAUSE_MILLIS = 500;

    /** A probe that takes longer than this is slow. An operator would not notice less. */
    private static final long SLOW = 250 * Nanos.MILLISECOND;

    /** A probe with no right answer after this long has failed. */
    private static final long TIMEOUT = 1200 * Nanos.MILLISECOND;

    /** The test has failed when more than half of this many probes are slow or unanswered. */
    private static final int JUDGED = 12;

    /** A warm-up sends this many probes without a pause, for the JIT compiler. A JVM with only its quick compiler needs far fewer. */
    private static final int WARM_UP_PROBES =
            System.getProperty("java.vm.info", "").contains("emulated-client") ? 500 : 8000;

    private static final long WARM_UP_TIME = 6 * Nanos.SECOND;

    private final Context context;
    private final KernelTurns turns;
    private final KernelTimes times;
    private final BrokerLinks broker;
    private @Nullable SelfTestRig rig;
    private boolean connected;
    private long probes;
    private long warmUntilProbe;
    private long warmUntil;

    /** One bit for each recent probe, which is set if it was slow or unanswered. */
    private int failures;

    private long sentAt;
    private long timer = -1;
    private boolean stopped;

    /** What the answer to the open probe must contain, or null if none is open. Paho's thread reads it too. */
    private volatile @Nullable String expected;

    SelfTest(Context context, KernelTurns turns, KernelTimes times, BrokerLinks broker) {
        this.context = context;
        this.turns = turns;
        this.times = times;
        this.broker = broker;
    }

    /**
     * Starts after a pause, so that the server's own start comes first.
     *
     * @param warmUp whether to begin with a burst of probes, which costs some seconds of processor time
     */
    void start(boolean warmUp) {
        timer = turns.after(
                PAUSE_MILLIS,
                () -> context.executeBlocking(() -> new SelfTestRig(context), false)
                        .onSuccess(built -> {
                            rig = built;
                            warmUntilProbe = warmUp ? WARM_UP_PROBES : 0;
                            warmUntil = System.nanoTime() + WARM_UP_TIME;
                            probe();
                        }));
    }

    void stop() {
        stopped = true;
        context.owner().cancelTimer(timer);
    }

    /** Takes a sample of the test from the inbox. */
    void receive(Inbox.Arrival arrival) {
        if (rig != null && !stopped && arrival.loss() == null) {
            rig.receive(arrival);
        } else if (arrival.acknowledgement() != null) {
            arrival.acknowledgement().run();
        }
    }

    /** Takes an output of the test that has come back from the broker. Paho's thread calls this. */
    void hear(Message output) {
        String wanted = expected;
        if (wanted != null && output.text().contains(wanted)) {
            long heardAt = System.nanoTime();
            turns.execute(() -> answered(wanted, heardAt));
        }
    }

    /** Ends a probe that has had no answer, and returns what is wrong, or null if nothing is. Call it once a second. */
    @Nullable
    String check() {
        if (expected != null && System.nanoTime() - sentAt > TIMEOUT) {
            connected = false;
            judge(false);
        }
        return Integer.bitCount(failures) > JUDGED / 2
                ? "the server's self-test gets no verdict within " + SLOW / Nanos.MILLISECOND + " ms of its sample"
                : null;
    }

    private void probe() {
        if (stopped) {
            return;
        }
        if (!broker.up()) {
            // The broker's own alarm reports this.
            failures = 0;
            connected = false;
            timer = turns.after(PAUSE_MILLIS, this::probe);
            return;
        }
        if (!connected) {
            connected = true;
            Objects.requireNonNull(rig).sendThrough(broker::answerProbe);
        }
        boolean over = ++probes % 2 == 0;
        String load = (over ? "95." : "50.") + probes % 10_000 + "1";
        expected = SelfTestRig.expected(load, over);
        sentAt = System.nanoTime();
        // Gateways send all of these forms.
        String sample =
                probes % 3 == 0 ? "{\"t\":\"" + Instant.now() + "\",\"v\":" + load + "}" : "{\"v\":" + load + "}";
        broker.sendProbe(sample.getBytes(UTF_8));
    }

    private void answered(String wanted, long heardAt) {
        if (wanted.equals(expected)) {
            times.selfTest(heardAt - sentAt);
            judge(heardAt - sentAt <= SLOW);
        }
    }

    private void judge(boolean passed) {
        expected = null;
        failures = (failures << 1 | (passed ? 0 : 1)) & ((1 << JUDGED) - 1);
        if (probes < warmUntilProbe && System.nanoTime() < warmUntil) {
            probe();
        } else {
            timer = turns.after(PAUSE_MILLIS, this::probe);
        }
    }
}
