package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.input.InputKind;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.physics.Sea;
import io.plimsoll.physics.flooding.Capacity;
import io.plimsoll.physics.flooding.Compartment;
import org.jspecify.annotations.Nullable;

/**
 * A compartment with its instruments, in SI.
 *
 * @param floorDepth where the floor is or, if {@code outside} tells that, where it is being lowered to
 * @param floodedVolume the water with which it counts as lost
 */
public record Space(
        String id,
        Compartment compartment,
        double floorDepth,
        double floodedVolume,
        Gauge inside,
        @Nullable Gauge outside,
        @Nullable Thermometer thermometer,
        Disturbance disturbance,
        @Nullable Valve valve) {

    /**
     * A sensor of pressure or of depth.
     *
     * @param zero what it reads in the open air
     * @param height above the compartment's floor
     */
    public record Gauge(InputSpec input, double zero, double height) {

        /** What it reads for each metre of sea water. */
        public double perMetre() {
            return input.kind() == InputKind.PRESSURE ? Sea.SPECIFIC_WEIGHT : 1;
        }

        double head(double reading) {
            return (reading - zero) / perMetre();
        }
    }

    /** The temperature of a sealed compartment's air, and what it was when the compartment was sealed. */
    public record Thermometer(InputSpec input, double sealedAt) {}

    /**
     * What moves the reading without a leak, as heads.
     *
     * @param noise the least standard deviation to assume for one sample
     * @param slosh an amplitude
     * @param drift each second
     */
    public record Disturbance(double noise, double slosh, double drift) {}

    /**
     * A flood valve.
     *
     * @param bore the diameter of the hole that would pass as much, if it is known
     * @param closesIn nanoseconds from the order until the water should have stopped
     */
    public record Valve(@Nullable Double bore, long closesIn) {}

    public Capacity capacity() {
        return compartment.capacity();
    }

    boolean pressurised() {
        return compartment.charge() > 0;
    }
}
