package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A stretch of heave history as evenly spaced runs. A short gap is bridged; a longer one ends the run. */
final class HeaveRecord {

    /** Between samples. Longer, and a straight line would cut the top off a wave. */
    private static final long LONGEST_BRIDGE = 2500 * Nanos.MILLISECOND;

    /** A run with more of its samples made up than this would understate the waves. */
    private static final double MOST_BRIDGED = 0.05;

    private static final int FEWEST_FOR_A_RATE = 30;
    private static final double RECENT_SECONDS = 60;

    private record Span(long start, long end) {}

    private final List<double[]> samples = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final SampleHistory history;
    private final double rate;
    private final int shortestRun;
    private final int first;
    private final int end;

    HeaveRecord(SampleHistory history, long from, long to, double rate, int shortestRun) {
        this.history = history;
        this.rate = rate;
        this.shortestRun = shortestRun;
        first = history.firstFrom(from);
        end = history.firstFrom(to);
        int runStart = first;
        for (int i = first + 1; i <= end; i++) {
            if (i == end || gapBefore(i) > LONGEST_BRIDGE) {
                addRun(runStart, i);
                runStart = i;
            }
        }
    }

    /** Those long and whole enough to analyse, oldest first. */
    List<double[]> runs() {
        return samples;
    }

    /** How much of the time since {@code from} those runs cover. */
    long usableSince(long from) {
        return spans.stream()
                .mapToLong(run -> Math.max(0, run.end() - Math.max(run.start(), from)))
                .sum();
    }

    /** Samples a second, from the median interval; the declared rate while there are too few to tell. */
    double observedRate() {
        if (end - first < FEWEST_FOR_A_RATE) {
            return rate;
        }
        long[] gaps = new long[end - first - 1];
        Arrays.setAll(gaps, i -> gapBefore(first + i + 1));
        Arrays.sort(gaps);
        return 1 / Nanos.seconds(Math.max(gaps[gaps.length / 2], 1));
    }

    /** From the lowest to the highest of the last minute's samples, in m. */
    double recentRange() {
        var recent = IntStream.range(Math.max(first, end - (int) (RECENT_SECONDS * rate)), end)
                .mapToDouble(history::value)
                .summaryStatistics();
        return recent.getMax() - recent.getMin();
    }

    private void addRun(int from, int to) {
        var run = DoubleStream.builder().add(history.value(from));
        for (int i = from + 1; i < to; i++) {
            long steps = Math.round(Nanos.seconds(gapBefore(i)) * rate);
            for (long step = 1; step < steps; step++) {
                run.add(history.value(i - 1) + (history.value(i) - history.value(i - 1)) * step / steps);
            }
            if (gapBefore(i) > 0) {
                run.add(history.value(i));
            }
        }
        double[] even = run.build().toArray();
        if (even.length >= shortestRun && even.length - (to - from) <= MOST_BRIDGED * even.length) {
            samples.add(even);
            spans.add(new Span(history.time(from), history.time(to - 1) + Nanos.ofSeconds(1 / rate)));
        }
    }

    private long gapBefore(int index) {
        return history.time(index) - history.time(index - 1);
    }
}
