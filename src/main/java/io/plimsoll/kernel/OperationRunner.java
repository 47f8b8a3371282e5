package io.plimsoll.kernel;

import io.plimsoll.kernel.Verdict.CheckResult;
import io.plimsoll.kernel.Verdict.InputStatus;
import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.QualityHold;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.LastResultCache;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.kernel.monitor.StandingOrder;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.VerdictCharts;
import io.plimsoll.kernel.monitor.VerdictValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs one operation's monitor and publishes its verdicts. */
final class OperationRunner {

    /**
     * Orders checks so that the greatest governs. Among checks in the same state, a present cause outranks a latched
     * one.
     */
    private static final Comparator<CheckResult> SEVERITY = Comparator.comparing(CheckResult::state)
            .thenComparing(check -> !check.held())
            .thenComparingDouble(CheckResult::utilisation);

    private final OperationSpec spec;
    private final KernelListener output;
    private final Monitor monitor;
    private final List<Input> inputs;
    private final List<CheckEvaluator> checks;
    private final List<OperatorCommand> commands;
    private final OperationStateStore stateStore;
    private final List<LastResultCache<?, ?>> caches;
    private final List<LongConsumer> clockListeners;
    private final DangerEvidence evidence;

    private final List<Supplier<Stream<StandingOrder>>> orderSources;
    private List<CheckResult> published = List.of();
    /** The states in the last verdict before a restore. With them, a restored kernel numbers its verdicts as the old one would. */
    private List<State> shownBefore = List.of();

    private long seq;
    private @Nullable String withheld;
    private boolean failing;
    private boolean finished;
    private boolean finishedInRound;

    OperationRunner(OperationSpec spec, OperationContext context, KernelListener output) {
        this.spec = spec;
        this.output = output;

        monitor = spec.operation().monitor(context);
        inputs = context.inputs();
        checks = context.checks();
        commands = context.commands();
        stateStore = new OperationStateStore(context.stateSlots(), this::reportBug);
        caches = context.caches();
        evidence = context.evidence();
        checks.forEach(check -> evidence.follow(check::inputsShowingDanger));
        clockListeners = context.clockListeners();
        orderSources = context.orderSources();
    }

    String id() {
        return spec.id();
    }

    String type() {
        return spec.type();
    }

    List<OperatorCommand> commands() {
        if (!stateStore.stateLost()) {
            return commands;
        }
        List<OperatorCommand> offered = new ArrayList<>(commands);
        offered.add(stateStore.confirmation());
        return offered;
    }

    List<StandingOrder> standingOrders() {
        return orderSources.stream().flatMap(Supplier::get).toList();
    }

    /** The checks that hold a NO_GO or a CAUTION. */
    Map<String, State> warnings() {
        return checks.stream()
                .filter(CheckEvaluator::holdsDanger)
                .collect(
                        Collectors.toMap(CheckEvaluator::id, check -> check.holdsNoGo() ? State.NO_GO : State.CAUTION));
    }

    /** Publishes the verdict that the present findings give once no earlier state is held. */
    void assessWithoutHolds(long now) {
        checks.forEach(CheckEvaluator::release);
        assess(now, true);
    }

    List<Input> inputs() {
        return inputs;
    }

    OperationSpec spec() {
        return spec;
    }

    List<LastResultCache<?, ?>> caches() {
        return caches;
    }

    /** The process alarms of its checks. */
    List<Alarm> alarms() {
        return checks.stream().map(CheckEvaluator::alarm).toList();
    }

    /** Whether the operation's work was over at the last whole second, so that it needs no inputs. */
    boolean finishedInRound() {
        return finishedInRound;
    }

    /** Whether the operation's work is over now. */
    boolean finished() {
        return finished;
    }

    /** Publishes the verdict of a whole second. */
    void assessInRound(long second) {
        assess(second, true);
        finishedInRound = finished;
    }

