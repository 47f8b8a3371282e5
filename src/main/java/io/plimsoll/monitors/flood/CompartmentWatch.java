package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.input.SampleHistory;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.flood.LevelTrace.Point;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Flotation.Flooding;
import io.plimsoll.physics.flooding.Orifice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compartment's two checks: is it leaking, and how long has it got? */
final class CompartmentWatch {

    /**
     * What is happening in the compartment.
     *
     * @param atWorst with the largest hole that the noise could be hiding
     */
    record Estimate(Flooding likely, Flooding atWorst) {}

    /** Standard errors to the largest hole that cannot be ruled out. */
    private static final double UPPER_BOUND = 3;

    /** Closer than this to a level, in m, the water has reached it. */
    private static final double REACHED = 0.02;

    private final Flood flood;
    private final Flood.Space space;
    private final Compartment compartment;
    private final SampleInput input;
    private final LevelTrace trace;
    private final SampleHistory.Cursor cursor;
    private final Check leak;
    private final Check timeToFlood;
    private String doubt = "";

    CompartmentWatch(Flood flood, Flood.Space space, Wiring wiring) {
        this.flood = flood;
        this.space = space;
        compartment = space.compartment();
        input = wiring.samples(space.pressure());
        trace = new LevelTrace(space);
        cursor = input.follow(LevelTrace.SPAN + Nanos.MINUTE, trace);
        leak = wiring.check(space.id() + "/leak", Unit.MILLIMETRE, null, List.of(input));
        timeToFlood = wiring.check(
                space.id() + "/time_to_flood", Unit.SECOND, flood.countdown().noGoWithin(), List.of(input));
    }

    String id() {
        return space.id();
    }

    SampleInput input() {
        return input;
    }

    /** Why the last assessment gave no estimate. */
    String doubt() {
        return doubt;
    }

    /** Reports both checks, and returns the estimate behind them if there is one. */
    @Nullable
    Estimate assess(long now, Assessment assessment) {
        cursor.catchUp();
        if (!input.fresh(now)) {
            return cannotTell(input.health(now).reason(), assessment);
        }
        String fault = trace.fault();
        if (fault != null) {
            return cannotTell(fault, assessment);
        }
        List<Point> points = trace.points();
        if (points.size() < Rise.BLOCK || lagging(points, now)) {
            return cannotTell(input.id() + " has too few recent readings to show a trend", assessment);
        }
        Point newest = points.get(points.size() - 1);
        if (newest.level() >= compartment.finalLevel() - REACHED) {
            return filled(assessment);
        }
        Rise rise = Rise.of(points);
        boolean sure = Math.abs(rise.slope()) > Rise.SURE * rise.error();
        Orifice hole = hole(Math.abs(rise.slope()));
        double level = Math.min(Math.max(rise.level(), 0), compartment.finalLevel());
        if (sure && rise.slope() < 0 && hole.diameter() >= flood.smallestHole()) {
            return cannotTell("the pressure in " + id() + " is falling, which a leak cannot explain", assessment);
        }
        var largest = hole(Math.max(rise.slope(), 0) + UPPER_BOUND * rise.error());
        if (sure && rise.slope() > 0 && matters(hole, level)) {
            level = compartment.levelAfter(hole, level, Nanos.seconds(now - newest.time()));
            return leaking(new Estimate(flooding(level, hole), flooding(level, largest)), assessment);
        }
        return tight(new Estimate(flooding(level, hole(0)), flooding(level, largest)), assessment);
    }

    /** After a silence, a first reading makes the input fresh some time before it reaches the trace. */
    private boolean lagging(List<Point> points, long now) {
        long newest = points.get(points.size() - 1).time();
        return now - newest > 3 * input.spec().staleAfter() + 3 * Nanos.SECOND;
    }

    private boolean matters(Orifice hole, double level) {
        return hole.diameter() >= flood.smallestHole()
                || compartment.timeToRise(hole, level, space.floodedLevel())
                        <= flood.countdown().cautionWithin();
    }

    private Estimate leaking(Estimate estimate, Assessment assessment) {
        Flooding likely = estimate.likely();
        double diameter = likely.hole().diameter();
        double inflow = likely.hole().inflow(compartment.drivingHead(likely.level()));
        String reason = id() + " is leaking " + Words.number(inflow * 3600, 1) + " m3/h, as through a "
                + Unit.MILLIMETRE.show(diameter) + " hole";
        assessment.report(leak, new Finding(State.CAUTION, diameter, null, 0, reason));
        assessment.report(timeToFlood, remaining(likely));
        return estimate;
    }

    private @Nullable Estimate tight(Estimate estimate, Assessment assessment) {
        Finding remaining = remaining(estimate.likely());
        if (remaining.state() == State.GO
                && (Double.isInfinite(estimate.atWorst().hole().area())
                        || remaining(estimate.atWorst()).state() == State.NO_GO)) {
            return cannotTell(input.id() + " is too noisy, so far, to rule out a serious leak", assessment);
        }
        assessment.report(leak, new Finding(State.GO, 0.0, null, 0, "no leak into " + id()));
        assessment.report(timeToFlood, remaining);
        return estimate;
    }

    /** The hole can no longer be seen, but it is there. */
    private Estimate filled(Assessment assessment) {
        Flooding still = flooding(compartment.finalLevel(), hole(0));
        assessment.report(
                leak, new Finding(State.CAUTION, null, null, 0, id() + " has taken all the water that it can"));
        assessment.report(timeToFlood, remaining(still));
        return new Estimate(still, still);
    }

    private @Nullable Estimate cannotTell(String why, Assessment assessment) {
        doubt = why;
        assessment.report(leak, Finding.unknown(why));
        assessment.report(timeToFlood, Finding.unknown(why));
        return null;
    }

    private Finding remaining(Flooding flooding) {
        Countdown countdown = flood.countdown();
        if (flooding.level() >= space.floodedLevel() - REACHED) {
            return countdown.passed(id() + " is flooded: " + fill(flooding.level()));
        }
        if (flooding.hole().area() == 0) {
            return countdown.never(id() + " is not filling");
        }
        double seconds = compartment.timeToRise(flooding.hole(), flooding.level(), space.floodedLevel());
        return Double.isFinite(seconds)
                ? countdown.until(id() + " floods", seconds)
                : countdown.never(id() + " will stop at " + fill(compartment.finalLevel()));
    }

    private String fill(double level) {
        return Unit.FRACTION.show(level / compartment.height()) + " full";
    }

    private Orifice hole(double slope) {
        return new Orifice(slope * compartment.section() / flood.dischargeCoefficient(), flood.dischargeCoefficient());
    }

    private Flooding flooding(double level, Orifice hole) {
        return new Flooding(compartment, level, hole);
    }
}
