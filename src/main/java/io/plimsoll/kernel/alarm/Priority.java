package io.plimsoll.kernel.alarm;

/** How soon an operator must respond. */
public enum Priority {
    LOW,
    MEDIUM,
    HIGH,
    CRITICAL;

    static Priority usualFor(Level level) {
        return switch (level) {
            case NONE -> LOW;
            case CAUTION -> MEDIUM;
            case FAULT -> HIGH;
            case NO_GO -> CRITICAL;
        };
    }
}
