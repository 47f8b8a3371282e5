package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.monitors.flood.CompartmentWatch.Estimate;
import io.plimsoll.physics.flooding.Flotation.Flooding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Watches each compartment, and the reserve buoyancy that all their leaks draw on together. */
final class FloodMonitor implements Monitor {

    private final Flood flood;
    private final double cautionAt;
    private final List<CompartmentWatch> watches;
    private final Check reserve;
    private final Check timeToReserve;

    FloodMonitor(Flood flood, Wiring wiring) {
        this.flood = flood;
        cautionAt = wiring.cautionAt();
        watches = flood.spaces().stream()
                .map(space -> new CompartmentWatch(flood, space, wiring))
                .toList();
        var sensors = watches.stream().map(CompartmentWatch::input).toList();
        reserve = wiring.check("reserve_buoyancy", Unit.FRACTION, flood.minReserve(), sensors);
        timeToReserve = wiring.check(
                "time_to_min_reserve", Unit.SECOND, flood.countdown().noGoWithin(), sensors);
    }

    @Override
    public void assess(long now, Assessment assessment) {
        List<Flooding> likely = new ArrayList<>();
        List<Flooding> atWorst = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        Map<String, @Nullable Object> compartments = new LinkedHashMap<>();
        for (CompartmentWatch watch : watches) {
            Estimate estimate = watch.assess(now, assessment);
            if (estimate == null) {
                doubts.add(watch.doubt());
            } else {
                likely.add(estimate.likely());
                atWorst.add(estimate.atWorst());
            }
            compartments.put(watch.id(), estimate == null ? null : describe(estimate.likely()));
        }
        assessment.value("compartments", Collections.unmodifiableMap(compartments));
        assessment.report(reserve, unless(doubts, reserveNow(likely)));
        assessment.report(timeToReserve, unless(doubts, reserveAhead(likely, atWorst)));
    }

    /** Water that we cannot see can only make things worse, so a NO_GO stands without it. */
    private static Finding unless(List<String> doubts, Finding finding) {
        return doubts.isEmpty() || finding.state() == State.NO_GO
                ? finding
                : Finding.unknown(String.join("; ", doubts));
    }

    private Finding reserveNow(List<Flooding> floodings) {
        double left = flood.flotation().reserveAfter(floodings, 0);
        double limit = flood.minReserve();
        State state = State.GO;
        if (left <= limit) {
            state = State.NO_GO;
        } else if (left * cautionAt <= limit) {
            state = State.CAUTION;
        }
        return new Finding(
                state,
                left,
                limit,
                left > 0 ? limit / left : Double.POSITIVE_INFINITY,
                "reserve buoyancy is " + Unit.FRACTION.show(left) + " (limit " + Unit.FRACTION.show(limit) + ")");
    }

    private Finding reserveAhead(List<Flooding> likely, List<Flooding> atWorst) {
        Countdown countdown = flood.countdown();
        String limit = Unit.FRACTION.show(flood.minReserve());
        double seconds = flood.flotation().timeToReserve(likely, flood.minReserve());
        if (seconds == 0) {
            return countdown.passed("reserve buoyancy has fallen to its limit of " + limit);
        }
        Finding finding = Double.isFinite(seconds)
                ? countdown.until("reserve buoyancy falls to " + limit, seconds)
                : countdown.never("reserve buoyancy will stay above " + limit);
        if (finding.state() == State.GO
                && flood.flotation().reserveAfter(atWorst, countdown.noGoWithin()) <= flood.minReserve()) {
            return Finding.unknown("the readings cannot yet rule out leaks that would use up the reserve buoyancy");
        }
        return finding;
    }

    private static Map<String, Double> describe(Flooding flooding) {
        var compartment = flooding.compartment();
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("level_m", flooding.level());
        values.put("fill", flooding.level() / compartment.height());
        values.put("water_m3", flooding.level() * compartment.section());
        values.put("inflow_m3s", flooding.hole().inflow(compartment.drivingHead(flooding.level())));
        values.put("hole_mm", Unit.MILLIMETRE.fromSi(flooding.hole().diameter()));
        return Collections.unmodifiableMap(values);
    }
}
