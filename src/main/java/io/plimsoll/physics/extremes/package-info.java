/** Extreme crests in a sea state and over a climate, and the unmanning threshold that follows from them. */
@NullMarked
package io.plimsoll.physics.extremes;

import org.jspecify.annotations.NullMarked;
