package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An input as the site file declares it. Durations are in nanoseconds.
 *
 * @param staleAfter the age at which its newest data can no longer be trusted
 * @param clockTolerance how far the sender's clock may run ahead of ours
 * @param heave present for that kind alone
 */
public record InputSpec(
        String id,
        InputKind kind,
        Unit unit,
        long staleAfter,
        long clockTolerance,
        @Nullable Heave heave) {

    /** Samples a second, and the length of the rolling record. */
    public record Heave(double rate, long window) {}
}
