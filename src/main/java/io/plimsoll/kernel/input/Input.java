package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.TextFormat;
import java.time.Instant;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The live state of one input. Only the kernel feeds it; monitors read it. */
public abstract sealed class Input permits SampleInput, SeaInput, ForecastInput {

    /** The earliest timestamp that is believed. A sender's clock that was never set counts from 1970. */
    private static final long EARLIEST_TRUE_TIME = Nanos.of(Instant.parse("2000-01-01T00:00:00Z"));

    private final InputSpec spec;
    private final @Nullable QualityControl qualityControl;
    private long latest = Nanos.NEVER;
    /** The hold on this input. For a redundant input it follows the sources, and only the {@link Failover} sets it. */
    private final QualityHold hold = new QualityHold();

    private final SenderLag lag;

    Input(InputSpec spec) {
        this.spec = spec;
        lag = new SenderLag(spec.staleAfter());
        qualityControl = spec.tests() == null ? null : new QualityControl(spec, spec.tests());
    }

    public static Input of(InputSpec spec) {
        return switch (spec.kind()) {
            case HEAVE, AIR_GAP -> new HeaveInput(spec);
            case SEA_STATE -> new SeaReportInput(spec);
            case FORECAST -> new ForecastInput(spec);
            default -> new SampleInput(spec);
        };
    }

    public final InputSpec spec() {
        return spec;
    }

    public final String id() {
        return spec.id();
    }

    /** The time of the newest data, or {@code Nanos.NEVER}. */
    public final long latest() {
        return latest;
    }

    public final boolean fresh(long now) {
        return usable(now) && quality().fresh();
    }

    /** Whether the input would be fresh except for a quality hold of this extent. */
    public final boolean freshExceptFor(QualityHold.Extent extent, long now) {
        return hold.is(extent) && passesQualityControl(now) && quality().fresh();
    }

    public final InputHealth health(long now) {
        InputHealth held = hold.why();
        if (held != null && latest == Nanos.NEVER && spec.redundancy() == null) {
            return new InputHealth(held.status(), "no data yet from " + id() + "; " + held.reason());
        }
        if (held != null && (hold.is(QualityHold.Extent.WHOLE) || latest == Nanos.NEVER || isRecent(now))) {
            return held;
        }
        if (latest == Nanos.NEVER) {
            return new InputHealth(InputHealth.Status.WAITING, "no data yet from " + id());
        }
        if (!isRecent(now)) {
            return new InputHealth(
                    InputHealth.Status.STALE,
                    id() + " is stale: its newest data are " + TextFormat.duration(now - latest) + " old (limit "
                            + TextFormat.duration(spec.staleAfter()) + ")"
                            + (lagsSteadily(now)
                                    ? "; its messages keep arriving " + TextFormat.duration(lag.steadyAge(now))
                                            + " old, so its sender's clock is slow or they are held up on the way"
                                    : ""));
        }
        return qualityControl == null || !(qualityControl.faulty() || quality().fresh())
                ? quality()
                : qualityControl.health();
    }

    /** Whether messages keep arriving that are already stale, and all by about the same time. */
    public final boolean lagsSteadily(long now) {
        return lag.steadyAge(now) > 0;
    }

    public final SenderLag lag() {
        return lag;
    }

    /** Puts the input on hold until newer data come, whatever the age of its present data. Null ends the hold. */
    public final void hold(@Nullable InputHealth why) {
        hold.set(why, QualityHold.Extent.WHOLE);
    }

    public final @Nullable InputHealth hold() {
        return hold.why();
    }

    /**
     * Puts the input on hold because its sender reports it bad, unless it has newer good data.
     *
     * @param time that the report is about, or {@code Nanos.NEVER} for the present
     * @return whether that may change a verdict
     */
    public final boolean holdAsBad(InputHealth why, long time, long now) {
        boolean dated = isPlausibleTime(time, now);
        if (dated && time < latest) {
            return false;
        }
        hold.raise(why, QualityHold.Extent.WHOLE, dated ? time + 1 : now);
        return true;
    }

