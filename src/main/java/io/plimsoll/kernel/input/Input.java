package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;

/** The live state of one input. Only the kernel feeds it; monitors read it. */
public abstract sealed class Input permits SampleInput, SeaInput, ForecastInput {

    private final InputSpec spec;
    private long latest = Nanos.NEVER;

    Input(InputSpec spec) {
        this.spec = spec;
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
        return recent(now) && quality().fresh();
    }

    public final Health health(long now) {
        if (latest == Nanos.NEVER) {
            return new Health(Health.Status.WAITING, "no data yet from " + id());
        }
        if (!recent(now)) {
            return new Health(
                    Health.Status.STALE,
                    id() + " is stale: its newest data are " + Words.duration(now - latest) + " old (limit "
                            + Words.duration(spec.staleAfter()) + ")");
        }
        return quality();
    }

    /**
     * Takes a reading whole, or not at all.
     *
     * @return whether it may change a verdict, which should then not wait for the next second
     */
    public final boolean accept(Reading reading, long now) throws RefusedException {
        boolean wasRecent = recent(now);
        return take(reading, now) || recent(now) != wasRecent;
    }

    /** Keeps every age true when the clock has been set back by {@code step}. */
    public void clockSetBack(long step) {
        if (latest != Nanos.NEVER) {
            latest -= step;
        }
    }

    /** At most so many of its samples since a time, keeping the extremes. Empty for an input that has none. */
    public SavedInput.History envelope(long from, int most) {
        return new SavedInput.History(new long[0], new double[0]);
    }

    public SavedInput save() {
        return new SavedInput(spec.kind(), spec.unit(), latest, null, null, null, null);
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
        latest = Math.max(latest, Math.min(time, now));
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

    private boolean recent(long now) {
        return latest != Nanos.NEVER && now - latest <= spec.staleAfter();
    }
}
