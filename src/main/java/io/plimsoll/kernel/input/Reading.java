package io.plimsoll.kernel.input;

/** The content of one message, in SI. A time of {@code Nanos.NEVER} means that the sender gave none. */
public sealed interface Reading permits Samples, Report {

    /** Whether the sender gave it a time. */
    boolean dated();

    /** The same reading, with its newest data at the given time. */
    Reading datedAt(long time);
}
