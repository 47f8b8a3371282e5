package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.monitors.flood.Condition.Outlook;
import io.plimsoll.physics.Sea;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One compartment's checks, and what an operator can tell it. */
final class CompartmentWatch {

    /** What its readings could not tell again after a restart. */
    record Memory(
            @Stored("sensor") SensorCheck.@Nullable Memory sensor,
            @Stored("ballast") Ballast.@Nullable Order ballast,
            @Stored("breach") AirWatch.@Nullable Breach breach) {

        boolean empty() {
            return sensor == null && ballast == null && breach == null;
        }
    }

    private final Flood flood;
    private final Space space;
    private final SensorCheck sensor;
    private final Sounding sounding;
    private final AirWatch air;
    private final Ballast ballast;
    private final Check leak;
    private final Check timeToFlood;
    private final @Nullable Check ballastCheck;

    /** Since when water has been coming in that no valve explains. */
    private long leakingSince = Nanos.NEVER;

    CompartmentWatch(Flood flood, Space space, Wiring wiring) {
        this.flood = flood;
        this.space = space;
        sensor = new SensorCheck(space);
        sounding = new Sounding(space, sensor, wiring);
        air = new AirWatch(flood, space, sounding);
        ballast = new Ballast(flood, space);
        leak = wiring.check(space.id() + "/leak", Unit.MILLIMETRE, null, inputs());
        timeToFlood = wiring.check(
                space.id() + "/time_to_flood", Unit.SECOND, flood.countdown().noGoWithin(), inputs());
        ballastCheck =
                space.valve() == null ? null : wiring.check(space.id() + "/ballast", Unit.FRACTION, null, inputs());
        wiring.onClockSetBack(this::clockSetBack);
    }

    Space space() {
        return space;
    }

    List<SampleInput> inputs() {
        return sounding.inputs();
    }

    String countdownId() {
        return timeToFlood.id();
    }

    /** Reports its checks, and returns what lies behind them. */
    Condition assess(long now, Assessment assessment) {
        Condition condition = examine(now);
        assessment.report(leak, condition.leak());
        assessment.report(timeToFlood, condition.timeToFlood());
        if (ballastCheck != null) {
            Outlook outlook = condition.outlook();
            assessment.report(
                    ballastCheck,
                    outlook == null ? condition.leak() : ballast.judge(now, outlook, leakingSince != Nanos.NEVER));
        }
        return condition;
    }

    Map<String, @Nullable Object> describe(Condition condition, Outlook outlook) {
        double volume = outlook.volume();
        Double likely = condition.timeToFlood().value();
        var values = new Values()
                .put("level_m", space.capacity().level(volume))
                .put("fill", volume / space.capacity().total())
                .put("water_m3", volume)
                .put("inflow_m3s", outlook.inflow())
                .put(
                        "hole_mm",
                        Unit.MILLIMETRE.fromSi(flood.diameter(outlook.hole().opening())))
                .put("trend", outlook.trend())
                .put("doubles_in_s", outlook.hole().doublingTime())
                .put("time_to_flood_s", likely == null ? null : Values.of(timesToFlood(outlook, likely)));
        if (space.outside() != null) {
            values.put("floor_depth_m", sounding.descent().depth());
        }
        if (space.pressurised()) {
            values.put("air_kpa", Unit.KILOPASCAL.fromSi(sounding.head() * Sea.SPECIFIC_WEIGHT))
                    .put(
                            "water_enters_in_s",
                            air.breach() == null
                                    ? null
                                    : outlook.water().likely().timeToWater());
        }
        return values.put("ballast", ballast.describe(outlook)).map();
    }

    Ballast ballast() {
        return ballast;
    }

    void openValve(long now, double target) {
        ballast.open(now, target, leakingSince);
    }

    void closeValve(long now, double target) {
        ballast.close(now, target);
        leakingSince = Nanos.NEVER;
    }

    /** Believes the sensor from now on, and none of its past. */
    void acceptSensor(long now) {
        sensor.accept(now);
        sounding.reread();
    }

    void acceptRecharge(long now) {
        air.breach(null);
        acceptSensor(now);
    }

    Memory save() {
        return new Memory(sensor.save(), ballast.order(), air.breach());
    }

    void restore(Memory memory) {
        if (memory.sensor() != null) {
            sensor.restore(memory.sensor());
        }
        ballast.restore(memory.ballast());
        air.breach(space.pressurised() ? memory.breach() : null);
    }

    private void clockSetBack(long step) {
        sensor.clockSetBack(step);
        air.clockSetBack(step);
        ballast.clockSetBack(step);
        if (leakingSince != Nanos.NEVER) {
            leakingSince -= step;
        }
    }

    private Condition examine(long now) {
        String doubt = sounding.catchUp(now);
        if (doubt != null) {
            return Condition.unknown(doubt);
        }
        Condition byAir = space.pressurised() ? air.assess(now, sounding.descent()) : null;
        if (byAir != null) {
            return byAir;
        }
        var water = new WaterWatch(flood, space, sounding, ballast, now);
        Condition condition = water.condition(leakingSince != Nanos.NEVER);
        if (condition.leak().state() == State.GO) {
            leakingSince = Nanos.NEVER;
        } else if (condition.leak().state() == State.CAUTION && leakingSince == Nanos.NEVER) {
            leakingSince = water.since();
        }
        return condition;
    }

    private Band<Double> timesToFlood(Outlook outlook, double likely) {
        Band<Double> times = outlook.water().map(course -> course.timeTo(space.floodedVolume()));
        return likely == 0 ? Band.exactly(0.0) : Band.ordered(times);
    }
}
