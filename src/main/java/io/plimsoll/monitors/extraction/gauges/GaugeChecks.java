package io.plimsoll.monitors.extraction.gauges;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.SampleHistory;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.MonitorContext;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.UpperLimit;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import io.plimsoll.monitors.extraction.limits.Quantity;
import io.plimsoll.monitors.extraction.limits.ResponseLimits;
import io.plimsoll.physics.jackup.PeakCount;
import io.plimsoll.physics.jackup.Rig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two checks of one gauge. The {@code _now} check compares every sample with the limit. The {@code _mpme} check
 * compares the most probable maximum of the recent record with it. The rules and figures are ours.
 */
public final class GaugeChecks {

    /** The shortest record that gives a standard deviation. It holds a few cycles of the rocking mode. */
    private static final long MIN_RECORD = Nanos.MINUTE;

    /** The fewest samples that give a standard deviation, for a gauge that samples slowly or has gaps. */
    private static final int MIN_SAMPLES = 30;

    /** A record that covers this share of the window counts as full, so that a few lost samples cost nothing. */
    private static final double FULL_RECORD_SHARE = 0.8;

    /**
     * A sample that is older than the input's {@code stale_after} by more than this is backlog, and raises no alarm.
     */
    private static final long MAX_EXTRA_DELAY = Nanos.MINUTE;

    /**
     * A signal whose scatter factor is at most this is steady. It is not a response to random waves, and has no lulls.
     */
    private static final double MAX_STEADY_SCATTER = 1.03;

    /**
     * The true dynamic load can be this many times what a lull shows. The scatter within the lull does not reveal that.
     */
    private static final double LULL_FACTOR = 2;

    /** The response to swell on a resonance can stay low by chance for about this long. */
    private static final long MAX_LULL = 20 * Nanos.MINUTE;

    /**
     * What a fresh gauge shows at one assessment, in SI.
     *
     * @param lowest the lowest sample since the previous assessment
     * @param highest the highest sample since the previous assessment
     * @param recent the statistics of the whole window, or null if it has too few samples
     * @param thisStage the statistics since the last change of stage, or null if that stretch has too few samples
     */
    record Snapshot(
            double lowest,
            double highest,
            @Nullable GaugeStatistics recent,
            @Nullable GaugeStatistics thisStage) {}

    private final Quantity quantity;
    private final Rig.@Nullable Leg leg;
    private final UpperLimit limit;
    private final long window;
    private final PeakCount peaks;
    private final SampleInput input;
    private final RollingMoments moments;
    private final SampleHistory.Cursor cursor;
    private final Check mpmeCheck;
    private final Check sampleCheck;
    private final boolean easesAtOnce;

    private long newestTime = Nanos.NEVER;
    private double newest;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private State lastSampleState = State.GO;
    private @Nullable Snapshot snapshot;

    /**
     * Declares the gauge's checks, and starts to follow its input.
     *
     * @param leg the leg that the gauge is on, or null for a gauge on the hull
     * @param window the length of record from which the most probable maximum is estimated, in nanoseconds
     */
    public GaugeChecks(
            Quantity quantity,
            Rig.@Nullable Leg leg,
            InputSpec spec,
            long window,
            ResponseLimits limits,
            PeakCount peaks,
            MonitorContext context) {
        this.quantity = quantity;
        this.leg = leg;
        this.window = window;
        limit = context.upperLimit(limits.on(quantity), quantity.unit());
        this.peaks = peaks;
        input = context.samples(spec);
        moments = new RollingMoments(window);
        cursor = input.follow(window + RollingMoments.SLOT, moments);
        easesAtOnce = context.easesAtOnce();
        input.judgeByPeaks();
        input.listen(this::onSample);
        mpmeCheck = context.check(id() + "_mpme", limit.unit(), limit.limit(), List.of(input));
        sampleCheck = context.check(id() + "_now", limit.unit(), limit.limit(), List.of(input));
    }

    /** Whether the gauge measures a motion of the hull, and not a load in a leg. */
    public boolean isOnHull() {
        return leg == null;
    }

    /**
     * Reports both checks.
     *
     * @param stageChangedAt the time of the last change of stage, or {@link Nanos#NEVER}
     * @param inUse false to discard the new samples and report nothing
     */
    public void assess(long now, long stageChangedAt, boolean inUse, Assessment assessment) {
        cursor.catchUp();
        double peak = Math.max(0, Math.max(highest, -lowest));
        Finding latest = limit.judge(label(), Math.max(peak, Math.abs(newest)));
        boolean recentOverload = limit.state(peak) == State.NO_GO && !isBacklog(now - input.latest());
        lastSampleState = latest.state();
        if (inUse && (input.fresh(now) || recentOverload)) {
            assessment.report(sampleCheck, latest);
        }
        snapshot = inUse && input.fresh(now) ? assessRecord(now, stageChangedAt, assessment) : null;
        lowest = Double.POSITIVE_INFINITY;
        highest = Double.NEGATIVE_INFINITY;
    }

