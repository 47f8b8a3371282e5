package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Unit;
import java.util.function.ToDoubleFunction;

/**
 * Something of the whole jacket that flood water uses up.
 *
 * @param id of its check
 * @param countdownId of the check on the time to its limit
 * @param column its name in tables and charts
 * @param least its limit, in SI
 * @param with what it is with so many m³ in each compartment
 */
record Margin(
        String id,
        String countdownId,
        String column,
        String words,
        Unit unit,
        double least,
        ToDoubleFunction<double[]> with) {

    boolean brokenBy(double[] water) {
        return with.applyAsDouble(water) <= least;
    }
}
