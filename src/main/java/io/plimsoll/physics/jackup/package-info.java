/** A jack-up afloat with spudcans still embedded: hull motions and leg loads in the frequency domain. */
@NullMarked
package io.plimsoll.physics.jackup;

import org.jspecify.annotations.NullMarked;
