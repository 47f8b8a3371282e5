package io.plimsoll.physics;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Root finding, with one accuracy and one cap on iterations for all models. */
public final class Roots {

    private static final double ACCURACY = 1e-9;
    private static final int MOST_EVALUATIONS = 500;

    private Roots() {}

    /** Where {@code function} is zero, given that its sign differs at the two ends. */
    public static double between(double low, double high, UnivariateFunction function) {
        return new BrentSolver(ACCURACY, ACCURACY, 0).solve(MOST_EVALUATIONS, function, low, high);
    }
}