    Quantity quantity() {
        return quantity;
    }

    Rig.@Nullable Leg leg() {
        return leg;
    }

    /** The start of the ids of the gauge's checks, such as {@code bow/axial}. */
    String id() {
        return (leg == null ? "hull" : leg.name()) + "/" + quantity.id();
    }

    /** What the gauge measures, such as "bow axial force". */
    String label() {
        return quantity.label(leg);
    }

    SampleInput input() {
        return input;
    }

    /** What the gauge showed at the last assessment, or null if it was not fresh or not in use. */
    @Nullable
    Snapshot snapshot() {
        return snapshot;
    }

    /** The finding for any check that needs this gauge's statistics while it has none. */
    Finding tooFewSamples() {
        return Finding.unknown(input.id() + " has too few recent samples for a most probable maximum");
    }

    /** Takes a sample as it arrives, and returns whether the operation must be assessed at once. */
    private boolean onSample(long time, double value) {
        if (time >= Math.min(newestTime, input.latest())) {
            newestTime = time;
            newest = value;
        }
        if (isBacklog(input.latest() - time)) {
            return false;
        }
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        State state = limit.state(Math.abs(value));
        return easesAtOnce ? state != lastSampleState : state.worseThan(lastSampleState);
    }

    private boolean isBacklog(long age) {
        return age > input.spec().staleAfter() + MAX_EXTRA_DELAY;
    }

    /**
     * Reports the most probable maximum of the record.
     *
     * <p>If the stage changed within the window, the stretches before and after the change are judged apart, and the
     * worse counts. Otherwise a step in the mean would be taken for waves, and a quiet stage would hide a lively one.
     * This also means that no command can erase what the gauge has measured.
     */
    private Snapshot assessRecord(long now, long stageChangedAt, Assessment assessment) {
        RollingMoments.Moments whole = moments.between(now - window, Long.MAX_VALUE);
        GaugeStatistics recent = statistics(whole);
        GaugeStatistics thisStage = recent;
        if (recent != null && stageChangedAt >= now - window && stageChangedAt <= now) {
            thisStage = statistics(moments.between(stageChangedAt + RollingMoments.SLOT, Long.MAX_VALUE));
            if (thisStage != null) {
                GaugeStatistics before =
                        statistics(moments.between(now - window, stageChangedAt - RollingMoments.SLOT));
                GaugeStatistics worse = before != null && before.total() > thisStage.total() ? before : thisStage;
                recent = new GaugeStatistics(
                        worse.mean(), worse.dynamic(), recent.shortRecordFactor(), worse.scatterFactor());
            }
        }
        Finding finding = recent == null ? tooFewSamples() : judgeMpme(recent, whole.covered());
        boolean mayBeLull = recent != null
                && recent.scatterFactor() > MAX_STEADY_SCATTER
                && limit.state(Math.abs(recent.mean()) + LULL_FACTOR * recent.dynamic())
                        .worseThan(finding.state());
        assessment.report(mpmeCheck, finding, mayBeLull ? Math.max(window, MAX_LULL) : 0);
        return new Snapshot(Math.min(lowest, newest), Math.max(highest, newest), recent, thisStage);
    }

    /**
     * The statistics of a stretch, or null if it has too few samples. A short stretch may have caught a lull. Its
     * variance is therefore allowed to be higher by the ratio of a full record's length to its own.
     */
    private @Nullable GaugeStatistics statistics(RollingMoments.Moments stretch) {
        if (stretch.covered() < MIN_RECORD || stretch.count() < MIN_SAMPLES) {
            return null;
        }
        double seconds = Nanos.seconds(stretch.covered());
        return new GaugeStatistics(
                stretch.mean(),
                stretch.deviation() * peaks.factor((double) stretch.cycles() / seconds),
                Math.sqrt(Math.max(1, FULL_RECORD_SHARE * Nanos.seconds(window) / seconds)),
                stretch.scatter());
    }

    private Finding judgeMpme(GaugeStatistics recent, long covered) {
        Finding finding = limit.judge(
                "most probable maximum of the measured " + label(),
                recent.total(),
                recent.upper(),
                "the record covers only " + TextFormat.duration(covered) + " of the last "
                        + TextFormat.duration(window));
        return limit.unlessPossible(
                finding, recent.possible(), "a record of " + TextFormat.duration(covered) + " scatters that much");
    }
}
