package io.plimsoll.server.raft;

import io.plimsoll.kernel.CommandRequest;
import io.plimsoll.kernel.units.Nanos;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One record of a cluster's log. */
public sealed interface LogRecord {
    /**
     * A server's claim to speak. It fails if any other claim or batch has been accepted since the state that the server saw.
     *
     * @param id is the same only for a repeat of this claim
     */
    record Claim(String node, String id, long epoch, long afterEpoch, long afterSerial) implements LogRecord {}

    /**
     * A part of what the speaker has journaled, which may be empty. Each one renews its lease.
     *
     * @param serial counts the batches of all epochs
     * @param time that the speaker's kernel had reached
     * @param part counts the batches that one write was split into, from zero
     * @param more whether another part of the same write follows
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Batch(long epoch, long serial, long time, int part, boolean more, byte[] payload) implements LogRecord {}

    /** The speaker has stopped, and has passed on all that it knew. */
    record Release(long epoch) implements LogRecord {}

    /**
     * A node is running and has a quorum.
     *
     * @param run is new at each start
     * @param reached the speaker's time in the last batch that the node had read
     * @param details null if they are as the log has them
     */
    record Presence(
            String node, String run, long reached, @Nullable MemberDetails details) implements LogRecord {
        /** Whether it says how the node is now. One that was held up on a cut cable does not, nor does one from a node that is far behind. */
        boolean isCurrentAt(GroupState state) {
            return !state.founded() || reached >= state.time() - 2 * Nanos.SECOND;
        }
    }

    /** The accounts, after a change on one server. */
    record AccountsChanged(String json) implements LogRecord {}

    /**
     * The warnings that a server gave without a quorum.
     *
     * @param heard as JSON
     * @param since when each operation's began. It lacks those that rest on data which the speaker has missed
     */
    record Warnings(String node, String heard, Map<String, Long> since) implements LogRecord {}

    /**
     * Messages that a server took without a quorum, and that the journal lacks.
     *
     * @param entries as {@link BatchCodec} writes them
     * @param inUse whether they are the sea states and forecasts that the server had in use at the end
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Inputs(byte[] entries, boolean inUse) implements LogRecord {}

    /**
     * Commands from the standby's console, for the speaker of an epoch.
     *
     * @param recordOnly whether the one command is only to be journaled
     */
    record Request(String id, long epoch, List<CommandRequest> commands, boolean recordOnly) implements LogRecord {}

    /**
     * The speaker's answer to a request.
     *
     * @param status 200 if it was carried out, or else the HTTP status of the refusal
     */
    record Answer(String id, int status, long time, String refusal) implements LogRecord {}
}
