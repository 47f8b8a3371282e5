package io.plimsoll.server.standby;

import io.plimsoll.formats.text.BadFileException;
import io.plimsoll.formats.text.WholeFile;
import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.server.raft.LogCodec;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.server.raft.RaftMember;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The warnings that a server gave without a quorum, until they are in the log. They are kept in a file, so that a restart cannot clear them. */
final class UnsentWarnings {
    private static final Logger LOG = LoggerFactory.getLogger(UnsentWarnings.class);

    private final Path file;
    private volatile LogRecord.@Nullable Warnings record;
    private volatile boolean diskFailed;
    private long offeredIn;
    private long offeredAt;

    UnsentWarnings(Path dataDir) {
        file = dataDir.resolve("unsent-warnings");
        try {
            record = Files.exists(file) && LogCodec.decode(Files.readAllBytes(file)) instanceof LogRecord.Warnings kept
                    ? kept
                    : null;
        } catch (IOException damaged) {
            throw new BadFileException(
                    file,
                    "cannot be read, and may hold a NO_GO; check every operation by other means, and then delete it");
        }
    }

    /** Any thread may ask. */
    LogRecord.@Nullable Warnings get() {
        return record;
    }

    /** By operation. */
    Map<String, HeardVerdict> heard() {
        return record == null ? Map.of() : StandingWarnings.all(record);
    }

    /** Makes some operations' warnings count whenever they began, because the speaker has missed some of their data. */
    void insistOn(Set<String> operations) {
        if (record != null) {
            Map<String, Long> since = new TreeMap<>(record.since());
            since.keySet().removeAll(operations);
            set(new LogRecord.Warnings(record.node(), record.heard(), since));
        }
    }

    /**
     * Puts the warnings into the log, for each new speaker. They are dropped only when one has gone on speaking after it had them.
     *
     * @param mayDrop false until it is known which data the speaker has missed
     */
    void offer(RaftMember member, boolean mayDrop) {
        long epoch = member.state().epoch();
        if (record == null) {
            return;
        }
        if (offeredIn != epoch && member.propose(record) == RaftMember.Outcome.ACCEPTED) {
            offeredIn = epoch;
            offeredAt = System.nanoTime();
        } else if (mayDrop
                && offeredIn == epoch
                && System.nanoTime() - member.silence() - offeredAt > SpeakerLease.LENGTH) {
            set(null);
        }
    }

    void set(LogRecord.@Nullable Warnings next) {
        if (!Objects.equals(next, record)) {
            record = next;
            offeredIn = 0;
            save();
        }
    }

    /** Whether the file is behind the warnings. Any thread may ask. */
    boolean diskFailed() {
        return diskFailed;
    }

    /** Any thread may call this. */
    void retryDisk() {
        if (diskFailed) {
            save();
        }
    }

    private synchronized void save() {
        LogRecord.Warnings present = record;
        try {
            if (present == null) {
                Files.deleteIfExists(file);
            } else {
                WholeFile.write(file, LogCodec.encode(present));
            }
            diskFailed = false;
        } catch (IOException failure) {
            if (!diskFailed) {
                LOG.warn("This server's warnings cannot be saved: {}", failure.getMessage());
            }
            diskFailed = true;
        }
    }
}
