package io.plimsoll.server;

import io.plimsoll.kernel.units.Nanos;

/**
 * The time from which the journal's retention counts. A clock that is wrong by years would have it delete everything, so
 * a long leap forward is not believed until it has stood for a day.
 */
final class AgeingClock {
    private long doubted;
    private long believedAt = Nanos.NEVER;

    /** The clock has been set, or the server has been down. {@code from} is {@code Nanos.NEVER} at the first start. */
    void leap(long from, long to) {
        if (from != Nanos.NEVER && Math.abs(to - from) > Nanos.DAY) {
            doubted = Math.max(0, (from < believedAt ? doubted : 0) + to - from);
            believedAt = to + Nanos.DAY;
        }
    }

    long countFrom(long now) {
        return now < believedAt ? now - doubted : now;
    }
}
