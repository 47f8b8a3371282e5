package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Failover;
import io.plimsoll.kernel.input.Forecast;
import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.InputHealth;
import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.QualityControl;
import io.plimsoll.kernel.input.QualityHold;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.input.Report;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.input.SavedInput;
import io.plimsoll.kernel.input.SenderLag;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Feeds one input, tells the operations that read it, and tracks the faults of its sender for the system alarms. */
public final class InputTracker {

    /** The stored state of an input and its tracker. */
    public record Saved(
            @Stored("data") SavedInput data,
            @Stored("heard") boolean heard,
            @Stored("refusal") @Nullable Refusal refusal,
            @Stored("futureAt") long futureAt,
            @Stored("fillingSince") long fillingSince,
            @Stored("doubt") @Nullable InputHealth doubt,
            @Stored("screen") QualityControl.@Nullable Saved screen,
            @Stored("source") @Nullable String source,
            @Stored("disputes") @Nullable List<Failover.Dispute> disputes,
            @Stored(value = "doubtState", since = 2) QualityHold.@Nullable Saved doubtState,
            @Stored(value = "lag", since = 3) SenderLag.@Nullable Run lag,
            @Stored(value = "keptFrom", since = 3) @Nullable Long keptFrom,
            @Stored(value = "order", since = 4) ReportOrder.@Nullable Saved order) {

        public Saved {
            if (!data.whole()) {
                throw new IllegalArgumentException(
                        "data lacks what " + data.kind().withArticle() + " input needs");
            }
        }
    }

    /**
     * How long a sender's clock stays suspect after a message from the future. Ours: it bridges the pauses of a slow
     * sender.
     */
    static final long SKEW_MEMORY = Nanos.MINUTE;

    /**
     * How long an input may be FILLING before it raises an alarm. Ours: heave needs ten minutes, and this adds half as
     * much again.
     */
    private static final long MAX_FILLING = 15 * Nanos.MINUTE;

    /**
     * After a start or a reconnection, a silent input raises no alarm for its stale_after, kept within these bounds.
     * They are ours, and give a gateway time to reconnect.
     */
    private static final long MIN_GRACE = 30 * Nanos.SECOND;

    private static final long MAX_GRACE = 2 * Nanos.MINUTE;

    /** The cause of a doubt about which version of a report is right. Checkpoints hold these words, so they never change. */
    private static final String TWO_VERSIONS = "two versions of a report have come, and their order is not known";

    /** The cause of a doubt while the input's link is down. Checkpoints hold these words too. */
    private static final String DEAF = "the server has lost the broker, where a newer report may be waiting";

    private final Input input;
    private final ReportOrder order;
    private final List<OperationRunner> readers = new ArrayList<>();
    /** The redundant inputs of which this input is a source. */
    private final List<InputTracker> redundantInputs = new ArrayList<>();

    private List<InputTracker> sources = List.of();
    private @Nullable Failover failover;

    /** Whether a message has arrived since the last start or reconnection. */
    private boolean receivedSinceConnect;

    /** Why the latest message was refused, or null if it was accepted. */
    private @Nullable Refusal refusal;

    private long lastFutureTimestampAt = Nanos.NEVER;
    private long fillingSince = Nanos.NEVER;

    InputTracker(Input input) {
        this.input = input;
        order = new ReportOrder(input);
    }

    Input input() {
        return input;
    }

    /** The inputs that this one draws on, if it is redundant. */
    List<InputTracker> sources() {
        return sources;
    }

    /** This input, after all that it draws on. */
    Stream<InputTracker> withSources() {
        return Stream.concat(sources.stream().flatMap(InputTracker::withSources), Stream.of(this));
    }

    List<OperationRunner> readers() {
        return readers;
    }

    /** The operations that read this input, directly or through a redundant input. */
    Stream<OperationRunner> allReaders() {
        return Stream.concat(readers.stream(), redundantInputs.stream().flatMap(InputTracker::allReaders));
    }

    boolean needed() {
        return allReaders().findAny().isPresent();
    }

    /** Whether any unfinished operation reads this input, directly or through a redundant input. */
    boolean inUse() {
        return readers.stream().anyMatch(reader -> !reader.finishedInRound())
                || redundantInputs.stream().anyMatch(InputTracker::inUse);
    }

    /** Whether this is a redundant input with no fresh source. The sources' own alarms then explain the fault. */
    boolean lacksSources(long now) {
        return failover != null && sources.stream().noneMatch(source -> source.input.fresh(now));
    }

    void useSources(List<InputTracker> redundant) {
        sources = redundant;
        failover = new Failover(input, sources.stream().map(InputTracker::input).toList());
        sources.forEach(source -> source.redundantInputs.add(this));
    }

