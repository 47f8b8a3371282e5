package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.flood.Condition.Outlook;
import io.plimsoll.monitors.flood.Flow.Trend;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Descent;
import io.plimsoll.physics.flooding.Leak;
import io.plimsoll.physics.flooding.Orifice;

/** One look at the water in a compartment: is it leaking, and how long has it got? */
final class WaterWatch {

    /** Closer than this to a level, in m, the water has reached it. */
    private static final double REACHED = 0.02;

    /** Water is this far over the sensor, in m, before it is surely water. */
    private static final double WET = 0.1;

    private final Flood flood;
    private final Space space;
    private final Ballast ballast;
    private final Compartment compartment;
    private final Descent descent;
    private final Flow flow;
    private final boolean planned;
    private final double age;
    private final double volume;
    private final double level;

    WaterWatch(Flood flood, Space space, Sounding sounding, Ballast ballast, long now) {
        this.flood = flood;
        this.space = space;
        this.ballast = ballast;
        compartment = sounding.compartment();
        descent = sounding.descent();
        Trace trace = sounding.water();
        int sinceShut = trace.countAfter(ballast.shutAt());
        boolean closing = sinceShut < Unrest.BLOCK;
        flow = Flow.of(trace, closing ? trace.size() : sinceShut, Unrest.of(trace, space.disturbance()));
        planned = ballast.explains(flow, closing || (sinceShut < trace.size() && flow.trend() == Trend.UNSETTLED));
        age = Nanos.seconds(now - flow.time());
        volume = Math.min(Math.max(flow.volume(), 0), space.capacity().total());
        level = space.capacity().level(volume);
    }

    /** When the present inflow began. */
    long since() {
        return flow.since();
    }

    /** With {@code wasLeaking} if, at the last look, water was coming in that no valve explained. */
    Condition condition(boolean wasLeaking) {
        if (filled()) {
            return full(wasLeaking);
        }
        if (flow.trend() == Trend.REVERSED) {
            boolean mayBeCooling = !compartment.vented() && space.thermometer() == null;
            return Condition.unknown("the pressure in " + space.id() + " is falling, which "
                    + (mayBeCooling ? "may be its air cooling, and could hide a leak" : "a leak cannot explain"));
        }
        if (planned) {
            return ballasting();
        }
        if (!flow.trend().leaking()) {
            return tight();
        }
        if (compartment.drivingHead(level, descent.depth()) <= 0) {
            return Condition.unknown(space.id() + " is filling, though at a depth of "
                    + Unit.METRE.show(descent.depth()) + " the sea should not reach a hole in it");
        }
        Band<Course> water = flow.leak().map(this::course);
        boolean matters = flood.diameter(flow.leak().likely().opening()) >= flood.smallestHole()
                || water.likely().timeTo(space.floodedVolume())
                        <= flood.countdown().cautionWithin();
        return matters ? leaking(water) : tight();
    }

    private boolean filled() {
        // Most of the time it is plain without solving for the final level.
        double head = compartment.drivingHead(Math.min(level + REACHED, compartment.height()), descent.depth());
        if (head > 0) {
            return level + REACHED >= compartment.height();
        }
        return compartment.finalLevel(descent.depth()) > space.inside().height() + WET
                && compartment.drivingHead(level, descent.depth()) > -SensorCheck.HEAD_ABOVE_SEA;
    }

    /** The hole can no longer be seen, but it is there, and will let in more if the jacket goes deeper. */
    private Condition full(boolean wasLeaking) {
        if (ballast.covers(volume) && !wasLeaking) {
            return new Condition(
                    go(space.id() + " is full of ballast"), remaining(), Outlook.still("ballasted", volume, volume));
        }
        double last = Math.max(volume, space.capacity().volume(compartment.finalLevel(descent.deepest())));
        return new Condition(
                new Finding(State.CAUTION, null, null, 0, space.id() + " has taken all the water that it can"),
                flooded(last) ? lost(last) : remaining(),
                Outlook.still("filled", last, last));
    }

