package io.plimsoll.kernel;

import io.plimsoll.kernel.units.Nanos;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a message reached the server, where that bears on what it counts as.
 *
 * @param time when it arrived, if it then had to wait; otherwise {@code Nanos.NEVER}
 * @param via its way to a cluster: the id of the server whose embedded broker brought it, or one of the names below. It is null for
 *     an upload, for a poll and for a single server
 * @param queued whether it waited at the broker during an outage. It is then marked as retained, but has kept its place in the order
 */
public record Delivery(long time, @Nullable String via, boolean queued) {
    /** The way through an external broker. No node can have this name, and journals hold it. */
    public static final String EXTERNAL = "(broker)";

    public static final Delivery DIRECT = new Delivery(Nanos.NEVER, null, false);

    /** A report that an isolated server had in use, and has passed on afterwards. */
    public static final Delivery LATE = new Delivery(Nanos.NEVER, "(late)", false);

    /** Any other message that an isolated server has passed on afterwards. */
    public static final Delivery HISTORY = new Delivery(Nanos.NEVER, "(history)", false);

    /** The same way, for a message that arrived at a time and then had to wait. */
    public Delivery at(long arrived) {
        return new Delivery(arrived, via, queued);
    }

    boolean isHistory() {
        return Objects.equals(via, HISTORY.via);
    }

    /** Whether a message that is marked as retained is new all the same, and not a broker's copy of an old one. */
    boolean bringsNews() {
        return queued || Objects.equals(via, LATE.via);
    }
}