    /** Takes a reading, and passes it on to the inputs that draw on this one. */
    void take(Reading reading, boolean historical, long now) throws RefusedException {
        boolean urgent = historical ? input.backfill((Samples) reading, now) : input.accept(reading, now);
        receivedSinceConnect = true;
        refusal = null;
        for (int i = 0; i < redundantInputs.size(); i++) {
            InputTracker redundant = redundantInputs.get(i);
            redundant.receivedSinceConnect = true;
            Failover choice = Objects.requireNonNull(redundant.failover);
            boolean passed = choice.forward(input, reading, historical, now);
            if (choice.failOver(now) || passed) {
                redundant.reassess(now);
            }
        }
        if (urgent) {
            reassess(now);
        }
    }

    /** Takes the sender's report that the input is bad, at a time or at {@code Nanos.NEVER} for the present. */
    void holdAsBad(InputHealth why, long time, long now) {
        receivedSinceConnect = true;
        if (input.holdAsBad(why, time, now)) {
            holdChanged(now);
        }
    }

    /** Notes that data of a time, or of {@code Nanos.NEVER}, have been lost. */
    void holdForLoss(String cause, long time, boolean single, long now) {
        // These doubts can end without newer data, but what ends one of them does not make up for another loss too.
        Optional<String> mendable = Stream.of(Event.MessagesLost.DROPPED_BY_BROKER, TWO_VERSIONS, DEAF)
                .filter(earlier -> isHeldOnlyFor(earlier) && !earlier.equals(cause))
                .findFirst();
        if (input.holdForLoss(cause, time, single, now)) {
            holdChanged(now);
        } else {
            mendable.ifPresent(earlier -> input.hold(QualityHold.afterLoss(input.id(), cause + "; also, " + earlier)));
        }
    }

    /**
     * Notes a sea state or a forecast, and returns whether it is to be taken. One that may or may not replace the one in use puts the
     * input in doubt, until its place is known or a newer report comes.
     */
    boolean admit(Report report, Event.Received message, long now) {
        ReportOrder.Place place = order.note(report, message.retained(), message.delivery(), now);
        if (place == ReportOrder.Place.NEWEST && isHeldOnlyFor(TWO_VERSIONS)) {
            input.hold(null);
        } else if (place == ReportOrder.Place.UNSURE && !input.repeats(report)) {
            holdForLoss(TWO_VERSIONS, Nanos.NEVER, false, now);
        }
        // Even a report that is not taken shows that its sender is there and can be read.
        receivedSinceConnect = true;
        refusal = null;
        return place == ReportOrder.Place.NEWEST;
    }

    /**
     * How far the input's data must move when the server's clock has been set back by a step, to a time. A sender whose messages all
     * seemed old had the right time, and moving its peaks would take them out of their window too soon.
     */
    long stepOfData(long step, long now) {
        Input sender = sources.stream()
                .map(InputTracker::input)
                .filter(source ->
                        source.id().equals(Objects.requireNonNull(failover).active()))
                .findFirst()
                .orElse(input);
        return sender.lagsSteadily(now + step) ? Math.min(step, Math.max(0, sender.latest() - now)) : step;
    }

    /**
     * Ends the doubt after a broker's overflow if its retained message is the sea state or forecast in use. A broker
     * retains the newest message even when its queues are full, so nothing newer was dropped.
     */
    void confirmByRetained(Reading retained, long now) {
        if (isHeldOnlyFor(Event.MessagesLost.DROPPED_BY_BROKER)
                && input.repeats(retained)
                && retained.equals(retained.datedAt(input.latest()))) {
            reaffirm(now);
        }
    }

    /** Doubts a sea state or a forecast while its link is down. A stream needs no such help, since it soon goes stale. */
    void setDeaf(boolean deaf, long now) {
        if (deaf && !input.spec().kind().streams() && input.fresh(now)) {
            holdForLoss(DEAF, Nanos.NEVER, false, now);
        } else if (!deaf && isHeldOnlyFor(DEAF)) {
            reaffirm(now);
        }
    }

    /** Ends that doubt at a start, with which every fault of the server ends. */
    void endDeafness() {
        if (isHeldOnlyFor(DEAF)) {
            input.hold(null);
        }
    }

    void reaffirm(long now) {
        if (input.hold() != null && !unknownAge().equals(input.hold())) {
            input.hold(null);
            holdChanged(now);
        }
    }

    private void holdChanged(long now) {
        for (InputTracker redundant : redundantInputs) {
            redundant.reviewSources(now);
            redundant.reassess(now);
        }
        reassess(now);
    }

    /**
     * Marks the data as of unknown age. This is for a start with the clock behind the last stop, when the downtime is
     * unknown.
     */
    void markAgeUnknown() {
        if (input.latest() != Nanos.NEVER) {
            input.hold(unknownAge());
        }
    }

