package io.plimsoll.server.standby;

import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.kernel.Takeover;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.Duty;
import io.plimsoll.server.HeldKernel;
import io.plimsoll.server.KernelRuntime;
import io.plimsoll.server.Server;
import io.plimsoll.server.ServerParts;
import io.plimsoll.server.mqtt.StateWatch;
import io.plimsoll.server.raft.GroupState;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.MemberDetails;
import io.plimsoll.server.raft.Membership;
import io.plimsoll.server.raft.RaftMember;
import io.plimsoll.site.ClusterSettings;
import io.plimsoll.site.Site;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Future;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Moves one server of a cluster between its three roles. A standby that hears no speaker claims the next epoch. If it cannot, it
 * is isolated: it warns by itself until a speaker is heard, or until its claim succeeds. One thread owns this object, and it is
 * not the kernel's, which may hang.
 */
final class Roles {
    private static final Logger LOG = LoggerFactory.getLogger(Roles.class);

    /** How long a server waits for a speaker before it warns by itself. Ours: any takeover with a quorum has ended by then. */
    private static final long ISOLATE_AFTER = 5 * Nanos.SECOND;

    /** How long a server that has just started, or has been paused, listens before it believes that nobody speaks. */
    private static final long LISTEN_AFTER_PAUSE = 3 * Nanos.SECOND;

    /** How much longer a server waits before it claims to follow itself, so that a healthy standby comes first. */
    private static final long YIELD = 500 * Nanos.MILLISECOND;

    /** How long the other nodes may take to be heard after a start, before the alarm names them. */
    private static final long GRACE = 5 * Nanos.SECOND;

    /** How long a warning may have begun after a takeover and still have been missed by the new speaker. */
    private static final long WARNING_SLACK = 2 * Nanos.SECOND;

    private static final long STEP_WAIT = 500 * Nanos.MILLISECOND;

    private final ServerParts parts;
    private final Site site;
    private final ClusterSettings cluster;
    private final Membership membership;
    private final ClusterHealth health;
    private final Replica replica;
    private final NodeGateway gateway;
    private final Backlog backlog;
    private final long startedAt = System.nanoTime();
    private long lastStep = startedAt;
    private long listeningSince = startedAt + GRACE;
    private long sharedAt = startedAt - Nanos.MINUTE;
    private long tookOverAt;
    private Map<String, Map<String, State>> heldAtTakeover = Map.of();
    private BrokerReach brokers = new BrokerReach(startedAt);
    private volatile ClockGap clocks = new ClockGap();
    private @Nullable RunningKernel running;
    private @Nullable SpeakerLease lease;
    private LogRecord.@Nullable Claim claim;
    private volatile StateWatch watch;
    private Future<String> watching;
    private volatile String role = "standby";

    Roles(ServerParts parts, Site site, ClusterHealth health, Replica replica, NodeGateway gateway) {
        this.parts = parts;
        this.site = site;
        this.health = health;
        this.replica = replica;
        this.gateway = gateway;
        cluster = health.cluster();
        backlog = new Backlog(
                cluster.own().id(),
                site.storage().folder(),
                () -> replica.latest().site());
        membership = health.membership();
        watch = new StateWatch(site, parts.broker(), parts.liveView()::brokerConnected);
        watching = parts.vertx().deployVerticle(watch);
    }

    /** {@code speaker}, {@code standby} or {@code isolated}. Any thread may ask. */
    String role() {
        return role;
    }

    /** Whether warnings from an isolation are still to be passed on. Any thread may ask. */
    boolean holdsWarnings() {
        return backlog.holdsWarnings();
    }

    /** Whether this server would reach its broker if it took over. Any thread may ask. */
    boolean reachesBroker() {
        return watch.up();
    }

    /** As in {@link MemberDetails}. Any thread may ask. */
    long clockAhead() {
        return clocks.seconds();
    }

