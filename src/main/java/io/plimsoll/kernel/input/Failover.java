package io.plimsoll.kernel.input;

import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a redundant input equal to the first fresh one of its sources. At a changeover it copies the new source's whole
 * history, so that the offset between two gauges never looks like a step in what they measure.
 */
public final class Failover {
    /**
     * A disagreement between two sources.
     *
     * @param apart their difference when they were last compared, in SI units
     */
    public record Dispute(
            @Stored("one") String one,
            @Stored("other") String other,
            @Stored("apart") double apart) {
        boolean between(Input a, Input b) {
            return (one.equals(a.id()) && other.equals(b.id())) || (one.equals(b.id()) && other.equals(a.id()));
        }
    }

    /**
     * The shortest time over which two gauges' means are compared. Ours: gauges do not sample at the same instants, and
     * this is about one wave period.
     */
    private static final long MIN_COMPARISON = 10 * Nanos.SECOND;

    private final Input input;
    private final List<Input> sources;
    private final @Nullable Double agreeWithin;
    private final long comparison;
    private final List<Dispute> disputes = new ArrayList<>();
    private Input active;

    /** Creates the failover. Call it after the monitors have declared how much history they need. */
    public Failover(Input input, List<Input> sources) {
        this.input = input;
        this.sources = sources;
        agreeWithin = Objects.requireNonNull(input.spec().redundancy()).agreeWithin();
        comparison = Math.max(MIN_COMPARISON, input.spec().staleAfter());
        active = sources.get(0);
        if (input instanceof SampleInput gauge) {
            sources.forEach(
                    source -> history(source).keep(Math.max(history(gauge).span(), 2 * comparison)));
            if (gauge.isJudgedByPeaks()) {
                sources.forEach(source -> ((SampleInput) source).judgeByPeaks());
            }
        } else if (input instanceof HeaveInput waves) {
            waves.includeCrestsOf(sources.stream().map(HeaveInput.class::cast).toList());
        }
    }

    /** The id of the source in use. */
    public String active() {
        return active.id();
    }

    public List<Dispute> disputes() {
        return List.copyOf(disputes);
    }

    /** Restores the disagreements between sources that still exist and are still compared. */
    public void restoreDisputes(List<Dispute> saved) {
        List<String> ids = sources.stream().map(Input::id).toList();
        saved.stream()
                .filter(dispute -> agreeWithin != null && ids.contains(dispute.one()) && ids.contains(dispute.other()))
                .forEach(disputes::add);
    }

    /** Restores the source in use. If that source has gone, or its data were not restored, the first source is used. */
    public void restore(@Nullable String activeId) {
        sources.stream()
                .filter(source -> source.id().equals(activeId) && source.latest() == input.latest())
                .findFirst()
                .ifPresentOrElse(source -> active = source, this::copy);
    }

    /** Passes on a reading that a source has accepted, and returns whether that may change a verdict. */
    public boolean forward(Input source, Reading reading, boolean historical, long now) throws RefusedException {
        if (!source.equals(active)) {
            return false;
        } else if (!source.keepsAll(reading)) {
            long last = newestSample();
            takeOver(Long.MIN_VALUE);
            coverSilence(last, now);
            return true;
        }
        long last = newestSample();
        boolean urgent = historical ? input.backfill((Samples) reading, now) : input.accept(reading, now);
        urgent |= reading instanceof Samples samples && !samples.whole() && coverBadNumbers(samples, now);
        return coverSilence(last, now) || urgent;
    }

    /** Changes to another source at once if the one in use has failed, and returns whether anything has changed. */
    public boolean failOver(long now) {
        boolean settled = active.fresh(now)
                ? input.hold() == null || agreeWithin != null
                : input.hold() != null && sources.stream().noneMatch(source -> source.fresh(now));
        if (!settled) {
            review(now);
        }
        return !settled;
    }

    /** Chooses the most preferred fresh source, and compares the sources. Call it once a second. */
    public void review(long now) {
        List<Input> fresh = sources.stream()
                .filter(source -> source.fresh(now) && !outdated(source, now))
                .toList();
        if (fresh.isEmpty()) {
            List<InputHealth> all =
                    sources.stream().map(source -> source.health(now)).toList();
            boolean filling = all.stream().anyMatch(health -> health.status() == InputHealth.Status.FILLING);
            input.ownHold()
                    .set(
                            new InputHealth(
                                    filling
                                            ? InputHealth.Status.FILLING
                                            : active.health(now).status(),
                                    input.id() + " has no good source: "
                                            + sources.stream()
                                                    .map(source -> unusableReason(source, now))
                                                    .collect(Collectors.joining("; "))),
                            disputes.isEmpty() && active.hold() != null
                                    ? active.ownHold().extent()
                                    : QualityHold.Extent.WHOLE);
            return;
        }
        if (!fresh.get(0).equals(active)) {
            // A source that has turned out faulty may have been wrong for some time.
            boolean faulty = active.health(now).status() == InputHealth.Status.FAULTY
                    && !active.freshExceptFor(QualityHold.Extent.BRIEF, now);
            active = fresh.get(0);
            takeOver(faulty ? Long.MIN_VALUE : newestSample());
        }
        input.hold(disagreement(fresh));
    }

