package io.plimsoll.kernel.alarm;

import io.plimsoll.kernel.stored.Stored;

/** Where an alarm is in its life cycle. */
public enum AlarmState {
    @Stored("NORMAL")
    NORMAL,
    @Stored("UNACKNOWLEDGED")
    UNACKNOWLEDGED,
    @Stored("ACKNOWLEDGED")
    ACKNOWLEDGED,
    @Stored("RETURNED_UNACKNOWLEDGED")
    RETURNED_UNACKNOWLEDGED,
    @Stored("SHELVED")
    SHELVED,
    @Stored("OUT_OF_SERVICE")
    OUT_OF_SERVICE;

    public boolean awaitsAcknowledgement() {
        return this == UNACKNOWLEDGED || this == RETURNED_UNACKNOWLEDGED;
    }
}
