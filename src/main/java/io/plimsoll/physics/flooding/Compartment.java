package io.plimsoll.physics.flooding;

import static io.plimsoll.physics.Sea.ATMOSPHERE;
import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.physics.Roots;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * An upright prism under water, with any hole at its floor, where the head is greatest. A sealed one starts with air
 * at atmospheric pressure, which rising water compresses isothermally.
 *
 * <p>Levels are metres above the floor. Heads are gauge pressures in metres of sea water.
 *
 * @param volume m³
 * @param height m
 * @param floorDepth m below the sea surface
 */
public record Compartment(double volume, double height, double floorDepth, boolean vented) {

    private static final double ATMOSPHERIC_HEAD = ATMOSPHERE / SPECIFIC_WEIGHT;
    private static final GaussIntegrator UNIT_INTERVAL = new GaussIntegratorFactory().legendre(16, 0, 1);

    public Compartment {
        if (!(volume > 0 && height > 0 && floorDepth > 0)) {
            throw new IllegalArgumentException("a compartment needs a positive volume, height and floor depth");
        }
    }

    /** Plan area, in m². */
    public double section() {
        return volume / height;
    }

    /** What a sensor at the floor reads: the water, plus the compressed air if there is no vent. */
    public double floorHead(double level) {
        return vented ? level : level + ATMOSPHERIC_HEAD * level / (height - level);
    }

    /**
     * The inverse of {@link #floorHead}. It runs on below the floor and above the roof, so that noise on a reading
     * averages out.
     */
    public double level(double floorHead) {
        if (vented) {
            return floorHead;
        }
        double sum = height + ATMOSPHERIC_HEAD + floorHead;
        return 2 * floorHead * height / (sum + Math.sqrt(sum * sum - 4 * floorHead * height));
    }

    /** The head that drives water in through the floor. */
    public double drivingHead(double level) {
        return floorDepth - floorHead(level);
    }

    /** Where a leak stops: at the roof, or where the pressure inside has risen to the sea's. */
    public double finalLevel() {
        return Math.min(height, level(floorDepth));
    }

    /** Seconds for the water to rise from one level to another; infinite if it never gets there. */
    public double timeToRise(Orifice hole, double from, double to) {
        if (to <= from) {
            return 0;
        }
        if (to > finalLevel() || hole.area() <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        // dt = S dz / Q is singular at the level of balance; in w = √(balance − z) it is smooth, and for a vented
        // prism constant.
        double balance = level(floorDepth);
        double start = Math.sqrt(balance - from);
        double span = start - Math.sqrt(balance - to);
        double airRoot = height + ATMOSPHERIC_HEAD + floorDepth - balance;
        return UNIT_INTERVAL.integrate(fraction -> {
            double w = start - fraction * span;
            double z = balance - w * w;
            double headOverW2 = vented ? 1 : (airRoot - z) / (height - z);
            return 2 * section() * span / hole.inflow(headOverW2);
        });
    }

    /** The level that the water has reached some seconds after it stood at {@code from}. */
    public double levelAfter(Orifice hole, double from, double seconds) {
        double last = finalLevel();
        if (from >= last || hole.area() <= 0 || seconds <= 0) {
            return from;
        }
        if (timeToRise(hole, from, last) <= seconds) {
            return last;
        }
        return Roots.between(from, last, level -> timeToRise(hole, from, level) - seconds);
    }
}
