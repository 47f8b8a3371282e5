package io.plimsoll.kernel.monitor;

/** From best to worst. Not knowing is worse than knowing that a limit is near. */
public enum State {
    GO,
    CAUTION,
    UNKNOWN,
    NO_GO;

    public boolean worseThan(State other) {
        return compareTo(other) > 0;
    }
}
