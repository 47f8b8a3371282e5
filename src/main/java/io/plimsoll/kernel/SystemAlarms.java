package io.plimsoll.kernel;

import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.alarm.AlarmCause;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.alarm.AlarmLevel;
import io.plimsoll.kernel.alarm.AlarmSettings;
import io.plimsoll.kernel.input.Link;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The alarms about the monitoring itself. One cause raises one alarm: a lost broker does not also raise an alarm for
 * each input, nor a wrong clock for the input that it silences, nor a silent input for the operations that read it.
 * An alarm that several parts share is announced again for each new culprit.
 */
final class SystemAlarms {

    private static final AlarmCause NO_CAUSE = AlarmCause.of("");
    private static final String INPUT_GUIDANCE =
            "Check the sensor and its gateway. The checks that need it are UNKNOWN.";
    private static final String CLOCK_GUIDANCE = "Set the server's and the senders' clocks from one source.";
    private static final String OPERATION_GUIDANCE = "Plimsoll cannot judge this operation. Do not take that for a GO.";

    /** The culprit of the clock alarm that is not an input. No input's id has a space. */
    private static final String OWN_CLOCK = "the server";

    private static final int MAX_NAMED = 10;

    private final Map<ServerFault, Alarm> faultAlarms = new EnumMap<>(ServerFault.class);
    private final Map<InputTracker, Alarm> inputAlarms = new LinkedHashMap<>();
    private final Map<OperationRunner, Alarm> operationAlarms = new LinkedHashMap<>();
    private final Alarm clock;

    /** The inputs whose senders' clocks have been found fast or slow in this round. */
    private final Set<InputTracker> ahead = new HashSet<>();

    private final Set<InputTracker> behind = new HashSet<>();

    private final Map<ServerFault, Event.FaultReport> faults = new EnumMap<>(ServerFault.class);
    private final Map<String, Long> reconnectedAt = new TreeMap<>();
    private long listeningSince;
    private long clockSetAt = Nanos.NEVER;
    private long clockSetBy;
    private @Nullable Speaker speaker;

    SystemAlarms(AlarmPanel panel, Collection<InputTracker> inputs, Collection<OperationRunner> operations) {
        AlarmSettings defaults = AlarmSettings.SYSTEM;
        for (ServerFault fault : ServerFault.values()) {
            faultAlarms.put(
                    fault, panel.add(id(fault.label()), defaults.atOnce().advising(fault.guidance())));
        }
        clock = panel.add(id("clock"), defaults.atOnce().advising(CLOCK_GUIDANCE));
        inputs.stream()
                .filter(InputTracker::needed)
                .forEach(input -> inputAlarms.put(
                        input, panel.add(id("input/" + input.input().id()), defaults.advising(INPUT_GUIDANCE))));
        operations.forEach(operation -> operationAlarms.put(
                operation, panel.add(id("operation/" + operation.id()), defaults.advising(OPERATION_GUIDANCE))));
    }

    @Nullable
    Speaker speaker() {
        return speaker;
    }

    void start(long now, @Nullable Speaker next) {
        speaker = next;
        faults.clear();
        clockSetAt = Nanos.NEVER;
        restartGracePeriod(now);
    }

    void clockSet(long by, long now) {
        clockSetAt = now;
        clockSetBy = by;
        restartGracePeriod(now);
    }

    void report(Event.FaultReport report, long now) {
        Event.FaultReport before =
                report.detail() == null ? faults.remove(report.fault()) : faults.put(report.fault(), report);
        for (Link link : Link.values()) {
            if (before != null && before.cuts(link) && !report.cuts(link)) {
                reconnectedAt.put(link.label(), now);
                inputAlarms.keySet().stream()
                        .filter(input -> input.input().spec().link() == link)
                        .forEach(InputTracker::restartGracePeriod);
            }
        }
        update(report.fault(), now);
    }

    /** Begins the round of a second. Each input and operation must then be updated, and the round ended. */
    void beginRound(long now) {
        faultAlarms.keySet().forEach(fault -> update(fault, now));
        ahead.clear();
        behind.clear();
    }

    /** Updates an input's alarm. Its readers must have been assessed first. */
    void update(InputTracker input, long now) {
        Alarm alarm = inputAlarms.get(input);
        if (alarm == null) {
            return;
        }
        boolean inUse = input.inUse();
        if (input.hasClockSkew(now)) {
            ahead.add(input);
        }
        if (inUse && input.input().lagsSteadily(now)) {
            behind.add(input);
        }
        String trouble = input.lacksSources(now) || !inUse ? null : input.alarmText(now);
        if (trouble != null && isExplained(input, now)) {
            alarm.update(alarm.level() == AlarmLevel.NONE ? AlarmLevel.NONE : null, NO_CAUSE, now);
        } else {
            update(alarm, trouble, List.of(), now);
        }
    }