    private Condition ballasting() {
        var valve = Leak.steady(flow.leak().likely().opening());
        Course water = course(valve).stoppedAt(ballast.targetVolume());
        return new Condition(
                go("water entering " + space.id() + " is taken for ballast"),
                flood.countdown().never(space.id() + " is being ballasted to " + fill(ballast.targetVolume())),
                new Outlook("ballasting", valve, inflow(valve), Band.exactly(water), water.finalVolume()));
    }

    private Condition tight() {
        Finding remaining = remaining();
        double atWorst = atWorst();
        boolean couldFlood = atWorst >= space.floodedVolume() && !flooded(volume);
        if (remaining.state() == State.GO && (couldFlood || flow.trend() == Trend.UNSETTLED)) {
            return Condition.unknown(space.inside().input().id() + " is too noisy, so far, to rule out a serious leak");
        }
        boolean stopped = flow.trend() == Trend.STOPPED;
        return new Condition(
                go(stopped ? "the leak into " + space.id() + " has stopped" : "no leak into " + space.id()),
                remaining,
                Outlook.still((stopped ? Trend.STOPPED : Trend.TIGHT).label(), volume, atWorst));
    }

    private Condition leaking(Band<Course> water) {
        Leak hole = flow.leak().likely();
        double diameter = flood.diameter(hole.opening());
        String rate = Words.number(inflow(hole) * 3600, 1) + " m3/h, as through a " + Unit.MILLIMETRE.show(diameter)
                + " hole";
        String reason = switch (flow.trend()) {
            case GROWING ->
                space.id() + " is leaking " + rate + " that will double its area in " + Words.span(hole.doublingTime());
            case RUPTURED -> space.id() + " has ruptured, and is leaking " + rate;
            case STOPPING -> "the leak into " + space.id() + " has eased or stopped: at most " + rate;
            default -> space.id() + " is leaking " + rate;
        };
        Finding remaining = flooded(volume)
                ? lost(volume)
                : flood.countdown()
                        .until(
                                space.id() + " floods",
                                water.map(course -> course.timeTo(space.floodedVolume())),
                                space.id() + " will stop at "
                                        + fill(water.likely().finalVolume()));
        double atWorst =
                Math.max(volume, water.likely().volumeAfter(flood.countdown().noGoWithin()));
        return new Condition(
                new Finding(State.CAUTION, diameter, null, 0, reason),
                remaining,
                new Outlook(flow.trend().label(), hole, inflow(hole), water, atWorst));
    }

    /** For water that is not rising. */
    private Finding remaining() {
        return flooded(volume) && !ballast.covers(volume)
                ? lost(volume)
                : flood.countdown().never(space.id() + " is not filling");
    }

    private boolean flooded(double water) {
        return space.capacity().volume(space.capacity().level(water) + REACHED) >= space.floodedVolume();
    }

    private Finding lost(double water) {
        return flood.countdown().passed(space.id() + " is flooded: " + fill(water));
    }

    /** As if the greatest inflow that could be hidden went on as it is. */
    private double atWorst() {
        double speed = Orifice.jetSpeed(compartment.drivingHead(level, descent.depth()));
        double hidden =
                speed == 0 ? 0 : flow.largest() * speed * flood.countdown().noGoWithin();
        return Math.min(volume + hidden, space.capacity().total());
    }

    private Course course(Leak hole) {
        return Course.of(compartment, volume, hole, descent).later(age);
    }

    private double inflow(Leak hole) {
        return hole.opening() * Orifice.jetSpeed(compartment.drivingHead(level, descent.depth()));
    }

    private String fill(double water) {
        return Unit.FRACTION.show(water / space.capacity().total()) + " full";
    }

    private static Finding go(String reason) {
        return new Finding(State.GO, 0.0, null, 0, reason);
    }
}
