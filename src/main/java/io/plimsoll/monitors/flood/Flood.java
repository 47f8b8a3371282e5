package io.plimsoll.monitors.flood;

import static io.plimsoll.kernel.monitor.Range.FRACTION;
import static io.plimsoll.kernel.monitor.Range.POSITIVE;

import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Operation;
import io.plimsoll.kernel.monitor.OperationType;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.Sea;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Flotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floating jacket and its compartments, in SI.
 *
 * @param projectedArea for the screening table alone
 * @param minReserve the least reserve buoyancy, as a fraction
 * @param smallestHole the diameter under which a slow rise is taken for drift
 */
public record Flood(
        Flotation flotation,
        @Nullable Double projectedArea,
        double dischargeCoefficient,
        double minReserve,
        double smallestHole,
        Countdown countdown,
        List<Space> spaces)
        implements Operation {

    public static final OperationType TYPE = new OperationType("flood", Flood::read);

    /**
     * A compartment with its sensor.
     *
     * @param floodedLevel the level at which it counts as lost
     * @param noise the least scatter to assume for one reading, as a head
     */
    public record Space(String id, Compartment compartment, double floodedLevel, InputSpec pressure, double noise) {}

    @Override
    public Monitor monitor(Wiring wiring) {
        return new FloodMonitor(this, wiring);
    }

    @Override
    public List<Table> plan() {
        return projectedArea == null ? List.of() : List.of(ScreeningTable.of(this, projectedArea));
    }

    private static Flood read(Settings settings) {
        var flotation = new Flotation(
                Unit.KILONEWTON.toSi(settings.number("buoyancy_kn", POSITIVE)),
                Unit.KILONEWTON.toSi(settings.number("weight_kn", POSITIVE)));
        if (flotation.weight() >= flotation.buoyancy()) {
            throw settings.invalid("weight_kn", "must be less than buoyancy_kn, or the jacket does not float");
        }
        long noGoWithin = settings.duration("no_go_within", Nanos.HOUR);
        long cautionWithin = settings.duration("caution_within", Math.max(4 * Nanos.HOUR, noGoWithin));
        if (cautionWithin < noGoWithin) {
            throw settings.invalid("caution_within", "must be at least no_go_within, so that the warning comes first");
        }
        List<Space> spaces = new ArrayList<>();
        for (Settings entry : settings.sections("compartments")) {
            spaces.add(readSpace(entry, spaces));
        }
        return new Flood(
                flotation,
                settings.optionalNumber("projected_area_m2", POSITIVE),
                settings.number("discharge_coefficient", FRACTION, 0.75),
                settings.number("min_reserve_buoyancy", Range.between(0, 1), 0.05),
                Unit.MILLIMETRE.toSi(settings.number("smallest_hole_mm", Range.between(0, 50), 3)),
                new Countdown(Nanos.seconds(noGoWithin), Nanos.seconds(cautionWithin)),
                List.copyOf(spaces));
    }

    private static Space readSpace(Settings entry, List<Space> earlier) {
        String id = entry.name("id");
        var compartment = new Compartment(
                entry.number("volume_m3", POSITIVE),
                entry.number("height_m", Range.between(0.1, 1000)),
                entry.number("floor_depth_m", Range.between(0.1, 1000)),
                entry.flag("vented"));
        InputSpec pressure = entry.input("pressure", InputKind.PRESSURE);
        for (Space other : earlier) {
            if (other.id().equals(id)) {
                throw entry.invalid("id", "another compartment is already called " + id + "; rename one");
            }
            if (other.pressure().equals(pressure)) {
                throw entry.invalid(
                        "pressure", pressure.id() + " is already the sensor of " + other.id() + "; each needs its own");
            }
        }
        double noise = Unit.KILOPASCAL.toSi(entry.number("noise_kpa", Range.between(0.001, 10), 0.05));
        return new Space(
                id,
                compartment,
                compartment.height() * entry.number("flooded_at", FRACTION, 1),
                pressure,
                noise / Sea.SPECIFIC_WEIGHT);
    }
}