    void update(OperationRunner operation, long now) {
        update(alarmOf(operation), operation.unexplainedDoubt(now), List.of(), now);
    }

    /** The alarm of an input, or null if no operation reads it. */
    @Nullable
    Alarm alarmOf(InputTracker input) {
        return inputAlarms.get(input);
    }

    Alarm alarmOf(OperationRunner operation) {
        return Objects.requireNonNull(operationAlarms.get(operation));
    }

    /** The alarms that belong to no input or operation. */
    List<Alarm> serverAlarms() {
        return Stream.concat(faultAlarms.values().stream(), Stream.of(clock)).toList();
    }

    Checkpoint.SystemState save() {
        Map<ServerFault, String> details = new EnumMap<>(ServerFault.class);
        Map<String, List<String>> culprits = new TreeMap<>();
        faults.forEach((fault, report) -> {
            details.put(fault, Objects.requireNonNull(report.detail()));
            culprits.put(fault.label(), report.culprits());
        });
        return new Checkpoint.SystemState(
                details, listeningSince, clockSetAt, clockSetBy, culprits, new TreeMap<>(reconnectedAt), speaker);
    }

    void restore(Checkpoint.SystemState saved) {
        Map<String, List<String>> culprits = Objects.requireNonNullElse(saved.culprits(), Map.of());
        saved.faults()
                .forEach((fault, detail) -> faults.put(
                        fault, new Event.FaultReport(fault, detail, culprits.getOrDefault(fault.label(), List.of()))));
        reconnectedAt.putAll(Objects.requireNonNullElse(saved.reconnectedAt(), Map.of()));
        listeningSince = saved.listeningSince();
        clockSetAt = saved.clockSetAt();
        clockSetBy = saved.clockSetBy();
        speaker = saved.speaker();
    }

    /** Whether an input's trouble is down to its link or to a clock, or has not yet had the time to end. */
    private boolean isExplained(InputTracker input, long now) {
        Link link = input.input().spec().link();
        Event.FaultReport broker = faults.get(ServerFault.BROKER);
        return (broker != null && broker.cuts(link))
                || input.hasClockSkew(now)
                || input.input().lagsSteadily(now)
                || input.inGrace(now - reconnectedAt.getOrDefault(link.label(), listeningSince));
    }

    /** Ends a round by updating the clock alarm from what the inputs have shown. */
    void endRound(long now) {
        List<String> problems = new ArrayList<>();
        List<String> culprits = new ArrayList<>();
        if (clockSetAt != Nanos.NEVER && now - clockSetAt < InputTracker.SKEW_MEMORY) {
            culprits.add(OWN_CLOCK);
            problems.add(
                    clockSetBy < 0
                            ? "the server's clock was set back by " + TextFormat.duration(-clockSetBy)
                            : "the server was paused, or its clock set forward, by " + TextFormat.duration(clockSetBy));
        }
        List<String> ahead = inOrder(this.ahead);
        if (!ahead.isEmpty()) {
            problems.add("messages on " + some(ahead) + " are dated ahead of the server's clock");
        }
        List<String> behind = inOrder(this.behind);
        if (!behind.isEmpty()) {
            problems.add("messages on " + some(behind)
                    + " are stale when they arrive: their sender's clock is slow, or they are held up on the way");
        }
        culprits.addAll(ahead);
        culprits.addAll(behind);
        update(clock, problems.isEmpty() ? null : String.join("; ", problems), culprits, now);
    }

    /** Names a few inputs. An overloaded server finds that all of them are late. */
    private static String some(List<String> inputs) {
        return inputs.size() <= MAX_NAMED
                ? String.join(", ", inputs)
                : String.join(", ", inputs.subList(0, MAX_NAMED)) + " and " + (inputs.size() - MAX_NAMED) + " more";
    }

    private List<String> inOrder(Set<InputTracker> some) {
        return some.isEmpty()
                ? List.of()
                : inputAlarms.keySet().stream()
                        .filter(some::contains)
                        .map(input -> input.input().id())
                        .toList();
    }

    private void restartGracePeriod(long now) {
        listeningSince = now;
        reconnectedAt.clear();
        inputAlarms.keySet().forEach(InputTracker::restartGracePeriod);
    }

    private void update(ServerFault fault, long now) {
        Event.FaultReport report = faults.get(fault);
        update(
                Objects.requireNonNull(faultAlarms.get(fault)),
                report == null ? null : report.detail(),
                report == null ? List.of() : report.culprits(),
                now);
    }

    private static void update(Alarm alarm, @Nullable String trouble, List<String> culprits, long now) {
        alarm.update(
                trouble == null ? AlarmLevel.NONE : AlarmLevel.FAULT,
                trouble == null ? NO_CAUSE : AlarmCause.of(trouble),
                culprits,
                now);
    }

    private static String id(String name) {
        return AlarmEvent.SYSTEM + "/" + name;
    }
}
