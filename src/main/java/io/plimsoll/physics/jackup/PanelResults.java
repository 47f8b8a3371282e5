package io.plimsoll.physics.jackup;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.complex.Complex;

/**
 * What a panel code found at one frequency, in SI units and {@link Rig}'s axes, with time factor exp(+iωt).
 *
 * @param omega rad/s
 * @param addedMass 6 × 6, row by row
 * @param damping 6 × 6, row by row
 * @param excitation the six forces for each metre of wave amplitude, by the direction in which the waves travel: in
 *     degrees from 0 up to 360, anticlockwise from the bow, so that 180 is head seas
 */
public record PanelResults(
        double omega, List<Double> addedMass, List<Double> damping, NavigableMap<Double, List<Complex>> excitation) {

    /** With the other side's headings filled in, for a hull that is symmetric about its centreline. */
    public PanelResults mirrored() {
        var all = new TreeMap<>(excitation);
        excitation.forEach((heading, f) -> all.putIfAbsent(
                (360 - heading) % 360,
                List.of(
                        f.get(0),
                        f.get(1).negate(),
                        f.get(2),
                        f.get(3).negate(),
                        f.get(4),
                        f.get(5).negate())));
        return new PanelResults(omega, addedMass, damping, all);
    }
}
