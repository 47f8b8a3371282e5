package io.plimsoll.server.standby;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.formats.text.TextFile;
import io.plimsoll.journal.JournalException;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.Server;
import io.plimsoll.server.ServerParts;
import io.plimsoll.server.raft.GroupState;
import io.plimsoll.server.raft.LogListener;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.MemberDetails;
import io.plimsoll.server.raft.Membership;
import io.plimsoll.server.web.ClusterControl;
import io.plimsoll.server.web.KernelGateway;
import io.plimsoll.site.ClusterSettings;
import io.plimsoll.site.ListenerSettings;
import io.plimsoll.site.MqttSettings;
import io.plimsoll.site.Site;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.InstantSource;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One of the two servers of a cluster. It has all the parts of a single server, and a thread that decides its role. */
public final class NodeServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NodeServer.class);
    private static final long STEP_MILLIS = 25;
    private static final long CHORES_MILLIS = 1000;
    private static final long PASS_ON_MILLIS = 250;

    /** How often a failed journal is tried again, in ms. */
    private static final long REPAIR_MILLIS = 4000;

    /** How long a handover or a start alone may take. */
    private static final long CHANGE_TIMEOUT = 10 * Nanos.SECOND;

    private final ServerParts parts;
    private final Replica replica;
    private final NodeGateway gateway;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "cluster-role"));
    private final ScheduledExecutorService chores =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "cluster-chores"));
    private final CompletableFuture<Roles> roles = new CompletableFuture<>();
    private final CompletableFuture<ClusterHealth> health = new CompletableFuture<>();

    /**
     * Starts the server as a standby.
     *
     * @param site as this node runs it
     * @param observer hears all that the kernel says while this server speaks or is isolated
     */
    public NodeServer(Site site, InstantSource clock, KernelListener observer) {
        ClusterSettings cluster = Objects.requireNonNull(site.cluster());
        parts = new ServerParts(site, clock, observer, true);
        replica = new Replica(parts, site);
        gateway = new NodeGateway(
                parts.vertx(),
                replica,
                () -> health.join().membership().member(),
                cluster.otherServer().httpFromOutside().url());
        try {
            Promise<KernelGateway> ready = Promise.promise();
            parts.start(() -> join(site, cluster), ready.future(), new Control());
            roles.complete(new Roles(parts, site, health.join(), replica, gateway));
            ready.complete(gateway);
        } catch (RuntimeException failure) {
            close();
            throw failure instanceof CompletionException && failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : failure;
        }
        var accounts = new AccountSharing(parts.accounts(), site.storage().folder());
        every(STEP_MILLIS, thread, () -> roles.join().step());
        every(CHORES_MILLIS, chores, () -> shareAccounts(accounts));
        every(PASS_ON_MILLIS, chores, this::passOnInputs);
        every(CHORES_MILLIS, chores, () -> roles.join().retryDisk());
        every(REPAIR_MILLIS, chores, this::repairJournal);
    }

    /** Stops the server. A speaker first hands over, if the other server is ready. */
    @Override
    public void close() {
        chores.shutdownNow();
        if (roles.isDone()) {
            CompletableFuture.runAsync(
                            () -> {
                                thread.shutdown();
                                guarded(roles.join()::stop).run();
                            },
                            thread)
                    .join();
        }
        thread.shutdown();
        if (health.isDone()) {
            health.join().membership().close();
        }
        replica.close();
        parts.close();
    }

    private Membership join(Site site, ClusterSettings cluster) {
        replica.recover().join();
        long journalEnd = replica.journalEnd();
        ListenerSettings.Identity identity = site.mqtt() instanceof MqttSettings.Embedded own
                ? own.listener().identity()
                : null;
        String certificate = identity == null ? "" : TextFile.read(identity.certificate());
        var membership = new Membership(
                site,
                new Listener(),
                () -> new MemberDetails(
                        Server.version(),
                        replica.failed() ? MemberDetails.Readiness.BEHIND : replica.readiness(),
                        journalEnd,
                        !roles.isDone() || roles.join().holdsWarnings(),
                        roles.isDone() && roles.join().reachesBroker(),
                        roles.isDone() ? roles.join().clockAhead() : 0,
                        parts.brokerPassword(),
                        certificate));
        health.complete(new ClusterHealth(cluster, membership));
        return membership;
    }

    private void shareAccounts(AccountSharing accounts) {
        Membership membership = health.join().membership();
        try {
            if (membership.inTouch()) {
                accounts.compare(membership.member());
            }
        } catch (IOException | BadFileException failure) {
            LOG.debug("The accounts cannot be shared just now: {}", failure.getMessage());
        }
    }

    private void passOnInputs() {
        try {
            roles.join().passOnInputs();
        } catch (IOException | JournalException failure) {
            LOG.warn(
                    "The inputs that this server took while it was isolated cannot be passed on just now: {}",
                    failure.getMessage());
        }
    }

    /** Goes back to what the journal holds, and has the log repeat the batches that it missed. */
    private void repairJournal() {
        parts.liveView().journalHealthy(!replica.failed());
        if (replica.failed() && !roles.join().role().equals("speaker")) {
            health.join().membership().restart(replica::retry);
        }
    }

    private static void every(long millis, ScheduledExecutorService on, Runnable work) {
        var unused = on.scheduleWithFixedDelay(guarded(work), 0, millis, TimeUnit.MILLISECONDS);
    }

    private static Runnable guarded(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException bug) {
                LOG.error("This node has met a fault, and goes on", bug);
            }
        };
    }

    private final class Listener implements LogListener {
        @Override
        public void accepted(LogRecord record, GroupState state) {
            if (record instanceof LogRecord.Batch batch) {
                replica.accept(batch, state);
            } else if (record instanceof LogRecord.Request request) {
                gateway.serve(request);
            } else if (record instanceof LogRecord.Answer answer) {
                gateway.answered(answer);
            } else if (record instanceof LogRecord.Warnings warnings && roles.isDone() && !thread.isShutdown()) {
                thread.execute(guarded(() -> roles.join().hear(warnings)));
            } else if (record instanceof LogRecord.Inputs inputs && roles.isDone() && !thread.isShutdown()) {
                thread.execute(guarded(() -> roles.join().hear(inputs)));
            }
        }

        @Override
        public void misled() {
            replica.distrust();
        }

        @Override
        public boolean stored() {
            return replica.ask(follower -> !replica.failed())
                    .completeOnTimeout(false, 200, TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    private final class Control implements ClusterControl {
        @Override
        public Status status() {
            return health.join().status(roles.isDone() ? roles.join().role() : "standby");
        }

        @Override
        public Future<Status> handOver(CommandRequest signature) {
            ClusterSettings.Node other = health.join().cluster().otherServer();
            if (!status().role().equals("speaker") || !health.join().canTakeOver(other)) {
                return Future.failedFuture(new KernelGateway.UnavailableException(
                        status().role().equals("speaker")
                                ? "the server " + other.id() + " is not ready to take over"
                                : "this server is not the speaker"));
            }
            return gateway.record(signature)
                    .compose(recorded ->
                            change(() -> roles.join().handOver(), other.id(), "the other server is no longer ready"));
        }

        @Override
        public Future<Status> runAlone(CommandRequest signature) {
            return change(
                            () -> roles.join().runAlone(),
                            status().node(),
                            "this server is not isolated, so it need not run alone")
                    .compose(status -> gateway.record(signature).map(status));
        }

        /** Makes a change on the node's thread, and completes when a given server speaks. */
        private Future<Status> change(Callable<Boolean> step, String speaker, String refusal) {
            return parts.vertx()
                    .executeBlocking(
                            () -> {
                                if (!thread.submit(step).get()) {
                                    throw new KernelGateway.UnavailableException(refusal);
                                }
                                long deadline = System.nanoTime() + CHANGE_TIMEOUT;
                                while (!speaker.equals(status().speaker())) {
                                    if (System.nanoTime() - deadline > 0) {
                                        throw new KernelGateway.UnavailableException(
                                                speaker + " has not begun to speak; look at the cluster's state");
                                    }
                                    Thread.sleep(STEP_MILLIS);
                                }
                                return status();
                            },
                            false);
        }
    }
}
