package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.flood.Condition.Basis;
import io.plimsoll.monitors.flood.Condition.Outlook;
import io.plimsoll.monitors.flood.Flow.Trend;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Drain;
import io.plimsoll.physics.flooding.Flooding.Bounds;
import io.plimsoll.physics.flooding.Leak;
import io.plimsoll.physics.flooding.WaterCurve;
import io.plimsoll.physics.flooding.WaterRange;
import org.jspecify.annotations.Nullable;

/** One look at the water in a compartment: is it leaking, and how long has it got? */
final class WaterWatch {

    /** The utilisation of a leak. It puts the leak after any countdown, and before water that is only lying there. */
    static final double LEAK_RANK = 0.01;

    private static final double SHORTEST_HORIZON = 900;
    private static final double HORIZON_GROWTH = 6;

    private final Flood flood;
    private final Space space;
    private final Ballast ballast;
    private final Reckoning reckoning;
    private final WaterEstimate estimate;
    private final Flow flow;
    private final WaterReading reading;
    private final boolean unordered;
    private final long now;

    /** With {@code unordered} if there is water that nobody ordered, so that the compartment must be holed. */
    WaterWatch(
            Flood flood,
            Space space,
            Ballast ballast,
            Reckoning reckoning,
            WaterEstimate estimate,
            boolean unordered,
            long now) {
        this.flood = flood;
        this.space = space;
        this.ballast = ballast;
        this.reckoning = reckoning;
        this.estimate = estimate;
        this.unordered = unordered;
        this.now = now;
        flow = estimate.flow();
        reading = estimate.reading();
    }

    /** Judges the readings, and brings the reckoning up to date. With {@code valveShut} if the valve itself says so. */
    Condition condition(boolean valveShut) {
        boolean planned = ballast.explainsInflow(estimate) && !(valveShut && ballast.open());
        boolean reachable = estimate.drivingHead() > 0;
        boolean leaking = !planned && flow.trend().leaking() && reachable && matters();
        follow(planned, leaking);
        if (estimate.filled() && !(ballast.emptied() && flow.trend() == Trend.REVERSED)) {
            return full();
        }
        String stopped = unexplainedStop();
        if (stopped != null) {
            return new ReckonedWater(flood, space, ballast, reckoning).condition(stopped, true, estimate, now);
        }
        if (leaking && (flow.trend() != Trend.STOPPING || !reckoning.ofLeak())) {
            return leaking();
        }
        if (reckoning.ofLeak()) {
            String why = "the readings do not show that the leak has stopped";
            return new ReckonedWater(flood, space, ballast, reckoning).condition(why, false, estimate, now);
        }
        if (flow.trend() == Trend.REVERSED) {
            return falling();
        }
        if (planned) {
            return ballasting();
        }
        if (flow.trend().leaking() && !reachable) {
            return unknown(space.id() + " is filling, though at a depth of "
                    + Unit.METRE.show(estimate.descent().depth()) + " the sea should not reach a hole in it");
        }
        return tight();
    }

    private void follow(boolean planned, boolean leaking) {
        boolean atRest = estimate.filled() || reading.measured().most() >= ballast.targetVolume() - ballast.tolerance();
        boolean entering = flow.trend().entering() && (leaking || (planned && ballast.filling()));
        boolean explained = ballast.filling()
                ? !entering && (atRest || estimate.drivingHead() < Sounding.HOLDING)
                : !reckoning.eased();
        if (reckoning.ofBallast() && explained) {
            reckoning.clear();
        }
        // While a closed valve settles, the estimate still holds the flow that it let in.
        if (!(planned && reckoning.ofLeak()) && !(reckoning.ofBallast() && !ballast.filling() && !leaking)) {
            reckoning.follow(estimate, entering, planned, now);
        }
    }

    private @Nullable String unexplainedStop() {
        String advice = "; " + estimate.sensor().id() + " may be blocked, so check it and then accept the sensor";
        if (reckoning.ofLeak() && reckoning.eased()) {
            boolean byAir = space.sealed() && estimate.sensor().gauge().readsPressure();
            return "the leak into " + space.id() + " seems to have eased or stopped with no command"
                    + (byAir ? ", or its air is escaping" : "") + advice;
        }
        return reckoning.ofBallast() && (ballast.filling() ? reckoning.easedLongAgo(now) : reckoning.eased())
                ? "the water in " + space.id() + " was not seen to rise while its valve was open" + advice
                : null;
    }

    private boolean matters() {
        double cushion = reckoning.cushion(estimate);
        Leak hole = flow.leak().likely();
        return flood.diameter(hole.opening() * reading.gainLosingAir(cushion)) >= flood.smallestHole()
                || estimate.losingAir(hole, cushion).timeTo(space.floodedVolume())
                        <= flood.countdown().cautionWithin();
    }

