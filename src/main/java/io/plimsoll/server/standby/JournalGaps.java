package io.plimsoll.server.standby;

import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.SeaReport;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.mqtt.Message;
import io.plimsoll.wire.recording.RecordedMessage;
import io.plimsoll.wire.sparkplug.SparkplugTopic;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds which of an isolated server's messages the cluster's journal lacks. One thread owns this object. */
final class JournalGaps {
    /** How far apart two servers may have received one message. Ours: it allows for a gateway that must connect again. */
    private static final long SLACK = 30 * Nanos.SECOND;

    /** A sea state or a forecast, by its input and its own time. Of two with the same time, the later one counts. */
    record Report(String input, long time) {}

    private record Content(String topic, ByteBuffer payload) {
        Content(RecordedMessage line) {
            this(line.message().topic(), ByteBuffer.wrap(line.message().payload()));
        }
    }

    private final JournalReader journal;
    private final Inbound inbound;

    JournalGaps(JournalReader journal, Inbound inbound) {
        this.journal = journal;
        this.inbound = inbound;
    }

    /** The reports in a message. This changes no state of the decoders. */
    static List<Report> reportsIn(Message message, Inbound inbound) {
        List<Report> reports = new ArrayList<>();
        for (Event.InputEvent event :
                inbound.carriesWaves(message.topic()) ? inbound.events(message) : List.<Event.InputEvent>of()) {
            Reading reading = event instanceof Event.Received received ? received.reading() : null;
            if (reading instanceof Forecast forecast) {
                reports.add(new Report(event.input(), forecast.issued()));
            } else if (reading instanceof SeaReport sea) {
                reports.add(new Report(event.input(), sea.time()));
            }
        }
        return reports;
    }

    /** The messages that the speaker did not receive at about the same time. They must be in order. */
    List<RecordedMessage> missed(List<RecordedMessage> lines) {
        return lines.isEmpty()
                ? lines
                : lacking(
                        lines,
                        lines.get(0).time() - SLACK,
                        lines.get(lines.size() - 1).time() + SLACK);
    }

    /** The messages for the site's inputs that are not among those of a period. */
    List<RecordedMessage> lacking(List<RecordedMessage> lines, long from, long to) {
        Set<Content> wanted = lines.stream()
                .filter(line -> inbound.isRelevant(line.message().topic()))
                .map(Content::new)
                .collect(Collectors.toCollection(HashSet::new));
        journal.messages(from, to, null, line -> wanted.remove(new Content(line)));
        return lines.stream().filter(line -> wanted.contains(new Content(line))).toList();
    }

    /**
     * The messages that can safely come late. A Sparkplug message cannot, since it belongs to a session. A report cannot if the
     * speaker has since had one with the same time, since it would be taken for a correction of that one.
     */
    List<RecordedMessage> deliverable(List<RecordedMessage> lines) {
        Map<Report, Long> lastReceived = new HashMap<>();
        Set<String> searched = new HashSet<>();
        List<RecordedMessage> safe = new ArrayList<>();
        for (RecordedMessage line : lines) {
            String topic = line.message().topic();
            List<Report> reports = reportsIn(line.message(), inbound);
            if (!reports.isEmpty() && searched.add(topic)) {
                journal.messages(
                        line.time(),
                        Long.MAX_VALUE,
                        topic,
                        later -> reportsIn(later.message(), inbound)
                                .forEach(report -> lastReceived.put(report, later.time())));
            }
            if (!topic.startsWith(SparkplugTopic.NAMESPACE)
                    && reports.stream()
                            .noneMatch(report -> lastReceived.getOrDefault(report, Long.MIN_VALUE) >= line.time())) {
                safe.add(line);
            }
        }
        return safe;
    }
}
