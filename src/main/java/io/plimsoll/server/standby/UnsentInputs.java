package io.plimsoll.server.standby;

import io.plimsoll.journal.JournalException;
import io.plimsoll.journal.JournalItem;
import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.JournalRecorder;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.site.Site;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.mqtt.Message;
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
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The inputs that a server took without a quorum, until the cluster has them. They are kept on this server's disk. When a speaker
 * is heard again, those that the journal lacks are sent to it through the log, with the newest sea states and forecasts first.
 * Any thread may use this object, but only one may call {@link #passOn}.
 */
final class UnsentInputs {
    private static final Logger LOG = LoggerFactory.getLogger(UnsentInputs.class);

    /** How long the disk may take. Gateways wait for it, and an isolated server must go on warning. */
    private static final long WRITE_SECONDS = 1;

    /** How many reports of an input are also kept in memory. Ours: it allows for a forecast and its corrections. */
    private static final int KEPT_REPORTS = 4;

    /** How long after an isolation the last messages are left to reach the journal by themselves. */
    static final long SETTLE = 3 * Nanos.SECOND;

    /** How long a speaker is given to journal what it was sent, before that is sent again. */
    static final long PATIENCE = 5 * Nanos.SECOND;

    private final Path dataDir;
    private final Supplier<Site> site;
    private final InputSpool spool;

    /** The newest sea states and forecasts by input, which must reach the speaker even if the disk has failed. */
    private final Map<String, Deque<RecordedMessage>> reports = new HashMap<>();

    /** The topics on which the speaker has, or may have, missed a message. */
    private final Set<String> missedTopics = ConcurrentHashMap.newKeySet();

    private volatile boolean diskFailed;
    private volatile long endedAt;

    /** What has been sent and is not yet in the journal, with the log's time when it was last sent. */
    private List<RecordedMessage> sent = List.of();

    private long sentAt;
    private @Nullable Path sentFrom;
    private List<RecordedMessage> sentReports = List.of();

    /** Takes up what an earlier run has left. The site is the one in force. */
    UnsentInputs(Path dataDir, Supplier<Site> site) {
        this.dataDir = dataDir;
        this.site = site;
        spool = new InputSpool(dataDir);
        Inbound inbound = site.get().inbound();
        spool.files().forEach(file -> InputSpool.read(file, line -> keepReports(line, inbound)));
    }

    /** The disk of one isolation. It never fails, because a failed journal would be given no more messages. */
    JournalRecorder.Disk disk(Vertx vertx) {
        WorkerExecutor thread = vertx.createSharedWorkerExecutor("unsent-inputs", 1);
        Inbound inbound = site.get().inbound();
        diskFailed = false;
        spool.closeFile();
        return items -> {
            List<RecordedMessage> lines = items.stream()
                    .flatMap(item -> item instanceof JournalItem.Entry entry ? Stream.of(entry.line()) : Stream.empty())
                    .filter(line -> inbound.isRelevant(line.message().topic()))
                    .toList();
            lines.forEach(line -> keepReports(line, inbound));
            if (diskFailed || lines.isEmpty()) {
                noteMissed(lines);
                return Future.succeededFuture();
            }
            return thread.executeBlocking(() -> {
                        spool.append(lines);
                        return lines;
                    })
                    .timeout(WRITE_SECONDS, TimeUnit.SECONDS)
                    .otherwise(failure -> {
                        LOG.warn(
                                "This server can keep no more inputs, except the newest sea states and forecasts: {}",
                                failure.getMessage());
                        diskFailed = true;
                        noteMissed(lines);
                        return lines;
                    });
        };
    }

    /** Ends an isolation, at a time. */
    void end(long time) {
        endedAt = time;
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

    /** The sea states and forecasts that this server must not take over without. */
    List<Message> missedReports() {
        List<RecordedMessage> newest = newestReports();
        if (newest.isEmpty()) {
            return List.of();
        }
        try (var journal = new JournalReader(dataDir)) {
            return late(
                    missedReports(newest, new JournalGaps(journal, site.get().inbound())));
        } catch (JournalException unreadable) {
            return late(newest);
        }
    }

    /** The messages in a record of the log, marked as retained so that each counts only at its own time. */
    static List<Message> late(LogRecord.Inputs record) {
        List<RecordedMessage> lines = new ArrayList<>();
        InputSpool.decode(record.entries(), lines::add);
        return late(lines);
    }

    /**
     * Sends the next messages that the journal lacks, once it has the last ones. The journal must be up to date with the log.
     *
     * @param now the time that the speaker has reached
     */
    void passOn(long now, Consumer<LogRecord.Inputs> log) throws IOException {
        try (var journal = new JournalReader(dataDir)) {
            var gaps = new JournalGaps(journal, site.get().inbound());
            if (!sent.isEmpty()) {
                sent = gaps.toSend(sent, sentAt);
                if (!sent.isEmpty() && Math.abs(now - sentAt) < PATIENCE) {
                    return;
                }
            }
            while (sent.isEmpty()) {
                forgetSent();
                if (!chooseNext(now, gaps)) {
                    return;
                }
            }
        }
        sentAt = now;
        log.accept(new LogRecord.Inputs(InputSpool.encode(oneRecord(sent))));
    }

    /** Returns false if nothing is left, or if the rest must wait. */
    private boolean chooseNext(long now, JournalGaps gaps) {
        sentReports = newestReports();
        if (!sentReports.isEmpty()) {
            sent = gaps.toSend(missedReports(sentReports, gaps), now);
            return true;
        }
        sentFrom = Math.abs(now - endedAt) < SETTLE
                ? null
                : spool.files().stream().findFirst().orElse(null);
        if (sentFrom == null) {
            return false;
        }
        List<RecordedMessage> lines = new ArrayList<>();
        if (!InputSpool.read(sentFrom, lines::add)) {
            site.get().inputs().stream()
                    .map(site.get()::topicOf)
                    .filter(Objects::nonNull)
                    .forEach(missedTopics::add);
        }
        List<RecordedMessage> missed = gaps.missed(lines);
        noteMissed(missed);
        sent = gaps.toSend(missed, now);
        return true;
    }

    private void forgetSent() throws IOException {
        synchronized (this) {
            reports.values().forEach(kept -> kept.removeAll(sentReports));
            reports.values().removeIf(Deque::isEmpty);
        }
        Path file = sentFrom;
        sentFrom = null;
        if (file != null) {
            spool.delete(file);
        }
    }

    /** A retained message is an old one, which the broker gives to every server that connects. */
    private void noteMissed(List<RecordedMessage> lines) {
        lines.stream()
                .map(RecordedMessage::message)
                .filter(message -> !message.retained())
                .forEach(message -> missedTopics.add(message.topic()));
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

    private synchronized List<RecordedMessage> newestReports() {
        return reports.values().stream()
                .flatMap(Deque::stream)
                .distinct()
                .sorted(Comparator.comparingLong(RecordedMessage::time))
                .toList();
    }

    /** Reports may be hours apart, so each is looked for by itself. */
    private static List<RecordedMessage> missedReports(List<RecordedMessage> newest, JournalGaps gaps) {
        return newest.stream()
                .flatMap(line -> gaps.missed(List.of(line)).stream())
                .toList();
    }

    private static List<RecordedMessage> oneRecord(List<RecordedMessage> lines) {
        int count = 0;
        for (long bytes = 0; count < lines.size() && bytes < 3L * InputSpool.FILE_BYTES / 2; count++) {
            Message message = lines.get(count).message();
            bytes += message.topic().length() + message.payload().length;
        }
        return lines.subList(0, count);
    }

    private static List<Message> late(List<RecordedMessage> lines) {
        return lines.stream()
                .map(line -> new Message(line.message().topic(), line.message().payload(), true))
                .toList();
    }
}
