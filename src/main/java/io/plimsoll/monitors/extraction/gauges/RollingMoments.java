package io.plimsoll.monitors.extraction.gauges;

import io.plimsoll.kernel.input.SampleHistory;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.physics.waves.SamplingError;
import java.util.Arrays;

/**
 * The mean and standard deviation of a signal over a rolling window. They are kept in five-second slots, so that the
 * cost of reading them does not depend on the sampling rate. The slots are summed afresh each time, so no rounding
 * error builds up. The figures for the scatter are ours.
 */
final class RollingMoments implements SampleHistory.Follower {

    static final long SLOT = 5 * Nanos.SECOND;

    /**
     * The slots in a block of one minute. A minute holds a few cycles of the slowest response, and is about as long as
     * a group of waves.
     */
    private static final int SLOTS_PER_BLOCK = 12;

    /**
     * The number of blocks that count as one independent sample, since neighbouring minutes of a resonant response are
     * alike.
     */
    private static final double BLOCKS_PER_INDEPENDENT_SAMPLE = 1.5;

    /** The narrowest bandwidth of a response to real waves, in Hz. It bounds an estimate that is itself noisy. */
    private static final double MIN_BANDWIDTH = 0.008;

    /**
     * The statistics of a stretch.
     *
     * @param cycles the up-crossings of the mean
     * @param covered how much of the stretch has any samples, in nanoseconds
     * @param scatter the factor, 1 or more, that takes the deviation to its upper confidence limit
     */
    record Moments(double mean, double deviation, long count, long cycles, long covered, double scatter) {}

    private final long[] slotNumbers;
    private final long[] counts;
    private final long[] crossings;
    private final double[] means;
    private final double[] squares;
    private CycleCounter counter = new CycleCounter();

    RollingMoments(long window) {
        int slots = (int) (window / SLOT) + 2;
        slotNumbers = new long[slots];
        counts = new long[slots];
        crossings = new long[slots];
        means = new double[slots];
        squares = new double[slots];
    }

    @Override
    public void restart() {
        Arrays.fill(counts, 0);
        counter = new CycleCounter();
    }

    /** Adds a sample to its slot, by Welford's update. */
    @Override
    public void next(long time, double value) {
        long number = Math.floorDiv(time, SLOT);
        int slot = Math.floorMod(number, counts.length);
        if (counts[slot] == 0 || slotNumbers[slot] != number) {
            slotNumbers[slot] = number;
            counts[slot] = 0;
            crossings[slot] = 0;
            means[slot] = 0;
            squares[slot] = 0;
        }
        crossings[slot] += counter.crosses(time, value) ? 1 : 0;
        double step = value - means[slot];
        means[slot] += step / (double) ++counts[slot];
        squares[slot] += step * (value - means[slot]);
    }

    /**
     * The statistics between two times within the window, to the nearest slots. The slots are joined by Chan's formula.
     */
    Moments between(long from, long to) {
        long oldest = Math.floorDiv(from, SLOT);
        long newest = Math.floorDiv(to, SLOT);
        long cycles = 0;
        long count = 0;
        long covered = 0;
        double mean = 0;
        double square = 0;
        for (int slot = 0; slot < counts.length; slot++) {
            if (counts[slot] > 0 && slotNumbers[slot] >= oldest && slotNumbers[slot] <= newest) {
                double step = means[slot] - mean;
                double weight = (double) counts[slot] / (double) (count + counts[slot]);
                square += squares[slot] + step * step * weight * (double) count;
                mean += step * weight;
                count += counts[slot];
                cycles += crossings[slot];
                covered += SLOT;
            }
        }
        double deviation = count > 1 ? Math.sqrt(square / (double) (count - 1)) : 0;
        return new Moments(mean, deviation, count, cycles, covered, scatter(oldest, newest, mean, covered));
    }

    /** The scatter factor of a stretch, from how much its variance differs from one minute to the next. */
    private double scatter(long oldest, long newest, double mean, long covered) {
        double[] blockSquares = new double[counts.length / SLOTS_PER_BLOCK + 1];
        long[] blockCounts = new long[blockSquares.length];
        double allSquares = 0;
        double count = 0;
        for (int slot = 0; slot < counts.length; slot++) {
            long block = (slotNumbers[slot] - oldest) / SLOTS_PER_BLOCK;
            if (counts[slot] > 0
                    && slotNumbers[slot] >= oldest
                    && slotNumbers[slot] <= newest
                    && block < blockCounts.length) {
                double offset = means[slot] - mean;
                double square = squares[slot] + (double) counts[slot] * offset * offset;
                allSquares += square;
                count += (double) counts[slot];
                blockSquares[(int) block] += square;
                blockCounts[(int) block] += counts[slot];
            }
        }
        double variance = allSquares / count;
        double error = 0;
        for (int block = 0; block < blockCounts.length && variance > 0; block++) {
            error += Math.pow((blockSquares[block] / variance - (double) blockCounts[block]) / count, 2);
        }
        return SamplingError.upperFactor(
                Math.max(2 / (BLOCKS_PER_INDEPENDENT_SAMPLE * error), 2 * MIN_BANDWIDTH * Nanos.seconds(covered)));
    }
}