    /**
     * Whether a retained message counts as current. A broker sends it again at each connection, and it must neither
     * undo an operator's upload nor pass for new data.
     */
    boolean acceptsRetained(Reading retained, Delivery delivery) {
        boolean replaced = !delivery.bringsNews()
                && input instanceof ForecastInput feed
                && retained instanceof Forecast kept
                && feed.hasReplaced(kept);
        return !replaced && !unknownAge().equals(input.hold());
    }

    void reviewSources(long now) {
        if (failover != null) {
            failover.review(now);
        }
    }

    /** Restores the choice of a redundant input's source. Call it after every input has been restored. */
    void restoreSource(@Nullable Saved saved) {
        if (failover != null) {
            failover.restore(saved != null && saved.data().fits(input.spec()) ? saved.source() : null);
            if (saved != null && saved.disputes() != null) {
                failover.restoreDisputes(saved.disputes());
            }
        }
    }

    /**
     * Handles the loss of the input's stored state. New data make up for it, unless the input's sources may have been
     * in disagreement.
     */
    void onStateLost(String cause, long time) {
        InputSpec.Redundancy redundancy = input.spec().redundancy();
        if (redundancy == null) {
            input.holdForLoss(cause, Nanos.NEVER, false, time);
        } else if (redundancy.agreeWithin() != null) {
            readers.forEach(operation -> operation.markStateLost(cause));
        }
    }

    private boolean isHeldOnlyFor(String cause) {
        return QualityHold.afterLoss(input.id(), cause).equals(input.hold());
    }

    private InputHealth unknownAge() {
        return new InputHealth(
                InputHealth.Status.STALE,
                input.id() + " is of unknown age: the clock went back while the server was down");
    }

    private void reassess(long now) {
        readers.forEach(operation -> operation.assess(now, false));
    }

    void refused(Refusal why, long now) {
        refusal = why;
        if (why.cause() == Refusal.Cause.FUTURE) {
            lastFutureTimestampAt = now;
        }
    }

    /** Restarts the grace period, since the server was not listening and the sender is not to blame for the silence. */
    void restartGracePeriod() {
        receivedSinceConnect = false;
        lastFutureTimestampAt = Nanos.NEVER;
        fillingSince = Nanos.NEVER;
    }

    boolean hasClockSkew(long now) {
        return lastFutureTimestampAt != Nanos.NEVER
                && (now - lastFutureTimestampAt < SKEW_MEMORY
                        || (refusal != null && refusal.cause() == Refusal.Cause.FUTURE));
    }

    /**
     * Whether the input is still in its grace period.
     *
     * @param listening nanoseconds since the last start or reconnection
     */
    boolean inGrace(long listening) {
        return !receivedSinceConnect
                && listening < Math.min(Math.max(input.spec().staleAfter(), MIN_GRACE), MAX_GRACE);
    }

    /** The text for the input's system alarm, or null if nothing is wrong. */
    @Nullable
    String alarmText(long now) {
        InputHealth health = input.health(now);
        if (health.status() != InputHealth.Status.FILLING) {
            fillingSince = Nanos.NEVER;
        } else if (fillingSince == Nanos.NEVER) {
            fillingSince = now;
        }
        String refused =
                refusal == null ? "" : "the last message on " + input.id() + " was refused: " + refusal.detail();
        if (health.fresh()) {
            // The next sample makes up for a bad one, but the next forecast may be hours away.
            return !input.spec().kind().streams() && refusal != null ? refused : null;
        }
        if (fillingSince != Nanos.NEVER && now - fillingSince < MAX_FILLING) {
            return null;
        }
        return refusal == null || health.reason().endsWith(refusal.detail())
                ? health.reason()
                : health.reason() + "; " + refused;
    }

    Saved save() {
        return new Saved(
                input.save(),
                receivedSinceConnect,
                refusal,
                lastFutureTimestampAt,
                fillingSince,
                input.hold(),
                input.saveQualityControl(),
                failover == null ? null : failover.active(),
                failover == null ? null : failover.disputes(),
                input.saveHold(),
                input.lag().save(),
                input instanceof SampleInput gauge ? gauge.keptFrom() : null,
                order.save());
    }

    void restore(Saved saved, long now) {
        if (saved.data().kind() == input.spec().kind()) {
            input.restoreHold(saved.doubt(), saved.doubtState(), now);
        }
        if (saved.data().fits(input.spec())) {
            input.restore(saved.data());
            input.lag().restore(saved.lag());
            order.restore(saved.order());
            if (input instanceof SampleInput gauge) {
                // An older checkpoint does not say how much was kept, and its site is taken to be the present one.
                gauge.restoreKeptFrom(Objects.requireNonNullElse(saved.keptFrom(), Nanos.NEVER));
            }
            input.restoreQualityControl(saved.screen());
            receivedSinceConnect = saved.heard();
            refusal = saved.refusal();
            lastFutureTimestampAt = saved.futureAt();
            fillingSince = saved.fillingSince();
        }
    }
}
