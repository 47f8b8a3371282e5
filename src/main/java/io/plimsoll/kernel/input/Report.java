package io.plimsoll.kernel.input;

/** A sea state or a forecast. It stands until the next one, and another version with the same time may correct it. */
public sealed interface Report extends Reading permits SeaReport, Forecast {
    /** When it was measured or issued, or {@code Nanos.NEVER}. */
    long time();

    /** A hash of its figures, which tells it from another version. It is stored, and so must never change. */
    long version();
}
