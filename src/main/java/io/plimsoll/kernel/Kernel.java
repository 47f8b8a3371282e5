package io.plimsoll.kernel;

import static io.plimsoll.kernel.units.Nanos.SECOND;

import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Events and time in, verdicts out. The same calls give the same output, so a recording replays exactly.
 *
 * <p>Every operation is assessed and published on each whole second. Between seconds it is assessed when an input has
 * urgent news, and published if that changes a check's state. One thread must own the kernel.
 */
public final class Kernel {

    /** An input, and the operations that read it. */
    private record Route(Input input, List<WatchedOperation> readers) {}

    private final Map<String, Route> routes = new LinkedHashMap<>();
    private final List<WatchedOperation> operations = new ArrayList<>();
    private final Output output;
    private long now = Nanos.NEVER;

    public Kernel(List<InputSpec> inputSpecs, List<OperationSpec> operationSpecs, Output output) {
        this.output = output;
        Map<String, Input> inputs = new LinkedHashMap<>();
        inputSpecs.forEach(spec -> inputs.put(spec.id(), Input.of(spec)));
        operationSpecs.forEach(spec -> operations.add(new WatchedOperation(spec, inputs, output)));
        inputs.forEach((id, input) -> routes.put(
                id,
                new Route(
                        input,
                        operations.stream()
                                .filter(operation -> operation.inputs().contains(input))
                                .toList())));
    }

    /** The latest time that the kernel has been told, or {@code Nanos.NEVER}. */
    public long now() {
        return now;
    }

    /** What an operation or an alarm can be told; null if there is no such thing. Any thread may ask. */
    public @Nullable List<OperatorCommand> commands(Instruction.Target target, String subject) {
        return operations.stream()
                .filter(operation ->
                        target == Instruction.Target.OPERATION && operation.id().equals(subject))
                .findFirst()
                .map(WatchedOperation::commands)
                .orElse(null);
    }

    /** Lets time pass, through every whole second on the way. An earlier time changes nothing. */
    public void advanceTo(long time) {
        if (now == Nanos.NEVER) {
            jumpTo(time);
        }
        for (long second = Nanos.floor(now, SECOND) + SECOND; second <= time; second += SECOND) {
            now = second;
            assessAll();
        }
        now = Math.max(now, time);
    }

    /** Goes straight to a time, and publishes there: for a start, or a clock that has been set either way. */
    public void jumpTo(long time) {
        if (now != Nanos.NEVER && time < now) {
            long step = now - time;
            routes.values().forEach(route -> route.input().clockSetBack(step));
        }
        now = time;
        operations.forEach(WatchedOperation::interrupt);
        assessAll();
    }

    /** Lets time pass until the event's arrival, then takes it. */
    public void accept(long arrival, Event event) {
        advanceTo(arrival);
        if (event instanceof Event.Received received) {
            receive(received);
        } else if (event instanceof Event.Unreadable unreadable) {
            output.refused(unreadable.input(), unreadable.refusal());
        } else if (event instanceof Event.Ordered ordered) {
            ordered.order().carryOut(now);
            operations.stream()
                    .filter(operation -> operation.id().equals(ordered.command().subject()))
                    .forEach(operation -> operation.assess(now, true));
        }
    }

    private void receive(Event.Received received) {
        Route route = routes.get(received.input());
        if (route == null) {
            throw new IllegalArgumentException("no input is called " + received.input());
        }
        try {
            if (route.input().accept(received.reading(), now)) {
                route.readers().forEach(operation -> operation.assess(now, false));
            }
        } catch (RefusedException refused) {
            output.refused(received.input(), refused.refusal());
        }
    }

    private void assessAll() {
        for (WatchedOperation operation : operations) {
            operation.assess(now, true);
        }
    }
}
