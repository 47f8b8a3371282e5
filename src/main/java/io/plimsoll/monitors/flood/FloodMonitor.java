package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.monitors.flood.Condition.Outlook;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Flooding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Watches each compartment, and the margins that all their leaks draw on together. */
final class FloodMonitor implements Monitor {

    /** By the compartment's id. */
    record Memory(@Stored("compartments") Map<String, CompartmentWatch.Memory> compartments) {}

    private final List<CompartmentWatch> watches;
    private final List<MarginWatch> margins;
    private final FloodCharts charts;

    FloodMonitor(Flood flood, Wiring wiring) {
        watches = flood.spaces().stream()
                .map(space -> new CompartmentWatch(flood, space, wiring))
                .toList();
        var sensors = watches.stream()
                .flatMap(watch -> watch.inputs().stream())
                .distinct()
                .toList();
        margins = flood.margins().stream()
                .map(margin -> new MarginWatch(margin, flood.countdown(), sensors, wiring))
                .toList();
        charts = new FloodCharts(flood);
        FloodCommands.offer(watches, wiring);
        wiring.remember("compartments", Memory.class, this::save, this::restore);
    }

    @Override
    public void assess(long now, Assessment assessment) {
        List<Outlook> outlooks = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        Map<String, Finding> countdowns = new LinkedHashMap<>();
        var compartments = new Values();
        for (CompartmentWatch watch : watches) {
            Condition condition = watch.assess(now, assessment);
            Outlook outlook = condition.outlook();
            if (outlook == null && !doubts.contains(condition.leak().reason())) {
                doubts.add(condition.leak().reason());
            }
            outlooks.add(outlook == null ? Outlook.still("", 0, 0) : outlook);
            countdowns.put(watch.countdownId(), condition.timeToFlood());
            compartments.put(watch.space().id(), outlook == null ? null : watch.describe(condition, outlook));
        }
        assessment.value("compartments", compartments.map());
        var flooding = new Band<>(
                together(outlooks, Band::early), together(outlooks, Band::likely), together(outlooks, Band::late));
        double[] atWorst = outlooks.stream().mapToDouble(Outlook::atWorst).toArray();
        for (MarginWatch margin : margins) {
            countdowns.put(margin.countdownId(), margin.assess(flooding, atWorst, doubts, assessment));
        }
        assessment.value("first_limit", first(countdowns));
        assessment.value("band_confidence", Band.CLAIM);
        charts.draw(now, doubts.isEmpty() ? flooding : null, assessment);
    }

    private static Flooding together(List<Outlook> outlooks, Function<Band<Course>, Course> edge) {
        return new Flooding(outlooks.stream().map(Outlook::water).map(edge).toList());
    }

    private static @Nullable Map<String, @Nullable Object> first(Map<String, Finding> countdowns) {
        Values first = null;
        double soonest = Double.POSITIVE_INFINITY;
        for (var countdown : countdowns.entrySet()) {
            Double seconds = countdown.getValue().value();
            if (seconds != null && seconds < soonest) {
                soonest = seconds;
                first = new Values().put("check", countdown.getKey()).put("in_s", seconds);
            }
        }
        return first == null ? null : first.map();
    }

    private @Nullable Memory save() {
        Map<String, CompartmentWatch.Memory> kept = new LinkedHashMap<>();
        watches.forEach(watch -> kept.put(watch.space().id(), watch.save()));
        kept.values().removeIf(CompartmentWatch.Memory::empty);
        return kept.isEmpty() ? null : new Memory(kept);
    }

    private void restore(Memory memory) {
        for (CompartmentWatch watch : watches) {
            var kept = memory.compartments().get(watch.space().id());
            if (kept != null) {
                watch.restore(kept);
            }
        }
    }
}
