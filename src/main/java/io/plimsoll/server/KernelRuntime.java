package io.plimsoll.server;

import io.plimsoll.journal.JournalItem;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.forecast.ForecastPollers;
import io.plimsoll.server.mqtt.BrokerLinks;
import io.plimsoll.server.mqtt.Inbox;
import io.plimsoll.server.mqtt.Outbox;
import io.plimsoll.server.mqtt.StrayTopicListener;
import io.plimsoll.server.web.KernelGateway;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.Outbound;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.mqtt.Topics;
import io.plimsoll.wire.recording.SiteSnapshot;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Assembles the parts that run on the kernel's thread, starts and stops them, and drives them once a second. Any thread may
 * call its public methods.
 *
 * <p>Each part is built after the parts that it calls, so calls go one way: from {@link BrokerLinks} to {@link MessageIntake}, to
 * {@link JournaledKernel}, and on to {@link LivePublisher} and {@link JournalRecorder}. A failure of the broker or the disk comes
 * back as a new event, through {@link ServerFaultReporter}.
 */
public final class KernelRuntime {
    private static final long STOP_TIMEOUT_SECONDS = 5;

    /** How often a speaker writes to the cluster's log, in ms. The kernel's thread does it, so a hung kernel loses its lease. */
    private static final long LEASE_RENEWAL_MILLIS = 100;

    private final Context context;
    private final ServerParts parts;
    private final Duty duty;
    private final Topics topics;
    private final LivePublisher publisher;
    private final JournalRecorder recorder;
    private final JournaledKernel kernel;
    private final ServerFaultReporter faults;
    private final KernelTurns turns;
    private final MessageIntake intake;
    private final SiteReloader reloader;
    private final CommandDispatcher dispatcher;
    private final SelfTest selfTest;
    private final String probeTopic;
    private final List<Outbox> outboxes = new ArrayList<>();

    /** The links to the server's own broker, and then any to the other server's. */
    private final List<BrokerLinks> brokers = new ArrayList<>();

    private final SiteFileWatcher watcher;
    private final StrayTopicListener strayListener;
    private ForecastPollers pollers;
    private volatile Map<String, String> clusterProblems = Map.of();
    private boolean stopped;

    KernelRuntime(Context context, ServerParts parts, Duty duty) {
        this.context = context;
        this.parts = parts;
        this.duty = duty;
        HeldKernel held = duty.kernel();
        Site site = held.running().site();
        topics = duty instanceof Duty.Isolated isolated
                ? new Topics(site.name(), isolated.speaker().node())
                : site.topics();
        var outbox = new Outbox();
        publisher = new LivePublisher(
                context,
                outbox,
                parts.liveView(),
                parts.metrics(),
                parts.escalations(),
                duty instanceof Duty.Isolated isolated ? isolated.watcher() : parts.observer());
        recorder = new JournalRecorder(
                disk(), (millis, task) -> context.owner().setTimer(millis, id -> task.run()), System::nanoTime);
        kernel = new JournaledKernel(held.running(), held.output(), topics, parts.clock(), recorder, publisher);
        faults = new ServerFaultReporter(kernel, parts.liveView());
        recorder.onFault(
                duty instanceof Duty.Speaking speaking
                        ? problem -> speaking.lease().end(String.valueOf(problem))
                        : faults::journal);
        turns = new KernelTurns(context, parts.metrics().times(), kernel::kernel);
        var rehearsals = new Rehearsals(context, kernel);
        intake = new MessageIntake(rehearsals, turns, kernel, recorder, publisher, !(duty instanceof Duty.Speaking));
        reloader = new SiteReloader(context, kernel, held.files(), this::siteChanged);
        dispatcher = new CommandDispatcher(context, turns, rehearsals, kernel, recorder, reloader);
        probeTopic = BrokerLinks.probeTopic(topics);
        var inbox = new Inbox(turns, task -> turns.after(1, task), this::receive);
        link(
                new BrokerLinks.Access(
                        parts.broker(),
                        duty.node() == null || site.mqtt().embedded() ? duty.node() : Delivery.EXTERNAL,
                        topics,
                        duty::mayAct,
                        () -> true),
                outbox,
                inbox,
                faults::broker);
        if (duty instanceof Duty.Speaking speaking && speaking.otherBroker() != null) {
            Duty.OtherBroker other = speaking.otherBroker();
            // The cluster's own alarm reports the loss of that broker.
            outbox.mirrorTo(link(
                    new BrokerLinks.Access(other.endpoint(), other.node(), topics, duty::mayAct, other.heard()),
                    new Outbox(),
                    inbox,
                    report -> {}));
        }
        selfTest = new SelfTest(context, turns, parts.metrics().times(), brokers.get(0));
        pollers = new ForecastPollers(site, kernel.kernel()::saved, Server.version(), parts.clock());
        watcher = new SiteFileWatcher(context, parts.liveView(), site, held.files());
        strayListener = new StrayTopicListener(context, parts.broker(), parts.strays());
    }

