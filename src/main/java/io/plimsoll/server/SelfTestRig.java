package io.plimsoll.server;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.metrics.Metrics;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.server.mqtt.Outbox;
import io.plimsoll.server.web.LiveView;
import io.plimsoll.server.webhook.Escalations;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A private site with one leg gauge, assembled from the same parts as the real one. It has its own kernel, metrics and outbox,
 * and its journal is thrown away, so nothing of it can appear as a verdict or be recorded.
 */
final class SelfTestRig {
    private static final String SITE = """
            site: self-test
            inputs: [{id: gauge, kind: force, unit: MN}]
            operations:
              - id: self-test
                type: extraction
                clear_after: 0s
                gauge_window: 2m
                limits: {axial_mn: 90}
                gauges: {leg: {axial: gauge}}
            """;

    private final Site site = SiteFile.of(SITE);
    private final String topic = site.topics().input("gauge");
    private final Outbox outbox = new Outbox();
    private final JournaledKernel kernel;
    private final KernelTurns turns;
    private final MessageIntake intake;

    /** Builds the parts, which is slow. Any thread may do that, but then only the kernel's may use them. */
    SelfTestRig(Context context) {
        var metrics = new Metrics(site);
        var publisher = new LivePublisher(
                context, outbox, new LiveView(site), metrics, new Escalations(Long.MAX_VALUE), verdict -> {});
        var recorder = new JournalRecorder(
                JournalRecorder.Disk.NONE,
                (millis, task) -> context.owner().setTimer(millis, id -> task.run()),
                System::nanoTime);
        kernel = new JournaledKernel(site, InstantSource.system(), recorder, publisher);
        turns = new KernelTurns(context, metrics.times(), kernel::kernel);
        intake = new MessageIntake(new Rehearsals(context, kernel), turns, kernel, recorder, publisher, true);
        kernel.kernel().start(Nanos.of(Instant.now()));
    }

    /** The text that shows a verdict to be the right one for a load in MN. */
    static String expected(String load, boolean over) {
        return "axial_now\",\"state\":\"" + (over ? State.NO_GO : State.GO) + "\",\"value\":" + load + ",";
    }

    void sendThrough(@Nullable Function<Message, Future<?>> link) {
        outbox.sendThrough(link);
    }

    /** Takes a sample that has come back from the broker. */
    void receive(Inbox.Arrival arrival) {
        turns.turn(() -> intake.receive(new Inbox.Arrival(
                new Message(topic, arrival.message().payload(), false),
                arrival.nanoTime(),
                arrival.acknowledgement(),
                Delivery.DIRECT,
                null)));
    }
}
