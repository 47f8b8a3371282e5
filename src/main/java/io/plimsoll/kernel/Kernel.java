package io.plimsoll.kernel;

import static io.plimsoll.kernel.units.Nanos.SECOND;

import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.alarm.AlarmPolicy;
import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.input.SavedInput;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.kernel.monitor.StandingOrder;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns events and time into verdicts and alarms. The same calls give the same output, so a recording replays exactly.
 *
 * <p>Every operation is assessed and published on each whole second. Between seconds, it is assessed when an input has
 * urgent data, and published if that changes a check's state. A server does the work of each second in steps, with {@link #moveTo} and
 * {@link #step}. Each operation and each alarm then has the same output, though not always in the same order as another.
 * One thread must own the kernel.
 */
public final class Kernel {

    /** The longest step forward that does no harm. Ours: any window is far longer, and no prompt takeover takes as long. */
    private static final long HARMLESS_STEP = 20 * Nanos.SECOND;

    private static final String SEEMS_OLDER = ", so peaks and orders seem older than they are";

    private final Map<String, InputTracker> inputs = new LinkedHashMap<>();
    private final Map<String, OperationRunner> operations = new LinkedHashMap<>();
    private final AlarmPanel panel;
    private final SystemAlarms systemAlarms;
    private final Round round;
    private final Reception reception;
    private final AlarmPolicy policy;
    private final KernelListener listener;
    private long now = Nanos.NEVER;
    private @Nullable Map<String, Checkpoint.RemovedOperation> removed;

    public Kernel(
            List<InputSpec> inputSpecs,
            List<OperationSpec> operationSpecs,
            AlarmPolicy policy,
            KernelListener listener) {
        this.listener = listener;
        this.policy = policy;
        panel = new AlarmPanel(policy, listener);
        inputSpecs.forEach(spec -> inputs.put(spec.id(), new InputTracker(Input.of(spec))));
        for (OperationSpec spec : operationSpecs) {
            var operation = new OperationRunner(spec, new OperationContext(spec, this::input, panel), listener);
            operations.put(spec.id(), operation);
            operation.inputs().forEach(input -> input(input.id()).readers().add(operation));
        }
        for (InputSpec spec : inputSpecs) {
            if (spec.redundancy() != null) {
                input(spec.id())
                        .useSources(spec.redundancy().sources().stream()
                                .map(this::input)
                                .toList());
            }
        }
        systemAlarms = new SystemAlarms(panel, inputs.values(), operations.values());
        round = new Round(inputs.values(), operations.values(), systemAlarms);
        reception = new Reception(listener);
    }

    /** The latest time that the kernel has been told, or {@code Nanos.NEVER}. */
    public long now() {
        return now;
    }

    /** Starts the kernel, from nothing or after {@link #restore}, and publishes every operation. */
    public void start(long time) {
        start(time, null, false);
    }

    /** Starts to give a cluster's verdicts, from the state that the last speaker left, and publishes every operation. */
    public void start(Takeover takeover, long time) {
        round.finish();
        hear(takeover.heard());
        if (!takeover.planned()) {
            operations.values().forEach(OperationRunner::doubtAfterTakeover);
        }
        if (takeover.prompt() && now != Nanos.NEVER && time - now > HARMLESS_STEP) {
            markAllStateLost("this server's clock is " + TextFormat.duration(time - now)
                    + " ahead of the last speaker's" + SEEMS_OLDER);
        }
        // Two servers' clocks always differ a little.
        start(now > time && now - time <= SECOND ? now : time, takeover.speaker(), takeover.prompt());
    }

    /** Makes every check that would be GO into UNKNOWN, for good. This is for a server that has lost its cluster. */
    public void withholdGo(String reason) {
        round.finish();
        operations.values().forEach(operation -> operation.withholdGo(reason));
    }

    /** The server that gave the last verdicts, or null if that was not in a cluster. */
    public @Nullable Speaker speaker() {
        return systemAlarms.speaker();
    }

    private void hear(Map<String, HeardVerdict> heard) {
        heard.forEach((id, verdict) ->
                Optional.ofNullable(operations.get(id)).ifPresent(operation -> operation.hear(verdict)));
    }

    private void start(long time, @Nullable Speaker speaker, boolean prompt) {
        listener.speakerChanged(speaker);
        long downtime = now == Nanos.NEVER ? 0 : time - now;
        // Verdicts may have gone out after the last that was recorded, and their numbers must not be used again.
        operations.values().forEach(operation -> operation.skipSequenceNumbers(Math.max(0, downtime) / SECOND));
        skipTo(time);
        systemAlarms.start(now, speaker);
        inputs.values().forEach(InputTracker::endDeafness);
        if (downtime < 0) {
            systemAlarms.clockSet(downtime, now);
        }
        if (downtime < 0 && !prompt) {
            inputs.values().forEach(InputTracker::markAgeUnknown);
        }
        assessAll();
    }

    /** Lets time pass, through every whole second on the way. An earlier time changes nothing. */
    public void advanceTo(long time) {
        moveTo(time);
        round.finish();
    }

    /** Lets time pass as {@link #advanceTo} does, but leaves the routine work of the last whole second to {@link #step}. */
    public void moveTo(long time) {
        if (now == Nanos.NEVER) {
            start(time);
        }
        for (long second = Nanos.floor(now, SECOND) + SECOND; second <= time; second += SECOND) {
            now = second;
            round.begin(second);
        }
        now = Math.max(now, time);
    }

    /** Moves to a later whole second, and collects its checkpoint step by step. It holds no event that is taken after this call. */
    public void moveToCheckpoint(long second, Consumer<Checkpoint> whenDone) {
        moveTo(second);
        round.collect(new CheckpointBuilder(systemAlarms, removed), whenDone);
    }

    /** Whether routine work is waiting for {@link #step}. */
    public boolean hasRoutineWork() {
        return round.open();
    }

    /** Does one small step of the routine work, if any is waiting. */
    public void step() {
        if (round.open()) {
            round.step();
        }
    }

    /** Jumps to a time, forwards or backwards, and publishes there. This is for a clock that has been set. */
    public void jumpTo(long time) {
        if (now == Nanos.NEVER) {
            start(time);
            return;
        }
        round.finish();
        systemAlarms.clockSet(time - now, time);
        skipTo(time);
        assessAll();
    }

    /**
     * Jumps as {@link #jumpTo} does, when it is known that hardly any time has passed. After a long step forward, a peak would leave its
     * window too soon and a started job would seem further on, so an operation that has either waits for {@code confirm_state}.
     */
    public void setClockTo(long time) {
        if (now != Nanos.NEVER && time - now > HARMLESS_STEP) {
            round.finish();
            String cause = "the server's clock was set forward by " + TextFormat.duration(time - now) + SEEMS_OLDER;
            operations.values().stream()
                    .filter(operation -> !operation.finished()
                            && !(operation.warnings().isEmpty()
                                    && operation.standingOrders().isEmpty()))
                    .forEach(operation -> operation.markStateLost(cause));
        }
        jumpTo(time);
    }

    /** Lets time pass until the event's arrival, then takes it. */
    public void accept(long arrival, Event event) {
        advanceTo(arrival);
        accept(event);
    }

    /** Takes an event at the present time. */
    public void accept(Event event) {
        if (event instanceof Event.InputEvent concerning) {
            InputTracker tracker = input(concerning.input());
            round.settle(tracker);
            reception.accept(tracker, concerning, now);
        } else if (event instanceof Event.FaultReport report) {
            round.finish();
            systemAlarms.report(report, now);
            if (report.fault() == ServerFault.BROKER) {
                inputs.values()
                        .forEach(input -> input.setDeaf(
                                report.cutsForLong(input.input().spec().link()), now));
            }
        } else if (event instanceof Event.Warned warned) {
            round.finish();
            hear(warned.heard());
            assessAll();
        } else if (event instanceof Event.Modelled work) {
            ModelledWork.offer(work, this::input, this::operation);
        } else if (event instanceof Event.Command ordered) {
            OperationRunner operation = operations.get(ordered.command().subject());
            if (operation != null) {
                round.settle(operation);
                operation.carryOut(ordered.order(), now);
            } else {
                round.finish();
                ordered.order().carryOut(now);
            }
        }
    }

    /** Whether an event sets off slow work, which {@link KernelCopy#rehearse} should do first. */
    public boolean needsModelling(Event.InputEvent event) {
        return event instanceof Event.Received received
                && input(event.input()).input().needsModelling(received.reading(), now);
    }

    /** Whether an operation's commands may set off slow work. */
    public boolean needsModelling(String operationId) {
        OperationRunner operation = operations.get(operationId);
        return operation != null && !operation.caches().isEmpty();
    }

    /** Copies one operation, with its inputs. This is quick. */
    public KernelCopy copyOf(String operationId) {
        return copy(Stream.of(), Stream.of(operation(operationId)));
    }

    /** Copies some inputs, with the operations that read them. This is quick. */
    public KernelCopy copyAround(List<String> inputIds) {
        return copy(
                inputIds.stream().map(this::input),
                inputIds.stream().map(this::input).flatMap(InputTracker::allReaders));
    }

    /** The stored form of one input's data. */
    public SavedInput saved(String inputId) {
        return input(inputId).input().save();
    }

    /** The results of its slow work, which another kernel for the same site can be given. */
    public Event.Modelled modelled() {
        return ModelledWork.of(inputs.values(), operations.values());
    }

    /**
     * The commands that the request's subject accepts, or null if there is no such subject. Any thread may call this.
     */
    public @Nullable List<OperatorCommand> commands(CommandRequest request) {
        return request.target() == CommandRequest.Target.ALARM ? panel.commands(request) : commands(request.subject());
    }

    /** The commands that an operation accepts, or null if there is no such operation. Any thread may call this. */
    public @Nullable List<OperatorCommand> commands(String operationId) {
        OperationRunner operation = operations.get(operationId);
        return operation == null ? null : operation.commands();
    }

    /** Why all or part of a message would be refused now, or null if it would all be accepted. */
    public @Nullable Refusal wouldRefuse(Event.InputEvent event) {
        if (event instanceof Event.Received received) {
            if (!received.skipped().isEmpty()) {
                return received.skipped().get(0);
            }
            Input live = input(event.input()).input();
            try {
                Input.of(live.spec()).accept(received.reading(), now);
            } catch (RefusedException refused) {
                return refused.refusal();
            }
            if (live instanceof ForecastInput feed) {
                return feed.supersession((Forecast) received.reading());
            }
        }
        return event instanceof Event.Unreadable unreadable ? unreadable.refusal() : null;
    }

    /** An input's recent samples, for a chart: the lowest and highest of each stretch, when there are too many. */
    public SavedInput.History samples(String inputId, long span, int maxSamples) {
        return input(inputId).input().envelope(now - span, maxSamples);
    }

    /** The status of every input, including those that no operation reads. */
    public List<Verdict.InputStatus> inputStatuses() {
        return inputs.values().stream()
                .map(tracker -> Verdict.InputStatus.of(tracker.input(), now))
                .toList();
    }

    /** The same at the last whole second, which is quick for any number of inputs. The kernel must have started. */
    public List<Verdict.InputStatus> routineInputStatuses() {
        round.finish();
        return round.statuses();
    }

    /** The checks that hold a NO_GO or a CAUTION, by operation. */
    public Map<String, Map<String, State>> warnings() {
        return operations.values().stream().collect(Collectors.toMap(OperationRunner::id, OperationRunner::warnings));
    }

    /** What commands have set and still holds, by operation. */
    public Map<String, List<StandingOrder>> standingOrders() {
        Map<String, List<StandingOrder>> orders = new LinkedHashMap<>();
        operations.forEach((id, operation) -> orders.put(id, operation.standingOrders()));
        return orders;
    }

    /** Publishes an operation's verdict as it will be once no earlier state is held. Only a preview's copy may be told this. */
    public void assessWithoutHolds(String operationId) {
        operation(operationId).assessWithoutHolds(now);
    }

    /** What to do about each alarm, by its id. Any thread may call this. */
    public Map<String, String> guidance() {
        return panel.all().stream()
                .collect(Collectors.toMap(Alarm::id, alarm -> alarm.settings().guidance()));
    }

    /** The ids of the operations that read an input, directly or through a redundant input. Any thread may call this. */
    public List<String> readersOf(String inputId) {
        return input(inputId).allReaders().map(OperationRunner::id).distinct().toList();
    }

    /** Publishes every operation now. This is for a kernel that takes over from another, with no time between them. */
    public void takeOver() {
        assessAll();
    }

    public List<String> alarmIds() {
        return panel.all().stream().map(Alarm::id).toList();
    }

    /** The latest event of each alarm that has ever had one. */
    public List<AlarmEvent> latestAlarmEvents() {
        return panel.all().stream()
                .map(Alarm::lastEvent)
                .filter(Objects::nonNull)
                .toList();
    }

    public Checkpoint checkpoint() {
        round.finish();
        return checkpoint(inputs.values(), operations.values());
    }

    private Checkpoint checkpoint(Collection<InputTracker> someInputs, Collection<OperationRunner> someOperations) {
        var checkpoint = new CheckpointBuilder(systemAlarms, removed);
        someInputs.forEach(checkpoint::add);
        someOperations.forEach(checkpoint::add);
        return checkpoint.build(now);
    }

    private KernelCopy copy(Stream<InputTracker> wantedInputs, Stream<OperationRunner> wantedOperations) {
        List<OperationRunner> someOperations = wantedOperations.distinct().toList();
        List<InputTracker> someInputs = Stream.concat(
                        wantedInputs,
                        someOperations.stream()
                                .flatMap(operation -> operation.inputs().stream())
                                .map(read -> input(read.id())))
                .flatMap(InputTracker::withSources)
                .distinct()
                .toList();
        someOperations.forEach(round::settle);
        return new KernelCopy(
                someInputs.stream().map(input -> input.input().spec()).toList(),
                someOperations.stream().map(OperationRunner::spec).toList(),
                policy,
                checkpoint(someInputs, someOperations),
                ModelledWork.of(someInputs, someOperations));
    }

    /**
     * Restores a checkpoint into a new kernel. Parts that are damaged, or that no longer fit the site file, are left
     * out. An operation that may depend on such a part is not GO until new data or an operator make up for it.
     */
    public void restore(Checkpoint checkpoint, Checkpoint.StateDecoder recall) {
        now = checkpoint.time();
        restoreEach(
                inputs.values(),
                input -> checkpoint.inputs().get(input.input().id()),
                (input, saved) -> input.restore(saved, now));
        inputs.forEach((id, input) -> input.restoreSource(checkpoint.inputs().get(id)));
        restoreEach(
                operations.values(),
                operation -> checkpoint.operations().get(operation.id()),
                (operation, saved) -> operation.restore(saved, recall));
        restoreEach(panel.all(), alarm -> checkpoint.alarms().get(alarm.id()), Alarm::restore);
        systemAlarms.restore(checkpoint.systemState());
        listener.speakerChanged(speaker());
        removed = new StateLossDetector(checkpoint, inputs, operations).reportLosses(recall);
    }

    /** Makes every operation wait for {@code confirm_state}, because the commands given to it may have been lost. */
    public void markAllStateLost(String cause) {
        operations.values().forEach(operation -> operation.markStateLost(cause));
    }

    /**
     * Makes one operation of a checkpoint wait for {@code confirm_state}. If it has left the site file, the operations
     * that may have replaced it wait instead.
     */
    public void markStateLost(Checkpoint checkpoint, String operationId, String cause) {
        new StateLossDetector(checkpoint, inputs, operations).markStateLost(operationId, cause);
    }

    private static <T, S> void restoreEach(
            Collection<T> parts, Function<T, @Nullable S> find, BiConsumer<T, S> restore) {
        for (T part : parts) {
            S saved = find.apply(part);
            if (saved != null) {
                restore.accept(part, saved);
            }
        }
    }

    private void skipTo(long time) {
        long setBack = now == Nanos.NEVER ? 0 : Math.max(0, now - time);
        if (setBack > 0) {
            // A redundant input moves as its source does, so every step is found before any input moves.
            Map<InputTracker, Long> steps = new LinkedHashMap<>();
            inputs.values().forEach(input -> steps.put(input, input.stepOfData(setBack, time)));
            steps.forEach((input, step) -> input.input().clockSetBack(step, time));
            operations.values().forEach(operation -> operation.clockSetBack(setBack));
        }
        now = time;
        operations.values().forEach(operation -> operation.interrupt(now));
        panel.all().forEach(alarm -> alarm.interrupt(setBack));
    }

    private OperationRunner operation(String id) {
        return Objects.requireNonNull(operations.get(id), id);
    }

    private InputTracker input(String id) {
        return Objects.requireNonNull(inputs.get(id), id);
    }

    private void assessAll() {
        round.begin(now);
        round.finish();
    }
}
