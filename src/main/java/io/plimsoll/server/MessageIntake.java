package io.plimsoll.server;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.server.forecast.ForecastPollers;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.site.Site;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.MessageLoss;
import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives messages from the broker and from the forecast pollers to the kernel, and acknowledges each one when it is in
 * the journal. A sea or a forecast is {@link Rehearsals rehearsed} first.
 */
final class MessageIntake implements ForecastPollers.Recipient {

    private static final Logger LOG = LoggerFactory.getLogger(MessageIntake.class);

    private static final int LATE_A_TURN = 20;

    private final Rehearsals rehearsals;
    private final KernelTurns turns;
    private final JournaledKernel kernel;
    private final JournalRecorder recorder;
    private final LivePublisher publisher;

    /** The sea states and forecasts that have not been warned of yet. One undated message keeps them fresh for hours. */
    private final Set<String> warnIfUndated = new HashSet<>();

    /** Whether a message is acknowledged when the disk has failed. A speaker leaves it with the broker for the next one. */
    private final boolean acknowledgesUnrecorded;

    private Queue<Message> late = new ArrayDeque<>();
    private Delivery lateWay = Delivery.LATE;
    private boolean stopped;

    MessageIntake(
            Rehearsals rehearsals,
            KernelTurns turns,
            JournaledKernel kernel,
            JournalRecorder recorder,
            LivePublisher publisher,
            boolean acknowledgesUnrecorded) {
        this.acknowledgesUnrecorded = acknowledgesUnrecorded;
        this.kernel = kernel;
        this.recorder = recorder;
        this.publisher = publisher;
        this.rehearsals = rehearsals;
        this.turns = turns;
        expect(kernel.running().site());
    }

    /** Takes note of a site's inputs, at the start and after each reload. */
    void expect(Site site) {
        site.inputs().stream()
                .filter(input -> !input.kind().streams() && !input.requiresTime())
                .forEach(input -> warnIfUndated.add(input.id()));
    }

    /** Handles one message. The future completes when the kernel has taken it. */
    Future<?> receive(Inbox.Arrival arrival) {
        if (arrival.loss() != null) {
            report(new MessageLoss(arrival.message().topic(), arrival.loss()));
            return Future.succeededFuture();
        }
        if (stopped
                || !kernel.running().inbound().carriesWaves(arrival.message().topic())) {
            accept(arrival, null);
            return Future.succeededFuture();
        }
        kernel.followClock();
        long waited = System.nanoTime() - arrival.nanoTime();
        return rehearsals
                .of(arrival.message(), kernel.kernel().now() - (waited < JournaledKernel.MIN_NOTED_WAIT ? 0 : waited))
                .transform(decoded -> {
                    turns.turn(() -> accept(arrival, decoded.result()));
                    return Future.succeededFuture();
                });
    }

    @Override
    public void deliver(Message forecast) {
        receive(new Inbox.Arrival(forecast, Delivery.DIRECT));
    }

    @Override
    public void report(MessageLoss loss) {
        if (!stopped) {
            kernel.report(loss);
        }
    }

    /** Takes old messages a few at a time, so that live ones do not wait. They replace any that have not yet been taken. */
    void takeLate(List<Message> messages, Delivery way) {
        boolean idle = late.isEmpty();
        late = new ArrayDeque<>(messages);
        lateWay = way;
        if (idle) {
            takeSomeLate();
        }
    }

    /** Stops taking messages. Later ones are not acknowledged, so the broker keeps them for the next start. */
    void stop() {
        stopped = true;
    }

    private void takeSomeLate() {
        Future<?> taken = Future.succeededFuture();
        for (int i = 0; i < LATE_A_TURN && taken.isComplete() && !late.isEmpty(); i++) {
            taken = receive(new Inbox.Arrival(late.remove(), lateWay));
        }
        if (!late.isEmpty() && !stopped) {
            taken.onComplete(either -> turns.after(1, this::takeSomeLate));
        }
    }

    private void accept(Inbox.Arrival arrival, @Nullable DecodedMessage decoded) {
        if (!stopped) {
            recorder.gather(() -> take(arrival, decoded));
        }
    }

    private void take(Inbox.Arrival arrival, @Nullable DecodedMessage decoded) {
        kernel.followClock();
        publisher.beginMessage(arrival);
        try {
            for (Event.InputEvent event :
                    kernel.receive(arrival.message(), decoded, System.nanoTime() - arrival.nanoTime(), arrival.way())) {
                publisher.received(event.input());
                if (event.undatedReading() && warnIfUndated.remove(event.input())) {
                    LOG.warn(
                            "{} has sent a message with no time. If a bridge or a gateway sends an old one again, it will count as new."
                                    + " Give every message a time, and set require_time: true on the input.",
                            event.input());
                }
            }
        } finally {
            publisher.endMessage(arrival.message());
            Runnable acknowledgement = arrival.acknowledgement();
            if (acknowledgement != null) {
                recorder.whenSafe(safe -> {
                    if (safe || acknowledgesUnrecorded) {
                        acknowledgement.run();
                    }
                });
            }
        }
    }
}
