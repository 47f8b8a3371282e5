package io.plimsoll.server.standby;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.journal.JournalException;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.HeldKernel;
import io.plimsoll.server.Recovery;
import io.plimsoll.server.Server;
import io.plimsoll.server.ServerParts;
import io.plimsoll.server.raft.BatchCodec;
import io.plimsoll.server.raft.GroupState;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.MemberDetails;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteFile;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.recording.SiteSnapshot;
import java.io.ByteArrayOutputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A server's copy of the cluster's log. Every committed batch goes into the server's own journal, whoever spoke it. Unless this
 * server is the speaker, a {@link Follower} also plays it. The work is done on a thread of its own, and any thread may call.
 */
final class Replica implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Replica.class);

    /** The most that may wait for the disk. Beyond it the replica counts as failed, and reads the log again later. */
    private static final long MAX_WAITING_BYTES = 96 << 20;

    /** What a waiting batch costs beyond its payload, roughly. */
    private static final int OVERHEAD_BYTES = 1024;

    private static final JournalItem.Place NOWHERE = new JournalItem.Place("", 0);

    private record Remembered(SiteSnapshot files, Checkpoint state) {}

    private final ServerParts parts;
    private final Site ownSite;
    private final SiteSnapshot ownFiles;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> new Thread(work, "replica"));
    private final AtomicLong waitingBytes = new AtomicLong();

    /** This server's own writes, with their checkpoints, by their epoch and serial number. */
    private final Map<List<Long>, List<JournalItem>> ownWrites = new ConcurrentHashMap<>();

    private final ByteArrayOutputStream partsSoFar = new ByteArrayOutputStream();
    private int nextPart;
    private JournalItem.Place place = NOWHERE;
    private Site lastSite;
    private String lastFingerprint;
    private boolean pruning;

    /** Null while this server's kernel is in use as the speaker's. */
    private @Nullable Follower follower;

    private volatile MemberDetails.Readiness readiness = MemberDetails.Readiness.READY;
    private volatile @Nullable Remembered remembered;
    private volatile boolean failed;
    private volatile boolean shown = true;
    private volatile long journalEnd;
    private volatile long busySince = Nanos.NEVER;
    private volatile @Nullable SiteKernel latest;

    Replica(ServerParts parts, Site site) {
        this.parts = parts;
        ownSite = site;
        ownFiles = site.snapshot();
        lastSite = site;
        lastFingerprint = ownFiles.fingerprint();
    }

    MemberDetails.Readiness readiness() {
        return readiness;
    }

    /** Whether the journal could not be written, so that it must be recovered and the log read again. */
    boolean failed() {
        return failed;
    }

    /** Whether the journal has not answered for a time. */
    boolean stuckFor(long nanos) {
        long since = busySince;
        return since != Nanos.NEVER && System.nanoTime() - since > nanos;
    }

    long journalEnd() {
        return journalEnd;
    }

    /** The latest kernel, of which only the methods that any thread may call are safe to use. */
    SiteKernel latest() {
        return Objects.requireNonNull(latest);
    }

    /** Keeps a kernel's state, to warn with if the journal cannot be read. No thread may be running the kernel. */
    void remember(HeldKernel held) {
        remembered = new Remembered(held.files(), held.running().checkpoint());
    }

    /** Builds a new follower from the journal. A replica that has failed stays so, because it has missed batches. */
    CompletableFuture<?> recover() {
        return CompletableFuture.runAsync(() -> recover(failed), thread);
    }

    /** Builds a new follower from the journal, and takes batches again. The log must then repeat those that it missed. */
    void retry() {
        CompletableFuture.runAsync(() -> recover(false), thread).join();
    }

    /** Sets whether the console shows the follower, or a kernel that runs without a quorum. */
    void show(boolean wanted) {
        shown = wanted;
        thread.execute(() -> Optional.ofNullable(follower).ifPresent(Follower::show));
    }

    /** Follows no further until the speaker has shared its state. */
    void distrust() {
        thread.execute(() -> readiness = MemberDetails.Readiness.BEHIND);
    }

    void expectOwn(LogRecord.Batch batch, List<JournalItem> items) {
        ownWrites.put(List.of(batch.epoch(), batch.serial()), items);
    }

    void accept(LogRecord.Batch batch, GroupState state) {
        long cost = batch.payload().length + (long) OVERHEAD_BYTES;
        if (waitingBytes.get() > MAX_WAITING_BYTES) {
            failed = true;
            return;
        }
        waitingBytes.addAndGet(cost);
        thread.execute(() -> {
            try {
                take(batch, new JournalItem.Place(state.history(), state.position()));
            } finally {
                waitingBytes.addAndGet(-cost);
            }
        });
    }

    /** Runs a query once all the batches so far have been taken. The follower is null if there is none. */
    <T> CompletableFuture<T> ask(Function<@Nullable Follower, T> query) {
        return CompletableFuture.supplyAsync(() -> query.apply(follower), thread);
    }

    /** Whether the follower holds all of a state, so that this server could speak after it. */
    CompletableFuture<Boolean> holds(GroupState state) {
        return ask(present -> present != null
                && !failed
                && (!state.founded()
                        || (readiness != MemberDetails.Readiness.BEHIND
                                && place.equals(new JournalItem.Place(state.history(), state.position())))));
    }

    /** Whether the journal has come at least as far as a state. */
    CompletableFuture<Boolean> hasStored(GroupState state) {
        return ask(
                present -> !failed && place.history().equals(state.history()) && place.position() >= state.position());
    }

    /** Takes the follower's kernel away, at the time that the log has reached. The replica has none until {@link #recover}. */
    CompletableFuture<Optional<HeldKernel>> release(long time) {
        return ask(present -> {
            follower = null;
            if (present != null && readiness != MemberDetails.Readiness.BEHIND) {
                present.advanceTo(time);
            }
            return Optional.ofNullable(present).map(Follower::release);
        });
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            var unused = thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private void recover(boolean stillFailed) {
        ownWrites.clear();
        if (follower != null) {
            remember(follower.release());
        }
        SiteSnapshot files = ownFiles;
        boolean readable = false;
        boolean whole = true;
        try {
            parts.journal().prepare();
            try (var journal = new JournalReader(ownSite.storage().folder())) {
                journalEnd = journal.end();
                place = journal.place().orElse(NOWHERE);
                // A journal that a cluster wrote goes with the site file that the cluster had in force.
                files = place.equals(NOWHERE) ? ownFiles : journal.snapshot(journal.siteFiles(Long.MAX_VALUE));
                readable = true;
                site(files);
            }
        } catch (SQLException | JournalException | BadFileException unusable) {
            LOG.warn("This server's journal cannot be used: {}", unusable.getMessage());
            files = ownFiles;
            whole = false;
        }
        Recovery.Result recovered = Recovery.of(site(files), parts.journal());
        whole &= recovered.problem() == null;
        Remembered last = remembered;
        remembered = null;
        if (!whole && last != null) {
            follow(last.files(), last.state());
        } else {
            follow(files, recovered.checkpoint().with(recovered.sessions()));
        }
        readiness = whole ? MemberDetails.Readiness.READY : MemberDetails.Readiness.BEHIND;
        failed = stillFailed || !readable;
    }

    private void follow(SiteSnapshot files, Checkpoint state) {
        follower = new Follower(parts, () -> shown, this::site, files, state);
        latest = follower.running();
        readiness = MemberDetails.Readiness.READY;
    }

    private Site site(SiteSnapshot files) {
        String fingerprint = files.fingerprint();
        if (!fingerprint.equals(lastFingerprint)) {
            lastSite = fingerprint.equals(ownFiles.fingerprint()) ? ownSite : SiteFile.loadInPlaceOf(ownSite, files);
            lastFingerprint = fingerprint;
        }
        return lastSite;
    }

    private void take(LogRecord.Batch batch, JournalItem.Place after) {
        byte[] payload = assemble(batch);
        List<JournalItem> own = ownWrites.remove(List.of(batch.epoch(), batch.serial()));
        boolean sameHistory = after.history().equals(place.history());
        boolean empty = batch.payload().length == 0;
        if (batch.more() || failed || (sameHistory && after.position() < place.position() + (empty ? 0 : 1))) {
            return;
        }
        try {
            if (after.position() > 0
                    && (payload == null || !sameHistory || after.position() != place.position() + (empty ? 0 : 1))) {
                readiness = MemberDetails.Readiness.BEHIND;
            }
            if (!empty && payload != null) {
                store(own, payload, after);
            }
            if (follower != null && readiness != MemberDetails.Readiness.BEHIND && after.position() > 0) {
                follower.advanceTo(batch.time());
                latest = follower.running();
                compare(follower);
            }
        } catch (SQLException failure) {
            LOG.warn("The journal cannot be written: {}", failure.getMessage());
            failed = true;
        } catch (RuntimeException unplayable) {
            LOG.error("This server cannot follow the speaker, and must be sent its state", unplayable);
            readiness = MemberDetails.Readiness.BEHIND;
        }
    }

    /** The payload of a whole write, or null if some of its parts are missing or still to come. */
    private byte @Nullable [] assemble(LogRecord.Batch batch) {
        if (batch.part() == 0) {
            partsSoFar.reset();
            nextPart = 0;
        }
        if (batch.part() != nextPart) {
            return null;
        }
        partsSoFar.writeBytes(batch.payload());
        nextPart++;
        return batch.more() ? null : partsSoFar.toByteArray();
    }

    private void store(@Nullable List<JournalItem> own, byte[] payload, JournalItem.Place after) throws SQLException {
        List<JournalItem> kept = new ArrayList<>();
        if (own != null) {
            own.forEach(item -> keep(item, kept));
        } else {
            BatchCodec.decode(payload, item -> keep(item, kept), kind -> {
                if (follower != null && readiness != MemberDetails.Readiness.BEHIND) {
                    Checkpoint state = follower.running().checkpoint();
                    kept.add(new JournalItem.Snapshot(state.time(), kind, state));
                }
            });
        }
        if (readiness == MemberDetails.Readiness.BEHIND) {
            return;
        }
        kept.add(after);
        busySince = System.nanoTime();
        try {
            parts.journal().write(kept);
            place = after;
            pruning |= kept.stream().anyMatch(JournalItem.Snapshot.class::isInstance);
            pruning = pruning && parts.journal().prune(Nanos.of(parts.clock().instant()));
        } finally {
            busySince = Nanos.NEVER;
        }
    }

    private void keep(JournalItem item, List<JournalItem> kept) {
        if (item instanceof JournalItem.SharedState shared) {
            if (readiness != MemberDetails.Readiness.READY || !shared.version().equals(Server.version())) {
                kept.add(shared);
                readiness = MemberDetails.Readiness.READY;
                if (follower != null) {
                    follow(shared.files(), shared.checkpoint());
                }
            }
        } else if (readiness != MemberDetails.Readiness.BEHIND) {
            kept.add(item);
            if (follower != null) {
                follower.play(item);
            }
        }
    }

    private void compare(Follower present) {
        String disagreement = readiness == MemberDetails.Readiness.READY ? present.disagreement() : null;
        if (disagreement != null) {
            LOG.warn(
                    "This server and the speaker differ on the verdicts {}, so it asks for the speaker's state",
                    disagreement);
            readiness = MemberDetails.Readiness.DIVERGED;
        }
    }
}
