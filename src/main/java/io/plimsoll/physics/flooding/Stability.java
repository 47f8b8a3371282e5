package io.plimsoll.physics.flooding;

import static io.plimsoll.physics.Sea.DENSITY;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Initial stability by the added-weight method: GM = KM − KG − Σρi/Δ, with the flood water in Δ and KG. Masses are in
 * kg, and heights in m above the keel.
 */
public final class Stability {

    /**
     * Where a compartment's water lies.
     *
     * @param inertia of its free surface, m⁴; null for a circle of the plan area at the water's level
     */
    public record Tank(
            Capacity capacity, double floor, @Nullable Double inertia) {

        /** A film on the floor, or a bubble under the roof, thinner than this in m cannot shift its weight. */
        private static final double FILM = 0.02;

        double freeSurface(double level) {
            if (level < FILM || level > capacity.height() - FILM) {
                return 0;
            }
            return inertia != null ? inertia : Math.pow(capacity.section(level), 2) / (4 * Math.PI);
        }
    }

    private final double mass;
    private final double centreOfGravity;
    private final double[] displacements;
    private final double[] metacentres;
    private final List<Tank> tanks;

    /** The mass and its centre are without flood water. The table gives KM at two or more rising displacements. */
    public Stability(
            double mass, double centreOfGravity, double[] displacements, double[] metacentres, List<Tank> tanks) {
        if (displacements.length < 2 || displacements.length != metacentres.length) {
            throw new IllegalArgumentException("a hydrostatic table needs two equal columns of two or more rows");
        }
        this.mass = mass;
        this.centreOfGravity = centreOfGravity;
        this.displacements = displacements.clone();
        this.metacentres = metacentres.clone();
        this.tanks = List.copyOf(tanks);
    }

    /** With so many m³ of water in each tank. Beyond the table, which must reach to sinking, KM stays as it ends. */
    public double metacentricHeight(double[] water) {
        double displacement = mass;
        double moment = mass * centreOfGravity;
        for (int i = 0; i < water.length; i++) {
            Tank tank = tanks.get(i);
            double level = tank.capacity().level(water[i]);
            displacement += DENSITY * water[i];
            moment += DENSITY * (water[i] * tank.floor() + tank.capacity().moment(level) + tank.freeSurface(level));
        }
        int row = Capacity.row(displacements, displacement);
        double part = (displacement - displacements[row]) / (displacements[row + 1] - displacements[row]);
        return metacentres[row] + Math.min(part, 1) * (metacentres[row + 1] - metacentres[row]) - moment / displacement;
    }
}
