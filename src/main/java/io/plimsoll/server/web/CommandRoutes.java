package io.plimsoll.server.web;

import io.plimsoll.access.Account;
import io.plimsoll.kernel.Instruction;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.site.Commands;
import io.plimsoll.wire.CommandCodec;
import io.plimsoll.wire.Json;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Times;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.function.Supplier;

/** What operators can do. Each is answered once it is in the journal, with what it led to. */
final class CommandRoutes {

    private static final int LARGEST_COMMAND = 16 << 10;

    private final Board board;
    private final Future<Desk> desk;

    CommandRoutes(Board board, Future<Desk> desk) {
        this.board = board;
        this.desk = desk;
    }

    void operation(RoutingContext request) {
        String id = request.pathParam("operation");
        submit(
                request,
                Instruction.Target.OPERATION,
                id,
                "verdict",
                () -> Optional.ofNullable(board.state(id)).map(Board.Shown::message));
    }

    void alarm(RoutingContext request) {
        String id = request.pathParam("alarm");
        submit(
                request,
                Instruction.Target.ALARM,
                id,
                "alarm",
                () -> Optional.ofNullable(board.alarm(id)).map(Board.ShownAlarm::message));
    }

    private void submit(
            RoutingContext request,
            Instruction.Target target,
            String subject,
            String resultName,
            Supplier<Optional<Message>> result) {
        byte[] body = body(request);
        if (body.length > LARGEST_COMMAND) {
            Replies.refuse(request, 413, "a command may have 16 KiB at most");
            return;
        }
        Instruction instruction;
        try {
            instruction = CommandCodec.fromBody(
                    target,
                    subject,
                    request.pathParam("command"),
                    body,
                    SignIn.account(request).map(Account::name).orElse(null));
        } catch (IllegalArgumentException wrong) {
            Replies.refuse(request, 400, wrong.getMessage());
            return;
        }
        answer(request, desk.compose(ready -> ready.submit(instruction)), resultName, result);
    }

    /** A command that took effect but could not be recorded is not confirmed, and says so. */
    static void answer(
            RoutingContext request,
            Future<Desk.Receipt> outcome,
            String resultName,
            Supplier<Optional<Message>> result) {
        Context web = request.vertx().getOrCreateContext();
        outcome.onComplete(done -> web.runOnContext(nothing -> {
            if (done.failed()) {
                refuse(request, done.cause());
                return;
            }
            Desk.Receipt receipt = done.result();
            var body = Replies.object(
                    "t",
                    Times.format(receipt.time()),
                    "journaled",
                    receipt.journaled(),
                    resultName,
                    result.get().map(message -> Json.read(message.payload())).orElse(null));
            if (!receipt.journaled()) {
                body.put("error", "it has taken effect, but the journal cannot be written, so a restart may undo it");
            }
            Replies.json(request, receipt.journaled() ? 200 : 507, body);
        }));
    }

    static byte[] body(RoutingContext request) {
        Buffer body = request.body().buffer();
        return body == null ? new byte[0] : body.getBytes();
    }

    private static void refuse(RoutingContext request, Throwable failure) {
        if (failure instanceof Commands.RefusedCommandException refused) {
            Replies.refuse(request, refused.unknown() ? 404 : 400, refused.getMessage());
        } else if (failure instanceof RefusedException) {
            Replies.refuse(request, 400, failure.getMessage());
        } else if (failure instanceof Desk.BusyException) {
            Replies.refuse(request, 503, failure.getMessage());
        } else {
            request.fail(failure);
        }
    }
}
