package io.plimsoll.physics.flooding;

import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.physics.Roots;
import java.util.List;

/**
 * The balance of a floating jacket.
 *
 * @param buoyancy intact and fully submerged, N
 * @param weight N
 */
public record Flotation(double buoyancy, double weight) {

    /** Water standing at a level in a compartment, and the hole, perhaps of no area, that lets in more. */
    public record Flooding(Compartment compartment, double level, Orifice hole) {

        double volumeAfter(double seconds) {
            return compartment.section() * compartment.levelAfter(hole, level, seconds);
        }

        double timeToStop() {
            return hole.area() > 0 ? compartment.timeToRise(hole, level, compartment.finalLevel()) : 0;
        }
    }

    /** Reserve buoyancy, as a fraction of the intact buoyancy, with a volume of flood water in m³. */
    public double reserve(double floodWater) {
        return (buoyancy - weight - floodWater * SPECIFIC_WEIGHT) / buoyancy;
    }

    /** Reserve buoyancy once all the leaks have run for some seconds. */
    public double reserveAfter(List<Flooding> floodings, double seconds) {
        double water = 0;
        for (Flooding flooding : floodings) {
            water += flooding.volumeAfter(seconds);
        }
        return reserve(water);
    }

    /** Seconds until all the leaks together bring the reserve down to a limit; infinite if they stop short. */
    public double timeToReserve(List<Flooding> floodings, double limit) {
        if (reserveAfter(floodings, 0) <= limit) {
            return 0;
        }
        double end = floodings.stream().mapToDouble(Flooding::timeToStop).max().orElse(0);
        if (reserveAfter(floodings, end) > limit) {
            return Double.POSITIVE_INFINITY;
        }
        return Roots.between(0, end, seconds -> reserveAfter(floodings, seconds) - limit);
    }

    /**
     * Kunte's (2021) screening head in m: the buoyancy spread over a projected area in m². It is an average, and a
     * deep hole sees many times more, so it must not be used for a live estimate.
     */
    public double screeningHead(double projectedArea) {
        return buoyancy / (projectedArea * SPECIFIC_WEIGHT);
    }
}
