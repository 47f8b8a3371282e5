/** Equations, in SI units. Nothing here does I/O, starts a thread or reads a clock. */
@NullMarked
package io.plimsoll.physics;

import org.jspecify.annotations.NullMarked;
