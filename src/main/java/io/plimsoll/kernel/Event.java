package io.plimsoll.kernel;

import io.plimsoll.kernel.input.Reading;
import io.plimsoll.kernel.input.Refusal;

/** Everything but time that can change what the kernel says. */
public sealed interface Event {

    /** The id of the input that it concerns. */
    String input();

    /** A message for an input. */
    record Received(String input, Reading reading) implements Event {}

    /** A message for an input that could not be read. */
    record Unreadable(String input, Refusal refusal) implements Event {}
}
