package io.plimsoll.server.standby;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.server.raft.MemberDetails;
import org.jspecify.annotations.Nullable;

/** Follows which brokers a speaker and its standby can reach, through one epoch. One thread owns this object. The figures are ours. */
final class BrokerReach {
    /** How long the standby's side may be out of reach while that server is present. It allows for a start. */
    private static final long GRACE = 10 * Nanos.SECOND;

    /** How long only the standby may reach the broker. It allows for a broker that restarts. */
    private static final long PATIENCE = 3 * Nanos.SECOND;

    /** The same for a speaker that has never reached it. If the broker refuses both servers' settings, they take turns this slowly. */
    private static final long PATIENCE_AT_FIRST = 30 * Nanos.SECOND;

    private long standbyWellAt;
    private long speakerWellAt;
    private boolean everReached;

    BrokerReach(long now) {
        standbyWellAt = now;
        speakerWellAt = now;
    }

    /**
     * Notes the present links.
     *
     * @param own whether the speaker reaches its own broker, or the external one
     * @param other whether it reaches the standby's embedded broker, if there is one
     * @param standby null if it is missing
     */
    void note(boolean own, boolean other, @Nullable MemberDetails standby, long now) {
        everReached |= own;
        if (own || standby == null || !standby.reachesBroker()) {
            speakerWellAt = now;
        }
        if (!own || standby == null || (other && standby.reachesBroker())) {
            standbyWellAt = now;
        }
    }

    /** Whether the standby can hear the sensors and the speaker cannot. */
    boolean speakerCutOff(long now) {
        return now - speakerWellAt > (everReached ? PATIENCE : PATIENCE_AT_FIRST);
    }

    /** Whether the standby cannot reach the external broker, or its own is out of reach. */
    boolean standbyCutOff(long now) {
        return now - standbyWellAt > GRACE;
    }
}
