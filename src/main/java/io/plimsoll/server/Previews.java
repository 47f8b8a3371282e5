package io.plimsoll.server;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.kernel.Checkpoint;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.Kernel;
import io.plimsoll.kernel.KernelListener;
import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.monitor.StandingOrder;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.web.KernelGateway;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Tries things out on a copy of the kernel. This is slow, and runs on a worker. */
public final class Previews {
    private final Map<String, Verdict> verdicts = new LinkedHashMap<>();

    private final Kernel copy;

    /** Takes the function that builds the copy for a listener. */
    public Previews(Function<KernelListener, Kernel> builder) {
        copy = builder.apply(verdict -> verdicts.put(verdict.operation(), verdict));
        copy.takeOver();
    }

    /** The latest verdict of every operation. */
    List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    /** A warning for each operation whose state the copy's site drops from a checkpoint. */
    List<String> dropped(Checkpoint present) {
        return copy.checkpoint().removedOperations().entrySet().stream()
                .filter(removed -> present.operations().containsKey(removed.getKey()))
                .filter(removed -> removed.getValue().removedAt() == present.time())
                .map(removed -> removed.getValue().describe(removed.getKey()))
                .toList();
    }

    Map<String, List<StandingOrder>> orders() {
        return copy.standingOrders();
    }

    Event.Modelled modelled() {
        return copy.modelled();
    }

    /** The verdicts a second after an input has had a message. */
    List<Verdict> after(Event.InputEvent message) {
        copy.accept(copy.now(), message);
        copy.advanceTo(copy.now() + Nanos.SECOND);
        return verdicts();
    }

    public KernelGateway.Preview after(String operation, List<CommandRequest> commands) {
        commands.forEach(command -> copy.accept(copy.now(), CommandPreparer.prepare(copy, command)));
        Verdict atOnce = Objects.requireNonNull(verdicts.get(operation));
        copy.assessWithoutHolds(operation);
        return new KernelGateway.Preview(atOnce, Objects.requireNonNull(verdicts.get(operation)));
    }
}
