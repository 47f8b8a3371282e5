package io.plimsoll.cli;

import io.plimsoll.kernel.Verdict;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Puts each change of an operation's state into a line of plain words. */
final class Narrator implements Consumer<Verdict> {

    private final Map<String, Verdict> told = new HashMap<>();
    private final Consumer<String> lines;

    Narrator(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void accept(Verdict verdict) {
        Verdict last = told.put(verdict.operation(), verdict);
        if (last == null || last.state() != verdict.state()) {
            String advice = verdict.advice();
            boolean plain = advice.equalsIgnoreCase(verdict.state().name().replace('_', ' '));
            lines.accept(verdict.operation() + " is " + verdict.state() + (plain ? "" : " (" + advice + ")") + ": "
                    + verdict.reason());
        }
    }
}
