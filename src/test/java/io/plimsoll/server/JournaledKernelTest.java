package io.plimsoll.server;

import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.journal.JournalItem;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.ServerFault;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.replay.Replayer;
import io.plimsoll.server.web.LiveView;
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
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournaledKernelTest implements OutputPublisher, JournalRecorder.Disk {

    private final Site site = Sites.load(Sites.GAUGE);
    private final Site lift = Sites.load("""
            site: rig
            inputs: [{id: buoy, kind: sea-state}, {id: wind, kind: speed, unit: m/s}]
            operations:
              - {id: lift, type: weather, limits: {hs_m: 1.5}, sea: buoy, clear_after: 1s, job: {duration: 1h}}
              - {id: crane, type: weather, limits: {hs_m: 9, wind_ms: 12}, sea: buoy, wind: wind, clear_after: 1s, job: {duration: 1h}}
            """);
    private final List<RecordedMessage> journaled = new ArrayList<>();
    private final List<Verdict> live = new ArrayList<>();
    private final List<Runnable> commits = new ArrayList<>();
    private Instant now = Nanos.instant(Watchkeeper.START);

    @Test
    void aShedMessageWithholdsGoAndReplaysExactly() {
        JournaledKernel engine = engine(site);
        String topic = site.topics().input("bow-axial");
        for (int second = 1; second <= 140; second++) {
            now = now.plusSeconds(1);
            engine.advanceToClock();
            engine.receive(new Message(topic, "50".getBytes(UTF_8), false), null);
            if (second == 100) {
                engine.report(new MessageLoss(topic, "it was shed"));
            }
        }

        assertThat(live).filteredOn(Verdict::changed).map(Verdict::state).endsWith(GO, UNKNOWN, GO);
        checkReplay(site);
    }

    @Test
    void anUndatedSampleThatWaitedIsAsOldAsItsWaitAndReplaysExactly() {
        JournaledKernel engine = engine(site);
        var sample = new Message(site.topics().input("bow-axial"), "50".getBytes(UTF_8), false);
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
        assertThat(Watchkeeper.check(live.get(live.size() - 1), "bow/axial_now").state())
                .isEqualTo(GO);
        checkReplay(site);
    }

    @Test
    void theWayOfAReportIsReplayed() {
        JournaledKernel engine = engine(lift);
        engine.receive(sea(2.5), null, 0, new Delivery(Nanos.NEVER, "a", false));
        engine.receive(sea(0.5), null, 0, new Delivery(Nanos.NEVER, "b", false));
        pass(engine, 5);

        assertThat(latest("lift").state()).isEqualTo(State.NO_GO);
        checkReplay(lift);
    }

    @ParameterizedTest
    @CsvSource({"15, false", "180, true", "900, true"})
    void aClockThatIsSetForwardDoesNotEraseAGust(int step, boolean asks) {
        JournaledKernel engine = engine(lift);
        engine.receive(sea(0.5), null);
        engine.receive(wind(20, false), null);
        now = now.plusSeconds(step);
        for (int second = 0; second < 30; second++) {
            pass(engine, 1);
            engine.receive(wind(5, false), null);
        }
        pass(engine, 1);

        assertThat(latest("crane").state()).isEqualTo(State.NO_GO);
        assertThat(latest("crane").reason().contains("confirm_state")).isEqualTo(asks);
        assertThat(latest("lift").state())
                .as("an operation that had nothing to lose")
                .isEqualTo(GO);
        checkReplay(lift);
    }

    @ParameterizedTest
    @CsvSource({"in, 10, GO", "in, 30, UNKNOWN", "in, 600, UNKNOWN", "sparkplug, 30, GO", "out, 30, GO"})
    void aSeaStateIsInDoubtWhileItsLinkIsDownForLong(String link, int seconds, State state) {
        JournaledKernel engine = engine(lift);
        var faults = new ServerFaultReporter(engine, new LiveView(lift));
        engine.receive(sea(0.5), null);
        for (int second = 0; second < seconds; second++) {
            faults.broker(new Event.FaultReport(ServerFault.BROKER, "no connection", List.of(link)));
            faults.overload(Map.of());
            pass(engine, 1);
        }
        assertThat(latest("lift").state()).isEqualTo(state);

        faults.broker(new Event.FaultReport(ServerFault.BROKER, null));
        pass(engine, 3);
        assertThat(latest("lift").state()).isEqualTo(GO);
        checkReplay(lift);
    }

    @ParameterizedTest
    @CsvSource({"12, true, NO_GO", "500, true, NO_GO", "700, true, GO", "12, false, GO"})
    void aGustWithNoTimeCountsIfItWaitedThroughAnOutageWithinItsWindow(int outage, boolean queued, State state) {
        JournaledKernel engine = engine(lift);
        engine.receive(sea(0.5), null);
        engine.receive(wind(5, false), null);
        for (int second = 0; second < outage; second++) {
            pass(engine, 1);
        }
        for (double speed : new double[] {6, 20, 7}) {
            engine.receive(wind(speed, true), null, 0, new Delivery(Nanos.NEVER, null, queued));
        }
        assertThat(Played.health(engine.kernel(), "wind").fresh()).isFalse();
        for (int second = 0; second < 30; second++) {
            pass(engine, 1);
            engine.receive(wind(5, false), null);
        }

        assertThat(latest("crane").state()).isEqualTo(state);
        checkReplay(lift);
    }

    @Test
    void anOverloadWithNoTimeCountsIfItWaitedThroughAnOutage() {
        JournaledKernel engine = engine(site);
        String topic = site.topics().input("bow-axial");
        engine.receive(new Message(topic, "50".getBytes(UTF_8), false), null);
        pass(engine, 8);
        engine.receive(new Message(topic, "-95".getBytes(UTF_8), true), null, 0, new Delivery(Nanos.NEVER, null, true));

        assertThat(latest("leg-pull").state()).isEqualTo(State.NO_GO);
    }

    private Message wind(double speed, boolean retained) {
        return new Message(lift.topics().input("wind"), Double.toString(speed).getBytes(UTF_8), retained);
    }

    private JournaledKernel engine(Site served) {
        var engine = new JournaledKernel(
                served, () -> now, new JournalRecorder(this, (millis, task) -> commits.add(task), () -> 0), this);
        engine.start(engine.kernel().checkpoint(), served.snapshot());
        return engine;
    }

    private void pass(JournaledKernel engine, int seconds) {
        now = now.plusSeconds(seconds);
        engine.advanceToClock();
    }

    private Message sea(double hs) {
        return new Message(
                lift.topics().input("buoy"),
                ("{\"t\":\"" + now + "\",\"hs_m\":" + hs + ",\"tp_s\":8}").getBytes(UTF_8),
                false);
    }

    private Verdict latest(String operation) {
        return live.stream()
                .filter(verdict -> verdict.operation().equals(operation))
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    private void checkReplay(Site served) {
        commits.get(0).run();
        List<Verdict> replayed = new ArrayList<>();
        var replayer = new Replayer(served, replayed::add);
        replayer.kernel().start(Watchkeeper.START);
        journaled.forEach(line -> replayer.play(RecordedMessage.parse(new String(line.exactLine(), UTF_8))));
        replayer.kernel().advanceTo(Nanos.of(now));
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
