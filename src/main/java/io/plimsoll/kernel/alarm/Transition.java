package io.plimsoll.kernel.alarm;

import io.plimsoll.kernel.stored.Stored;

/** What has just happened to an alarm. */
public enum Transition {
    @Stored("RAISED")
    RAISED,
    @Stored("ESCALATED")
    ESCALATED,
    @Stored("EASED")
    EASED,
    @Stored("RETURNED")
    RETURNED,
    /** The condition of a latching alarm has gone, and it waits to be reset. */
    @Stored("LATCHED")
    LATCHED,
    @Stored("ACKNOWLEDGED")
    ACKNOWLEDGED,
    @Stored("RESET")
    RESET,
    @Stored("SHELVED")
    SHELVED,
    @Stored("UNSHELVED")
    UNSHELVED,
    @Stored("REMOVED_FROM_SERVICE")
    REMOVED_FROM_SERVICE,
    @Stored("RETURNED_TO_SERVICE")
    RETURNED_TO_SERVICE
}