    /** Writes what an isolated server's disk has failed to take. This may be slow, so another thread calls it. */
    void retryDisk() {
        backlog.retryDisk();
    }

    boolean speaks() {
        return lease != null && lease.valid();
    }

    /** Does whatever the present role calls for. Call it every few tens of milliseconds. */
    void step() {
        RaftMember member = membership.member();
        member.noteReceipts();
        listeningSince = System.nanoTime() - lastStep > SpeakerLease.LENGTH ? System.nanoTime() : listeningSince;
        try {
            if (lease != null) {
                speak(lease);
            } else {
                standBy(member);
            }
        } finally {
            lastStep = System.nanoTime();
        }
    }

    /** Holds the warnings that a server gave without a quorum, if this one is the speaker. */
    void hear(LogRecord.Warnings record) {
        Map<String, HeardVerdict> missed = StandingWarnings.newsAt(tookOverAt + WARNING_SLACK, heldAtTakeover, record);
        if (lease != null && running != null && !missed.isEmpty()) {
            running.whenStarted(runtime -> runtime.hear(missed));
        }
    }

    /** Takes the inputs that a server received without a quorum, if this one is the speaker. */
    void hear(LogRecord.Inputs record) {
        if (lease != null && running != null) {
            List<Message> messages = InputForwarder.late(record);
            running.whenStarted(
                    runtime -> runtime.takeLate(messages, record.inUse() ? Delivery.LATE : Delivery.HISTORY));
        }
    }

    /** Passes on some of the inputs that this server took without a quorum. This may be slow, so another thread calls it. */
    void passOnInputs() throws IOException {
        RaftMember member = membership.member();
        GroupState state = member.state();
        if (backlog.holdsInputs()
                && !role.equals("isolated")
                && spokenFor(member, state)
                && replica.hasStored(state).join()) {
            backlog.passOnInputs(state.time(), member::propose);
        }
    }

    /** Lets the other server speak, and returns false if this one is not speaking or the other is not ready. */
    boolean handOver() {
        ClusterSettings.Node other = cluster.otherServer();
        MemberDetails details = health.detailsOf(other);
        if (lease == null || running == null || !speaks() || details == null || !health.canTakeOver(other)) {
            return false;
        }
        if (details.readiness() != MemberDetails.Readiness.READY
                || !details.version().equals(Server.version())) {
            running.runtime().ifPresent(KernelRuntime::shareState);
        }
        // Just after a whole second, every verdict is new, so the gap that a display sees is only the handover itself.
        LockSupport.parkNanos(
                Math.floorMod(100 * Nanos.MILLISECOND - Nanos.of(parts.clock().instant()), Nanos.SECOND));
        LOG.info("Handing over to {}", other.id());
        lease.beginHandover();
        stopSpeaking(lease, SpeakerLease.CLAIM_AFTER);
        return true;
    }

