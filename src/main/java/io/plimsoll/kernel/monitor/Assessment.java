package io.plimsoll.kernel.monitor;

import org.jspecify.annotations.Nullable;

/** Where a monitor writes what it has found. */
public interface Assessment {

    /** A check that is not reported is UNKNOWN, and the kernel says which of its inputs is to blame. */
    void report(Check check, Finding finding);

    /**
     * Adds a figure to the verdict that is not a check.
     *
     * @param name ends in the unit, if there is one
     * @param value a number in that unit, text, a boolean, an {@code Instant}, or an immutable list or map of these
     */
    void value(String name, @Nullable Object value);

    /**
     * Like {@link #value}, for curves and geometry that are too large to publish every second. They are served over HTTP.
     * Pass the same object until it changes.
     */
    void chart(String name, Object value);
}
