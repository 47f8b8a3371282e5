package io.plimsoll.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.site.Site;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import java.util.Arrays;

/** A control with no broker and one thread: the same compiled code decodes, judges and encodes an overload after pauses of several lengths. */
final class ColdCaches {
    private static final int WARM_UP = 100_000;
    private static final int ROUNDS = 15;

    private final Site site = Sites.load(Contenders.SITE);
    private final Outbound outbound = new Outbound(site.topics());
    private final Inbound inbound = site.inbound();
    private final Kernel kernel = site.kernel(this::encode);
    private Message encoded;
    private long encodedAt;
    private long now = Watchkeeper.START;

    private ColdCaches() {
        kernel.start(now);
    }

    static void run() {
        var control = new ColdCaches();
        for (int i = 0; i < WARM_UP; i++) {
            control.overload();
        }
        RareAlarms.sleepUntil(System.nanoTime() + 5 * Nanos.SECOND);
        for (long millis : new long[] {0, 2, 20, 200, 2000}) {
            long[] nanos = new long[ROUNDS];
            for (int i = 0; i < ROUNDS; i++) {
                RareAlarms.sleepUntil(System.nanoTime() + millis * Nanos.MILLISECOND);
                nanos[i] = control.overload();
            }
            Arrays.sort(nanos);
            System.out.printf(
                    "Plimsoll's own work after a pause of %d ms: median %d us%n", millis, nanos[ROUNDS / 2] / 1000);
        }
    }

    /** The verdict on an overload. */
    static String verdict() {
        var control = new ColdCaches();
        control.take(true);
        return control.encoded.text();
    }

    private long overload() {
        long took = take(true);
        take(false);
        return took;
    }

    private long take(boolean over) {
        now += 1000;
        var sample = new Message(
                Contenders.PLIMSOLL.in(),
                ("{\"v\":" + Contenders.load(over, (int) (now / 1000 % 999)) + "}").getBytes(UTF_8),
                false);
        long start = System.nanoTime();
        kernel.accept(now, inbound.decode(sample));
        return encodedAt - start;
    }

    private void encode(Verdict verdict) {
        encoded = outbound.state(verdict);
        encodedAt = System.nanoTime();
    }
}