    /** Publishes a verdict if one is due anyway, or if any check has changed state. */
    void assess(long now, boolean due) {
        Findings findings = runMonitor(now);
        finished = findings.finished != null;
        List<CheckResult> results = new ArrayList<>(checks.size());
        boolean changed = published.isEmpty() && (due || shownBefore.isEmpty());
        boolean briefLoss = !failing && hasBriefLoss(now);
        for (int i = 0; i < checks.size(); i++) {
            CheckEvaluator check = checks.get(i);
            CheckResult result = check.update(findings.byCheck.get(check.id()), findings.finished, briefLoss, now);
            if (withheld != null && result.state() == State.GO) {
                result = new CheckResult(
                        result.id(),
                        State.UNKNOWN,
                        result.value(),
                        result.limit(),
                        result.unit(),
                        result.utilisation(),
                        withheld,
                        true,
                        result.inputs());
            }
            changed = changed
                    || result.state()
                            != (published.isEmpty()
                                    ? shownBefore.get(i)
                                    : published.get(i).state());
            results.add(withLosses(result));
        }
        if (due || changed) {
            published = List.copyOf(results);
            CheckResult governing = Collections.max(results, SEVERITY);
            output.verdict(new Verdict(
                    spec.id(),
                    spec.type(),
                    now,
                    ++seq,
                    finished && governing.state() == State.GO
                            ? "finished"
                            : spec.operation().advice(governing.state()),
                    governing,
                    published,
                    findings.values,
                    findings.charts,
                    statuses(now),
                    changed));
        }
        for (int i = 0; i < checks.size(); i++) {
            checks.get(i).updateAlarm(results.get(i), now);
        }
    }

    /** Why the operation is UNKNOWN, or null if it is not or if its inputs explain that. */
    @Nullable
    String unexplainedDoubt(long now) {
        if (failing) {
            return id() + " cannot be judged: " + failed().reason();
        }
        for (CheckEvaluator check : checks) {
            String doubt = check.unexplainedUnknownReason(now);
            if (doubt != null) {
                return id() + " cannot be judged: " + doubt;
            }
        }
        return null;
    }

    void clockSetBack(long step) {
        clockListeners.forEach(listener -> listener.accept(step));
    }

    void interrupt(long now) {
        checks.forEach(check -> check.interrupt(now));
    }

    void markStateLost(String cause) {
        stateStore.markLost(cause);
    }

    /**
     * Holds the worse states that another server has published. A NO_GO that is news rests on data that are lost, and may have
     * been an order, so an operator must then confirm the state. So it is for an isolated server's CAUTION, whose data no broker will send again.
     */
    void hear(HeardVerdict heard) {
        if (heard.seq() > 0 && heard.seq() <= seq) {
            return;
        }
        seq = Math.max(seq, heard.seq());
        for (CheckEvaluator check : checks) {
            Finding finding = heard.checks().get(check.id());
            if (finding != null && check.hold(finding) && (finding.state() == State.NO_GO || heard.seq() == 0)) {
                markStateLost((heard.seq() == 0 ? "an isolated server" : "the last speaker") + " found " + check.id()
                        + " to be " + finding.state() + ", from data that were not in the cluster's log");
            }
        }
    }

    void doubtAfterTakeover() {
        checks.forEach(check -> check.hold(Takeover.DOUBT));
    }

    /** From now on, shows every check that would be GO as UNKNOWN, for a reason. */
    void withholdGo(String reason) {
        withheld = reason;
    }

    void skipSequenceNumbers(long count) {
        seq += seq > 0 ? count : 0;
    }

    Checkpoint.OperationState save() {
        Map<String, Checkpoint.CheckState> savedChecks = new LinkedHashMap<>();
        checks.forEach(check -> savedChecks.put(check.id(), check.save()));
        return stateStore.save(
                spec.type(),
                seq,
                savedChecks,
                inputs.stream().map(Input::id).toList(),
                evidence.save(),
                finished,
                published.isEmpty()
                        ? shownBefore
                        : published.stream().map(CheckResult::state).toList());
    }

    /** Makes the operation wait if a record that showed a danger has been lost, or is now read in another way. */
    void checkEvidence(Checkpoint.OperationState saved, Set<String> damagedInputs) {
        String loss = saved.evidence() == null ? null : evidence.loss(saved.evidence(), damagedInputs);
        if (loss != null) {
            markStateLost(loss);
        }
    }

    /** Whether this operation holds every NO_GO and every memory that another one had. */
    boolean hasStateOf(Checkpoint.OperationState other, Checkpoint.StateDecoder recall) {
        List<String> noGo = checks.stream()
                .filter(CheckEvaluator::holdsNoGo)
                .map(CheckEvaluator::id)
                .toList();
        return !other.stateLost()
                && stateStore.hasMemoriesOf(other, recall)
                && other.checks().entrySet().stream()
                        .allMatch(check -> !check.getValue().holdsNoGo() || noGo.contains(check.getKey()));
    }

