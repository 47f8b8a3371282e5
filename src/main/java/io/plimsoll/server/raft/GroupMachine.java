package io.plimsoll.server.raft;

import io.plimsoll.formats.text.WholeFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.apache.ratis.proto.RaftProtos;
import org.apache.ratis.protocol.Message;
import org.apache.ratis.protocol.RaftGroupId;
import org.apache.ratis.server.RaftServer;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.server.raftlog.RaftLog;
import org.apache.ratis.server.storage.FileInfo;
import org.apache.ratis.server.storage.RaftStorage;
import org.apache.ratis.statemachine.StateMachineStorage;
import org.apache.ratis.statemachine.TransactionContext;
import org.apache.ratis.statemachine.impl.BaseStateMachine;
import org.apache.ratis.statemachine.impl.SimpleStateMachineStorage;
import org.apache.ratis.statemachine.impl.SingleFileSnapshotInfo;
import org.apache.ratis.util.LifeCycle;
import org.apache.ratis.util.MD5FileUtil;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The state machine that Ratis replicates. It also notes when this node last heard from the speaker and from each member. */
final class GroupMachine extends BaseStateMachine {
    static final Message ACCEPTED = Message.valueOf("accepted");
    private static final Message REFUSED = Message.valueOf("refused");
    private static final int MAX_RECEIPTS = 200;

    /** The last entry that this node's log held at some time. */
    private record Receipt(TermIndex last, long nanoTime) {}

    private final SimpleStateMachineStorage storage = new SimpleStateMachineStorage();
    private final LogListener listener;
    private final Predicate<TermIndex> replaced;
    private final Deque<Receipt> receipts = new ArrayDeque<>();
    private volatile GroupState state = GroupState.EMPTY;
    private volatile long speakerHeardAt = System.nanoTime();
    private volatile boolean logFailed;
    private @Nullable TermIndex lastRecord;

    /** Creates a machine, with the test of whether the log now has another entry in the place of a given one. */
    GroupMachine(LogListener listener, Predicate<TermIndex> replaced) {
        this.replaced = replaced;
        this.listener = listener;
    }

    GroupState state() {
        return state;
    }

    /** When the last claim or batch reached this node. Read it after {@link #state}, so that it is not older. */
    long speakerHeardAt() {
        return speakerHeardAt;
    }

    boolean logFailed() {
        return logFailed;
    }

    /** Notes what the log holds now. An entry may be applied only after an election, long after it arrived. */
    synchronized void noteReceipt(TermIndex last) {
        if (receipts.isEmpty() || !receipts.getLast().last().equals(last)) {
            receipts.add(new Receipt(last, System.nanoTime()));
        }
        if (receipts.size() > MAX_RECEIPTS) {
            receipts.remove();
        }
    }

    @Override
    public void initialize(RaftServer server, RaftGroupId group, RaftStorage raftStorage) throws IOException {
        super.initialize(server, group, raftStorage);
        storage.init(raftStorage);
        getLifeCycle().startAndTransition(this::load);
    }

    /** Ratis calls this before it installs another node's snapshot. */
    @Override
    public void pause() {
        if (getLifeCycle().compareAndTransition(LifeCycle.State.RUNNING, LifeCycle.State.PAUSING)) {
            getLifeCycle().transition(LifeCycle.State.PAUSED);
        }
    }

    @Override
    public void reinitialize() throws IOException {
        getLifeCycle().startAndTransition(this::load);
    }

    @Override
    public StateMachineStorage getStateMachineStorage() {
        return storage;
    }

    @Override
    public CompletableFuture<Message> applyTransaction(TransactionContext transaction) {
        var entry = transaction.getLogEntry();
        if (!logFailed && lastRecord != null && lastRecord.getTerm() != entry.getTerm() && replaced.test(lastRecord)) {
            LoggerFactory.getLogger(GroupMachine.class)
                    .error("This node has read records that were never committed, and will read its log again");
            logFailed = true;
            listener.misled();
        }
        if (logFailed) {
            return CompletableFuture.failedFuture(new IOException("this node's log has failed"));
        }
        lastRecord = TermIndex.valueOf(entry);
        try {
            LogRecord record =
                    LogCodec.decode(entry.getStateMachineLogEntry().getLogData().toByteArray());
            GroupState before = state;
            GroupState after = record == null ? null : before.after(record);
            if (record != null && after != null) {
                boolean fromSpeaker = after.serial() != before.serial() || after.epoch() != before.epoch();
                if (fromSpeaker) {
                    speakerHeardAt = receivedAt(TermIndex.valueOf(entry));
                }
                if (fromSpeaker || !(record instanceof LogRecord.Batch)) {
                    listener.accepted(record, after);
                }
                state = after;
            }
            updateLastAppliedTermIndex(entry.getTerm(), entry.getIndex());
            return CompletableFuture.completedFuture(after == null ? REFUSED : ACCEPTED);
        } catch (IOException damaged) {
            logFailed = true;
            throw new UncheckedIOException(damaged);
        }
    }

    @Override
    public long takeSnapshot() throws IOException {
        if (logFailed || !listener.stored()) {
            return RaftLog.INVALID_LOG_INDEX;
        }
        TermIndex last = getLastAppliedTermIndex();
        File file = storage.getSnapshotFile(last.getTerm(), last.getIndex());
        // Ratis's own atomic stream would put an empty file in place when the disk is full.
        WholeFile.write(file.toPath(), LogCodec.json(state));
        storage.updateLatestSnapshot(new SingleFileSnapshotInfo(
                new FileInfo(file.toPath(), MD5FileUtil.computeAndSaveMd5ForFile(file)), last));
        return last.getIndex();
    }

    @Override
    public void notifyLogFailed(Throwable cause, RaftProtos.LogEntryProto entry) {
        logFailed = true;
    }

    private void load() throws IOException {
        SingleFileSnapshotInfo snapshot = storage.loadLatestSnapshot();
        if (snapshot != null) {
            speakerHeardAt = System.nanoTime();
            state = LogCodec.state(Files.readAllBytes(snapshot.getFile().getPath()));
            setLastAppliedTermIndex(snapshot.getTermIndex());
        }
    }

    /** A log that held a later entry of the same term held this one too. */
    private synchronized long receivedAt(TermIndex entry) {
        receipts.removeIf(receipt -> receipt.last().getIndex() < entry.getIndex());
        return receipts.stream()
                .filter(receipt -> receipt.last().getTerm() == entry.getTerm())
                .mapToLong(Receipt::nanoTime)
                .findFirst()
                .orElseGet(System::nanoTime);
    }
}
