package io.plimsoll.monitors.flood;

import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;
import static io.plimsoll.physics.flooding.Compartment.ATMOSPHERIC_HEAD;

import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.flood.Condition.Outlook;
import io.plimsoll.monitors.flood.Flow.Trend;
import io.plimsoll.physics.flooding.AirEscape;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Descent;
import io.plimsoll.physics.flooding.Leak;
import io.plimsoll.physics.flooding.Orifice;
import org.jspecify.annotations.Nullable;

/**
 * The air of a pressurised compartment.
 *
 * <p>Once the air has bled down to the sea's pressure, water can take its place without moving the sensor. So the hole is
 * sized while air escapes, and from then on the water is reckoned at its worst: entering at the floor while the air
 * leaves freely at the roof.
 */
final class AirWatch {

    /**
     * A hole that has let air out, as it was last seen. In SI.
     *
     * @param airStage the exposure that was still needed to bring the air down to the sea's pressure
     * @param depth the deepest that the floor was going
     * @param cushion the least head to which the air could fall
     */
    record Breach(
            @Stored("time") long time,
            @Stored("opening") double opening,
            @Stored("airStage") double airStage,
            @Stored("depth") double depth,
            @Stored("cushion") double cushion,
            @Stored("water") double water) {}

    /** The part of a charge that may be missing, by error of a thermometer or by cooling without one. */
    private static final double MEASURED_SHORTFALL = 0.03;

    private static final double UNMEASURED_SHORTFALL = 0.12;

    private final Flood flood;
    private final Space space;
    private final Sounding sounding;
    private @Nullable Breach breach;

    AirWatch(Flood flood, Space space, Sounding sounding) {
        this.flood = flood;
        this.space = space;
        this.sounding = sounding;
    }

    @Nullable
    Breach breach() {
        return breach;
    }

    void breach(@Nullable Breach known) {
        breach = known;
    }

    void clockSetBack(long step) {
        if (breach != null) {
            breach = new Breach(
                    breach.time() - step,
                    breach.opening(),
                    breach.airStage(),
                    breach.depth(),
                    breach.cushion(),
                    breach.water());
        }
    }

    /** Null if the air is all there but cannot hold the sea out, so that it is for the water to tell. */
    @Nullable
    Condition assess(long now, Descent descent) {
        Trace trace = sounding.air();
        Flow flow = Flow.of(trace, trace.size(), Unrest.of(trace, space.disturbance()));
        boolean holding = sounding.head() > atLeak(descent.depth()) + Sounding.HOLDING;
        if (escaping(flow, descent)) {
            size(flow, descent, holding);
        } else if (holding && (flow.trend() == Trend.TIGHT || flow.trend() == Trend.STOPPED)) {
            breach = null;
        }
        if (breach != null) {
            return breached(breach, now, descent, holding);
        }
        if (holding) {
            return holdingOut(flow, descent);
        }
        return depleted() ? Condition.unknown(shortfall() + ", so its pressure no longer shows its water") : null;
    }

    private boolean escaping(Flow flow, Descent descent) {
        return flow.trend().leaking()
                && flood.diameter(flow.leak().likely().opening()) >= flood.smallestHole()
                && sounding.head() > atRoof(descent);
    }

    private void size(Flow flow, Descent descent, boolean holding) {
        double opening = flow.leak().likely().opening();
        if (breach == null || holding) {
            double airStage = AirEscape.exposureToBalance(
                    space.capacity().total(), sounding.head(), atLeak(descent.deepest()), sounding.temperature());
            double water = Math.max(water(), breach == null ? waterAt(flow.since()) : 0);
            breach = new Breach(flow.time(), opening, airStage, descent.deepest(), atRoof(descent), water);
        } else if (breach.airStage() == 0
                && opening > breach.opening()
                && sounding.head() > atRoof(descent) + Sounding.HOLDING) {
            breach = new Breach(breach.time(), opening, 0, breach.depth(), breach.cushion(), breach.water());
        }
    }

    private Condition breached(Breach known, long now, Descent descent, boolean holding) {
        double head = Math.max(known.depth(), descent.deepest()) - known.cushion();
        var hole = Leak.steady(known.opening());
        var opened = space.compartment().opened();
        Course soonest = Course.afterAir(known.airStage(), opened, known.water(), hole, Descent.restingAt(head))
                .later(Nanos.seconds(now - known.time()));
        double diameter = flood.diameter(known.opening());
        String through = ", as through a " + Unit.MILLIMETRE.show(diameter) + " hole";
        double dry = soonest.timeToWater();
        String reason = holding
                ? space.id() + " is losing air" + through + "; water can enter in " + Words.span(dry)
                : space.id() + " has lost air" + through + "; its sensor cannot show the water that follows";
        double seconds = soonest.timeTo(space.floodedVolume());
        Finding time = seconds == 0
                ? flood.countdown().passed(space.id() + " may have flooded since it lost its air")
                : flood.countdown()
                        .until(space.id() + " can flood", Band.exactly(seconds), space.id() + " is too high to flood");
        double volume = soonest.volumeAfter(0);
        return new Condition(
                new Finding(State.CAUTION, diameter, null, 0, reason),
                time,
                new Outlook(
                        holding ? "losing_air" : "air_lost",
                        hole,
                        soonest.volumeAfter(1) - volume,
                        new Band<>(soonest, soonest, Course.still(known.water())),
                        soonest.volumeAfter(flood.countdown().noGoWithin())));
    }

    private Condition holdingOut(Flow flow, Descent descent) {
        double hidden = flow.largest()
                * Orifice.jetSpeed(descent.depth() - atRoof(descent))
                * flood.countdown().noGoWithin();
        if (flow.trend() == Trend.UNSETTLED || water() + hidden >= space.floodedVolume()) {
            return Condition.unknown(space.inside().input().id() + " is too noisy, so far, to rule out a serious leak");
        }
        return new Condition(
                depleted()
                        ? new Finding(State.CAUTION, null, null, 0, shortfall())
                        : new Finding(State.GO, 0.0, null, 0, space.id() + " is holding its air"),
                flood.countdown().never(space.id() + " is not filling"),
                Outlook.still(Trend.TIGHT.label(), water(), water() + hidden));
    }

    private boolean depleted() {
        double allowed = space.thermometer() == null ? UNMEASURED_SHORTFALL : MEASURED_SHORTFALL;
        return sounding.head() + ATMOSPHERIC_HEAD
                < (sounding.compartment().charge() + ATMOSPHERIC_HEAD) * (1 - allowed);
    }

    private String shortfall() {
        return space.id() + " has lost air: it holds " + Unit.KILOPASCAL.show(sounding.head() * SPECIFIC_WEIGHT)
                + " of " + Unit.KILOPASCAL.show(sounding.compartment().charge() * SPECIFIC_WEIGHT);
    }

    /** Any pressure over the charge is put down to water. */
    private double water() {
        return Math.max(sounding.water().mean(0, Unrest.BLOCK).volume(), 0);
    }

    private double waterAt(long time) {
        Trace trace = sounding.water();
        return trace.back(Math.min(trace.countAfter(time), trace.size() - 1)).volume();
    }

    private double atLeak(double depth) {
        return Sounding.sea(depth, space.compartment().leakHeight());
    }

    private double atRoof(Descent descent) {
        return Sounding.sea(descent.depth(), space.compartment().height());
    }
}