    void restore(Checkpoint.OperationState saved, Checkpoint.StateDecoder recall) {
        seq = saved.seq();
        if (!saved.type().equals(spec.type())) {
            return;
        }
        finished = saved.finished() != null;
        finishedInRound = finished;
        shownBefore = saved.shown() != null && saved.shown().size() == checks.size() ? saved.shown() : List.of();
        stateStore.restore(saved, recall);
        Map<String, Checkpoint.CheckState> unclaimed = new LinkedHashMap<>(saved.checks());
        for (CheckEvaluator check : checks) {
            Checkpoint.CheckState ofCheck = unclaimed.remove(check.id());
            if (ofCheck != null) {
                check.restore(ofCheck);
            }
        }
        unclaimed.forEach((id, gone) -> {
            if (gone.holdsNoGo()) {
                markStateLost("the check " + id + " was NO_GO, and is no longer in the site file");
            }
        });
    }

    void carryOut(OperatorCommand.PreparedAction order, long now) {
        if (!runGuarded(() -> order.carryOut(now))) {
            markStateLost("a command failed");
        }
        assess(now, true);
    }

    /** Runs a monitor's code, and returns false if it threw. One monitor's bug must not stop the others. */
    private boolean runGuarded(Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException failure) {
            reportBug(failure);
            return false;
        }
    }

    private void reportBug(RuntimeException failure) {
        if (!failing) {
            output.monitorFailed(spec.id(), failure);
        }
    }

    /** Adds what has been lost to a present NO_GO, which the loss may have caused. A held NO_GO already says it. */
    private CheckResult withLosses(CheckResult result) {
        if (!stateStore.stateLost() || result.state() != State.NO_GO || result.held()) {
            return result;
        }
        return new CheckResult(
                result.id(),
                result.state(),
                result.value(),
                result.limit(),
                result.unit(),
                result.utilisation(),
                result.reason() + "; " + failed().reason(),
                false,
                result.inputs());
    }

    private Finding failed() {
        if (stateStore.stateLost()) {
            return Finding.unknown("the " + spec.type() + " monitor has lost what it was told: " + stateStore.advice());
        }
        return Finding.unknown("the " + spec.type() + " monitor has failed; see the server's log");
    }

    private Findings runMonitor(long now) {
        var findings = new Findings();
        boolean assessed = runGuarded(() -> monitor.assess(now, findings));
        failing = !assessed || stateStore.stateLost();
        if (!failing) {
            return findings;
        }
        // A NO_GO is still shown, whatever state the monitor has lost.
        var unknown = new Findings();
        for (CheckEvaluator check : checks) {
            CheckEvaluator.Report found = findings.byCheck.get(check.id());
            boolean noGo = assessed && found != null && found.finding().state() == State.NO_GO;
            unknown.byCheck.put(check.id(), noGo ? found : new CheckEvaluator.Report(failed(), 0));
        }
        return unknown;
    }

    // An alarm waits for these two, and a stream takes several times as long when the processor's caches are cold.
    private boolean hasBriefLoss(long now) {
        for (Input input : inputs) {
            if (input.freshExceptFor(QualityHold.Extent.BRIEF, now)) {
                return true;
            }
        }
        return false;
    }

    private List<InputStatus> statuses(long now) {
        var statuses = new InputStatus[inputs.size()];
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] = InputStatus.of(inputs.get(i), now);
        }
        return List.of(statuses);
    }

    private static final class Findings implements Assessment {
        @Nullable
        String finished;

        final Map<String, CheckEvaluator.Report> byCheck = new HashMap<>();
        VerdictValues values = new VerdictValues.None();
        Supplier<VerdictCharts> charts = VerdictCharts.None::new;

        @Override
        public void values(VerdictValues figures) {
            values = figures;
        }

        @Override
        public void chartsOnRequest(Supplier<VerdictCharts> builder) {
            charts = builder;
        }

        @Override
        public void report(Check check, Finding finding, long settle) {
            byCheck.put(check.id(), new CheckEvaluator.Report(finding, settle));
        }

        @Override
        public void finished(String reason) {
            finished = reason;
        }
    }
}
