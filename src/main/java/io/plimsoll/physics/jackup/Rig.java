package io.plimsoll.physics.jackup;

import static io.plimsoll.physics.Sea.SPECIFIC_WEIGHT;

import java.util.List;

/**
 * A rigid hull on elastic legs.
 *
 * <p>Axes are WAMIT's: x to the bow, y to port and z up, from the centroid of the waterplane, where the centre of
 * gravity and the tops of the legs are also taken to be. Modes 0 to 5 are surge, sway, heave, roll, pitch (bow down)
 * and yaw.
 *
 * @param mass hull and legs, kg
 */
public record Rig(double mass, Gyradii gyradii, Waterplane waterplane, LegSection section, List<Leg> legs) {

    public static final int MODES = 6;

    /** Radii of gyration, in m. */
    public record Gyradii(double roll, double pitch, double yaw) {}

    /** Area in m², and its second moments in m⁴. */
    public record Waterplane(double area, double rollMoment, double pitchMoment) {}

    /** Every leg as an equivalent beam: length from hull to spudcan in m, area in m², inertia in m⁴, modulus in Pa. */
    public record LegSection(double length, double area, double inertia, double modulus) {

        /** EA/L, in N/m. */
        double axialStiffness() {
            return modulus * area / length;
        }

        /** 3EI/L³, in N/m: built in at the hull and pinned at the sea bed. */
        double lateralStiffness() {
            return 3 * modulus * inertia / (length * length * length);
        }
    }

    /** Where a leg stands, in metres forward and to port. */
    public record Leg(String name, double x, double y) {

        /** How far a point of the leg, some metres below the hull, moves forward for each unit of the six modes. */
        double[] forward(double below) {
            return new double[] {1, 0, 0, 0, -below, -y};
        }

        double[] toPort(double below) {
            return new double[] {0, 1, 0, below, 0, x};
        }

        double[] up() {
            return new double[] {0, 0, 1, y, -x, 0};
        }
    }

    public Rig {
        legs = List.copyOf(legs);
    }

    /** The diagonal of the mass matrix. */
    double[] inertia() {
        return new double[] {
            mass,
            mass,
            mass,
            mass * gyradii.roll() * gyradii.roll(),
            mass * gyradii.pitch() * gyradii.pitch(),
            mass * gyradii.yaw() * gyradii.yaw()
        };
    }

    /**
     * The stiffness matrix. A pinned leg resists the movement that its foot would have made, and its share of the
     * pull acts as a pendulum. In surge, heave and pitch this is Zhang and Drake's equation (3) or (4), with the sign
     * of pitch reversed.
     */
    double[][] stiffness(Stage stage) {
        double[][] stiffness = new double[MODES][MODES];
        stiffness[2][2] = SPECIFIC_WEIGHT * waterplane.area();
        stiffness[3][3] = SPECIFIC_WEIGHT * waterplane.rollMoment();
        stiffness[4][4] = SPECIFIC_WEIGHT * waterplane.pitchMoment();
        double length = section.length();
        for (Leg leg : stage.pinned()) {
            addSpring(stiffness, section.axialStiffness(), leg.up());
            addSpring(stiffness, section.lateralStiffness(), leg.forward(length));
            addSpring(stiffness, section.lateralStiffness(), leg.toPort(length));
            addSpring(stiffness, stage.pullPerLeg() / length, leg.forward(0));
            addSpring(stiffness, stage.pullPerLeg() / length, leg.toPort(0));
        }
        return stiffness;
    }

    private static void addSpring(double[][] matrix, double stiffness, double[] stretch) {
        for (int i = 0; i < MODES; i++) {
            for (int j = 0; j < MODES; j++) {
                matrix[i][j] += stiffness * stretch[i] * stretch[j];
            }
        }
    }
}
