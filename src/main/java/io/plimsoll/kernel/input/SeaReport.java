package io.plimsoll.kernel.input;

import io.plimsoll.physics.waves.SeaState;

/** A buoy's own summary of the sea. */
public record SeaReport(long time, SeaState sea) implements Reading {}
