package io.plimsoll.server.standby;

import io.plimsoll.journal.JournalException;
import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.Report;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.site.Site;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.RecordedMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends a speaker the {@link UnsentInputs} that its journal lacks, through the log, with the newest sea states and forecasts first.
 * Only one thread may call {@link #passOn}.
 */
final class InputForwarder {
    /** How long after an isolation the last messages are left to reach the journal by themselves. */
    static final long SETTLE = 3 * Nanos.SECOND;

    /** How long a speaker is given to journal what it was sent, before that is sent again. */
    static final long PATIENCE = 5 * Nanos.SECOND;

    private final Path dataDir;
    private final Supplier<Site> site;
    private final UnsentInputs unsent;
    private volatile long endedAt;

    /** What has been sent and is not yet in the journal, with the log's time when it was last sent. */
    private List<RecordedMessage> sent = List.of();

    private long sentAt;
    private @Nullable Path sentFrom;
    private List<RecordedMessage> sentReports = List.of();

    InputForwarder(Path dataDir, Supplier<Site> site, UnsentInputs unsent) {
        this.dataDir = dataDir;
        this.site = site;
        this.unsent = unsent;
    }

    void isolationEnded(long time) {
        endedAt = time;
    }

    /** The sea states and forecasts that this server must not take over without. */
    List<Message> missedReports() {
        List<RecordedMessage> newest = unsent.newestReports();
        if (newest.isEmpty()) {
            return List.of();
        }
        try (var journal = new JournalReader(dataDir)) {
            return late(missedReports(
                    inUse(newest), new JournalGaps(journal, site.get().inbound())));
        } catch (JournalException unreadable) {
            return late(inUse(newest));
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
        log.accept(new LogRecord.Inputs(InputSpool.encode(oneRecord(sent)), !sentReports.isEmpty()));
    }

    /** Returns false if nothing is left, or if the rest must wait. */
    private boolean chooseNext(long now, JournalGaps gaps) {
        sentReports = unsent.newestReports();
        if (!sentReports.isEmpty()) {
            sent = gaps.toSend(missedReports(inUse(sentReports), gaps), now);
            return true;
        }
        sentFrom = Math.abs(now - endedAt) < SETTLE ? null : unsent.oldestFile();
        if (sentFrom == null) {
            return false;
        }
        List<RecordedMessage> missed = gaps.missed(unsent.read(sentFrom));
        unsent.noteMissed(missed);
        sent = gaps.toSend(missed, now);
        return true;
    }

    private void forgetSent() throws IOException {
        unsent.forget(sentReports);
        Path file = sentFrom;
        sentFrom = null;
        if (file != null) {
            unsent.forget(file);
        }
    }

    /** Leaves out each message whose reports were all corrected by later ones. It would only put the speaker in doubt. */
    private List<RecordedMessage> inUse(List<RecordedMessage> reports) {
        record Issue(String input, long time) {}
        Inbound inbound = site.get().inbound();
        Set<Issue> later = new HashSet<>();
        Deque<RecordedMessage> kept = new ArrayDeque<>();
        for (int i = reports.size() - 1; i >= 0; i--) {
            boolean counts = false;
            for (Event.InputEvent event : inbound.events(reports.get(i).message())) {
                counts |= !(event instanceof Event.Received received)
                        || (received.reading() instanceof Report report
                                && later.add(new Issue(event.input(), report.time())));
            }
            if (counts) {
                kept.addFirst(reports.get(i));
            }
        }
        return List.copyOf(kept);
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
