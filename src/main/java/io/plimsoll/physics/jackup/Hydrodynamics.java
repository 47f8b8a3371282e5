package io.plimsoll.physics.jackup;

import static io.plimsoll.physics.jackup.Rig.MODES;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A hull's added mass, radiation damping and wave forces at any frequency: cubic splines through a panel code's
 * results, held at their last values outside its range.
 */
public final class Hydrodynamics {

    public static final int FEWEST_FREQUENCIES = 4;

    /** In m. Water at least this deep is deep for any wave, and stands for a panel code's infinite depth. */
    public static final double DEEP = 3000;

    private final List<PanelResults> results;
    private final List<Double> headings;
    private final UnivariateFunction[] addedMass = new UnivariateFunction[MODES * MODES];
    private final UnivariateFunction[] damping = new UnivariateFunction[MODES * MODES];
    private final UnivariateFunction[] forceReal;
    private final UnivariateFunction[] forceImaginary;
    private final Band range;
    private final @Nullable Double depth;

    /**
     * From results in rising order of frequency, all with the same headings.
     *
     * @param depth in m, if the files state it
     */
    public Hydrodynamics(List<PanelResults> results, @Nullable Double depth) {
        if (results.size() < FEWEST_FREQUENCIES) {
            throw new IllegalArgumentException("a spline needs at least " + FEWEST_FREQUENCIES + " frequencies");
        }
        this.results = List.copyOf(results);
        this.depth = depth;
        range = new Band(results.get(0).omega(), results.get(results.size() - 1).omega());
        headings = List.copyOf(results.get(0).excitation().keySet());
        for (int cell = 0; cell < MODES * MODES; cell++) {
            int index = cell;
            addedMass[cell] = spline(at -> at.addedMass().get(index));
            damping[cell] = spline(at -> at.damping().get(index));
        }
        forceReal = new UnivariateFunction[headings.size() * MODES];
        forceImaginary = new UnivariateFunction[forceReal.length];
        for (int i = 0; i < forceReal.length; i++) {
            double heading = headings.get(i / MODES);
            int mode = i % MODES;
            forceReal[i] = spline(at -> force(at, heading, mode).getReal());
            forceImaginary[i] = spline(at -> force(at, heading, mode).getImaginary());
        }
    }

    /** With the results at every frequency changed alike. */
    public Hydrodynamics with(UnaryOperator<PanelResults> change) {
        return new Hydrodynamics(results.stream().map(change).toList(), depth);
    }

    public List<PanelResults> results() {
        return results;
    }

    /** In m. Null for WAMIT's files, which state neither their depth nor their unit of length. */
    public @Nullable Double depth() {
        return depth;
    }

    /**
     * Whether the phases run the wrong way, which the Haskind relation cannot see. A long wave's horizontal force
     * peaks a quarter of a period before its vertical force.
     */
    public boolean runsBackwards() {
        double lead = 0;
        for (var entry : results.get(0).excitation().entrySet()) {
            double travel = Math.toRadians(entry.getKey());
            List<Complex> force = entry.getValue();
            Complex along =
                    force.get(0).multiply(Math.cos(travel)).add(force.get(1).multiply(Math.sin(travel)));
            lead += along.multiply(force.get(2).conjugate()).getImaginary();
        }
        return lead < 0;
    }

    /** The frequencies that the panel code covered. */
    public Band range() {
        return range;
    }

    /** The headings of {@link PanelResults}, rising. */
    public List<Double> headings() {
        return headings;
    }

    double addedMass(int row, int column, double omega) {
        return addedMass[row * MODES + column].value(held(omega));
    }

    double damping(int row, int column, double omega) {
        return damping[row * MODES + column].value(held(omega));
    }

    Complex force(int headingIndex, int mode, double omega) {
        int i = headingIndex * MODES + mode;
        return new Complex(forceReal[i].value(held(omega)), forceImaginary[i].value(held(omega)));
    }

    private static Complex force(PanelResults at, double heading, int mode) {
        return Objects.requireNonNull(at.excitation().get(heading)).get(mode);
    }

    private double held(double omega) {
        return Math.min(Math.max(omega, range.low()), range.high());
    }

    private UnivariateFunction spline(ToDoubleFunction<PanelResults> value) {
        return new SplineInterpolator()
                .interpolate(
                        results.stream().mapToDouble(PanelResults::omega).toArray(),
                        results.stream().mapToDouble(value).toArray());
    }
}
