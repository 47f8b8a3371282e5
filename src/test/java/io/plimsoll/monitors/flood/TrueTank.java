package io.plimsoll.monitors.flood;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A prism with a hole in its floor and a way out for its air, stepped by Euler's method with none of the product's code.
 * The air keeps its temperature, and leaves as an incompressible jet. Pressures are in kPa, and times are from onset.
 */
final class TrueTank {

    private static final double STEP = 0.02;
    private static final double ATMOSPHERE_KPA = 101.325;

    private final double[] levels;
    private final double[] pressures;

    /**
     * Steps it for some seconds.
     *
     * @param waterMm the diameter of the hole in the floor at each time
     * @param outsideKpa the gauge pressure against which the air leaves
     */
    TrueTank(
            double section,
            double height,
            double depth,
            DoubleUnaryOperator waterMm,
            double airMm,
            double outsideKpa,
            double seconds) {
        levels = new double[(int) (seconds / STEP)];
        pressures = new double[levels.length];
        double amount = ATMOSPHERE_KPA * height;
        for (int i = 1; i < levels.length; i++) {
            double head = Math.max(depth * TrueLeak.KPA_PER_METRE - pressures[i - 1], 0);
            double rise = STEP * opening(waterMm.applyAsDouble(i * STEP)) * Math.sqrt(2 * head / 1.025) / section;
            levels[i] = Math.min(levels[i - 1] + rise, 0.995 * height);
            double room = height - levels[i];
            double air = amount / room;
            double excess = Math.max(air - ATMOSPHERE_KPA - outsideKpa, 0);
            double jet = Math.sqrt(2000 * excess / (1.225 * air / ATMOSPHERE_KPA));
            amount -= Math.min(air * STEP * opening(airMm) * jet / section, excess * room);
            pressures[i] = amount / room - ATMOSPHERE_KPA + levels[i] * TrueLeak.KPA_PER_METRE;
        }
    }

    double level(double seconds) {
        return levels[index(seconds)];
    }

    double pressure(double seconds) {
        return pressures[index(seconds)];
    }

    double timeTo(double level) {
        return STEP
                * IntStream.range(0, levels.length)
                        .filter(i -> levels[i] >= level)
                        .findFirst()
                        .orElseThrow();
    }

    private static int index(double seconds) {
        return (int) Math.round(Math.max(seconds, 0) / STEP);
    }

    private static double opening(double millimetres) {
        return 0.75 * Math.PI * millimetres * millimetres / 4e6;
    }
}
