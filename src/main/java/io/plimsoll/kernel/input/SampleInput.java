package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A gauge that sends plain numbers. */
public final class SampleInput extends Input {

    private final SampleHistory history = new SampleHistory();
    private final List<SampleHistory.Listener> listeners = new ArrayList<>();
    private final SampleHistory.Listener everyListener = this::tellListeners;

    /** The time before which an earlier kernel had discarded the samples, or {@code Nanos.NEVER}. */
    private long discardedBefore = Nanos.NEVER;

    private boolean judgedByPeaks;

    SampleInput(InputSpec spec) {
        super(spec);
    }

    /** Adds a listener that runs as each sample arrives, for checks that cannot wait for the next second. */
    public void listen(SampleHistory.Listener listener) {
        listeners.add(listener);
    }

    /** Makes the samples just after a sudden rise or fall urgent. A change of less than {@code least}, in SI, never is. */
    public void watchForSuddenChange(double least) {
        listen(new SuddenChange(history, least));
    }

    /** Says that a check judges the greatest magnitude in the history, so that a peak counts even if its exact time is not known. */
    public void judgeByPeaks() {
        judgedByPeaks = true;
    }

    boolean isJudgedByPeaks() {
        return judgedByPeaks;
    }

    /**
     * The peak among samples that have no time, and that a broker has kept since the input was last heard. It is dated now, which is
     * the worst case. The result is null if that adds nothing, or if the silence was so long that the peak may no longer matter.
     */
    public @Nullable Samples peakOfBacklog(Samples undated, long now) {
        if (!judgedByPeaks || latest() == Nanos.NEVER || now - latest() > history.span()) {
            return null;
        }
        double known = IntStream.range(history.firstFrom(latest()), history.size())
                .mapToDouble(i -> Math.abs(history.value(i)))
                .max()
                .orElse(0);
        return IntStream.range(0, undated.count())
                .filter(undated::good)
                .mapToObj(undated::value)
                .filter(value -> Math.abs(value) > known)
                .max(Comparator.comparingDouble(Math::abs))
                .map(peak -> new Samples(now, 0, peak))
                .orElse(null);
    }

    /** Keeps at least this span of history for {@link #envelope}. */
    public void keep(long span) {
        history.keep(span);
    }

    /** Adds a follower for rolling statistics. It sees at least {@code span} of history, late samples included. */
    public SampleHistory.Cursor follow(long span, SampleHistory.Follower follower) {
        history.keep(span);
        return history.new Cursor(follower);
    }

    /** The time of the oldest sample that is kept, or {@code Nanos.NEVER}. */
    public long oldest() {
        return history.size() == 0 ? Nanos.NEVER : history.time(0);
    }

    /** The time before which samples may have come and been discarded, or {@code Nanos.NEVER}. */
    public long keptFrom() {
        return latest() == Nanos.NEVER ? discardedBefore : Math.max(discardedBefore, latest() - history.span());
    }

    /** Restores {@link #keptFrom}, which matters if the site now asks for a longer history. */
    public void restoreKeptFrom(long time) {
        discardedBefore = time;
    }

    @Override
    public double reading(long now) {
        return isRecent(now) && history.size() > 0 ? history.value(history.size() - 1) : Double.NaN;
    }

    @Override
    public void clockSetBack(long step, long now) {
        super.clockSetBack(step, now);
        history.shift(-step);
        discardedBefore -= discardedBefore == Nanos.NEVER ? 0 : step;
    }

    @Override
    public SavedInput.History envelope(long from, int most) {
        return history.envelope(from, most);
    }

    @Override
    public SavedInput save() {
        return super.save().with(history.save());
    }

    @Override
    public void restore(SavedInput saved) {
        super.restore(saved);
        history.restore(saved.history());
        if (history.size() > 0) {
            tellListeners(history.time(history.size() - 1), history.value(history.size() - 1));
        }
    }

    @Override
    boolean take(Reading reading, long now) throws RefusedException {
        Samples sent = expect(Samples.class, reading);
        if (sent.count() == 1 && sent.whole() && spec().tests() == null) {
            long time = dated(sent.time(0), now);
            if (history.endsBefore(time - sent.slack())) {
                received(sent, time, history, now);
                return history.add(time, sent.value(0), everyListener);
            }
        }
        Samples samples = dated(sent, now);
        received(sent, samples.time(0), history, now);
        boolean whole = true;
        for (int i = 0; spec().tests() != null && i < samples.count(); i++) {
            whole &= !samples.good(i) || passesRangeTest(samples.time(i), samples.value(i));
        }
        if (whole) {
            return history.add(samples, sent.dated(), everyListener);
        }
        boolean urgent = false;
        for (int i = 0; i < samples.count(); i++) {
            if (samples.good(i) && inRange(samples.value(i))) {
                urgent |= history.add(
                        new Samples(samples.time(i), samples.interval(), samples.value(i)),
                        sent.dated(),
                        everyListener);
            }
        }
        return urgent;
    }

    /**
     * Replaces this gauge's data with another's. The listeners are given the samples that are new to it, from a time
     * onwards.
     */
    void takeOver(SampleInput source, long from) {
        SampleHistory theirs = source.history;
        // First, since listeners judge a sample's age by it.
        SavedInput saved = source.save();
        super.restore(saved);
        for (int i = theirs.firstFrom(from); i < theirs.size(); i++) {
            if (!holds(theirs.time(i), theirs.value(i))) {
                tellListeners(theirs.time(i), theirs.value(i));
            }
        }
        restore(saved);
    }

    /** Tells the listeners what another gauge read between two times, and returns whether that is urgent. */
    boolean notifyListenersOnly(SampleInput other, long after, long before) {
        boolean urgent = false;
        for (int i = other.history.firstFrom(after + 1); i < other.history.firstFrom(before); i++) {
            urgent |= tellListeners(other.history.time(i), other.history.value(i));
        }
        return urgent;
    }

    SampleHistory history() {
        return history;
    }

    private boolean holds(long time, double value) {
        for (int i = history.firstFrom(time); i < history.size() && history.time(i) == time; i++) {
            if (history.value(i) == value) {
                return true;
            }
        }
        return false;
    }

    private boolean tellListeners(long time, double value) {
        boolean urgent = false;
        for (int i = 0; i < listeners.size(); i++) {
            urgent |= listeners.get(i).sample(time, value);
        }
        return urgent;
    }
}
