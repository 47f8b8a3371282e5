package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.Range.FRACTION;
import static io.plimsoll.kernel.monitor.Range.POSITIVE;
import static io.plimsoll.physics.flooding.Compartment.ATMOSPHERIC_HEAD;

import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.Sea;
import io.plimsoll.physics.flooding.Capacity;
import io.plimsoll.physics.flooding.Compartment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one compartment of a flood operation. */
final class SpaceSettings {

    private static final Range LENGTH = Range.between(0.1, 1000);
    private static final double HOUR = 3600;

    /** The change in the temperature of sealed air, in K/h, to allow for with a thermometer and without. */
    private static final double THERMOMETER_LAG = 1;

    private static final double UNMEASURED_WARMING = 6;

    /** To be blind to more of a compartment than this fraction deserves a warning. */
    private static final double MOST_UNSEEN = 0.05;

    private SpaceSettings() {}

    static Space read(Settings entry, List<Space> earlier) {
        String id = entry.name("id");
        Capacity capacity = capacity(entry);
        double floorDepth = entry.number("floor_depth_m", LENGTH);
        boolean vented = entry.flag("vented");
        for (String key : List.of("air_kpa", "temperature", "sealed_at_c")) {
            if (entry.has(key) && vented) {
                throw entry.invalid(key, "is for a sealed compartment; remove it, or set vented: false");
            }
        }
        var compartment = new Compartment(
                capacity,
                vented,
                head(entry.number("air_kpa", Range.between(0, 5000), 0)),
                height(entry, "leak_height_m", capacity));
        var inside = new Space.Gauge(
                entry.input("pressure", InputKind.PRESSURE), zero(entry), height(entry, "sensor_height_m", capacity));
        Space.Thermometer thermometer = thermometer(entry);
        var space = new Space(
                id,
                compartment,
                floorDepth,
                capacity.total() * entry.number("flooded_at", FRACTION, 1),
                inside,
                entry.has("outside") ? outside(entry.section("outside")) : null,
                thermometer,
                disturbance(entry, compartment, thermometer != null),
                valve(entry, compartment));
        checkAgainst(earlier, space, entry);
        checkHeights(space, entry);
        return space;
    }

    private static Capacity capacity(Settings entry) {
        if (!entry.has("capacity")) {
            return Capacity.prism(entry.number("volume_m3", POSITIVE), entry.number("height_m", LENGTH));
        }
        for (String key : List.of("volume_m3", "height_m")) {
            if (entry.has(key)) {
                throw entry.invalid(key, "is given by the last row of the capacity table; remove it");
            }
        }
        Settings table = entry.section("capacity");
        double[] levels = fromZero(table, "level_m");
        double[] volumes = fromZero(table, "volume_m3");
        FloodSettings.sameLength(table, "volume_m3", volumes, "level_m", levels);
        if (!LENGTH.holds(levels[levels.length - 1])) {
            throw table.invalid("level_m", "must end at the roof, " + LENGTH.wording() + " m above the floor");
        }
        return new Capacity(levels, volumes);
    }

    private static double[] fromZero(Settings table, String key) {
        double[] column = FloodSettings.rising(table, key);
        if (column[0] != 0) {
            throw table.invalid(key, "must begin with 0, for the floor");
        }
        return column;
    }

    private static double height(Settings entry, String key, Capacity capacity) {
        double height = entry.number(key, Range.NOT_NEGATIVE, 0);
        if (height >= capacity.height()) {
            throw entry.invalid(
                    key, "must be under the roof, " + Unit.METRE.show(capacity.height()) + " above the floor");
        }
        return height;
    }

    /** What a pressure sensor reads in the open air. */
    private static double zero(Settings sensor) {
        boolean absolute = sensor.has("absolute") && sensor.flag("absolute");
        return (absolute ? Sea.ATMOSPHERE : 0)
                + Unit.KILOPASCAL.toSi(sensor.number("zero_kpa", Range.between(-50, 50), 0));
    }

