package io.plimsoll.sim;

import static io.plimsoll.physics.Sea.ATMOSPHERE;
import static io.plimsoll.physics.Sea.DENSITY;
import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.monitors.flood.Flood;
import io.plimsoll.physics.flooding.Compartment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Holes that open in a jacket's compartments, and the floor pressure of every compartment, holed or not. */
record LeakingJacket(Flood flood, double rate, double noise, List<Hole> holes) implements Script {

    /** Area in m², and seconds after the start. */
    record Hole(Flood.Space space, double area, double opensAt) {}

    static LeakingJacket read(Settings settings, Flood flood) {
        Map<String, Flood.Space> spaces =
                flood.spaces().stream().collect(Collectors.toMap(Flood.Space::id, space -> space));
        List<Hole> holes = new ArrayList<>();
        for (Settings leak : settings.has("leaks") ? settings.sections("leaks") : List.<Settings>of()) {
            double diameter = Unit.MILLIMETRE.toSi(leak.number("hole_mm", Range.between(0.1, 1000)));
            holes.add(new Hole(
                    leak.choice("compartment", spaces),
                    Math.PI * diameter * diameter / 4,
                    Nanos.seconds(leak.duration("opens_at"))));
        }
        return new LeakingJacket(
                flood,
                settings.number("rate_hz", Range.between(0.1, 1000), 2),
                Unit.KILOPASCAL.toSi(settings.number("noise_kpa", Range.between(0, 10), 0.05)),
                holes);
    }

    @Override
    public List<Simulator> start(Timeline timeline, Random random) {
        return flood.spaces().stream()
                .<Simulator>map(space ->
                        new Sampler(space.pressure(), timeline, rate, noise, random, new Water(space)::pressureAt))
                .toList();
    }

    /** Steps Bernoulli's and Boyle's laws forward, in pascals, using none of the monitor's solutions. */
    private final class Water {
        private static final double STEP = 0.05;

        private final Compartment shape;
        private final List<Hole> own;
        private double time;
        private double volume;

        Water(Flood.Space space) {
            shape = space.compartment();
            own = holes.stream().filter(hole -> hole.space().equals(space)).toList();
        }

        double pressureAt(double seconds) {
            while (time < seconds) {
                double step = Math.min(STEP, seconds - time);
                double midway = volume + step / 2 * inflow(volume, time + step / 2);
                volume = Math.min(shape.volume(), volume + step * inflow(midway, time + step / 2));
                time = Math.min(time + STEP, seconds);
            }
            return pressure(volume);
        }

        private double inflow(double water, double seconds) {
            double area = 0;
            for (Hole hole : own) {
                area += seconds >= hole.opensAt() ? hole.area() : 0;
            }
            double difference = Math.max(0, SPECIFIC_WEIGHT * shape.floorDepth() - pressure(water));
            return flood.dischargeCoefficient() * area * Math.sqrt(2 * difference / DENSITY);
        }

        private double pressure(double water) {
            double air = shape.vented() ? 0 : ATMOSPHERE * water / (shape.volume() - water);
            return SPECIFIC_WEIGHT * shape.height() * water / shape.volume() + air;
        }
    }
}
