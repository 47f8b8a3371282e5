package io.plimsoll.physics.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record of the sea surface after quality control, as evenly spaced runs. A lost echo is bridged, and a dropout of
 * some seconds is left blank. A longer gap ends a run, and the minute on each side of a spike or a flat line is left
 * out. The figures are ours.
 */
public final class SurfaceRecord {

    /** The greatest share of a run's samples that may be filled in. With more, the run would understate the waves. */
    private static final double MAX_FILLED_SHARE = 0.1;

    /**
     * The longest gap in s that is filled with the mean level. The spectrum is then raised for the waves that the gap
     * lacks.
     */
    private static final double MAX_BLANK_SECONDS = 15;

    /** Noise seldom passes this many of its standard deviations, so a smaller crossing of the mean is no wave. */
    private static final double NOISE_BAND = 2;

    /** The length of the end of the record, in s, that is tested for whether the sensor still sees waves. */
    private static final double NOISE_SECONDS = 240;

    /** The standard deviation in m that every open sea exceeds. */
    private static final double MIN_SEA_DEVIATION = 0.015;

    /** The standard deviation in m that no sensor's noise exceeds. */
    private static final double MAX_NOISE_DEVIATION = 0.2;

    /** The greatest correlation of noise from one sample to one of the next three. Waves correlate more strongly. */
    private static final double MAX_NOISE_CORRELATION = 0.25;

    private record Span(double from, double to) {}

    private final double[] seconds;
    private final double[] heave;
    private final HeaveQualityControl qualityControl;
    private final HeaveQualityControl.@Nullable Test[] failures;
    private final List<double[]> runs = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private long blankSamples;

    /** The stretches that are too short or too broken for a spectrum. */
    private final List<double[]> fragments = new ArrayList<>();

    /** Tests a record of elevations in m at rising times in s. The caller must not change the arrays afterwards. */
    public SurfaceRecord(double[] seconds, double[] heave, HeaveQualityControl qualityControl) {
        this.seconds = seconds;
        this.heave = heave;
        this.qualityControl = qualityControl;
        failures = qualityControl.failures(seconds, heave);
        int[] usable = awayFromFaults();
        int start = 0;
        for (int i = 1; i <= usable.length; i++) {
            if (i == usable.length || seconds[usable[i]] - seconds[usable[i - 1]] > MAX_BLANK_SECONDS) {
                addRun(Arrays.copyOfRange(usable, start, i));
                start = i;
            }
        }
    }

    /** The test that a sample has failed, or null if it is good. */
    public HeaveQualityControl.@Nullable Test failure(int index) {
        return failures[index];
    }

    /** The index of the last sample that passed every test, or -1. */
    public int lastGood() {
        return lastIndexWhere(i -> failures[i] == null);
    }

    /** The index of the last spike or flat line, or -1. */
    public int lastFault() {
        return lastIndexWhere(this::faulty);
    }

