package io.plimsoll.physics.flooding;

import static io.plimsoll.physics.Sea.ATMOSPHERE;
import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import io.plimsoll.physics.Roots;

/**
 * An upright space that the sea may enter. In a sealed one, rising water compresses the air isothermally.
 *
 * <p>Levels and heights are metres above the floor, and a depth is the floor's. Heads are gauge pressures in metres of
 * sea water.
 *
 * @param charge the head of the air in a sealed compartment while it is dry
 * @param leakHeight where a hole is taken to be; the floor is the worst place
 */
public record Compartment(Capacity capacity, boolean vented, double charge, double leakHeight) {

    public static final double ATMOSPHERIC_HEAD = ATMOSPHERE / SPECIFIC_WEIGHT;

    /** Air is never squeezed to less than this fraction of the volume. */
    private static final double LEAST_AIR = 1e-6;

    public double height() {
        return capacity.height();
    }

    /** The same compartment with its air at some multiple of the absolute temperature at which it was sealed. */
    public Compartment warmed(double ratio) {
        return new Compartment(capacity, vented, (charge + ATMOSPHERIC_HEAD) * ratio - ATMOSPHERIC_HEAD, leakHeight);
    }

    /** The same shape, open to the air and holed at the floor. */
    public Compartment opened() {
        return new Compartment(capacity, true, 0, 0);
    }

    /** What a sensor at some height reads: the air, and any water over it. */
    public double headAt(double height, double level) {
        return airHead(level) + (vented || height == 0 ? level - height : Math.max(0, level - height));
    }

    /**
     * The inverse of {@link #headAt}. A vented compartment shows nothing of the water under its sensor, which is
     * therefore counted as being there.
     */
    public double level(double height, double head) {
        if (vented) {
            return height + head;
        }
        double lowest = -height();
        return head <= headAt(height, lowest)
                ? lowest
                : Roots.between(lowest, height(), level -> headAt(height, level) - head);
    }

    /** The head that drives water in through the hole. */
    public double drivingHead(double level, double depth) {
        return depth - airHead(level) - Math.max(level, leakHeight);
    }

    /** Where a leak stops: at the roof, or where the pressure inside has risen to the sea's. */
    public double finalLevel(double depth) {
        if (drivingHead(0, depth) <= 0) {
            return 0;
        }
        return vented ? Math.min(height(), depth) : Roots.between(0, height(), level -> drivingHead(level, depth));
    }

    private double airHead(double level) {
        if (vented) {
            return 0;
        }
        double air = Math.max(1 - capacity.volume(level) / capacity.total(), LEAST_AIR);
        return (charge + ATMOSPHERIC_HEAD) / air - ATMOSPHERIC_HEAD;
    }
}
