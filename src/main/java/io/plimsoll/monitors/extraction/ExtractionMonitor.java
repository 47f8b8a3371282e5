package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.jackup.Rig;
import java.util.ArrayList;
import java.util.List;

/** The model and the gauges, side by side. Each has its own checks, so neither can excuse the other. */
final class ExtractionMonitor implements Monitor {

    private final List<String> pinned;
    private final List<Monitor> parts = new ArrayList<>();

    ExtractionMonitor(Extraction extraction, Wiring wiring) {
        pinned = extraction.model().stage().pinned().stream().map(Rig.Leg::name).toList();
        InputSpec sea = extraction.sea();
        if (sea != null) {
            parts.add(new PredictedLoads(extraction, wiring.sea(sea), wiring));
        }
        Ceiling axial = wiring.ceiling(extraction.limits().axial(), Unit.MEGANEWTON);
        Ceiling moment = wiring.ceiling(extraction.limits().moment(), Unit.MEGANEWTON_METRE);
        long window = extraction.gaugeWindow();
        for (Extraction.LegGauges gauges : extraction.gauges()) {
            String leg = gauges.leg().name();
            InputSpec force = gauges.axial();
            if (force != null) {
                parts.add(new GaugeWatch(leg + "/axial", leg + " axial force", force, axial, window, wiring));
            }
            InputSpec bending = gauges.moment();
            if (bending != null) {
                parts.add(new GaugeWatch(leg + "/moment", leg + " bending moment", bending, moment, window, wiring));
            }
        }
    }

    @Override
    public void assess(long now, Assessment assessment) {
        assessment.value("pinned", pinned);
        parts.forEach(part -> part.assess(now, assessment));
    }
}
