package io.plimsoll.monitors.weather;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.input.SavedInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.MonitorContext;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.UpperLimit;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import io.plimsoll.kernel.units.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The check of one measured quantity, such as the wind or the roll. It judges the highest recent magnitude. */
final class PeakCheck {

    /** The shortest record that shows the peaks of a motion. Ours: it holds a few of the longest waves. */
    private static final long MIN_RECORD = Nanos.MINUTE;

    /** The samples to which the record is thinned. Thinning keeps the extremes. */
    private static final int THINNED_SAMPLES = 64;

    /**
     * What is measured.
     *
     * @param id the id of its check
     * @param name what a reason calls it
     * @param oscillates whether one reading says nothing of the peaks, as with a motion
     * @param limit gives its limit in SI from the limits of a step, or null if the step has none
     */
    record Subject(
            String id,
            String name,
            InputSpec input,
            boolean oscillates,
            Function<OperatingLimits, @Nullable Double> limit) {}

    private final Subject subject;
    private final long window;
    private final double cautionAt;
    private final SampleInput input;
    private final Check check;

    /** The magnitude from which a sample worsens the check, and so must be assessed at once. */
    private double urgentFrom = Double.POSITIVE_INFINITY;

    /** Whether the peak was last found too high for a later step, which this check does not show. */
    private boolean closesWindow;

    /** Declares the check. The window is the length of the record that is judged, in nanoseconds. */
    PeakCheck(Subject subject, long window, WeatherJob.Step first, MonitorContext context) {
        this.subject = subject;
        this.window = window;
        cautionAt = context.cautionAt();
        input = context.samples(subject.input());
        input.keep(window + subject.input().staleAfter());
        input.judgeByPeaks();
        input.listen((time, value) -> Math.abs(value) >= urgentFrom);
        check = context.check(
                subject.id(), subject.input().unit(), subject.limit().apply(first.limits()), List.of(input));
        context.followsDanger(List.of(input), () -> closesWindow);
    }

    /** Why the measured peak is too high for one of some steps, or null if it is not. Call it after {@link #assess}. */
    @Nullable
    String closure(long now, List<WeatherJob.Step> steps, WeatherJob job) {
        double peak = peak(record(now));
        for (WeatherJob.Step step : steps) {
            Double limit = subject.limit().apply(step.limits());
            if (limit != null && peak >= limit) {
                closesWindow = true;
                Unit unit = subject.input().unit();
                return "the highest " + subject.name() + " is measured at " + unit.show(peak) + ", and "
                        + job.nameOf(step) + " allows " + unit.show(limit);
            }
            if (limit != null) {
                urgentFrom = Math.min(urgentFrom, limit);
            }
        }
        return null;
    }

    /** Reports the check against the lowest limit of some steps. */
    void assess(long now, List<WeatherJob.Step> steps, Assessment assessment) {
        urgentFrom = Double.POSITIVE_INFINITY;
        closesWindow = false;
        Double limit = steps.stream()
                .map(step -> subject.limit().apply(step.limits()))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        if (limit == null) {
            assessment.report(
                    check, new Finding(State.GO, null, null, 0, "this step has no limit on " + subject.name()));
            return;
        }
        SavedInput.History record = record(now);
        if (record.size() == 0) {
            return;
        }
        double peak = peak(record);
        Finding finding = new UpperLimit(limit, cautionAt, subject.input().unit())
                .judge("the highest " + subject.name() + " of the last " + TextFormat.duration(covered(now)), peak);
        if (finding.state() != State.NO_GO) {
            urgentFrom = finding.state() == State.GO ? cautionAt * limit : limit;
            if (subject.oscillates() && input.fresh(now) && now - record.time(0) < MIN_RECORD) {
                finding = Finding.unknown(input.id() + " has too short a record to show its peaks");
            } else if (input.fresh(now) && input.keptFrom() > now - window) {
                finding = Finding.unknown("the record of " + input.id()
                        + " was kept for a shorter gauge_window, and covers " + TextFormat.duration(window)
                        + " in another " + TextFormat.duration(input.keptFrom() + window - now));
            }
        }
        assessment.report(check, finding);
    }

    /** How much of the window the record covers, rounded down so that a reason never claims more. */
    private long covered(long now) {
        long length = Math.max(now - input.oldest(), Nanos.SECOND);
        return length >= window ? window : Nanos.floor(length, length < 2 * Nanos.MINUTE ? Nanos.SECOND : Nanos.MINUTE);
    }

    private SavedInput.History record(long now) {
        return input.envelope(
                input.fresh(now) ? Math.min(now - window, input.latest()) : now - window, THINNED_SAMPLES);
    }

    private static double peak(SavedInput.History record) {
        return Arrays.stream(record.values()).map(Math::abs).max().orElse(0);
    }
}
