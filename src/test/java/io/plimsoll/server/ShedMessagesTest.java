package io.plimsoll.server;

import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.journal.JournalItem;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.replay.Replayer;
import io.plimsoll.site.Site;
import io.plimsoll.testing.Played;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Verdicts;
import io.plimsoll.testing.Watchkeeper;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.MessageLoss;
import io.plimsoll.wire.recording.RecordedMessage;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShedMessagesTest implements OutputPublisher, JournalRecorder.Disk {

    private final Site site = Sites.load(Sites.GAUGE);
    private final List<RecordedMessage> journaled = new ArrayList<>();
    private final List<Verdict> live = new ArrayList<>();
    private final List<Runnable> commits = new ArrayList<>();
    private Instant now = Nanos.instant(Watchkeeper.START);

    @Test
    void aShedMessageWithholdsGoAndReplaysExactly() {
        var engine = new JournaledKernel(
                site, () -> now, new JournalRecorder(this, (millis, task) -> commits.add(task), () -> 0), this);
        String topic = site.topics().input("bow-axial");
        engine.start(engine.kernel().checkpoint(), site.snapshot());
        for (int second = 1; second <= 140; second++) {
            now = now.plusSeconds(1);
            engine.advanceToClock();
            engine.receive(new Message(topic, "50".getBytes(UTF_8), false), null);
            if (second == 100) {
                engine.report(new MessageLoss(topic, "it was shed"));
            }
        }
        commits.get(0).run();

        List<Verdict> replayed = new ArrayList<>();
        var replayer = new Replayer(site, replayed::add);
        replayer.kernel().start(Watchkeeper.START);
        journaled.forEach(replayer::play);

        assertThat(live).filteredOn(Verdict::changed).map(Verdict::state).endsWith(GO, UNKNOWN, GO);
        assertThat(Verdicts.contents(replayed)).isEqualTo(Verdicts.contents(live));
    }

    @Test
    void anUndatedSampleThatWaitedIsAsOldAsItsWaitAndReplaysExactly() {
        var engine = new JournaledKernel(
                site, () -> now, new JournalRecorder(this, (millis, task) -> commits.add(task), () -> 0), this);
        var sample = new Message(site.topics().input("bow-axial"), "50".getBytes(UTF_8), false);
        engine.start(engine.kernel().checkpoint(), site.snapshot());
        now = now.plusSeconds(9);
        engine.advanceToClock();

        engine.receive(sample, null, 8 * Nanos.SECOND, Delivery.DIRECT);
        assertThat(Played.health(engine.kernel(), "bow-axial").reason()).contains("stale", "8 s old");
        now = now.plusSeconds(1);
        engine.advanceToClock();
        assertThat(live)
                .map(verdict -> Watchkeeper.check(verdict, "bow/axial_now").state())
                .containsOnly(UNKNOWN);
        engine.receive(sample, null, 0, Delivery.DIRECT);
        commits.get(0).run();

        List<Verdict> replayed = new ArrayList<>();
        var replayer = new Replayer(site, replayed::add);
        replayer.kernel().start(Watchkeeper.START);
        journaled.forEach(line -> replayer.play(RecordedMessage.parse(new String(line.exactLine(), UTF_8))));
        assertThat(Watchkeeper.check(live.get(live.size() - 1), "bow/axial_now").state())
                .isEqualTo(GO);
        assertThat(Verdicts.contents(replayed)).isEqualTo(Verdicts.contents(live));
    }

    @Override
    public Future<?> write(List<JournalItem> items) {
        items.stream()
                .filter(JournalItem.Entry.class::isInstance)
                .forEach(item -> journaled.add(((JournalItem.Entry) item).line()));
        return Future.succeededFuture();
    }

    @Override
    public Future<Boolean> prune(long time) {
        return Future.succeededFuture(false);
    }

    @Override
    public Message urgent(Verdict verdict, Outbound outbound) {
        live.add(verdict);
        return outbound.state(verdict);
    }

    @Override
    public void alarm(AlarmEvent notice, Message message) {}
}
