package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.waves.HeaveScreen;
import io.plimsoll.physics.waves.MeasuredSpectrum;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.WaveStatistics;
import io.plimsoll.physics.waves.Welch;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A buoy's heave stream, analysed over a rolling window whenever a monitor asks and ten seconds have been added. */
final class HeaveInput extends SeaInput {

    private static final long ANALYSIS_STEP = 10 * Nanos.SECOND;

    /** Hs from ten minutes of waves is uncertain by about 8 %; less than that is no basis for a GO. */
    private static final long SHORTEST_RECORD = 10 * Nanos.MINUTE;

    /** An older stretch may make up the ten minutes, but only if this share of the last ten is there too. */
    private static final double LEAST_RECENT_SHARE = 0.5;

    private static final double RATE_TOLERANCE = 0.03;

    /** Movement in a minute, in m, under which the buoy is stuck or on deck. No data is not a calm. */
    private static final double FLAT = 0.005;

    private final InputSpec.Heave heave;
    private final Welch welch;
    private final SampleHistory history = new SampleHistory();

    private long analysedTo = Nanos.NEVER;
    private int analysedRevision;
    private Health quality = Health.FRESH;
    private @Nullable SeaState sea;

    HeaveInput(InputSpec spec) {
        super(spec);
        heave = Objects.requireNonNull(spec.heave());
        welch = new Welch(heave.rate());
        history.keep(heave.window() + ANALYSIS_STEP);
    }

    @Override
    public SeaState sea() {
        quality();
        return Objects.requireNonNull(sea);
    }

    @Override
    public void clockSetBack(long step, long now) {
        super.clockSetBack(step, now);
        history.shift(-step);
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
    }

    @Override
    boolean take(Reading reading, long now) throws RefusedException {
        Samples sent = expect(Samples.class, reading);
        Samples samples = dated(sent, now);
        received(sent, samples.time(0), history, now);
        return history.add(samples, sent.dated(), (time, value) -> false);
    }

    @Override
    Health quality() {
        long to = Nanos.floor(latest(), ANALYSIS_STEP);
        if (to != analysedTo || history.revision() != analysedRevision) {
            analysedTo = to;
            analysedRevision = history.revision();
            quality = analyse(to);
        }
        return quality;
    }

    private Health analyse(long to) {
        int first = history.firstFrom(to - heave.window());
        HeaveScreen.Flag flag = lastFlag(first, history.firstFrom(to));
        long flagged = flag == null ? Nanos.NEVER : history.time(first + flag.index());
        long from = flag == null ? to - heave.window() : Math.min(to, flagged + Nanos.ofSeconds(HeaveScreen.RINGING));
        String failure =
                flag == null ? "" : id() + " failed the " + flag.test().label() + " test at " + Words.time(flagged);
        var record = new HeaveRecord(history, from, to, heave.rate(), Welch.segmentLength(heave.rate()));
        if (Math.abs(record.observedRate() / heave.rate() - 1) > RATE_TOLERANCE) {
            return new Health(
                    Health.Status.FAULTY,
                    id() + " sends " + Words.number(record.observedRate(), 2) + " samples a second, but its rate_hz is "
                            + Words.number(heave.rate()));
        }
        long usable = record.usableSince(to - heave.window());
        if (usable < SHORTEST_RECORD - ANALYSIS_STEP
                || record.usableSince(to - SHORTEST_RECORD) < (long) (LEAST_RECENT_SHARE * SHORTEST_RECORD)) {
            if (flag != null) {
                return new Health(
                        Health.Status.FAULTY,
                        flag.test() == HeaveScreen.Test.FLAT_LINE && from == to
                                ? stuck()
                                : failure + "; a spectrum needs " + Words.duration(SHORTEST_RECORD)
                                        + " of good heave after that");
            }
            return new Health(
                    Health.Status.FILLING,
                    id() + " has too little recent heave without gaps; a spectrum needs "
                            + Words.duration(SHORTEST_RECORD));
        }
        List<double[]> runs = record.runs();
        if (record.recentRange() < FLAT) {
            return new Health(Health.Status.FAULTY, stuck());
        }
        MeasuredSpectrum spectrum = welch.estimate(runs);
        sea = new SeaState.Measured(spectrum, WaveStatistics.of(runs), null);
        return flag == null ? Health.FRESH : new Health(Health.Status.FRESH, failure + "; only later heave is used");
    }

    private HeaveScreen.@Nullable Flag lastFlag(int first, int end) {
        List<HeaveScreen.Flag> flags = HeaveScreen.flags(
                IntStream.range(first, end)
                        .mapToDouble(i -> Nanos.seconds(history.time(i) - history.time(first)))
                        .toArray(),
                IntStream.range(first, end).mapToDouble(history::value).toArray());
        return flags.isEmpty() ? null : flags.get(flags.size() - 1);
    }

    private String stuck() {
        return id() + " shows no movement: the buoy is stuck or out of the water";
    }
}
