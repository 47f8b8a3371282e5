package io.plimsoll.monitors.flood;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The 190 m³ compartment, stepped forward by Euler's method with none of the product's code. Times are from onset. */
final class TrueLeak {

    static final double KPA_PER_METRE = 1.025 * 9.80665;

    private static final double STEP = 0.05;

    private final boolean vented;
    private final double[] levels;

    TrueLeak(double millimetres, boolean vented) {
        this(seconds -> millimetres, seconds -> 30, vented, 10_000);
    }

    /** With the hole's diameter and the floor's depth at each time. */
    TrueLeak(DoubleUnaryOperator millimetres, DoubleUnaryOperator depth, boolean vented, double seconds) {
        this.vented = vented;
        levels = new double[(int) (seconds / STEP)];
        for (int i = 1; i < levels.length; i++) {
            double time = (i - 0.5) * STEP;
            double area = Math.PI * Math.pow(millimetres.applyAsDouble(time), 2) / 4e6;
            double difference = Math.max(0, depth.applyAsDouble(time) * KPA_PER_METRE - pressureAt(levels[i - 1]));
            levels[i] = Math.min(20, levels[i - 1] + STEP * 0.75 * area * Math.sqrt(2 * difference / 1.025) / 9.5);
        }
    }

    /** Vented and 30 m down, for twelve hours. */
    static TrueLeak through(DoubleUnaryOperator millimetres) {
        return new TrueLeak(millimetres, seconds -> 30, true, 43_200);
    }

    /** A 20 mm hole whose area, in the first 20 min, stays as it is or doubles. */
    static TrueLeak growing(String law) {
        return through(seconds -> 20
                * Math.sqrt(
                        switch (law) {
                            case "steady" -> 1;
                            case "linear" -> 1 + seconds / 1200;
                            case "exponential" -> Math.pow(2, seconds / 1200);
                            default -> throw new IllegalArgumentException(law);
                        }));
    }

    double level(double seconds) {
        return levels[(int) Math.round(Math.max(0, seconds) / STEP)];
    }

    double pressure(double seconds) {
        return pressureAt(level(seconds));
    }

    double timeTo(double level) {
        return STEP
                * IntStream.range(0, levels.length)
                        .filter(i -> levels[i] >= level)
                        .findFirst()
                        .orElseThrow();
    }

    private double pressureAt(double level) {
        return KPA_PER_METRE * level + (vented ? 0 : 101.325 * level / (20 - level));
    }
}
