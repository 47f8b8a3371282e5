package io.plimsoll.server;

import io.plimsoll.command.CommandPreparer;
import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.Delivery;
import io.plimsoll.kernel.Event;
import io.plimsoll.kernel.KernelCopy;
import io.plimsoll.site.SiteKernel;
import io.plimsoll.wire.mqtt.Message;
import io.vertx.core.Context;
import io.vertx.core.Future;
import java.util.List;

/**
 * Keeps modelling off the kernel's thread. A sea, a forecast or a command is first tried on a copy of the operations that it
 * concerns, on a worker. The real kernel then takes it together with the copy's results. The kernel's thread owns this object.
 */
final class Rehearsals {
    private final Context context;
    private final JournaledKernel kernel;

    Rehearsals(Context context, JournaledKernel kernel) {
        this.context = context;
        this.kernel = kernel;
    }

    /**
     * Decodes a message that may carry waves, and rehearses it if it sets off slow work. The result suits the site that is in
     * force when the future completes.
     *
     * @param arrived the time at which it reached the server
     */
    Future<DecodedMessage> of(Message message, long arrived) {
        SiteKernel site = kernel.running();
        Future<List<Event.InputEvent>> decoded = site.inbound().isForecast(message.topic())
                ? context.executeBlocking(() -> site.inbound().events(message), false)
                : Future.succeededFuture(site.inbound().events(message));
        return decoded.compose(events -> rehearse(site, events, arrived))
                .compose(done -> site.equals(kernel.running()) ? Future.succeededFuture(done) : of(message, arrived));
    }

    /** Prepares a command for an operation. The future fails if the command is refused. */
    Future<Event.Command> of(CommandRequest command) {
        SiteKernel site = kernel.running();
        if (!site.kernel().needsModelling(command.subject())) {
            return Future.succeededFuture().map(ready -> CommandPreparer.prepare(site.kernel(), command));
        }
        KernelCopy copy = site.kernel().copyOf(command.subject());
        return context.executeBlocking(
                        () -> copy.rehearse(trial -> trial.accept(CommandPreparer.prepare(trial, command))), false)
                .compose(modelled -> {
                    if (!site.equals(kernel.running())) {
                        return of(command);
                    }
                    site.kernel().accept(modelled);
                    return Future.succeededFuture(CommandPreparer.prepare(site.kernel(), command));
                });
    }

    private Future<DecodedMessage> rehearse(SiteKernel site, List<Event.InputEvent> events, long arrived) {
        List<Event.InputEvent> slow =
                events.stream().filter(site.kernel()::needsModelling).toList();
        if (slow.isEmpty()) {
            return Future.succeededFuture(new DecodedMessage(events));
        }
        KernelCopy copy = site.kernel()
                .copyAround(slow.stream().map(Event.InputEvent::input).toList());
        return context.executeBlocking(
                        () -> new DecodedMessage(
                                events,
                                arrived,
                                copy.rehearse(trial -> slow.forEach(event -> trial.accept(
                                        event.undatedReading() ? event.by(Delivery.DIRECT.at(arrived)) : event)))),
                        false)
                // The real kernel will meet the same bug, and report it.
                .otherwise(bug -> new DecodedMessage(events));
    }
}
