package io.plimsoll.server.standby;

import io.plimsoll.journal.JournalReader;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.input.Samples;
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
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds which of an isolated server's messages the speaker has not had. One thread owns this object. The figures are ours. */
final class JournalGaps {
    /** How far apart the two servers may have received one message. Further apart, they may have judged it in another order. */
    private static final long SLACK = 2 * Nanos.SECOND;

    /** How much earlier the speaker may have had a sample, whose order does not matter. It allows for a gateway that must connect again. */
    private static final long RESENDING = 30 * Nanos.SECOND;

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

    /** The inputs for which a message holds a sea state or a forecast, or the topic that stands for them. No decoder changes its state. */
    static List<String> reportsIn(Message message, Inbound inbound) {
        if (inbound.isForecast(message.topic())) {
            return List.of(message.topic());
        }
        return !inbound.carriesWaves(message.topic())
                ? List.of()
                : inbound.events(message).stream()
                        .filter(event ->
                                !(event instanceof Event.Received received && received.reading() instanceof Samples))
                        .map(Event.InputEvent::input)
                        .toList();
    }

    /** The messages that the speaker did not receive live, at about the same time. They must be in order. */
    List<RecordedMessage> missed(List<RecordedMessage> lines) {
        if (lines.isEmpty()) {
            return lines;
        }
        Map<Content, NavigableSet<Long>> received = new HashMap<>();
        lines.forEach(line -> received.put(new Content(line), new TreeSet<>()));
        journal.messages(
                lines.get(0).time() - RESENDING, lines.get(lines.size() - 1).time() + SLACK, line -> {
                    NavigableSet<Long> times = received.get(new Content(line));
                    if (times != null && !line.message().retained()) {
                        times.add(line.time());
                    }
                });
        List<RecordedMessage> missed = new ArrayList<>();
        for (RecordedMessage line : lines) {
            long earliest = line.time() - (reportsIn(line.message(), inbound).isEmpty() ? RESENDING : SLACK);
            // Each of the speaker's messages accounts for only one of these.
            Long match = Objects.requireNonNull(received.get(new Content(line)))
                    .subSet(earliest, true, line.time() + SLACK, true)
                    .pollFirst();
            if (match == null) {
                missed.add(line);
            }
        }
        return missed;
    }

    /** The messages that can come late, and that the journal has not had since a time. A Sparkplug message belongs to its session. */
    List<RecordedMessage> toSend(List<RecordedMessage> lines, long since) {
        Set<Content> wanted = lines.stream()
                .map(Content::new)
                .filter(content ->
                        inbound.isRelevant(content.topic()) && !content.topic().startsWith(SparkplugTopic.NAMESPACE))
                .collect(Collectors.toCollection(HashSet::new));
        if (!wanted.isEmpty()) {
            journal.messages(since, Long.MAX_VALUE, line -> wanted.remove(new Content(line)));
        }
        return lines.stream().filter(line -> wanted.contains(new Content(line))).toList();
    }
}
