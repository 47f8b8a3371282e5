package io.plimsoll.physics.jackup;

import static io.plimsoll.physics.jackup.Rig.MODES;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.complex.Complex;

/**
 * A hull's added mass, radiation damping and wave forces at any frequency: cubic splines through a panel code's
 * results, held at their last values outside its range.
 */
public final class Hydrodynamics {

    public static final int FEWEST_FREQUENCIES = 4;

    private final List<PanelResults> results;
    private final List<Double> headings;
    private final UnivariateFunction[] addedMass = new UnivariateFunction[MODES * MODES];
    private final UnivariateFunction[] damping = new UnivariateFunction[MODES * MODES];
    private final UnivariateFunction[] forceReal;
    private final UnivariateFunction[] forceImaginary;
    private final double lengthScale;
    private final boolean coupled;

    /** From results in rising order of frequency, all with the same headings. */
    public Hydrodynamics(List<PanelResults> results) {
        this(results, 1, true);
    }

    private Hydrodynamics(List<PanelResults> results, double lengthScale, boolean coupled) {
        if (results.size() < FEWEST_FREQUENCIES) {
            throw new IllegalArgumentException("a spline needs at least " + FEWEST_FREQUENCIES + " frequencies");
        }
        this.results = List.copyOf(results);
        this.lengthScale = lengthScale;
        this.coupled = coupled;
        headings = List.copyOf(results.get(0).excitation().keySet());
        for (int cell = 0; cell < MODES * MODES; cell++) {
            int index = cell;
            int row = cell / MODES;
            int column = cell % MODES;
            double scale = coupled || row == column ? Math.pow(lengthScale, 3 + arms(row) + arms(column)) : 0;
            addedMass[cell] = spline(at -> scale * at.addedMass().get(index));
            damping[cell] = spline(at -> scale * at.damping().get(index));
        }
        forceReal = new UnivariateFunction[headings.size() * MODES];
        forceImaginary = new UnivariateFunction[forceReal.length];
        for (int i = 0; i < forceReal.length; i++) {
            double heading = headings.get(i / MODES);
            int mode = i % MODES;
            double scale = Math.pow(lengthScale, 2 + arms(mode));
            forceReal[i] = spline(at -> scale * force(at, heading, mode).getReal());
            forceImaginary[i] = spline(at -> scale * force(at, heading, mode).getImaginary());
        }
    }

    /** For results that were made dimensionless with a length other than one metre, WAMIT's ULEN. */
    public Hydrodynamics withLengthScale(double metres) {
        return new Hydrodynamics(results, metres, coupled);
    }

    /** Without added mass or damping between modes, as Zhang and Drake have it. */
    public Hydrodynamics diagonal() {
        return new Hydrodynamics(results, lengthScale, false);
    }

    /** The frequencies that the panel code covered. */
    public Band range() {
        return new Band(results.get(0).omega(), results.get(results.size() - 1).omega());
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
        Band range = range();
        return Math.min(Math.max(omega, range.low()), range.high());
    }

    /** A rotation brings one more length into a coefficient's dimension. */
    private static int arms(int mode) {
        return mode < 3 ? 0 : 1;
    }

    private UnivariateFunction spline(ToDoubleFunction<PanelResults> value) {
        return new SplineInterpolator()
                .interpolate(
                        results.stream().mapToDouble(PanelResults::omega).toArray(),
                        results.stream().mapToDouble(value).toArray());
    }
}
