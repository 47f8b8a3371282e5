package io.plimsoll.kernel.alarm;

import io.plimsoll.kernel.units.Unit;
import org.jspecify.annotations.Nullable;

/** What an alarm is about just now: in words, and for a check in figures too, which are in SI. */
public record Cause(
        String reason,
        @Nullable Double value,
        @Nullable Double limit,
        @Nullable Unit unit) {

    public static Cause of(String reason) {
        return new Cause(reason, null, null, null);
    }
}
