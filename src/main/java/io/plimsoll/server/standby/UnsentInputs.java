package io.plimsoll.server.standby;

import io.plimsoll.journal.JournalItem;
import io.plimsoll.server.JournalRecorder;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.recording.RecordedMessage;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The inputs that a server took without a quorum. They are kept on its disk until the cluster has them. Any thread may use this object. */
final class UnsentInputs {
    private static final Logger LOG = LoggerFactory.getLogger(UnsentInputs.class);

    /** How long the disk may take. Gateways wait for it, and an isolated server must go on warning. */
    private static final long WRITE_SECONDS = 1;

    /** How many reports of an input are also kept in memory. Ours: it allows for a forecast and its corrections. */
    private static final int KEPT_REPORTS = 4;

    private final Supplier<Site> site;
    private final InputSpool spool;

    /** The newest sea states and forecasts by input, which must reach the speaker even if the disk has failed. */
    private final Map<String, Deque<RecordedMessage>> reports = new HashMap<>();

    /** The topics on which the speaker has, or may have, missed a message. */
    private final Set<String> missedTopics = ConcurrentHashMap.newKeySet();

    private volatile boolean diskFailed;

    /** Whether any message of the last isolation is not on the disk. */
    private volatile boolean incomplete;

    /** Takes up what an earlier run has left. The site is the one in force. */
    UnsentInputs(Path dataDir, Supplier<Site> site) {
        this.site = site;
        spool = new InputSpool(dataDir);
        Inbound inbound = site.get().inbound();
        spool.files().forEach(file -> InputSpool.read(file, line -> keepReports(line, inbound)));
    }

    /** The disk of one isolation. It never fails, because a failed journal would be given no more messages. */
    JournalRecorder.Disk disk(Vertx vertx) {
        WorkerExecutor thread = vertx.createSharedWorkerExecutor("unsent-inputs", 1);
        Inbound inbound = site.get().inbound();
        incomplete = false;
        spool.closeFile();
        return items -> {
            // A retained message is an old one, which the broker gives to every server that connects.
            List<RecordedMessage> lines = items.stream()
                    .flatMap(item -> item instanceof JournalItem.Entry entry ? Stream.of(entry.line()) : Stream.empty())
                    .filter(line -> inbound.isRelevant(line.message().topic())
                            && !line.message().retained())
                    .toList();
            lines.forEach(line -> keepReports(line, inbound));
            List<RecordedMessage> kept =
                    lines.stream().filter(line -> hasRoomFor(line, inbound)).toList();
            if (kept.size() < lines.size()) {
                noteUnkept(lines, "it has room only for sea states and forecasts");
            }
            if (kept.isEmpty()) {
                return Future.succeededFuture();
            }
            return thread.executeBlocking(() -> {
                        spool.append(kept);
                        return kept;
                    })
                    .timeout(WRITE_SECONDS, TimeUnit.SECONDS)
                    .otherwise(failure -> {
                        diskFailed = true;
                        noteUnkept(kept, String.valueOf(failure.getMessage()));
                        return kept;
                    });
        };
    }

    /** Tries a failed disk again, with the reports that are only in memory. This may be slow. */
    void retryDisk() {
        if (diskFailed) {
            try {
                List<RecordedMessage> newest = newestReports();
                spool.closeFile();
                spool.append(newest);
                // A report that came meanwhile is written at the next try.
                synchronized (this) {
                    diskFailed = !newest.equals(newestReports());
                }
            } catch (IOException stillFailed) {
                LOG.debug("The disk still fails: {}", stillFailed.getMessage());
            }
        }
    }

    boolean diskFailed() {
        return diskFailed;
    }

    /** Whether the disk has every message of the last isolation, so that a restart can still find what the speaker has missed. */
    boolean isComplete() {
        return !incomplete;
    }

    /** Whether the journal has everything. */
    synchronized boolean isEmpty() {
        return reports.isEmpty() && spool.files().isEmpty();
    }

    /** The operations of which the speaker has been found to lack data since the last call. */
    Set<String> takeMissedOperations(SiteKernel running) {
        Set<String> operations = new TreeSet<>();
        for (String topic : List.copyOf(missedTopics)) {
            missedTopics.remove(topic);
            running.site().inputs().stream()
                    .filter(input -> running.inbound().serves(topic, input.id()))
                    .forEach(input -> operations.addAll(running.kernel().readersOf(input.id())));
        }
        return operations;
    }

    /** The file of the oldest messages, or null if there is none. */
    @Nullable
    Path oldestFile() {
        return spool.files().stream().findFirst().orElse(null);
    }

    /** A damaged file gives what it holds. The rest may have been for any input. */
    List<RecordedMessage> read(Path file) {
        List<RecordedMessage> lines = new ArrayList<>();
        if (!InputSpool.read(file, lines::add)) {
            site.get().inputs().stream()
                    .map(site.get()::topicOf)
                    .filter(Objects::nonNull)
                    .forEach(missedTopics::add);
        }
        return lines;
    }

    void forget(Path file) throws IOException {
        spool.delete(file);
    }

    synchronized void forget(List<RecordedMessage> sentReports) {
        reports.values().forEach(kept -> kept.removeAll(sentReports));
        reports.values().removeIf(Deque::isEmpty);
    }

    void noteMissed(List<RecordedMessage> lines) {
        lines.forEach(line -> missedTopics.add(line.message().topic()));
    }

    private boolean hasRoomFor(RecordedMessage line, Inbound inbound) {
        return !diskFailed
                && (!spool.isFull()
                        || !JournalGaps.reportsIn(line.message(), inbound).isEmpty());
    }

    private void noteUnkept(List<RecordedMessage> lines, String why) {
        if (!incomplete) {
            LOG.warn("This server cannot keep all its inputs on its disk: {}", why);
        }
        incomplete = true;
        noteMissed(lines);
    }

    private synchronized void keepReports(RecordedMessage line, Inbound inbound) {
        for (String sender : JournalGaps.reportsIn(line.message(), inbound)) {
            Deque<RecordedMessage> kept = reports.computeIfAbsent(sender, first -> new ArrayDeque<>());
            kept.add(line);
            if (kept.size() > KEPT_REPORTS) {
                kept.remove();
            }
        }
    }

    /** In order of arrival. */
    synchronized List<RecordedMessage> newestReports() {
        return reports.values().stream()
                .flatMap(Deque::stream)
                .distinct()
                .sorted(Comparator.comparingLong(RecordedMessage::time))
                .toList();
    }
}
