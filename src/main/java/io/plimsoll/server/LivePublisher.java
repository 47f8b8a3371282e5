package io.plimsoll.server;

import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.server.metrics.Metrics;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.server.mqtt.Outbox;
import io.plimsoll.server.web.LiveView;
import io.plimsoll.server.webhook.Escalations;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends the kernel's output to the broker first, and then to the console, the metrics, the webhook and the log. */
final class LivePublisher implements OutputPublisher {

    /** How long the console and the log wait after a change, in ms. Ours: the broker has it by then. */
    private static final long HEAD_START_MILLIS = 3;

    private final Context context;
    private final List<Runnable> deferred = new ArrayList<>();
    private final Outbox outbox;
    private final RoutineEncoder encoder;
    private final LiveView liveView;
    private final Metrics metrics;
    private final Escalations escalations;
    private final KernelListener observer;

    /** The message that the kernel is handling now, from whose arrival a verdict's latency is measured. */
    private Inbox.@Nullable Arrival inProgress;

    LivePublisher(
            Context context,
            Outbox outbox,
            LiveView liveView,
            Metrics metrics,
            Escalations escalations,
            KernelListener observer) {
        this.context = context;
        this.outbox = outbox;
        encoder = new RoutineEncoder(context, outbox, liveView);
        this.liveView = liveView;
        this.metrics = metrics;
        this.escalations = escalations;
        this.observer = observer;
    }

    /** Attributes the verdicts that follow to this message, until {@link #endMessage}. */
    void beginMessage(Inbox.Arrival arrival) {
        inProgress = arrival;
    }

    void endMessage(Message message) {
        metrics.receivedBytes(message.topic().length() + message.payload().length);
        inProgress = null;
    }

    /** Forgets the operations and alarms that a reloaded site no longer has, and makes room for its new ones. */
    void siteChanged(Site site, List<String> alarmIds) {
        Set<String> alarms = Set.copyOf(alarmIds);
        liveView.siteChanged(site, alarms);
        outbox.clearAllBut(
                site.outputTopics(site.operations().size(), alarmIds),
                site.topics().status());
        metrics.siteChanged(site, alarms);
        escalations.retainOnly(alarms);
    }

    /** Counts one message for an input. */
    void received(String input) {
        metrics.received(input);
        liveView.received(input);
    }

    /** Publishes an alarm as it stood before a restart, which is no new transition. */
    void restoredAlarm(AlarmEvent event, Message message) {
        outbox.replace(message);
        show(event, message);
    }

    @Override
    public Message urgent(Verdict verdict, Outbound outbound) {
        var published = new LiveView.PublishedVerdict(verdict, outbound);
        // First, so that an earlier verdict which is still being encoded cannot follow this one to the broker.
        liveView.show(published);
        outbox.replace(published.message());
        if (inProgress != null) {
            metrics.latency(System.nanoTime() - inProgress.nanoTime());
        }
        metrics.published(verdict);
        later(() -> {
            liveView.announceChange();
            observer.verdict(verdict);
        });
        return published.message();
    }

    @Override
    public void routine(Verdict verdict, Outbound outbound) {
        var published = new LiveView.PublishedVerdict(verdict, outbound);
        liveView.show(published);
        encoder.publish(published);
        metrics.published(verdict);
        if (deferred.isEmpty()) {
            observer.verdict(verdict);
        } else {
            deferred.add(() -> observer.verdict(verdict));
        }
    }

    @Override
    public void alarm(AlarmEvent event, Message message) {
        outbox.append(message);
        show(event, message);
        later(() -> {
            liveView.announceChange();
            observer.alarm(event);
        });
    }

    @Override
    public void refused(String input, Refusal refusal, long time) {
        metrics.refused(input, refusal.cause());
        liveView.refused(input, refusal, time);
        observer.refused(input, refusal);
    }

    @Override
    public void monitorFailed(String operation, RuntimeException failure) {
        observer.monitorFailed(operation, failure);
    }

    /** Defers work that wakes other threads, which would compete with those that are sending the change. */
    private void later(Runnable work) {
        if (deferred.isEmpty()) {
            context.owner().setTimer(HEAD_START_MILLIS, id -> {
                List<Runnable> due = List.copyOf(deferred);
                deferred.clear();
                due.forEach(Runnable::run);
            });
        }
        deferred.add(work);
    }

    private void show(AlarmEvent event, Message message) {
        liveView.show(event, message);
        metrics.alarm(event);
        escalations.onAlarm(event, message);
    }
}
