package io.plimsoll.server;

import io.plimsoll.kernel.Instruction;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.server.web.Desk;
import io.plimsoll.site.Commands;
import io.plimsoll.wire.Inbound;
import io.plimsoll.wire.Message;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Takes commands to the kernel. Each is prepared on a worker thread, and an operation's commands wait their turn. An
 * alarm's do not wait, so that a slow change of stage never holds up an acknowledgement.
 */
final class CommandDesk implements Desk {

    private static final int MOST_WAITING = 64;

    private final Context context;
    private final Inbound inbound;
    private final Engine engine;
    private final Recorder recorder;
    private final AtomicInteger waiting = new AtomicInteger();
    private Future<?> turn = Future.succeededFuture();

    CommandDesk(Context context, Inbound inbound, Engine engine, Recorder recorder) {
        this.context = context;
        this.inbound = inbound;
        this.engine = engine;
        this.recorder = recorder;
    }

    @Override
    public Future<Receipt> submit(Instruction instruction) {
        return recorded(() -> {
            if (instruction.target() == Instruction.Target.ALARM) {
                return carryOut(instruction);
            }
            Future<Long> done = turn.transform(either -> carryOut(instruction));
            turn = done;
            return done;
        });
    }

    @Override
    public Future<Receipt> publish(Message message) {
        return recorded(() -> {
            engine.keepTime();
            Refusal refusal = engine.kernel().wouldRefuse(Objects.requireNonNull(inbound.decode(message)));
            if (refusal != null) {
                return Future.failedFuture(new RefusedException(refusal.cause(), refusal.detail()));
            }
            engine.receive(message);
            return Future.succeededFuture(engine.kernel().now());
        });
    }

    @Override
    public List<OperatorCommand> commands(String operation) {
        return Objects.requireNonNull(engine.kernel().commands(operation));
    }

    private Future<Long> carryOut(Instruction instruction) {
        return context.executeBlocking(() -> Commands.prepare(engine.kernel(), instruction), false)
                .map(ordered -> {
                    engine.order(ordered);
                    return engine.kernel().now();
                });
    }

    private Future<Receipt> recorded(Supplier<Future<Long>> work) {
        if (waiting.incrementAndGet() > MOST_WAITING) {
            waiting.decrementAndGet();
            return Future.failedFuture(new BusyException());
        }
        Promise<Receipt> receipt = Promise.promise();
        context.runOnContext(nothing -> Future.succeededFuture()
                .compose(ready -> work.get())
                .onSuccess(time -> recorder.whenSafe(safe -> receipt.complete(new Receipt(time, safe))))
                .onFailure(receipt::fail));
        return receipt.future().andThen(either -> waiting.decrementAndGet());
    }
}
