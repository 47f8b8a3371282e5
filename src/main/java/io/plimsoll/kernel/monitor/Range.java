package io.plimsoll.kernel.monitor;

import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.waves.JonswapShape;

/** The values that a setting may take, and how to say so. */
public record Range(double least, double most, String wording) {

    /** Large enough for any structure, small enough that products of settings stay finite. */
    private static final double HUGE = 1e15;

    public static final Range ANY = new Range(-HUGE, HUGE, "a number");
    public static final Range POSITIVE = new Range(1 / HUGE, HUGE, "above 0");
    public static final Range NOT_NEGATIVE = new Range(0, HUGE, "0 or more");
    public static final Range FRACTION = new Range(1 / HUGE, 1, "above 0 and at most 1");
    public static final Range PROBABILITY = new Range(1 / HUGE, 1 - 1 / HUGE, "above 0 and below 1");
    public static final Range COMPASS = between(0, 360);
    public static final Range PEAK_ENHANCEMENT = between(JonswapShape.LEAST_GAMMA, JonswapShape.GREATEST_GAMMA);

    public static Range between(double least, double most) {
        return new Range(least, most, "from " + Words.number(least) + " to " + Words.number(most));
    }

    public boolean holds(double value) {
        return value >= least && value <= most;
    }
}
