package io.plimsoll.kernel;

import io.plimsoll.kernel.Verdict.CheckResult;
import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.alarm.AlarmCause;
import io.plimsoll.kernel.alarm.AlarmLevel;
import io.plimsoll.kernel.alarm.Deadband;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputHealth;
import io.plimsoll.kernel.input.QualityHold;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a monitor's findings on one check into the result that is shown. This class keeps the promise that inputs which
 * are not fresh never give a GO.
 */
final class CheckEvaluator {

    /**
     * How long a monitor may say UNKNOWN after its inputs become fresh, before a system alarm is raised. Ours: it
     * allows for the first fit of a trend.
     */
    private static final long WARM_UP = 2 * Nanos.MINUTE;

    /**
     * A monitor's finding on a check.
     *
     * @param settle see {@link Assessment#report(Check, Finding, long)}
     */
    record Report(Finding finding, long settle) {}

    private final Check check;
    private final List<String> inputIds;

    private final Latch latch;
    private final Alarm alarm;
    private final Deadband deadband;
    private Finding lastFinding = Finding.unknown("");

    /** When the check's inputs were last not fresh, or {@code Nanos.NEVER} if the check has had an answer since. */
    private long warmingSince = Nanos.NEVER;

    CheckEvaluator(Check check, OperationSpec operation, Alarm alarm) {
        this.check = check;
        this.alarm = alarm;

        inputIds = check.inputs().stream().map(Input::id).toList();
        latch = new Latch(operation.clearAfter());
        deadband = new Deadband(alarm.settings().deadband(), operation.cautionAt());
    }

    Alarm alarm() {
        return alarm;
    }

    Check check() {
        return check;
    }

    String id() {
        return check.id();
    }

    /**
     * Updates the check's process alarm. An UNKNOWN neither raises nor clears it, because system alarms report missing
     * data.
     */
    void updateAlarm(CheckResult shown, long now) {
        AlarmLevel level = switch (shown.state()) {
            case GO -> AlarmLevel.NONE;
            case CAUTION -> AlarmLevel.CAUTION;
            case NO_GO -> AlarmLevel.NO_GO;
            case UNKNOWN ->
                lastFinding.state() == State.CAUTION && alarm.level() == AlarmLevel.NONE ? AlarmLevel.CAUTION : null;
        };
        String reason = shown.state() == State.UNKNOWN ? lastFinding.reason() : shown.reason();
        alarm.update(
                level == null ? null : deadband.demand(level, shown.utilisation(), alarm.level()),
                new AlarmCause(reason, shown.value(), shown.limit(), shown.unit()),
                now);
    }

    /** Why the check is UNKNOWN, or null if it is not or if its inputs or a recent start explain that. */
    @Nullable
    String unexplainedUnknownReason(long now) {
        boolean warming = warmingSince != Nanos.NEVER && now - warmingSince < WARM_UP;
        return lastFinding.state() == State.UNKNOWN && !warming ? lastFinding.reason() : null;
    }

    /** Holds a state that this kernel has not found itself, and returns whether that is a danger which it did not know of. */
    boolean hold(Finding finding) {
        boolean news = finding.state() == State.NO_GO
                ? !latch.holdsNoGo()
                : finding.state() == State.CAUTION && !latch.holdsDanger();
        latch.hold(finding);
        return news;
    }

    /** The check's inputs if it last showed a danger, or else none. The alarm remembers a CAUTION through an UNKNOWN. */
    List<? extends Input> inputsShowingDanger() {
        return latch.holdsDanger() || alarm.level() != AlarmLevel.NONE ? check.inputs() : List.of();
    }

    boolean holdsNoGo() {
        return latch.holdsNoGo();
    }

    boolean holdsDanger() {
        return latch.holdsDanger();
    }

    void release() {
        latch.release();
    }

    void interrupt(long now) {
        latch.interrupt();
        warmingSince = now;
    }

    Checkpoint.CheckState save() {
        return new Checkpoint.CheckState(latch.everKnown(), latch.holds(), deadband.save(), warmingSince);
    }

    void restore(Checkpoint.CheckState saved) {
        latch.restore(saved.everKnown(), saved.holds());
        deadband.restore(saved.thresholds());
        warmingSince = saved.warmingSince();
    }

    /**
     * Takes the monitor's finding, and returns the result to show.
     *
     * @param reported null if the monitor gave no finding
     * @param finished why the operation needs no judging, or null if its work goes on
     * @param briefLoss whether an input of the operation has lost one message from a healthy stream
     */
    CheckResult update(@Nullable Report reported, @Nullable String finished, boolean briefLoss, long now) {
        lastFinding = unknownUnlessFresh(reported == null ? null : reported.finding(), now);
        if (finished != null && (lastFinding.state() == State.GO || lastFinding.state() == State.UNKNOWN)) {
            lastFinding = new Finding(State.GO, null, null, 0, finished);
        }
        long settle = reported == null ? 0 : reported.settle();
        if (lastFinding.state() != State.UNKNOWN) {
            warmingSince = Nanos.NEVER;
        } else if (!check.fresh(now)) {
            warmingSince = now;
        }
        if (briefLoss && lastFinding.state() == State.UNKNOWN && !latch.holdsNoGo() && freshExceptForHolds(now)) {
            // This UNKNOWN is shown but not latched, or each garbled message would cost the whole of clear_after.
            return result(lastFinding, false);
        }
        Checkpoint.LatchedFinding hold = latch.update(lastFinding, settle, now);
        State state = hold.finding().state();
        boolean afterTakeover = hold.finding().equals(Takeover.DOUBT);
        if (state == lastFinding.state() || (afterTakeover && lastFinding.state() == State.CAUTION)) {
            return result(lastFinding, false);
        }
        if (hold.betterSince() == Nanos.NEVER) {
            return result(
                    hold.finding().as(state, hold.finding().reason() + "; held, as " + lastFinding.reason()), true);
        }
        String wait = TextFormat.duration(hold.betterSince() + latch.waitFor(state, settle) - now);
        if (state == State.UNKNOWN) {
            return result(
                    lastFinding.as(
                            state,
                            lastFinding.reason() + "; to be confirmed for another " + wait
                                    + (afterTakeover ? ", as " + Takeover.DOUBT.reason() : "")),
                    true);
        }
        return result(hold.finding().as(state, hold.finding().reason() + "; better now, and eases in " + wait), true);
    }

    private boolean freshExceptForHolds(long now) {
        return check.inputs().stream()
                .allMatch(input -> input.fresh(now) || input.freshExceptFor(QualityHold.Extent.BRIEF, now));
    }

    private Finding unknownUnlessFresh(@Nullable Finding reported, long now) {
        if (reported != null && (reported.state().worseThan(State.CAUTION) || check.fresh(now))) {
            return reported;
        }
        String problems = check.inputs().stream()
                .map(input -> input.health(now))
                .filter(health -> !health.fresh())
                .map(InputHealth::reason)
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
