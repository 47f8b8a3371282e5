package io.plimsoll.physics.morison;

/**
 * What a foundation has to bear.
 *
 * @param shear horizontal force, in N
 * @param overturning moment about a horizontal axis through the seabed at x = y = 0, in Nm
 */
public record Load(double shear, double overturning) {

    public static final Load NONE = new Load(0, 0);

    public Load plus(Load other) {
        return new Load(shear + other.shear, overturning + other.overturning);
    }

    /** The greater shear with the greater moment. */
    public Load max(Load other) {
        return new Load(Math.max(shear, other.shear), Math.max(overturning, other.overturning));
    }

    /** The greater of its two shares of a capacity. */
    public double shareOf(Load capacity) {
        return Math.max(shear / capacity.shear, overturning / capacity.overturning);
    }

    Load towards(Load other, double fraction) {
        return new Load(
                shear + fraction * (other.shear - shear), overturning + fraction * (other.overturning - overturning));
    }
}
