package io.plimsoll.kernel;

import io.plimsoll.kernel.Verdict.CheckResult;
import io.plimsoll.kernel.input.Health;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a monitor's findings on one check into what is shown. The promise of no false GO is kept here. */
final class WatchedCheck {

    private final Check check;
    private final List<String> inputIds;
    private final long clearAfter;
    private final Latch latch;

    WatchedCheck(Check check, long clearAfter) {
        this.check = check;
        this.clearAfter = clearAfter;
        inputIds = check.inputs().stream().map(Input::id).toList();
        latch = new Latch(clearAfter);
    }

    String id() {
        return check.id();
    }

    Latch latch() {
        return latch;
    }

    CheckResult update(@Nullable Finding reported, long now) {
        Finding found = trusted(reported, now);
        Latch.Hold hold = latch.update(found, now);
        State state = hold.finding().state();
        if (state == found.state()) {
            return result(found, false);
        }
        if (hold.betterSince() == Nanos.NEVER) {
            return result(hold.finding().as(state, hold.finding().reason() + "; held, as " + found.reason()), true);
        }
        String wait = Words.duration(hold.betterSince() + clearAfter - now);
        if (state == State.UNKNOWN) {
            return result(found.as(state, found.reason() + "; to be confirmed for another " + wait), true);
        }
        return result(hold.finding().as(state, hold.finding().reason() + "; better now, and eases in " + wait), true);
    }

    private Finding trusted(@Nullable Finding reported, long now) {
        if (reported != null && (reported.state().worseThan(State.CAUTION) || check.fresh(now))) {
            return reported;
        }
        String problems = check.inputs().stream()
                .map(input -> input.health(now))
                .filter(health -> !health.fresh())
                .map(Health::reason)
                .collect(Collectors.joining("; "));
        return Finding.unknown(problems.isEmpty() ? check.id() + " was not assessed" : problems);
    }

    private CheckResult result(Finding finding, boolean held) {
        return new CheckResult(
                check.id(),
                finding.state(),
                finding.value(),
                finding.limit() != null ? finding.limit() : check.limit(),
                check.unit(),
                finding.utilisation(),
                finding.reason(),
                held,
                inputIds);
    }
}
