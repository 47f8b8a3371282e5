package io.plimsoll.physics.morison;

/**
 * A straight tube, from the centre of one joint to the centre of another.
 *
 * @param diameter m, outside and without growth
 */
public record Member(Joint from, Joint to, double diameter) {

    public double length() {
        return from.distanceTo(to);
    }
}
