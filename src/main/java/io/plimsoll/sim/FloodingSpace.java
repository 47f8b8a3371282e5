package io.plimsoll.sim;

import static io.plimsoll.physics.Sea.ATMOSPHERE;
import static io.plimsoll.physics.Sea.DENSITY;
import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.monitors.flood.Space;
import io.plimsoll.physics.flooding.AirEscape;
import java.util.List;

/**
 * The water and air in one compartment. It steps Bernoulli's law and the gas law forward in pascals, using none of the
 * monitor's solutions. Times are seconds after the start, and the rest is SI.
 */
final class FloodingSpace {

    /** The area grows by either law, or by neither if both times are infinite. */
    record Hole(
            Space space,
            double area,
            double height,
            double opensAt,
            double closesAt,
            double doublesEvery,
            double addsItselfEvery) {

        private static final double LARGEST = 1;

        double areaAt(double seconds) {
            if (seconds < opensAt || seconds >= closesAt) {
                return 0;
            }
            double age = seconds - opensAt;
            return Math.min(area * Math.pow(2, age / doublesEvery) * (1 + age / addsItselfEvery), LARGEST);
        }
    }

    /** From the start, the jacket is lowered through a drop to its place, and the air in it cools. */
    record Surroundings(double drop, double speed, double cooling, double timeConstant) {}

    private static final double STEP = 0.05;
    private static final double USUAL_TEMPERATURE = 288.15;

    /** No more of the air than this is squeezed or lost in a step, which keeps a huge hole stable. */
    private static final double MOST_IN_A_STEP = 0.01;

    private final Space space;
    private final List<Hole> holes;
    private final Surroundings surroundings;
    private final double dischargeCoefficient;
    private final double sealedAt;
    private double time;
    private double water;

    /** pV/T. */
    private double air;

    FloodingSpace(Space space, List<Hole> holes, Surroundings surroundings, double dischargeCoefficient) {
        this.space = space;
        this.holes = holes;
        this.surroundings = surroundings;
        this.dischargeCoefficient = dischargeCoefficient;
        sealedAt = space.thermometer() == null
                ? USUAL_TEMPERATURE
                : space.thermometer().sealedAt();
        air = (ATMOSPHERE + space.compartment().charge() * SPECIFIC_WEIGHT)
                * space.capacity().total()
                / sealedAt;
    }

    double floorDepth(double seconds) {
        return space.floorDepth() - Math.max(0, surroundings.drop() - surroundings.speed() * Math.max(seconds, 0));
    }

    double temperature(double seconds) {
        return sealedAt + surroundings.cooling() * Math.expm1(-Math.max(seconds, 0) / surroundings.timeConstant());
    }

    /** The gauge pressure at the sensor. It is asked for rising times. */
    double pressureAt(double seconds) {
        while (time < seconds) {
            double next = Math.min(time + STEP, seconds);
            for (Hole hole : holes) {
                pass(hole, (time + next) / 2, next - time);
            }
            time = next;
        }
        return pressure(space.inside().height());
    }

    private void pass(Hole hole, double seconds, double step) {
        double exposure = dischargeCoefficient * hole.areaAt(seconds) * step;
        if (exposure == 0) {
            return;
        }
        double sea = SPECIFIC_WEIGHT * Math.max(0, floorDepth(seconds) - hole.height());
        double inside = pressure(hole.height());
        double room = space.capacity().total() - water;
        boolean vented = space.compartment().vented();
        if (sea > Math.max(inside, 0)) {
            double inflow = exposure * Math.sqrt(2 * (sea - inside) / DENSITY);
            water += Math.min(inflow, vented ? room : MOST_IN_A_STEP * room);
        } else if (!vented && space.capacity().level(water) <= hole.height()) {
            double speed = AirEscape.speed(inside / SPECIFIC_WEIGHT, sea / SPECIFIC_WEIGHT, temperature(seconds));
            air *= 1 - Math.min(exposure * speed / room, MOST_IN_A_STEP);
        }
    }

    private double pressure(double height) {
        double room = Math.max(space.capacity().total() - water, Double.MIN_NORMAL);
        double cushion = space.compartment().vented() ? 0 : air * temperature(time) / room - ATMOSPHERE;
        return cushion + SPECIFIC_WEIGHT * Math.max(0, space.capacity().level(water) - height);
    }
}
