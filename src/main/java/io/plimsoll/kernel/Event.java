package io.plimsoll.kernel;

import io.plimsoll.kernel.input.InputHealth;
import io.plimsoll.kernel.input.Link;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.Report;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.monitor.LastResultCache;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Anything that can change the kernel's output, except the passing of time. */
public sealed interface Event {

    /** An operator's command that has been validated and prepared. */
    record Command(CommandRequest command, OperatorCommand.PreparedAction order) implements Event {}

    /** The results of slow work that a {@link KernelCopy} has done. They save time and change no output, so they are not journaled. */
    record Modelled(Map<String, Object> byInput, Map<String, List<Optional<LastResultCache.Entry<?, ?>>>> byOperation)
            implements Event {}

    /** Warnings that another server gave while it had no quorum, by operation. */
    record Warned(Map<String, HeardVerdict> heard) implements Event {}

    /** An event that concerns one input. */
    sealed interface InputEvent extends Event {
        String input();

        /** Whether this is a reading with no time of its own, which is timed by its arrival. */
        default boolean undatedReading() {
            return false;
        }

        /** Whether this counts otherwise when it has come by a given way, which the journal must then record. */
        default boolean dependsOn(Delivery way) {
            return false;
        }

        /** The same event, from a message that had to wait or that came by one of a cluster's ways. */
        default InputEvent by(Delivery delivery) {
            return this;
        }
    }

    /**
     * A message for an input.
     *
     * @param retained whether a broker has kept it, so that its sender may not be there any more
     * @param skipped why each bad number in it was left out
     */
    record Received(String input, Reading reading, boolean retained, List<Refusal> skipped, Delivery delivery)
            implements InputEvent {

        public Received(String input, Reading reading, boolean retained, List<Refusal> skipped) {
            this(input, reading, retained, skipped, Delivery.DIRECT);
        }

        public Received(String input, Reading reading) {
            this(input, reading, false, List.of());
        }

        @Override
        public boolean undatedReading() {
            return !reading.dated();
        }

        @Override
        public boolean dependsOn(Delivery way) {
            return way.via() != null && reading instanceof Report;
        }

        @Override
        public Received by(Delivery way) {
            return new Received(input, reading, retained, skipped, way);
        }
    }

    /** Samples that their sender stored while it was cut off. */
    record Backfilled(String input, Samples samples) implements InputEvent {}

    /**
     * The sender reports that an input is bad, by a quality code or a death certificate.
     *
     * @param time that the report is about, or {@code Nanos.NEVER} for the present
     */
    record ReportedBad(String input, InputHealth health, long time) implements InputEvent {}

    /**
     * A message for an input that was refused.
     *
     * @param time of its data, or {@code Nanos.NEVER} if that cannot be read either
     * @param undated its reading, if the only fault is that its age is unknown
     * @param queued whether a broker kept it during an outage, so that it is newer than all that came before
     */
    record Unreadable(
            String input,
            Refusal refusal,
            long time,
            @Nullable Reading undated,
            boolean queued) implements InputEvent {
        public Unreadable(String input, Refusal refusal, long time, @Nullable Reading undated) {
            this(input, refusal, time, undated, false);
        }

        public Unreadable(String input, Refusal refusal) {
            this(input, refusal, Nanos.NEVER, null);
        }

        @Override
        public boolean dependsOn(Delivery way) {
            return way.queued() && undated instanceof Samples;
        }

        @Override
        public Unreadable by(Delivery way) {
            return new Unreadable(input, refusal, time, undated, way.queued());
        }
    }

    /** A refusal that does not affect the input's health, such as that of one bad number between good ones. */
    record Skipped(String input, Refusal refusal) implements InputEvent {}

    /**
     * Messages for an input have gone missing on the way.
     *
     * @param single whether it was no more than one
     */
    record MessagesLost(String input, String cause, boolean single) implements InputEvent {

        /** The cause when a broker's queue has overflowed. Journals and checkpoints hold these words, so they never change. */
        public static final String DROPPED_BY_BROKER =
                "the broker has dropped messages, which may have included this input's";
    }

    /** A provider that had sent something unreadable offers the forecast in use again, so nothing newer was lost. */
    record ForecastReaffirmed(String input) implements InputEvent {}

    /**
     * The server raises or clears a fault of its own.
     *
     * @param detail what is wrong; null when the fault has cleared
     * @param culprits the parts that have failed, such as links or providers; empty if they are not told apart
     */
    record FaultReport(ServerFault fault, @Nullable String detail, List<String> culprits) implements Event {

        public FaultReport(ServerFault fault, @Nullable String detail) {
            this(fault, detail, List.of());
        }

        /** Whether this reports that a link is down. A fault of the broker that names no culprit concerns every link. */
        public boolean cuts(Link link) {
            return fault == ServerFault.BROKER
                    && detail != null
                    && link != Link.NONE
                    && (culprits.isEmpty() || culprits.contains(link.label()));
        }

        /** Whether a link has been down for so long that a newer sea state or forecast may well be waiting. */
        public boolean cutsForLong(Link link) {
            return cuts(link) && culprits.contains(link.lastingLabel());
        }
    }
}
