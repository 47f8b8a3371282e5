package io.plimsoll.kernel;

import io.plimsoll.kernel.alarm.Alarm;
import io.plimsoll.kernel.alarm.Level;
import io.plimsoll.kernel.monitor.Finding;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a kernel knows at one time, by the ids in the site file. Immutable.
 *
 * <p>The journal stores this and the records within it by the names of their components, so those names are part of
 * its format.
 */
public record Checkpoint(
        long time,
        Map<String, WatchedInput.Saved> inputs,
        Map<String, OfOperation> operations,
        Map<String, Alarm.Saved> alarms,
        Surroundings surroundings,
        @Nullable Map<String, Object> sessions) {

    /** With what the decoders of messages know of their senders, which means nothing to the kernel. */
    public Checkpoint with(Map<String, Object> decoders) {
        return new Checkpoint(time, inputs, operations, alarms, surroundings, decoders);
    }

    /** A memory is a monitor's record, or whatever it was stored as. With amnesia, some have been lost. */
    public record OfOperation(
            String type, long seq, Map<String, OfCheck> checks, Map<String, Object> memories, boolean amnesia) {}

    public record OfCheck(boolean everKnown, List<Hold> holds, Map<Level, Double> thresholds, long warmingSince) {}

    /** The last finding in some state, and since when all the later ones have been better. */
    public record Hold(Finding finding, long betterSince) {}

    public record Surroundings(Map<Fault, String> faults, long listeningSince, long clockSetAt, long clockSetBy) {}

    /** Turns a stored memory back into its record. */
    @FunctionalInterface
    public interface Recall {
        <T> T as(Object stored, Class<T> type);
    }
}