    /** The hole can no longer be seen, but it is there, and will let in more if the jacket goes deeper. */
    private Condition full() {
        if (ballast.covers(reading.barringSensorError()) && !reckoning.ofLeak()) {
            WaterRange possible = possible();
            return measured(
                    go(space.id() + " is full of ballast"),
                    remaining(),
                    Outlook.still(Basis.MEASURED, "ballasted", reading.seen(), possible, possible));
        }
        double lowered = space.capacity()
                .volume(reading.compartment().finalLevel(estimate.descent().deepest()));
        double kept = Math.max(reading.volume(), lowered);
        var water = new WaterRange(reading.volume(), Math.max(kept, reading.losingAir(reckoning.cushion(estimate))));
        String reason = water.most() > kept
                ? space.id() + " is open to the sea, and its pressure no longer shows its water"
                : space.id() + " has taken all the water that it can";
        return measured(
                new Finding(State.CAUTION, null, null, LEAK_RANK, reason),
                flooded(water.most()) ? lost(kept, water.most()) : notFilling(),
                Outlook.still(Basis.MEASURED, "filled", water, water, water));
    }

    private Condition falling() {
        double outflow = -flow.outflow();
        WaterRange possible = possible();
        double horizon = flood.countdown().noGoWithin();
        if (ballast.emptied()) {
            boolean ordered = (ballast.open() || estimate.settling())
                    && reading.volume() >= ballast.targetVolume() - ballast.tolerance();
            double last = ordered ? Math.min(ballast.targetVolume(), reading.volume()) : 0;
            var drain = new Drain(reading.volume(), flow.outflow(), last);
            return measured(
                    go("water is leaving " + space.id()),
                    flood.countdown().never(space.id() + " is being deballasted"),
                    new Outlook(
                            Basis.MEASURED,
                            "deballasting",
                            Leak.NONE,
                            outflow,
                            Band.exactly(Bounds.exactly(drain)),
                            possible,
                            possible.with(drain.volumeAfter(horizon))));
        }
        if (ballast.explainsFall(now)) {
            WaterRange atWorst = possible.with(Math.max(reading.volume() + outflow * Nanos.seconds(Ballast.GRACE), 0));
            return measured(
                    go("the air in " + space.id() + " is settling after ballasting"),
                    remaining(),
                    Outlook.still(Basis.MEASURED, "ballasted", reading.seen(), possible, atWorst));
        }
        boolean mayBeCooling = space.sealed()
                && space.thermometer() == null
                && estimate.sensor().gauge().readsPressure();
        return unknown(estimate.sensor().id() + " in " + space.id() + " is falling, which "
                + (mayBeCooling
                        ? "may be its air cooling, and could hide a leak"
                        : "a leak cannot explain, and no deballasting was ordered"));
    }

    private Condition ballasting() {
        var valve = Leak.steady(flow.leak().likely().opening());
        Course water = estimate.keepingAir(valve).stoppedAt(ballast.targetVolume());
        WaterRange possible = possible();
        double toCome = (ballast.open() ? Math.max(ballast.targetVolume(), reading.volume()) : water.finalVolume())
                - reading.volume();
        return measured(
                go("water entering " + space.id() + " is taken for ballast"),
                flood.countdown()
                        .never(space.id() + " is being ballasted to " + space.fillInWords(ballast.targetVolume())),
                new Outlook(
                        Basis.MEASURED,
                        "ballasting",
                        valve,
                        estimate.inflow(valve.opening()),
                        Band.exactly(new Bounds(orDry(water), water)),
                        possible,
                        plus(possible, toCome)));
    }

    private Condition tight() {
        if (!reckoning.ofBallast()) {
            ballast.settle(reading, now);
        }
        WaterRange possible = possible();
        double gain =
                reading.gainLosingAir(space.airEscapesAt(estimate.descent().depth()));
        WaterRange atWorst = plus(possible, gain * estimate.hidden(horizon()));
        Finding remaining = remaining();
        if (remaining.state() == State.GO && flow.trend() == Trend.UNSETTLED) {
            return unknown(tooNoisy(estimate.sensor()));
        }
        if (remaining.state() == State.GO
                && atWorst.most() >= space.floodedVolume()
                && !ballast.covers(space.floodedVolume())) {
            return unknown(
                    possible.most() < space.floodedVolume()
                            ? tooNoisy(estimate.sensor())
                            : estimate.sensor().id() + " cannot show that " + space.id() + " is less than "
                                    + space.fillInWords(space.floodedVolume()) + ", at which it counts as flooded");
        }
        boolean stopped = flow.trend() == Trend.STOPPED;
        return measured(
                go(stopped ? "the inflow into " + space.id() + " has stopped" : "no leak into " + space.id()),
                remaining,
                Outlook.still(
                        Basis.MEASURED,
                        (stopped ? Trend.STOPPED : Trend.TIGHT).label(),
                        seen(),
                        possible,
                        ballast.emptied() && ballast.open() ? atWorst.with(ballast.targetVolume()) : atWorst));
    }

    /**
     * The seconds ahead for which a leak must be ruled out. Just after a valve has closed there are too few readings to
     * vouch for the whole NO_GO time in heave, so it grows to that from a quarter of an hour.
     */
    private double horizon() {
        double whole = flood.countdown().noGoWithin();
        return ballast.watchedFrom() == Nanos.NEVER
                ? whole
                : Math.min(
                        whole, Math.max(SHORTEST_HORIZON, HORIZON_GROWTH * Nanos.seconds(now - ballast.watchedFrom())));
    }