    /**
     * Whether a source's sea state or forecast is older than that of a source which has since failed. It must not undo
     * the newer one.
     */
    private boolean outdated(Input source, long now) {
        return !input.spec().kind().streams()
                && Stream.concat(Stream.of(active), sources.subList(0, sources.indexOf(source)).stream())
                        .anyMatch(other ->
                                other.hold() != null && other.isRecent(now) && source.latest() < other.latest());
    }

    private String unusableReason(Input source, long now) {
        return source.fresh(now)
                ? source.id() + " has only older data"
                : source.health(now).reason();
    }

    private void copy() {
        input.restore(active.save());
    }

    /**
     * Copies the active source's data, and lets the monitors see every sample since the given time, so that no peak is
     * missed.
     */
    private void takeOver(long from) {
        if (input instanceof SampleInput gauge) {
            gauge.takeOver((SampleInput) active, from);
        } else {
            copy();
        }
    }

    private long newestSample() {
        return input instanceof SampleInput gauge && gauge.history().size() > 0
                ? gauge.history().time(gauge.history().size() - 1)
                : Long.MIN_VALUE;
    }

    /** Uses the other sources' samples for a time in which the active source sent none. */
    private boolean coverSilence(long last, long now) {
        if (!(input instanceof SampleInput gauge) || last == Long.MIN_VALUE) {
            return false;
        }
        SampleHistory history = gauge.history();
        int before = history.firstFrom(last) - 1;
        int next = history.firstFrom(last + 1);
        if (before < 0 || next == history.size() || history.time(next) - last <= 2 * (last - history.time(before))) {
            return false;
        }
        return watchStandbyGauge(gauge, last, history.time(next), now);
    }

    /** Uses the other sources' samples, as far as they have arrived, where the active source sent a bad number. */
    private boolean coverBadNumbers(Samples sent, long now) {
        Samples samples = sent.dated() ? sent : sent.datedAt(now);
        boolean urgent = false;
        for (int i = 0; i < samples.count(); i++) {
            if (!samples.good(i) && input instanceof SampleInput gauge) {
                urgent |= watchStandbyGauge(gauge, samples.time(i - 1), samples.time(i + 1), now);
            }
        }
        return urgent;
    }

    private boolean watchStandbyGauge(SampleInput gauge, long after, long before, long now) {
        boolean urgent = false;
        for (Input source : sources) {
            if (!source.equals(active) && source.fresh(now)) {
                urgent |= gauge.notifyListenersOnly((SampleInput) source, after, before);
            }
        }
        return urgent;
    }

    /**
     * The input's health if two sources disagree, or else null. Nothing tells which is right, so neither is trusted.
     * Losing one does not tell either, so the fault lasts until the same two are seen to agree.
     */
    private @Nullable InputHealth disagreement(List<Input> fresh) {
        if (agreeWithin == null) {
            return null;
        }
        Dispute present = null;
        for (int i = 0; i < fresh.size(); i++) {
            for (Input other : fresh.subList(i + 1, fresh.size())) {
                Dispute found = compare(fresh.get(i), other, agreeWithin);
                present = present != null ? present : found;
            }
        }
        if (disputes.isEmpty()) {
            return null;
        }
        Dispute shown = present != null ? present : disputes.get(0);
        Unit unit = input.spec().unit();
        String by = " by " + unit.show(unit.toSi(0) + shown.apart()) + " (limit "
                + unit.show(unit.toSi(0) + agreeWithin) + ")";
        return new InputHealth(
                InputHealth.Status.FAULTY,
                input.id() + " cannot be trusted: " + shown.one() + " and " + shown.other()
                        + (present != null
                                ? " disagree" + by
                                : " disagreed" + by + ", and have not been seen to agree since"));
    }

    /** Compares two sources, and begins, renews or ends their disagreement. Only the active source can begin one. */
    private @Nullable Dispute compare(Input one, Input other, double limit) {
        double apart = Math.abs(difference(one, other));
        if (Double.isNaN(apart)) {
            return null;
        }
        boolean disputed = disputes.removeIf(dispute -> dispute.between(one, other));
        if (apart <= limit || !(disputed || one.equals(active))) {
            return null;
        }
        var dispute = new Dispute(one.id(), other.id(), apart);
        disputes.add(dispute);
        return dispute;
    }

    /** The difference between two sources, or NaN until they overlap for long enough. */
    private double difference(Input first, Input second) {
        if (first instanceof SeaInput one && second instanceof SeaInput two) {
            return one.sea().hs() - two.sea().hs();
        }
        SampleHistory one = history(first);
        SampleHistory two = history(second);
        if (one.size() == 0 || two.size() == 0) {
            return Double.NaN;
        }
        long to = Math.min(one.time(one.size() - 1), two.time(two.size() - 1));
        long from = to - comparison;
        return Math.max(one.time(0), two.time(0)) > to - MIN_COMPARISON / 2
                ? Double.NaN
                : mean(one, from, to) - mean(two, from, to);
    }

    private static double mean(SampleHistory history, long from, long to) {
        return IntStream.range(history.firstFrom(from), history.firstFrom(to + 1))
                .mapToDouble(history::value)
                .average()
                .orElse(Double.NaN);
    }

    private static SampleHistory history(Input gauge) {
        return ((SampleInput) gauge).history();
    }
}
