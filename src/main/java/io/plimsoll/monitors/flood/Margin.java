package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.flooding.WaterRange;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Something of the whole jacket that flood water uses up.
 *
 * @param id of its check
 * @param countdownId of the check on the time to its limit
 * @param column its name in tables and charts
 * @param least its limit, in SI
 * @param worst the least that it can be, with the water in each compartment anywhere in a range
 */
record Margin(
        String id,
        String countdownId,
        String column,
        String words,
        Unit unit,
        double least,
        ToDoubleFunction<List<WaterRange>> worst) {

    double with(List<WaterRange> water) {
        return worst.applyAsDouble(water);
    }

    boolean brokenBy(List<WaterRange> water) {
        return with(water) <= least;
    }
}
