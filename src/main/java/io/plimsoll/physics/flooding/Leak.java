package io.plimsoll.physics.flooding;

/**
 * A hole that may be growing. What passes through it depends on time only by way of its exposure, ∫μA dt, in m²·s.
 *
 * @param opening the effective area μA at time zero, m²
 * @param growth the fraction of that which is added each second; not negative
 * @param compound whether the growth is exponential rather than linear
 */
public record Leak(double opening, double growth, boolean compound) {

    public static final Leak NONE = steady(0);

    public static Leak steady(double opening) {
        return new Leak(Math.max(opening, 0), 0, false);
    }

    /** A hole of some multiple of this one's area, which grows in the same way. */
    public Leak times(double factor) {
        return new Leak(opening * factor, growth, compound);
    }

    public double exposureAfter(double seconds) {
        if (compound && growth > 0) {
            return opening * Math.expm1(growth * seconds) / growth;
        }
        return opening * seconds * (1 + growth * seconds / 2);
    }

    /** The inverse of {@link #exposureAfter}. */
    public double timeTo(double exposure) {
        double ifSteady = exposure / opening;
        if (compound && growth > 0) {
            return Math.log1p(growth * ifSteady) / growth;
        }
        return 2 * ifSteady / (1 + Math.sqrt(1 + 2 * growth * ifSteady));
    }

    /** Seconds until the area is twice what it is at time zero; infinite if it is steady. */
    public double doublingTime() {
        return (compound ? Math.log(2) : 1) / growth;
    }
}
