package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Input;
import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Refusal;
import io.plimsoll.kernel.input.RefusedException;
import io.plimsoll.kernel.input.Report;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.input.Samples;
import io.plimsoll.kernel.units.Nanos;
import java.util.Optional;

/** Decides what each message for an input counts as: new data, history, a correction, a reason for doubt, or nothing. */
final class Reception {
    private static final Refusal TIME_REQUIRED =
            new Refusal(Refusal.Cause.UNDATED, "it has no time of its own, and this input has require_time");

    private final KernelListener listener;

    Reception(KernelListener listener) {
        this.listener = listener;
    }

    void accept(InputTracker tracker, Event.InputEvent event, long now) {
        if (event instanceof Event.Received received) {
            receive(tracker, received, now);
        } else if (event instanceof Event.Backfilled stored) {
            take(tracker, stored.samples(), true, now);
        } else if (event instanceof Event.ReportedBad doubted) {
            tracker.holdAsBad(doubted.health(), doubted.time(), now);
        } else if (event instanceof Event.Unreadable unreadable) {
            refuse(tracker, unreadable, now);
        } else if (event instanceof Event.Skipped skipped) {
            count(tracker, skipped.refusal(), now);
        } else if (event instanceof Event.MessagesLost lost) {
            tracker.holdForLoss(lost.cause(), Nanos.NEVER, lost.single(), now);
        } else if (event instanceof Event.ForecastReaffirmed) {
            tracker.reaffirm(now);
        }
    }

    private void receive(InputTracker tracker, Event.Received message, long now) {
        for (int i = 0; i < message.skipped().size(); i++) {
            listener.refused(message.input(), message.skipped().get(i));
        }
        Reading reading = message.reading();
        if (!reading.dated() && tracker.input().spec().requiresTime()) {
            refuse(tracker, new Event.Unreadable(message.input(), TIME_REQUIRED, Nanos.NEVER, reading), now);
        } else if (message.retained() && !tracker.acceptsRetained(reading, message.delivery())) {
            if (reading instanceof Samples history) {
                take(tracker, history, true, now);
            }
        } else {
            if (!(reading instanceof Report report) || tracker.admit(report, message, now)) {
                take(tracker, timed(message, tracker.input(), now), false, now);
            }
            if (message.retained()) {
                tracker.confirmByRetained(reading, now);
            }
        }
    }

    /** Dates a reading that has no time and had to wait. It came after all that the input has, so it must not count as older. */
    private static Reading timed(Event.Received message, Input input, long now) {
        long arrived = message.delivery().time();
        return message.reading().dated() || arrived == Nanos.NEVER
                ? message.reading()
                : message.reading().datedAt(Math.min(Math.max(arrived, input.latest() + 1), now));
    }

    private void take(InputTracker tracker, Reading reading, boolean historical, long now) {
        try {
            tracker.take(reading, historical, now);
        } catch (RefusedException refused) {
            if (historical) {
                count(tracker, refused.refusal(), now);
            } else {
                refuse(tracker, new Event.Unreadable(tracker.input().id(), refused.refusal()), now);
            }
        }
    }

    private void refuse(InputTracker tracker, Event.Unreadable message, long now) {
        if (message.queued()
                && message.undated() instanceof Samples samples
                && tracker.input() instanceof SampleInput gauge) {
            Optional.ofNullable(gauge.peakOfBacklog(samples, now)).ifPresent(peak -> take(tracker, peak, true, now));
        }
        count(tracker, message.refusal(), now);
        if (message.undated() == null || !tracker.input().repeats(message.undated())) {
            tracker.holdForLoss("a message was refused: " + message.refusal().detail(), message.time(), true, now);
        }
    }

    private void count(InputTracker tracker, Refusal refusal, long now) {
        tracker.refused(refusal, now);
        listener.refused(tracker.input().id(), refusal);
    }
}
