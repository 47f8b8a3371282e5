package io.plimsoll.server.web;

import io.plimsoll.access.Account;
import io.plimsoll.kernel.Instruction;
import io.plimsoll.wire.CommandCodec;
import io.plimsoll.wire.Json;
import io.plimsoll.wire.Message;
import io.plimsoll.wire.Times;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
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

    static byte[] body(RoutingContext request) {
        Buffer body = request.body().buffer();
        return body == null ? new byte[0] : body.getBytes();
    }

    static Instruction instruction(
            RoutingContext request, Instruction.Target target, String subject, String name, byte[] body) {
        if (body.length > LARGEST_COMMAND) {
            throw new Replies.Refusal(413, "a command may have 16 KiB at most");
        }
        try {
            return CommandCodec.fromBody(
                    target,
                    subject,
                    name,
                    body,
                    SignIn.account(request).map(Account::name).orElse(null));
        } catch (IllegalArgumentException wrong) {
            throw new Replies.Refusal(400, String.valueOf(wrong.getMessage()));
        }
    }

    /** A command that took effect but could not be recorded is not confirmed, and says so. */
    static void confirm(RoutingContext request, Desk.Receipt receipt, Map<String, ?> result) {
        var body = Replies.object("t", Times.format(receipt.time()), "journaled", receipt.journaled());
        body.putAll(result);
        if (!receipt.journaled()) {
            body.put("error", "it has taken effect, but the journal cannot be written, so a restart may undo it");
        }
        Replies.json(request, receipt.journaled() ? 200 : 507, body);
    }

    private void submit(
            RoutingContext request,
            Instruction.Target target,
            String subject,
            String resultName,
            Supplier<Optional<Message>> result) {
        Instruction instruction = instruction(request, target, subject, request.pathParam("command"), body(request));
        Replies.later(
                request,
                desk.compose(ready -> ready.submit(instruction)),
                receipt -> confirm(
                        request,
                        receipt,
                        Replies.object(
                                resultName,
                                result.get()
                                        .map(message -> Json.read(message.payload()))
                                        .orElse(null))));
    }
}