    /**
     * Puts the input on hold because data have been lost, unless it has newer good data.
     *
     * @param time of the lost data, or {@code Nanos.NEVER} if that is not known
     * @param single whether no more than one message was lost
     * @return whether that may change a verdict
     */
    public final boolean holdForLoss(String cause, long time, boolean single, long now) {
        boolean dated = isPlausibleTime(time, now);
        if (dated && time < latest) {
            return false;
        }
        boolean known = hold.is(QualityHold.Extent.WHOLE);
        hold.raiseForLoss(
                QualityHold.afterLoss(id(), cause),
                dated ? time : afterUndatedLoss(now),
                single && spec.kind().streams());
        return !known;
    }

    /** The present value in SI, or NaN if there is none. For a sea or a forecast, it is the significant wave height. */
    public abstract double reading(long now);

    /** Whether a reading sets off slow work, which a copy of the kernel should do first. */
    public boolean needsModelling(Reading reading, long now) {
        return !spec.kind().streams();
    }

    /** The immutable result of the input's latest slow work, or null if it has none. */
    public @Nullable Object modelled() {
        return null;
    }

    /** Takes what {@link #modelled} gave in a copy of this input. It is used only if it proves to be for the same data. */
    public void offer(Object modelled) {}

    /** Whether a reading has the same figures as the one in use, whatever their times. */
    public boolean repeats(Reading reading) {
        return false;
    }

    public final QualityHold.Saved saveHold() {
        return hold.save();
    }

    /** Restores the hold. A checkpoint of format 1 gives it no date, so it counts from the checkpoint's own time. */
    public final void restoreHold(@Nullable InputHealth why, QualityHold.@Nullable Saved saved, long now) {
        if (saved != null) {
            hold.restore(why, saved);
        } else if (why != null) {
            hold.raise(why, QualityHold.Extent.WHOLE, afterUndatedLoss(now));
        }
    }

    /**
     * Takes a reading, or refuses it.
     *
     * @return whether it may change a verdict, which should then not wait for the next second
     */
    public final boolean accept(Reading reading, long now) throws RefusedException {
        boolean wasUsable = usable(now);
        boolean wasHeld = hold.is(QualityHold.Extent.WHOLE);
        long before = latest;
        boolean urgent = take(reading, now);
        // A forecast is always hours old when it arrives, and a redundant input has no sender.
        if (latest > before && spec.kind() != InputKind.FORECAST && spec.redundancy() == null) {
            lag.observe(now - latest, now);
        }
        return urgent || usable(now) != wasUsable || hold.is(QualityHold.Extent.WHOLE) != wasHeld;
    }

    /** Takes samples that their sender marks as historical. They fill the record, and do not make the input fresh. */
    public final boolean backfill(Samples samples, long now) throws RefusedException {
        long latestBefore = latest;
        InputHealth reasonBefore = hold.why();
        QualityHold.Saved holdBefore = hold.save();
        QualityControl.Saved qualityControlBefore = saveQualityControl();
        boolean urgent = take(samples, now);
        latest = latestBefore;
        hold.restore(reasonBefore, holdBefore);
        restoreQualityControl(qualityControlBefore);
        return urgent;
    }

    public final QualityControl.@Nullable Saved saveQualityControl() {
        return qualityControl == null ? null : qualityControl.save();
    }

    public final void restoreQualityControl(QualityControl.@Nullable Saved saved) {
        if (qualityControl != null && saved != null) {
            qualityControl.restore(saved);
        }
    }

    /** Keeps every age true when the clock has been set back by {@code step}, to {@code now}. */
    public void clockSetBack(long step, long now) {
        hold.clockSetBackTo(now);
        lag.restore(null);
        if (latest != Nanos.NEVER) {
            latest -= step;
        }
        if (qualityControl != null) {
            qualityControl.shift(-step);
        }
    }

    /**
     * The samples since a time, thinned to a given number while keeping the extremes. It is empty for an input without
     * samples.
     */
    public SavedInput.History envelope(long from, int maxSamples) {
        return new SavedInput.History(new long[0], new double[0]);
    }

    public SavedInput save() {
        return new SavedInput(spec.kind(), spec.unit(), spec.calibration(), latest, null, null, null, null, null, null);
    }

    public void restore(SavedInput saved) {
        latest = saved.latest();
    }

    abstract boolean take(Reading reading, long now) throws RefusedException;

    /** Whether the data make sense, whatever their age. */
    InputHealth quality() {
        return InputHealth.FRESH;
    }

