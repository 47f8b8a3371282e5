package io.plimsoll.server.standby;

import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Speaker;
import io.plimsoll.server.Duty;
import io.plimsoll.server.HeldKernel;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.RaftMember;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a server owes its cluster from a time without a quorum: its warnings, and the inputs behind them. The thread of {@link Roles}
 * owns this object, except where a method says otherwise.
 */
final class Backlog {
    private static final String NO_QUORUM = "this server is cut off from its cluster, so it cannot prove safety";

    private final String node;
    private final UnsentWarnings warnings;
    private final UnsentInputs inputs;
    private final InputForwarder forwarder;
    private @Nullable StandingWarnings standing;

    /** Takes up what an earlier run has left. The site is the one in force. */
    Backlog(String node, Path dataDir, Supplier<Site> site) {
        this.node = node;
        warnings = new UnsentWarnings(dataDir);
        inputs = new UnsentInputs(dataDir, site);
        forwarder = new InputForwarder(dataDir, site, inputs);
    }

    /** Begins an isolation, and returns the duty whose warnings and inputs come here. */
    Duty.Isolated beginIsolation(HeldKernel kernel, long epoch, boolean prompt, KernelListener observer, Vertx vertx) {
        standing = new StandingWarnings(observer, warnings.get());
        return new Duty.Isolated(
                kernel,
                new Speaker(node, epoch),
                NO_QUORUM,
                prompt,
                warnings.heard(),
                standing,
                inputs.disk(vertx),
                () -> warnings.diskFailed() || inputs.diskFailed());
    }

    /** Saves the warnings that stand in this isolation. If inputs were not kept, nothing can show later that the speaker had them. */
    void saveWarnings() {
        LogRecord.Warnings record = Objects.requireNonNull(standing).record(node);
        warnings.set(
                record == null || inputs.isComplete()
                        ? record
                        : new LogRecord.Warnings(node, record.heard(), Map.of()));
    }

    void endIsolation(long time) {
        forwarder.isolationEnded(time);
        saveWarnings();
    }

    /** Any thread may ask. */
    boolean holdsWarnings() {
        return warnings.get() != null;
    }

    /** Writes what a failed disk has not taken. This may be slow, and any thread may call it. */
    void retryDisk() {
        warnings.retryDisk();
        inputs.retryDisk();
    }

    /** By operation. */
    Map<String, HeardVerdict> warnings() {
        return warnings.heard();
    }

    /** Tells another speaker of the warnings, until it has them. */
    void offerWarnings(RaftMember member, SiteKernel running) {
        boolean compared = inputs.isEmpty();
        warnings.insistOn(inputs.takeMissedOperations(running));
        warnings.offer(member, compared);
    }

    /** Drops the warnings, which this server has put into the log as the speaker. */
    void dropWarnings() {
        warnings.set(null);
    }

    /** The sea states and forecasts that this server must not take over without. */
    List<Message> missedReports() {
        return forwarder.missedReports();
    }

    /** Any thread may ask. */
    boolean holdsInputs() {
        return !inputs.isEmpty();
    }

    /** Passes on some of the inputs. This may be slow, so one other thread calls it. */
    void passOnInputs(long now, Consumer<LogRecord.Inputs> log) throws IOException {
        forwarder.passOn(now, log);
    }
}
