package io.plimsoll.kernel;

import io.plimsoll.kernel.units.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * How a message reached the server, where that bears on what it counts as.
 *
 * @param time when it arrived, if it then had to wait; otherwise {@code Nanos.NEVER}
 * @param via the cluster's server whose embedded broker brought it, or {@link #LATE}; otherwise null
 */
public record Delivery(long time, @Nullable String via) {
    /** The way of a message that an isolated server has passed on afterwards. No node can have this name, and journals hold it. */
    public static final String LATE = "(late)";

    public static final Delivery DIRECT = new Delivery(Nanos.NEVER, null);

    public boolean late() {
        return LATE.equals(via);
    }
}
