package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.monitors.flood.LevelTrace.Point;
import java.util.Arrays;
import java.util.List;

/**
 * How fast a compartment is filling, in a form that does not depend on the head.
 *
 * <p>Through a steady hole, S dz = μA √(2gh) dt. So the level is a straight line in ∫√(2gh) dt, with slope μA/S, however
 * the head changes. That line is fitted over ever longer windows, and the longest that agrees with all the shorter ones
 * is taken (Lepski's rule). A steady leak thus gets the precision of a long window, and a new one the speed of a short.
 *
 * @param level the fitted level at the newest point, m
 * @param slope μA/S
 * @param error the standard error of the slope
 * @param noise of one point's level, m
 */
record Rise(double level, double slope, double error, double noise) {

    /** Noise is measured over blocks of this many points, so no fit is made with fewer. */
    static final int BLOCK = 20;

    /** So many standard errors are not chance, even when tested every second for months. */
    static final double SURE = 6;

    private static final int SHORTEST_WINDOW = 10;
    private static final double WINDOW_GROWTH = 1.4;
    private static final int NOISE_BLOCKS = 15;
    private static final double GREATEST_CORRELATION = 0.95;

    static Rise of(List<Point> points) {
        Point newest = points.get(points.size() - 1);
        double noise = Math.max(newest.noise(), measuredNoise(points));
        var line = new LineFit();
        var best = new Rise(newest.level(), 0, Double.POSITIVE_INFINITY, noise);
        Rise shorter = null;
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        double travel = 0;
        double window = SHORTEST_WINDOW;
        Point later = newest;
        for (int used = 1; used <= points.size(); used++) {
            Point point = points.get(points.size() - used);
            travel -= (point.jet() + later.jet()) / 2 * Nanos.seconds(later.time() - point.time());
            later = point;
            line.add(travel, point.level() - newest.level());
            if (used >= window || used == points.size()) {
                window *= WINDOW_GROWTH;
                if (line.slope() > most) {
                    // It used to rise faster, and the tail of that would pass for a small leak in the last window.
                    return shorter != null ? shorter : best;
                }
                if (line.slope() < least) {
                    break;
                }
                shorter = Double.isFinite(best.error) ? best : null;
                best = new Rise(newest.level() + line.at(0), line.slope(), line.slopeError(noise), noise);
                least = Math.max(least, best.slope - SURE * best.error);
                most = Math.min(most, best.slope + SURE * best.error);
            }
        }
        return best;
    }

    /** The median over recent blocks, so that the kink where a leak begins is not taken for noise. */
    private static double measuredNoise(List<Point> points) {
        double[] blocks = new double[Math.min(points.size() / BLOCK, NOISE_BLOCKS)];
        Arrays.setAll(
                blocks, i -> blockNoise(points.subList(points.size() - (i + 1) * BLOCK, points.size() - i * BLOCK)));
        Arrays.sort(blocks);
        return blocks[(blocks.length - 1) / 2];
    }

    /** Scatter about a line, raised where neighbours err together, as in sloshing, and so average out less. */
    private static double blockNoise(List<Point> block) {
        Point first = block.get(0);
        var line = new LineFit();
        for (Point point : block) {
            line.add(Nanos.seconds(point.time() - first.time()), point.level() - first.level());
        }
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (Point point : block) {
            double residual = point.level() - first.level() - line.at(Nanos.seconds(point.time() - first.time()));
            squares += residual * residual;
            products += residual * previous;
            previous = residual;
        }
        double correlation = squares > 0 ? Math.min(Math.max(products / squares, 0), GREATEST_CORRELATION) : 0;
        return Math.sqrt(squares / (block.size() - 2) * (1 + correlation) / (1 - correlation));
    }
}
