package io.plimsoll.kernel.alarm;

/** How bad an alarm's condition is, from nothing upwards. A process alarm has two levels and a system alarm one. */
public enum Level {
    NONE,
    FAULT,
    CAUTION,
    NO_GO;

    public boolean above(Level other) {
        return compareTo(other) > 0;
    }
}
