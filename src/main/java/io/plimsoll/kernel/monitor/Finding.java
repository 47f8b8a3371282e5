package io.plimsoll.kernel.monitor;

import io.plimsoll.kernel.stored.Stored;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a check. Value and limit are in SI.
 *
 * @param limit null to show the check's own
 * @param utilisation 1 at the limit; among checks in the same state, the highest governs
 * @param reason for an operator, and complete in itself: it may be all that they read
 */
public record Finding(
        @Stored("state") State state,
        @Stored("value") @Nullable Double value,
        @Stored("limit") @Nullable Double limit,
        @Stored("utilisation") double utilisation,
        @Stored("reason") String reason) {

    /** The greatest governs. */
    public static final Comparator<Finding> SEVERITY =
            Comparator.comparing(Finding::state).thenComparingDouble(Finding::utilisation);

    public Finding {
        if ((value != null && !Double.isFinite(value)) || Double.isNaN(utilisation)) {
            throw new IllegalArgumentException("a finding must be a number: " + reason);
        }
    }

    public static Finding unknown(String reason) {
        return new Finding(State.UNKNOWN, null, null, 0, reason);
    }

    /** The same figures with another conclusion. */
    public Finding as(State other, String otherReason) {
        return new Finding(other, value, limit, utilisation, otherReason);
    }
}
