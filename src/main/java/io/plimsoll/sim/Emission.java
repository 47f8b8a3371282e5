package io.plimsoll.sim;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.Reading;

/** A reading that a simulated sensor sends. */
public record Emission(InputSpec input, Reading reading) {}
