package io.plimsoll.physics.extremes;

import io.plimsoll.physics.Roots;
import io.plimsoll.physics.waves.JonswapShape;
import io.plimsoll.physics.waves.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The crests that a platform meets while it is manned, after Lian, Hagen and Haver (2021): the all-sea-states
 * long-term distribution, cut off at the Hs above which nobody is on board.
 *
 * <p>Any method may throw {@link io.plimsoll.physics.OutOfModelException} for seas too high for the depth.
 *
 * @param years the time that the diagram's counts stand for. It is not taken from their sum, since published diagrams
 *     often leave out short periods.
 * @param depth m
 */
public record CrestClimate(ScatterDiagram scatter, double years, double depth, Forristall model, JonswapShape shape) {

    /** Height of the slices in which the diagram is integrated, m. */
    private static final double SLICE = 0.05;

    private record Cell(double perYear, Crests crests) {}

    public Crests crests(Spectrum sea) {
        return model.crests(sea, depth);
    }

    /** The crests of a sea of this height at its mean period. */
    public Crests typicalCrests(double hs) {
        return crests(shape.withTp(hs, scatter.meanTp(hs)));
    }

    /** Mean years between three-hour sea states higher than {@code hs}. */
    public double returnPeriod(double hs) {
        return years / scatter.countAbove(hs);
    }

    /** The crest passed with a given annual probability while manned, if unmanned above {@code threshold}. */
    public double mannedCrest(double threshold, double annualProbability) {
        List<Cell> cells = cells(0, threshold);
        if (perYear(cells, 0) <= annualProbability) {
            return 0;
        }
        return Roots.between(0, 5 * threshold, crest -> perYear(cells, crest) - annualProbability);
    }

    /**
     * The largest Hs that meets both of the paper's criteria.
     *
     * @param crestLimit m above still water
     * @param annualProbability the most that may be risked each year of passing that limit while manned
     * @param stormFractile how sure it must be that three hours at the threshold do not pass it
     */
    public Threshold threshold(double crestLimit, double annualProbability, double stormFractile) {
        DoubleUnaryOperator stormExcess = hs -> typicalCrests(hs).threeHourFractile(stormFractile) - crestLimit;
        double risk = 0;
        int slices = (int) Math.round(scatter.highestHs() / SLICE);
        // Upwards, so that the first failure counts even where a sparse tail makes the criteria ragged.
        for (int slice = 0; slice < slices; slice++) {
            double low = slice * SLICE;
            double high = low + SLICE;
            double added = perYear(cells(low, high), crestLimit);
            double annual = risk + added > annualProbability
                    ? low + SLICE * (annualProbability - risk) / added
                    : Double.POSITIVE_INFINITY;
            double storm = stormExcess.applyAsDouble(high) > 0
                    ? Roots.between(low, high, stormExcess::applyAsDouble)
                    : Double.POSITIVE_INFINITY;
            if (annual < storm) {
                return new Threshold(annual, Threshold.Criterion.ANNUAL_PROBABILITY);
            }
            if (Double.isFinite(storm)) {
                return new Threshold(storm, Threshold.Criterion.STORM_CONSTRAINT);
            }
            risk += added;
        }
        return new Threshold(scatter.highestHs(), Threshold.Criterion.END_OF_CLIMATE);
    }

    private List<Cell> cells(double lowest, double highest) {
        List<Cell> cells = new ArrayList<>();
        int slices = Math.max(1, (int) Math.round((highest - lowest) / SLICE));
        double step = (highest - lowest) / slices;
        for (int slice = 0; slice < slices; slice++) {
            double low = lowest + slice * step;
            double hs = low + step / 2;
            double perYear = (scatter.countAbove(low) - scatter.countAbove(low + step)) / years;
            double[] shares = scatter.periodShares(hs);
            for (int column = 0; column < shares.length; column++) {
                if (perYear * shares[column] > 0) {
                    cells.add(new Cell(perYear * shares[column], crests(shape.withTp(hs, scatter.period(column)))));
                }
            }
        }
        return cells;
    }

    private static double perYear(List<Cell> cells, double crest) {
        double sum = 0;
        for (Cell cell : cells) {
            sum += cell.perYear() * cell.crests().exceedance(crest, Crests.THREE_HOURS);
        }
        return sum;
    }
}
