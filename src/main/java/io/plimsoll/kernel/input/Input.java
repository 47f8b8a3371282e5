package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The live state of one input. Only the kernel feeds it; monitors read it. */
public abstract sealed class Input permits SampleInput, SeaInput, ForecastInput {

    private final InputSpec spec;
    private final @Nullable Screen screen;
    private long latest = Nanos.NEVER;
    /** What its sender, or its sources, say against it. Newer data end it. */
    private @Nullable Health doubt;

    Input(InputSpec spec) {
        this.spec = spec;
        screen = spec.tests() == null ? null : new Screen(spec, spec.tests());
    }

    public static Input of(InputSpec spec) {
        return switch (spec.kind()) {
            case HEAVE -> new HeaveInput(spec);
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
        return doubt == null
                && recent(now)
                && (screen == null || !screen.faulty())
                && quality().fresh();
    }

    public final Health health(long now) {
        if (doubt != null) {
            return doubt;
        }
        if (latest == Nanos.NEVER) {
            return new Health(Health.Status.WAITING, "no data yet from " + id());
        }
        if (!recent(now)) {
            return new Health(
                    Health.Status.STALE,
                    id() + " is stale: its newest data are " + Words.duration(now - latest) + " old (limit "
                            + Words.duration(spec.staleAfter()) + ")");
        }
        return screen == null || !(screen.faulty() || quality().fresh()) ? quality() : screen.health();
    }

    /** Until newer data come it is not to be trusted, whatever the age of what it has. Null ends that. */
    public final void doubt(@Nullable Health why) {
        doubt = why;
    }

    public final @Nullable Health doubt() {
        return doubt;
    }

    /**
     * Takes a reading whole, or not at all.
     *
     * @return whether it may change a verdict, which should then not wait for the next second
     */
    public final boolean accept(Reading reading, long now) throws RefusedException {
        boolean wasUsable = usable(now);
        return take(reading, now) || usable(now) != wasUsable;
    }

    /** Takes samples that their sender calls history: they fill the record, and say nothing of the present. */
    public final boolean backfill(Samples samples, long now) throws RefusedException {
        long latestBefore = latest;
        Health doubtBefore = doubt;
        Screen.Saved screenBefore = saveScreen();
        boolean urgent = take(samples, now);
        latest = latestBefore;
        doubt = doubtBefore;
        restoreScreen(screenBefore);
        return urgent;
    }

    public final Screen.@Nullable Saved saveScreen() {
        return screen == null ? null : screen.save();
    }

    public final void restoreScreen(Screen.@Nullable Saved saved) {
        if (screen != null && saved != null) {
            screen.restore(saved);
        }
    }

    /** Keeps every age true when the clock has been set back by {@code step}. */
    public void clockSetBack(long step) {
        if (latest != Nanos.NEVER) {
            latest -= step;
        }
        if (screen != null) {
            screen.shift(-step);
        }
    }

    /** At most so many of its samples since a time, keeping the extremes. Empty for an input that has none. */
    public SavedInput.History envelope(long from, int most) {
        return new SavedInput.History(new long[0], new double[0]);
    }

    public SavedInput save() {
        return new SavedInput(spec.kind(), spec.unit(), spec.calibration(), latest, null, null, null, null, null);
    }

    public void restore(SavedInput saved) {
        latest = saved.latest();
    }

    abstract boolean take(Reading reading, long now) throws RefusedException;

    /** Whether the data make sense, whatever their age. */
    Health quality() {
        return Health.FRESH;
    }

    /** A sender whose clock runs a little fast must not stay fresh for longer because of it. */
    final void received(long time, long now) {
        if (time > latest || time == now) {
            doubt = null;
        }
        latest = Math.max(latest, Math.min(time, now));
    }

    /** Puts a sample through quality control, and returns whether it is to be kept. */
    final boolean screened(long time, double value) {
        if (screen != null) {
            screen.test(time, value);
        }
        return inRange(value);
    }

    final boolean inRange(double value) {
        return screen == null || screen.inRange(value);
    }

    /** Whether quality control keeps all of a reading. */
    final boolean keepsAll(Reading reading) {
        if (screen != null && reading instanceof Samples samples) {
            return IntStream.range(0, samples.count()).allMatch(i -> inRange(samples.value(i)));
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
                    "dated " + Words.duration(time - now) + " ahead of the server's clock; check both clocks");
        }
        return time;
    }

    final Samples dated(Samples samples, long now) throws RefusedException {
        if (!samples.dated()) {
            return samples.endingAt(now);
        }
        dated(samples.lastTime(), now);
        return samples;
    }

    final <T extends Reading> T expect(Class<T> type, Reading reading) throws RefusedException {
        if (!type.isInstance(reading)) {
            throw new RefusedException(
                    Refusal.Cause.MALFORMED,
                    "not a payload for a " + spec.kind().label() + " input");
        }
        return type.cast(reading);
    }

    /** Short of the analysis that some kinds need, which is too slow to do for each message. */
    private boolean usable(long now) {
        return doubt == null && recent(now) && (screen == null || !screen.faulty());
    }

    private boolean recent(long now) {
        return latest != Nanos.NEVER && now - latest <= spec.staleAfter();
    }
}
