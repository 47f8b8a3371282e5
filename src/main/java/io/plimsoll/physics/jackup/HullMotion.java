package io.plimsoll.physics.jackup;

import java.util.List;
import org.hipparchus.complex.Complex;

/** The complex amplitudes of the hull and its pinned legs in a regular wave of one metre amplitude. */
public record HullMotion(Rig.LegSection section, List<Complex> modes) {

    /** In m. */
    public Complex surge() {
        return modes.get(0);
    }

    /** In m. */
    public Complex sway() {
        return modes.get(1);
    }

    /** Tension in N; Zhang and Drake's equation (10). */
    public Complex axial(Rig.Leg leg) {
        return along(leg.up(), section.axialStiffness());
    }

    /** Fore-and-aft bending at the lower guide, in Nm; their equation (11). */
    public Complex foreAftMoment(Rig.Leg leg) {
        return along(leg.forward(section.length()), section.lateralStiffness() * section.length());
    }

    /** Athwartships bending at the lower guide, in Nm. */
    public Complex athwartMoment(Rig.Leg leg) {
        return along(leg.toPort(section.length()), section.lateralStiffness() * section.length());
    }

    private Complex along(double[] stretch, double stiffness) {
        double real = 0;
        double imaginary = 0;
        for (int mode = 0; mode < stretch.length; mode++) {
            real += stretch[mode] * modes.get(mode).getReal();
            imaginary += stretch[mode] * modes.get(mode).getImaginary();
        }
        return new Complex(stiffness * real, stiffness * imaginary);
    }
}