    /** A sealed compartment is timed both as keeping its air and as losing it, and the worse decides. */
    private Condition leaking() {
        double cushion = reckoning.cushion(estimate);
        Band<Bounds> water = flow.leak().map(hole -> bounds(hole, cushion));
        Leak hole = flow.leak().likely().times(reading.gainLosingAir(cushion));
        double diameter = flood.diameter(hole.opening());
        double inflow = estimate.inflow(hole.opening());
        String rate =
                Words.number(inflow * 3600, 1) + " m3/h, as through a " + Unit.MILLIMETRE.show(diameter) + " hole";
        String reason = switch (flow.trend()) {
            case GROWING ->
                space.id() + " is leaking " + rate + " that will double its area in " + Words.span(hole.doublingTime());
            case RUPTURED -> space.id() + " has ruptured, and is leaking " + rate;
            case STOPPING -> "the leak into " + space.id() + " has eased or stopped: at most " + rate;
            default -> space.id() + " is leaking " + rate;
        };
        WaterCurve worst = water.likely().most();
        WaterRange possible = reading.measured().with(reading.atMostLosingAir(cushion));
        return measured(
                new Finding(State.CAUTION, diameter, null, LEAK_RANK, reason),
                flooded(reading.losingAir(cushion))
                        ? lost(reading.volume(), reading.losingAir(cushion))
                        : countdown(water),
                new Outlook(
                        Basis.MEASURED,
                        flow.trend().label(),
                        hole,
                        inflow,
                        water,
                        possible,
                        possible.with(worst.volumeAfter(flood.countdown().noGoWithin()))));
    }

    private Bounds bounds(Leak hole, double cushion) {
        Course kept = estimate.keepingAir(hole);
        return new Bounds(orDry(kept), space.sealed() ? estimate.losingAir(hole, cushion) : kept);
    }

    private Finding countdown(Band<Bounds> water) {
        double flooded = space.floodedVolume();
        Band<Double> seconds = water.map(bounds -> bounds.most().timeTo(flooded));
        Finding finding = flood.countdown()
                .until(
                        space.id() + " floods",
                        seconds,
                        space.id() + " will stop at "
                                + space.fillInWords(water.likely().most().finalVolume()));
        WaterCurve kept = water.likely().least();
        if (!space.sealed() || !(kept.timeTo(flooded) > 1.05 * seconds.likely())) {
            return finding;
        }
        String otherwise = Double.isFinite(kept.timeTo(flooded))
                ? "in " + Words.span(kept.timeTo(flooded))
                : "it stops at " + space.fillInWords(kept.finalVolume());
        return finding.as(finding.state(), finding.reason() + " if it is losing its air; if not, " + otherwise);
    }

    /** Under a dry sensor there may be no water at all. */
    private Course orDry(Course course) {
        return reading.seen().least() < reading.volume() ? Course.still(0) : course;
    }

    /** The water that the checks count. A sealed compartment with water that nobody ordered may have lost air. */
    private WaterRange seen() {
        return unordered ? reading.seen().with(reading.losingAir(reckoning.cushion(estimate))) : reading.seen();
    }

    /** A charge of air that reads as it should is taken to be there. Otherwise air may have gone unseen. */
    private WaterRange possible() {
        return space.pressurised() && !unordered
                ? reading.measured()
                : reading.measured()
                        .with(reading.atMostLosingAir(
                                space.airEscapesAt(estimate.descent().depth())));
    }

    private WaterRange plus(WaterRange water, double more) {
        return water.with(Math.min(water.most() + more, space.capacity().total()));
    }

    /** The time to flooding, for water that is not rising. */
    private Finding remaining() {
        return flooded(seen().most()) && (unordered || !ballast.covers(reading.barringSensorError()))
                ? lost(reading.volume(), seen().most())
                : notFilling();
    }

    private Finding notFilling() {
        return flood.countdown().never(space.id() + " is not filling");
    }

    private boolean flooded(double water) {
        return space.capacity().volume(space.capacity().level(water) + WaterEstimate.REACHED) >= space.floodedVolume();
    }

    private Finding lost(double keepingAir, double losingAir) {
        return flood.countdown()
                .passed(
                        flooded(keepingAir)
                                ? space.id() + " is flooded: " + space.fillInWords(keepingAir)
                                : space.id() + " may be flooded: " + space.fillInWords(losingAir)
                                        + " if it has lost air, and " + space.fillInWords(keepingAir) + " if not");
    }

    private Condition measured(Finding leak, Finding timeToFlood, Outlook outlook) {
        return new Condition(leak, timeToFlood, outlook, null, reading);
    }

    private Condition unknown(String why) {
        Condition unknown = Condition.unknown(why, seen());
        return new Condition(unknown.leak(), unknown.timeToFlood(), unknown.outlook(), why, reading);
    }

    static String tooNoisy(Space.Sensor sensor) {
        return sensor.id() + " is too noisy, so far, to rule out a serious leak";
    }

    private static Finding go(String reason) {
        return new Finding(State.GO, 0.0, null, 0, reason);
    }
}