    /** The earliest time of data that are surely newer than a message of unknown time that is lost now. */
    long afterUndatedLoss(long now) {
        return now;
    }

    final QualityHold ownHold() {
        return hold;
    }

    /**
     * Notes that good data have arrived. A sender whose clock runs a little fast does not stay fresh for longer because
     * of that.
     *
     * @param news whether the data are new even if their time is not, because they are timed by their arrival or are a
     *     correction
     */
    final void received(long time, boolean news, long now) {
        if ((news || time > latest) && spec.redundancy() == null) {
            hold.onGoodData(time);
        }
        latest = Math.max(latest, Math.min(time, now));
    }

    /**
     * Notes samples before they join a history, and whatever has been lost among them or before them.
     *
     * @param first the time that the first of them counts for
     */
    final void received(Samples sent, long first, SampleHistory history, long now) {
        long last = first + (sent.count() - 1) * sent.interval();
        long before = history.size() == 0 ? latest : Math.max(latest, history.time(history.size() - 1));
        boolean hidden = sent.dated() && latest != Nanos.NEVER && isUnreportedGap(before, first, now);
        boolean current = last >= latest;
        received(first + sent.lastGood() * sent.interval(), !sent.dated(), now);
        if (current && spec.redundancy() == null) {
            hold.countBadNumbers(sent, last, id());
            if (hidden) {
                String cause = "its samples have a hole of " + TextFormat.duration(first - before);
                hold.raiseForLoss(QualityHold.afterLoss(id(), cause), Math.max(now, last + 1), false);
            }
        }
    }

    /** Whether a gap in the samples is longer than stale_after, and was not already shown as a stale input. */
    private boolean isUnreportedGap(long from, long to, long now) {
        boolean shownStale = !isRecent(Nanos.floor(now, Nanos.SECOND));
        return to - from > spec.staleAfter() && (!shownStale || now - to > spec.staleAfter());
    }

    private boolean isPlausibleTime(long time, long now) {
        return time >= EARLIEST_TRUE_TIME && time - now <= spec.clockTolerance();
    }

    /** Puts a sample through quality control, and returns whether it is to be kept. */
    final boolean passesRangeTest(long time, double value) {
        if (qualityControl != null) {
            qualityControl.test(time, value);
        }
        return inRange(value);
    }

    final boolean inRange(double value) {
        return qualityControl == null || qualityControl.inRange(value);
    }

    /** Whether quality control keeps all of a reading. */
    final boolean keepsAll(Reading reading) {
        if (qualityControl != null && reading instanceof Samples samples) {
            return IntStream.range(0, samples.count()).filter(samples::good).allMatch(i -> inRange(samples.value(i)));
        }
        return !(reading instanceof SeaReport report) || inRange(report.sea().hs());
    }

    /** The time that a reading counts for: its own, or else its arrival. */
    final long dated(long time, long now) throws RefusedException {
        if (time == Nanos.NEVER) {
            return now;
        }
        if (time - now > spec.clockTolerance()) {
            throw new RefusedException(
                    Refusal.Cause.FUTURE,
                    "dated " + TextFormat.duration(time - now) + " ahead of the server's clock; check both clocks");
        }
        return time;
    }

    final Samples dated(Samples samples, long now) throws RefusedException {
        if (!samples.anyGood()) {
            throw new RefusedException(Refusal.Cause.NON_FINITE, "no sample is a number");
        } else if (!samples.dated()) {
            return samples.datedAt(now);
        }
        dated(samples.lastTime(), now);
        return samples;
    }

    final <T extends Reading> T expect(Class<T> type, Reading reading) throws RefusedException {
        if (!type.isInstance(reading)) {
            throw new RefusedException(
                    Refusal.Cause.MALFORMED, "not a payload for " + spec.kind().withArticle() + " input");
        }
        return type.cast(reading);
    }

    /** Whether the input is fresh, leaving out the analysis that is too slow to do for each message. */
    private boolean usable(long now) {
        return hold.why() == null && passesQualityControl(now);
    }

    private boolean passesQualityControl(long now) {
        return isRecent(now) && (qualityControl == null || !qualityControl.faulty());
    }

    final boolean isRecent(long now) {
        return latest != Nanos.NEVER && now - latest <= spec.staleAfter();
    }
}
