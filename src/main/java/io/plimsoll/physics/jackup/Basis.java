package io.plimsoll.physics.jackup;

import org.jspecify.annotations.Nullable;

/**
 * All that a response model needs besides its stage.
 *
 * @param band in which the coefficients are trusted
 * @param spreading the power n of a cosⁿ spread of directions; null for long-crested seas
 */
public record Basis(
        Rig rig,
        Hydrodynamics hydrodynamics,
        Band band,
        @Nullable Double spreading,
        Peaks peaks) {}