    /** Begins a new generation alone, with the state that this isolated server has. Returns false if it is not isolated. */
    boolean runAlone() throws IOException {
        if (lease != null || running == null) {
            return false;
        }
        LOG.warn("An operator has declared the other nodes dead, so this server runs alone");
        membership.runAlone();
        RaftMember member = membership.member();
        LogRecord.Claim first = member.claimAfter(GroupState.EMPTY);
        long deadline = System.nanoTime() + ISOLATE_AFTER;
        while (member.propose(first) != RaftMember.Outcome.ACCEPTED) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("its log takes nothing");
            }
        }
        RunningKernel isolated = running;
        endIsolation();
        HeldKernel held = isolated.runtime().orElseThrow().release();
        HeldKernel own = HeldKernel.restored(
                held.running().site(), held.files(), held.running().kernel().checkpoint());
        own.running()
                .kernel()
                .markAllStateLost("this server runs alone, and may have missed commands that the other one took");
        replica.release(Nanos.NEVER).join();
        beginSpeaking(
                member,
                first,
                Nanos.NEVER,
                own,
                new Takeover(new Speaker(first.node(), first.epoch()), false, false, Map.of()),
                true);
        return true;
    }

    /** Stops the kernel. A speaker hands over if it can. */
    void stop() {
        membership.prepareToLeave();
        if (!handOver() && running != null) {
            running.stop(ISOLATE_AFTER);
            if (lease == null) {
                endIsolation();
            }
        }
        backlog.retryDisk();
    }

    private void speak(SpeakerLease present) {
        if (present.valid()) {
            // They were in its first batch.
            backlog.dropWarnings();
        }
        if (replica.failed() || replica.stuckFor(ISOLATE_AFTER)) {
            present.end("its journal cannot be written");
        }
        if (present.whyOver() != null) {
            stopSpeaking(present, STEP_WAIT);
            return;
        }
        Objects.requireNonNull(running).runtime().ifPresent(runtime -> {
            MemberDetails other = health.detailsOf(cluster.otherServer());
            brokers.note(runtime.reachesBroker(), runtime.reachesOtherBroker(), other, System.nanoTime());
            runtime.clusterProblems(
                    System.nanoTime() - startedAt < GRACE || !membership.inTouch()
                            ? Map.of()
                            : health.problems(brokers.standbyCutOff(System.nanoTime())));
            if (other != null
                    && other.readiness() != MemberDetails.Readiness.READY
                    && System.nanoTime() - sharedAt
                            > (other.readiness() == MemberDetails.Readiness.BEHIND ? ISOLATE_AFTER : Nanos.MINUTE)) {
                sharedAt = System.nanoTime();
                runtime.shareState();
            }
        });
        if (brokers.speakerCutOff(System.nanoTime()) && health.canTakeOver(cluster.otherServer())) {
            // It has missed data, so this is no planned handover.
            present.end("only the other server reaches the broker");
        }
    }

    private void stopSpeaking(SpeakerLease present, long patience) {
        RunningKernel kernel = Objects.requireNonNull(running);
        role = "standby";
        gateway.use(null);
        if (!kernel.stop(patience)) {
            present.end("its kernel does not stop");
            return;
        }
        if (present.handingOver()) {
            present.release();
        }
        LOG.warn("This server no longer speaks, because {}", present.whyOver());
        lease = null;
        running = null;
        watch = new StateWatch(site, parts.broker(), parts.liveView()::brokerConnected);
        watching = parts.vertx().deployVerticle(watch);
        RaftMember member = membership.member();
        // Its own kernel knows more than the log, so that is the one to go on warning with.
        if (member.state().epoch() <= present.epoch()
                && member.silence() > SpeakerLease.LENGTH
                && kernel.runtime().isPresent()) {
            isolate(kernel.runtime().orElseThrow().release(), present.epoch());
        } else {
            kernel.runtime().ifPresent(runtime -> replica.remember(runtime.release()));
            replica.show(true);
        }
        recover();
    }

    private void standBy(RaftMember member) {
        GroupState state = member.state();
        long silence = member.silence();
        boolean spokenFor = spokenFor(member, state);
        clocks.add(state.time(), Nanos.of(parts.clock().instant()), System.nanoTime());
        if (running != null && spokenFor) {
            endIsolation();
            replica.show(true);
        }

        if (running != null) {
            backlog.saveWarnings();
        } else if (spokenFor) {
            backlog.offerWarnings(member, replica.latest());
        }
        if (mayClaim(state, silence) && claim(member, state)) {
            return;
        }
        if (running != null) {
            running.runtime().ifPresent(runtime -> runtime.clusterProblems(health.problemsInIsolation()));
        } else if (silence > ISOLATE_AFTER && System.nanoTime() - listeningSince > LISTEN_AFTER_PAUSE) {
            replica.release(state.time()).join().ifPresent(held -> isolate(held, state.epoch()));
            recover();
        }
    }

    private boolean spokenFor(RaftMember member, GroupState state) {
        return state.founded() && !state.released() && member.silence() < SpeakerLease.LENGTH && membership.inTouch();
    }

    private boolean mayClaim(GroupState state, long silence) {
        if (!membership.inTouch()) {
            return false;
        }
        LogRecord.Claim last = state.claim();
        if (last == null) {
            return health.foundsTheCluster();
        } else if (last.equals(claim)) {
            // Its answer was lost.
            return true;
        }
        boolean ownEpoch = last.node().equals(cluster.own().id());
        return (state.founded() || ownEpoch)
                && ((state.released() && !ownEpoch)
                        || silence
                                > SpeakerLease.CLAIM_AFTER
                                        + (ownEpoch && health.canTakeOver(cluster.otherServer()) ? YIELD : 0));
    }

    /** Claims the next epoch, and returns whether this server now speaks. */
    private boolean claim(RaftMember member, GroupState state) {
        if (!replica.holds(state)
                .completeOnTimeout(false, STEP_WAIT, TimeUnit.NANOSECONDS)
                .join()) {
            return false;
        }
        LogRecord.Claim next = claim != null
                        && (claim.equals(state.claim())
                                || (claim.afterEpoch() == state.epoch() && claim.afterSerial() == state.serial()))
                ? claim
                : member.claimAfter(state);
        claim = next;
        if (member.propose(next) != RaftMember.Outcome.ACCEPTED) {
            return false;
        }
        claim = null;
        boolean isolated = running != null;
        if (isolated) {
            endIsolation();
        }
        HeldKernel held = replica.release(state.time()).join().orElseThrow();
        Speaker last = held.running().kernel().speaker();
        Map<String, HeardVerdict> heard = new TreeMap<>(last == null ? Map.of() : watch.heardIn(last.epoch()));
        backlog.warnings().forEach((operation, own) -> heard.merge(operation, own, HeardVerdict::and));
        boolean planned = (state.released() && !isolated) || !state.founded();
        beginSpeaking(
                member,
                next,
                state.time(),
                held,
                new Takeover(
                        new Speaker(next.node(), next.epoch()), planned, clocks.isRecent(System.nanoTime()), heard),
                !state.founded());
        return true;
    }

    private void beginSpeaking(
            RaftMember member,
            LogRecord.Claim accepted,
            long time,
            HeldKernel kernel,
            Takeover takeover,
            boolean founding) {
        var next = new SpeakerLease(member, accepted, time, replica);
        LOG.info("This server speaks, in epoch {}", accepted.epoch());
        lease = next;
        brokers = new BrokerReach(System.nanoTime());
        clocks = new ClockGap();
        tookOverAt = Nanos.of(parts.clock().instant());
        heldAtTakeover = kernel.running().kernel().warnings();
        role = "speaker";
        replica.show(false);
        running = new RunningKernel(
                parts,
                new Duty.Speaking(kernel, takeover, founding, next, backlog.missedReports(), health.otherBroker()),
                runtime -> gateway.use(new NodeGateway.Local(runtime.gateway(), next)));
        watching.compose(parts.vertx()::undeploy);
    }

    private void isolate(HeldKernel kernel, long epoch) {
        LOG.warn("No server is speaking, and this one cannot. It goes on warning, but gives no GO");
        replica.remember(kernel);
        role = "isolated";
        replica.show(false);
        running = new RunningKernel(
                parts,
                backlog.beginIsolation(
                        kernel, epoch, clocks.isRecent(System.nanoTime()), parts.observer(), parts.vertx()),
                runtime -> gateway.use(new NodeGateway.Local(runtime.gateway(), null)));
    }

    private void endIsolation() {
        Objects.requireNonNull(running).stop(STEP_WAIT);
        running = null;
        role = "standby";
        gateway.use(null);
        backlog.endIsolation(Nanos.of(parts.clock().instant()));
    }

    private void recover() {
        var unused = replica.recover().exceptionally(failure -> {
            LOG.error("This server cannot read its own journal", failure);
            return null;
        });
    }
}
