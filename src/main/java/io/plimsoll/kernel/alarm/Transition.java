package io.plimsoll.kernel.alarm;

/** What has just happened to an alarm. */
public enum Transition {
    RAISED,
    ESCALATED,
    EASED,
    RETURNED,
    /** The condition of a latching alarm has gone, and it waits to be reset. */
    LATCHED,
    ACKNOWLEDGED,
    RESET,
    SHELVED,
    UNSHELVED,
    REMOVED_FROM_SERVICE,
    RETURNED_TO_SERVICE
}
