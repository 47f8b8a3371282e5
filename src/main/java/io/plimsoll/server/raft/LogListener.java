package io.plimsoll.server.raft;

/** Receives the records that the log has accepted, in order, on Ratis's thread. It must be quick. */
public interface LogListener {
    /** Takes a record, with the state after it. A restart repeats the records since the last snapshot. */
    void accepted(LogRecord record, GroupState state);

    /** Reports that some of the last records were never committed, so that whatever was built from them is wrong. */
    default void misled() {}

    /** Whether all the records so far have reached the listener's own disk, so that a restart need not repeat them. */
    default boolean stored() {
        return true;
    }
}