    private static Space.Gauge outside(Settings sensor) {
        InputSpec input = sensor.input("input", InputKind.PRESSURE, InputKind.DISPLACEMENT);
        return new Space.Gauge(
                input,
                input.kind() == InputKind.PRESSURE ? zero(sensor) : 0,
                sensor.number("height_m", Range.between(-1000, 1000), 0));
    }

    private static Space.@Nullable Thermometer thermometer(Settings entry) {
        if (entry.has("temperature")) {
            return new Space.Thermometer(
                    entry.input("temperature", InputKind.TEMPERATURE),
                    Unit.CELSIUS.toSi(entry.number("sealed_at_c", Range.between(-40, 80))));
        }
        if (entry.has("sealed_at_c")) {
            throw entry.invalid("sealed_at_c", "is used only with a temperature input; name one, or remove this");
        }
        return null;
    }

    private static Space.Disturbance disturbance(Settings entry, Compartment compartment, boolean thermometer) {
        double perKelvin =
                compartment.vented() ? 0 : (compartment.charge() + ATMOSPHERIC_HEAD) / Sounding.USUAL_TEMPERATURE;
        double warming = perKelvin * (thermometer ? THERMOMETER_LAG : UNMEASURED_WARMING);
        return new Space.Disturbance(
                head(entry.number("noise_kpa", Range.between(0.001, 10), 0.05)),
                head(entry.number("slosh_kpa", Range.between(0, 20), 0.3)),
                (head(entry.number("drift_kpa_h", Range.between(0, 100), 0.5)) + warming) / HOUR);
    }

    private static Space.@Nullable Valve valve(Settings entry, Compartment compartment) {
        boolean pressurised = compartment.charge() > 0;
        if (!(entry.has("flood_valve") ? entry.flag("flood_valve") : !pressurised)) {
            return null;
        }
        if (pressurised) {
            throw entry.invalid("flood_valve", "a pressurised compartment cannot be watched while it is ballasted");
        }
        Double bore = entry.optionalNumber("valve_mm", Range.between(1, 2000));
        long closesIn = entry.duration("valve_closes_in", 15 * Nanos.SECOND);
        if (closesIn > 5 * Nanos.MINUTE) {
            throw entry.invalid("valve_closes_in", "must be at most 5m, since no leak is looked for in that time");
        }
        return new Space.Valve(bore == null ? null : Unit.MILLIMETRE.toSi(bore), closesIn);
    }

    private static void checkAgainst(List<Space> earlier, Space space, Settings entry) {
        InputSpec pressure = space.inside().input();
        for (Space other : earlier) {
            if (other.id().equals(space.id())) {
                throw entry.invalid("id", "another compartment is already called " + space.id() + "; rename one");
            }
            if (other.inside().input().equals(pressure)) {
                throw entry.invalid(
                        "pressure", pressure.id() + " is already the sensor of " + other.id() + "; each needs its own");
            }
            if (readsTheSeaWith(space, other) || readsTheSeaWith(other, space)) {
                throw entry.invalid("pressure", "one input is used both inside and outside, here and in " + other.id());
            }
        }
        if (readsTheSeaWith(space, space)) {
            throw entry.invalid("outside", pressure.id() + " is inside " + space.id() + "; name a sensor in the sea");
        }
    }

    private static boolean readsTheSeaWith(Space space, Space other) {
        return space.outside() != null
                && space.outside().input().equals(other.inside().input());
    }

    private static void checkHeights(Space space, Settings entry) {
        double unseen = space.compartment().vented()
                ? space.capacity().volume(space.inside().height())
                : 0;
        if (unseen >= space.floodedVolume()) {
            throw entry.invalid("sensor_height_m", "is so high that " + space.id() + " would flood unseen");
        }
        if (unseen > MOST_UNSEEN * space.capacity().total()) {
            entry.warn(
                    "sensor_height_m",
                    "no leak will show until " + space.id() + " is "
                            + Unit.FRACTION.show(unseen / space.capacity().total()) + " full");
        }
    }

    private static double head(double kilopascals) {
        return Unit.KILOPASCAL.toSi(kilopascals) / Sea.SPECIFIC_WEIGHT;
    }
}