    /** The highest good elevation, in m; negative infinity if there is none. */
    public double highest() {
        return IntStream.range(0, heave.length)
                .filter(i -> failures[i] == null)
                .mapToDouble(i -> heave[i])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The highest crest that may have been missed or rejected, in m; negative infinity if there is none. */
    public double highestDoubtful() {
        return new SuspectCrests(seconds, heave, failures, qualityControl).highest();
    }

    /**
     * Whether the last minutes hold nothing but the sensor's own noise. They do if the signal is tiny, or is small and
     * has no period.
     */
    public boolean endsInNoise() {
        double from = seconds[seconds.length - 1] - NOISE_SECONDS;
        double mean = meanSince(from);
        double[] recent = IntStream.range(0, heave.length)
                .filter(i -> failures[i] == null && seconds[i] >= from)
                .mapToDouble(i -> heave[i] - mean)
                .toArray();
        if (recent.length < NOISE_SECONDS * qualityControl.rate() / 2) {
            return false;
        }
        double variance = covariance(recent, 0);
        return variance < MIN_SEA_DEVIATION * MIN_SEA_DEVIATION
                || (variance < MAX_NOISE_DEVIATION * MAX_NOISE_DEVIATION
                        && IntStream.rangeClosed(1, 3)
                                .allMatch(lag -> Math.abs(covariance(recent, lag)) < MAX_NOISE_CORRELATION * variance));
    }

    /** The mean of the good elevations from a time on, in m, or the median of the whole record if there are none. */
    public double meanSince(double from) {
        return IntStream.range(0, heave.length)
                .filter(i -> failures[i] == null && seconds[i] >= from)
                .mapToDouble(i -> heave[i])
                .average()
                .orElse(qualityControl.level());
    }

    /** How many of the seconds from a time on lie in runs that are long and whole enough to analyse. */
    public double usableSince(double from) {
        return spans.stream()
                .mapToDouble(span -> Math.max(0, span.to() - Math.max(span.from(), from)))
                .sum();
    }

    /** The sea state of the usable runs without the sensor's noise, or null if there is no usable run. */
    public SeaState.@Nullable Measured sea(Welch welch) {
        if (runs.isEmpty()) {
            return null;
        }
        double samples = runs.stream().mapToInt(run -> run.length).sum();
        double whole = samples - (double) blankSamples;
        double factor = samples / whole * (fragments.isEmpty() ? 1 : raiseForFragments(whole));
        MeasuredSpectrum noisy = welch.estimate(runs).scaled(bin -> factor);
        double noise = NoiseFloor.density(noisy.densities());
        return new SeaState.Measured(
                NoiseFloor.subtract(noisy, noise),
                WaveStatistics.of(runs, NOISE_BAND * Math.sqrt(noise * qualityControl.rate() / 2)),
                null,
                usableSince(Double.NEGATIVE_INFINITY));
    }

    /**
     * The ratio of the variance with the fragments to that of the runs alone, or 1 if that is less. The newest minutes after a gap are
     * such a fragment, and a rising sea must not hide in them.
     */
    private double raiseForFragments(double samplesInRuns) {
        double inRuns = sumOfSquares(runs);
        double samples = samplesInRuns
                + fragments.stream().mapToInt(fragment -> fragment.length).sum();
        return inRuns == 0 ? 1 : Math.max(1, (1 + sumOfSquares(fragments) / inRuns) * samplesInRuns / samples);
    }

    /** Each stretch is taken about its own mean. */
    private static double sumOfSquares(List<double[]> stretches) {
        double sum = 0;
        for (double[] stretch : stretches) {
            double mean = Arrays.stream(stretch).average().orElse(0);
            sum += Arrays.stream(stretch)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
        }
        return sum;
    }

    private int[] awayFromFaults() {
        double[] faults = IntStream.range(0, heave.length)
                .filter(this::faulty)
                .mapToDouble(i -> seconds[i])
                .toArray();
        var usable = IntStream.builder();
        int next = 0;
        for (int i = 0; i < heave.length; i++) {
            while (next < faults.length && faults[next] < seconds[i] - HeaveQualityControl.RINGING) {
                next++;
            }
            if (failures[i] == null
                    && (next == faults.length || faults[next] > seconds[i] + HeaveQualityControl.RINGING)) {
                usable.add(i);
            }
        }
        return usable.build().toArray();
    }

    private void addRun(int[] indices) {
        var run = DoubleStream.builder().add(heave[indices[0]]);
        long blank = 0;
        for (int i = 1; i < indices.length; i++) {
            double from = heave[indices[i - 1]];
            double gap = seconds[indices[i]] - seconds[indices[i - 1]];
            long steps = Math.round(gap * qualityControl.rate());
            boolean bridged = gap <= HeaveQualityControl.MAX_INTERPOLATED_GAP;
            blank += bridged ? 0 : steps - 1;
            for (long step = 1; step < steps; step++) {
                run.add(
                        bridged
                                ? from + (heave[indices[i]] - from) * (double) step / (double) steps
                                : qualityControl.level());
            }
            if (gap > 0) {
                run.add(heave[indices[i]]);
            }
        }
        double[] even = run.build().toArray();
        if (even.length >= Welch.segmentLength(qualityControl.rate())
                && even.length - indices.length <= MAX_FILLED_SHARE * even.length) {
            runs.add(even);
            blankSamples += blank;
            spans.add(new Span(seconds[indices[0]], seconds[indices[indices.length - 1]] + 1 / qualityControl.rate()));
        } else {
            fragments.add(Arrays.stream(indices).mapToDouble(i -> heave[i]).toArray());
        }
    }

    private boolean faulty(int index) {
        return failures[index] != null && failures[index] != HeaveQualityControl.Test.LOST_ECHO;
    }

    private int lastIndexWhere(IntPredicate wanted) {
        int index = heave.length - 1;
        while (index >= 0 && !wanted.test(index)) {
            index--;
        }
        return index;
    }

    private static double covariance(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                        .mapToDouble(i -> values[i] * values[i - lag])
                        .sum()
                / values.length;
    }
}
