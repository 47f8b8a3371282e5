package io.plimsoll.server.standby;

import io.plimsoll.kernel.units.Nanos;

/** Measures how far a standby's clock is from the speaker's, by the times in the log. Only one thread may add to it. */
final class ClockGap {
    /** How long the log must keep pace with this server's clock. A server that is catching up reads it faster. */
    private static final long STEADY_FOR = 3 * Nanos.SECOND;

    /** How much the delay of the log may vary. */
    private static final long JITTER = 500 * Nanos.MILLISECOND;

    /** How long a measurement stands. It covers a takeover, or the start of an isolation. */
    private static final long VALID_FOR = 8 * Nanos.SECOND;

    private long logTime = Nanos.NEVER;
    private long steadySince = Nanos.NEVER;
    private long firstGap;
    private long measuredAt = Nanos.NEVER;
    private volatile long gap;

    /**
     * Notes how far the log has come.
     *
     * @param speakers the time in its last batch
     * @param own the time on this server's clock
     * @param elapsed a time on a clock that is never set
     */
    void add(long speakers, long own, long elapsed) {
        if (speakers != logTime && speakers != Nanos.NEVER) {
            logTime = speakers;
            if (steadySince == Nanos.NEVER || Math.abs(own - speakers - firstGap) > JITTER) {
                steadySince = elapsed;
                firstGap = own - speakers;
            } else if (elapsed - steadySince >= STEADY_FOR) {
                measuredAt = elapsed;
                gap = own - speakers;
            }
        }
    }

    /** Whether this server was following a live speaker some seconds ago. */
    boolean isRecent(long elapsed) {
        return measuredAt != Nanos.NEVER && elapsed - measuredAt < VALID_FOR;
    }

    /** The whole seconds by which this server's clock was last ahead, or zero if the clocks are close enough. Any thread may ask. */
    long seconds() {
        long last = gap;
        return Math.abs(last) < Nanos.SECOND + JITTER ? 0 : Math.round(Nanos.seconds(last));
    }
}