    public KernelGateway gateway() {
        return dispatcher;
    }

    /** Sets what is wrong with the cluster, by node. The alarm follows within a second. */
    public void clusterProblems(Map<String, String> problems) {
        clusterProblems = problems;
    }

    /** Whether the server's own broker, or the external one, is connected. */
    public boolean reachesBroker() {
        return brokers.get(0).up();
    }

    /** Whether the other server's embedded broker, if there is one, is connected. */
    public boolean reachesOtherBroker() {
        return brokers.stream().skip(1).allMatch(BrokerLinks::up);
    }

    /** Puts the whole state into the cluster's log. */
    public void shareState() {
        unlessStopped(() -> kernel.shareState(reloader.files()));
    }

    /** Holds the warnings that another server gave without a quorum. */
    public void hear(Map<String, HeardVerdict> warnings) {
        unlessStopped(() -> kernel.hear(warnings));
    }

    /** Takes the messages that another server received without a quorum. */
    public void takeLate(List<Message> messages, Delivery way) {
        unlessStopped(() -> intake.takeLate(messages, way));
    }

    /** The kernel, once this runtime has stopped. */
    public HeldKernel release() {
        return new HeldKernel(kernel.running(), kernel.listener(), reloader.files());
    }

    /** Starts the kernel, and completes when each connection to the broker has been tried once. */
    Future<?> start() {
        parts.escalations().restart(duty::mayAct);
        parts.show(kernel.running());
        parts.metrics().watchLosses(brokers.get(0)::shed, recorder::unrecorded);
        parts.liveView().onLagProbe(turns::measureLag);
        startKernel();
        scheduleTick();
        if (duty instanceof Duty.Isolated) {
            return connect();
        }
        pollers.start(context.owner(), intake, faults::forecast);
        selfTest.start(parts.takeWarmUp());
        if (duty instanceof Duty.Single) {
            return connect();
        }
        renewLease();
        return Future.<Boolean>future(leased -> recorder.whenSafe(leased::complete))
                .compose(
                        leased -> stopped ? Future.succeededFuture() : connect().mapEmpty());
    }

