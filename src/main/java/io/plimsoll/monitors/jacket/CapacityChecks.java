package io.plimsoll.monitors.jacket;

import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.morison.Load;
import java.util.List;

/** Base shear and overturning moment against capacity, for one input. Findings come in that order. */
final class CapacityChecks {

    private final Ceiling shear;
    private final Ceiling overturning;
    private final List<Check> checks;

    CapacityChecks(String prefix, Load capacity, Input input, Wiring wiring) {
        shear = wiring.ceiling(capacity.shear(), Unit.MEGANEWTON);
        overturning = wiring.ceiling(capacity.overturning(), Unit.MEGANEWTON_METRE);
        checks = List.of(
                wiring.check(prefix + "base_shear", shear.unit(), shear.limit(), List.of(input)),
                wiring.check(prefix + "overturning", overturning.unit(), overturning.limit(), List.of(input)));
    }

    List<Finding> judge(Loading loading, String when) {
        return List.of(
                loading.judge(shear, "the base shear" + when, loading.load().shear()),
                loading.judge(
                        overturning,
                        "the overturning moment" + when,
                        loading.load().overturning()));
    }

    void report(List<Finding> findings, Assessment assessment) {
        for (int i = 0; i < checks.size(); i++) {
            assessment.report(checks.get(i), findings.get(i));
        }
    }
}
