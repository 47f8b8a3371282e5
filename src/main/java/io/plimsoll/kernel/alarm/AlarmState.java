package io.plimsoll.kernel.alarm;

/** Where an alarm is in its life cycle. */
public enum AlarmState {
    NORMAL,
    UNACKNOWLEDGED,
    ACKNOWLEDGED,
    RETURNED_UNACKNOWLEDGED,
    SHELVED,
    OUT_OF_SERVICE;

    public boolean awaitsAcknowledgement() {
        return this == UNACKNOWLEDGED || this == RETURNED_UNACKNOWLEDGED;
    }
}
