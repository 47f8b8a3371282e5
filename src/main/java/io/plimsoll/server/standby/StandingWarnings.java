package io.plimsoll.server.standby;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.plimsoll.kernel.HeardVerdict;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.server.raft.LogRecord;
import io.plimsoll.wire.recording.TakeoverCodec;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Follows the output of a server without a quorum, so that its warnings can enter the log later. The node's own thread reads it. */
final class StandingWarnings implements KernelListener {
    private record Standing(long since, Map<String, Finding> checks) {
        /** The reasons are renewed only with the states, so that the record changes seldom. */
        Standing with(Map<String, Finding> present) {
            boolean same = present.keySet().equals(checks.keySet())
                    && present.entrySet().stream()
                            .allMatch(check -> Objects.requireNonNull(checks.get(check.getKey()))
                                            .state()
                                    == check.getValue().state());
            return same ? this : new Standing(since, present);
        }
    }

    private static final long UNDATED = 0;

    private final KernelListener next;
    private final Map<String, Standing> byOperation = new ConcurrentHashMap<>();
    private Map<String, Standing> recorded = Map.of();
    private LogRecord.@Nullable Warnings record;

    /** Begins with the warnings of an earlier isolation, if they have not yet reached the log. */
    StandingWarnings(KernelListener next, LogRecord.@Nullable Warnings earlier) {
        this.next = next;
        if (earlier != null) {
            all(earlier)
                    .forEach((operation, heard) -> byOperation.put(
                            operation, new Standing(earlier.since().getOrDefault(operation, UNDATED), heard.checks())));
        }
    }

    @Override
    public void verdict(Verdict verdict) {
        Map<String, Finding> checks = new TreeMap<>();
        verdict.checks().stream()
                .filter(check -> check.state() == State.NO_GO || check.state() == State.CAUTION)
                .forEach(check -> checks.put(check.id(), new Finding(check.state(), null, null, 1, check.reason())));
        byOperation.compute(
                verdict.operation(),
                (id, before) -> checks.isEmpty()
                        ? null
                        : before == null ? new Standing(verdict.time(), checks) : before.with(checks));
        next.verdict(verdict);
    }

    @Override
    public void alarm(AlarmEvent event) {
        next.alarm(event);
    }

    /** The record for the log, or null if nothing stands. It is encoded only when a state has changed. */
    LogRecord.@Nullable Warnings record(String node) {
        Map<String, Standing> present = new TreeMap<>(byOperation);
        if (!present.equals(recorded)) {
            recorded = present;
            Map<String, HeardVerdict> heard = new TreeMap<>();
            Map<String, Long> since = new TreeMap<>();
            present.forEach((operation, standing) -> {
                heard.put(operation, new HeardVerdict(0, standing.checks()));
                since.put(operation, standing.since());
            });
            record = present.isEmpty()
                    ? null
                    : new LogRecord.Warnings(node, new String(TakeoverCodec.encode(heard), UTF_8), since);
        }
        return record;
    }

    /** The warnings in a record, by operation. */
    static Map<String, HeardVerdict> all(LogRecord.Warnings record) {
        return new TreeMap<>(TakeoverCodec.decodeHeard(record.heard().getBytes(UTF_8)));
    }

    /**
     * The warnings in a record that are news to a speaker. It has judged the data behind those that it held when it took over, and any
     * later data. A warning with no date always counts, because the speaker has missed some of its data.
     *
     * @param time when it took over
     * @param held the states that it then held, by operation and check
     */
    static Map<String, HeardVerdict> newsAt(
            long time, Map<String, Map<String, State>> held, LogRecord.Warnings record) {
        Map<String, HeardVerdict> heard = all(record);
        heard.entrySet().removeIf(warning -> {
            long since = record.since().getOrDefault(warning.getKey(), UNDATED);
            Map<String, State> known = held.getOrDefault(warning.getKey(), Map.of());
            return since != UNDATED
                    && (since > time
                            || warning.getValue().checks().entrySet().stream()
                                    .noneMatch(check -> check.getValue()
                                            .state()
                                            .worseThan(known.getOrDefault(check.getKey(), State.GO))));
        });
        return heard;
    }
}
