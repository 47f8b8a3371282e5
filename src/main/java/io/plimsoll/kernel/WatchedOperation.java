package io.plimsoll.kernel;

import io.plimsoll.kernel.Verdict.CheckResult;
import io.plimsoll.kernel.Verdict.InputStatus;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.OperatorCommand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one operation's monitor and publishes its verdicts. */
final class WatchedOperation {

    /** Among checks in one state, a present cause says more than one that is being waited out. */
    private static final Comparator<CheckResult> SEVERITY = Comparator.comparing(CheckResult::state)
            .thenComparing(check -> !check.held())
            .thenComparingDouble(CheckResult::utilisation);

    private final OperationSpec spec;
    private final Output output;
    private final Monitor monitor;
    private final List<Input> inputs;
    private final List<WatchedCheck> checks;
    private final List<OperatorCommand> commands;

    private List<CheckResult> published = List.of();
    private long seq;
    private boolean failing;

    WatchedOperation(OperationSpec spec, Map<String, Input> available, Output output) {
        this.spec = spec;
        this.output = output;
        var wiring = new OperationWiring(spec, available);
        monitor = spec.operation().monitor(wiring);
        inputs = wiring.inputs();
        checks = wiring.checks();
        commands = wiring.commands();
    }

    String id() {
        return spec.id();
    }

    List<OperatorCommand> commands() {
        return commands;
    }

    List<Input> inputs() {
        return inputs;
    }

    /** Publishes a verdict if one is due anyway, or if any check has changed state. */
    void assess(long now, boolean due) {
        Findings findings = consult(now);
        List<CheckResult> results = new ArrayList<>(checks.size());
        boolean changed = published.isEmpty();
        for (int i = 0; i < checks.size(); i++) {
            WatchedCheck check = checks.get(i);
            CheckResult result = check.update(findings.byCheck.get(check.id()), now);
            changed = changed || result.state() != published.get(i).state();
            results.add(result);
        }
        if (due || changed) {
            published = List.copyOf(results);
            CheckResult governing = Collections.max(results, SEVERITY);
            output.verdict(new Verdict(
                    spec.id(),
                    spec.type(),
                    now,
                    ++seq,
                    spec.operation().advice(governing.state()),
                    governing,
                    published,
                    Collections.unmodifiableMap(findings.values),
                    Collections.unmodifiableMap(findings.charts),
                    statuses(now),
                    changed));
        }
    }

    void interrupt() {
        checks.forEach(check -> check.latch().interrupt());
    }

    private Findings consult(long now) {
        var findings = new Findings();
        try {
            monitor.assess(now, findings);
            failing = false;
            return findings;
        } catch (RuntimeException failure) {
            if (!failing) {
                output.monitorFailed(spec.id(), failure);
            }
            failing = true;
            var none = new Findings();
            var unknown = Finding.unknown("the " + spec.type() + " monitor has failed; see the server's log");
            checks.forEach(check -> none.byCheck.put(check.id(), unknown));
            return none;
        }
    }

    private List<InputStatus> statuses(long now) {
        return inputs.stream()
                .map(input -> new InputStatus(input.id(), input.health(now).status(), input.latest()))
                .toList();
    }

    private static final class Findings implements Assessment {
        final Map<String, Finding> byCheck = new HashMap<>();
        final Map<String, Object> charts = new LinkedHashMap<>();
        final Map<String, @Nullable Object> values = new LinkedHashMap<>();

        @Override
        public void report(Check check, Finding finding) {
            byCheck.put(check.id(), finding);
        }

        @Override
        public void value(String name, @Nullable Object value) {
            values.put(name, value);
        }

        @Override
        public void chart(String name, Object value) {
            charts.put(name, value);
        }
    }
}
