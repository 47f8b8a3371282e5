package io.plimsoll.monitors.jacket;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.morison.Structure;
import io.plimsoll.physics.waves.SeaState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Holds the present sea's largest wave against the jacket's capacity, and leaves the forecast to {@link LoadOutlook}. */
final class JacketMonitor implements Monitor {

    private final Jacket jacket;
    private final Map<String, Object> drawing;
    private final List<Monitor> parts = new ArrayList<>();

    JacketMonitor(Jacket jacket, Wiring wiring) {
        this.jacket = jacket;
        drawing = drawing(jacket.structure());
        InputSpec sea = jacket.sea();
        if (sea != null) {
            parts.add(new Present(wiring.sea(sea), wiring));
        }
        InputSpec forecast = jacket.forecast();
        if (forecast != null) {
            parts.add(new LoadOutlook(jacket, wiring.forecast(forecast), wiring));
        }
    }

    @Override
    public void assess(long now, Assessment assessment) {
        parts.forEach(part -> part.assess(now, assessment));
        assessment.value(
                "growth_mm", Unit.MILLIMETRE.fromSi(jacket.structure().growth().thickest()));
        assessment.chart("frame", drawing);
    }

    private static Map<String, Object> drawing(Structure structure) {
        Map<String, Object> drawing = new TreeMap<>();
        drawing.put("seabed_z_m", -structure.seabed());
        drawing.put("water_z_m", structure.level());
        drawing.put(
                "members",
                structure.members().stream()
                        .map(member -> List.of(
                                member.from().x(),
                                member.from().y(),
                                member.from().z(),
                                member.to().x(),
                                member.to().y(),
                                member.to().z(),
                                member.diameter()))
                        .toList());
        drawing.put(
                "growth",
                structure.growth().zones().stream()
                        .map(zone -> List.of(zone.top(), zone.bottom(), zone.thickness()))
                        .toList());
        Structure.Deck deck = structure.deck();
        if (deck != null) {
            drawing.put("deck", List.of(deck.underside(), deck.height(), deck.length(), deck.width()));
        }
        return Collections.unmodifiableMap(drawing);
    }

    private final class Present implements Monitor {

        private record Judged(SeaState sea, Loading loading, List<Finding> findings) {}

        private final SeaInput input;
        private final CapacityChecks checks;
        private @Nullable Judged last;

        Present(SeaInput input, Wiring wiring) {
            this.input = input;
            checks = new CapacityChecks("", jacket.capacity(), input, wiring);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the sea changes.
        public void assess(long now, Assessment assessment) {
            Loading loading = null;
            if (input.canShowDanger(now)) {
                if (last == null || last.sea() != input.sea()) {
                    Loading found = Loading.of(jacket, input.sea());
                    last = new Judged(input.sea(), found, checks.judge(found, ""));
                }
                checks.report(last.findings(), assessment);
                loading = last.loading();
            }
            assessment.value("hs_m", loading == null ? null : loading.hs());
            assessment.value(
                    "wave_height_m", loading == null ? null : loading.wave().height());
            assessment.value(
                    "wave_period_s", loading == null ? null : loading.wave().period());
            assessment.value(
                    "utilisation",
                    loading == null || loading.refusal() != null
                            ? null
                            : loading.load().shareOf(jacket.capacity()));
        }
    }
}