    /** Writes a last checkpoint, and then leaves the broker. */
    Future<?> stop() {
        stopped = true;
        intake.stop();
        faults.stop();
        pollers.stop();
        selfTest.stop();
        strayListener.stop();
        dispatcher.stop();
        kernel.checkpoint(JournalItem.Snapshot.Kind.ROUTINE);
        return Future.<Boolean>future(written -> recorder.whenSafe(written::complete))
                .timeout(STOP_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .transform(written -> {
                    parts.escalations().restart(() -> false);
                    if (!(duty instanceof Duty.Speaking speaking)) {
                        return brokers.get(0).stop();
                    }
                    if (!Boolean.TRUE.equals(written.result())) {
                        speaking.lease().end("the last batch was not committed");
                    }
                    // The next speaker need not wait for these connections to close, since its own replace them.
                    brokers.forEach(broker -> broker.leave(speaking.lease().handingOver()));
                    return Future.succeededFuture();
                });
    }

    private JournalRecorder.Disk disk() {
        if (duty instanceof Duty.Speaking speaking) {
            return speaking.lease().log(context.owner(), () -> kernel.kernel().now());
        }
        return duty instanceof Duty.Isolated isolated
                ? isolated.disk()
                : new JournalThread(context.owner(), parts.journal());
    }

    private Outbox link(BrokerLinks.Access access, Outbox outbox, Inbox inbox, Consumer<Event.FaultReport> onFault) {
        outboxes.add(outbox);
        brokers.add(new BrokerLinks(
                context,
                kernel.running().site(),
                kernel.kernel().alarmIds(),
                access,
                outbox,
                inbox,
                this::hearProbe,
                onFault));
        return outbox;
    }

    private Future<?> connect() {
        return Future.join(brokers.stream().map(BrokerLinks::start).toList());
    }

    private void startKernel() {
        if (duty instanceof Duty.Single single) {
            publishStandingAlarms(null);
            kernel.start(single.recovered().checkpoint(), reloader.files());
            faults.recovery(single.recovered().problem());
        } else if (duty instanceof Duty.Speaking speaking) {
            publishStandingAlarms(speaking.takeover().speaker());
            if (speaking.founding()) {
                kernel.shareState(reloader.files());
            }
            kernel.start(speaking.takeover());
            speaking.missedReports().forEach(report -> kernel.receive(report, null, 0, Delivery.LATE));
        } else if (duty instanceof Duty.Isolated isolated) {
            publishStandingAlarms(isolated.speaker());
            kernel.kernel().withholdGo(isolated.reason());
            kernel.start(new Takeover(isolated.speaker(), true, isolated.prompt(), isolated.earlier()));
        }
    }

    private void publishStandingAlarms(@Nullable Speaker speaker) {
        var outbound = new Outbound(topics, speaker);
        kernel.kernel()
                .latestAlarmEvents()
                .forEach(standing -> publisher.restoredAlarm(standing, outbound.alarm(standing)));
    }

    private void renewLease() {
        if (!stopped) {
            recorder.whenSafe(renewed -> outboxes.forEach(Outbox::flush));
            turns.after(LEASE_RENEWAL_MILLIS, this::renewLease);
        }
    }

    private void unlessStopped(Runnable work) {
        turns.execute(() -> turns.whenIdle(() -> {
            if (!stopped) {
                work.run();
            }
        }));
    }

    private Future<?> receive(Inbox.Arrival arrival) {
        if (!arrival.message().topic().equals(probeTopic)) {
            return intake.receive(arrival);
        }
        selfTest.receive(arrival);
        return Future.succeededFuture();
    }

    private void hearProbe(Message output) {
        selfTest.hear(output);
    }

    /** Tells every part that depends on the site of a new one. */
    private void siteChanged(SiteKernel next, SiteSnapshot nextFiles) {
        Site site = next.site();
        List<String> alarmIds = next.kernel().alarmIds();
        parts.expect(site);
        publisher.siteChanged(site, alarmIds);
        intake.expect(site);
        brokers.forEach(broker -> broker.siteChanged(site, alarmIds));
        watcher.compareWith(site, nextFiles);
        pollers.stop();
        pollers = new ForecastPollers(site, next.kernel()::saved, Server.version(), parts.clock());
        pollers.start(context.owner(), intake, faults::forecast);
        // A fault is an event, which must not come between a reload and its checkpoint.
        if (site.senders().forecasts().isEmpty()) {
            context.runOnContext(nothing -> faults.forecast(Map.of()));
        }
    }

    private void scheduleTick() {
        long untilNext = Nanos.SECOND - Math.floorMod(Nanos.of(parts.clock().instant()), Nanos.SECOND);
        turns.after(untilNext / Nanos.MILLISECOND + 1, this::tick);
    }

    private void tick() {
        if (!stopped) {
            scheduleTick();
            kernel.followClock();
            turns.whenIdle(this::keepHouse);
        }
    }

    /** Does what follows the routine verdicts of a second. */
    private void keepHouse() {
        if (stopped) {
            return;
        }
        parts.liveView()
                .tick(
                        Nanos.floor(kernel.kernel().now(), Nanos.SECOND),
                        kernel.kernel().routineInputStatuses());
        kernel.keepJournal();
        Map<String, String> drops = new TreeMap<>();
        for (BrokerLinks broker : brokers) {
            broker.requestRebirths(kernel.rebirthRequests());
            broker.checkOutput();
            drops.putAll(broker.takeDrops());
        }
        watcher.look();
        if (duty.mayAct() && !(duty instanceof Duty.Isolated)) {
            strayListener.listenIfWanted();
        }
        faults.overload(drops);
        faults.selfTest(selfTest.check());
        faults.cluster(clusterProblems);
        if (duty instanceof Duty.Isolated isolated) {
            faults.isolatedDisk(isolated.diskFailed().getAsBoolean());
        }
        faults.webhook(parts.escalations().problem());
    }
}
