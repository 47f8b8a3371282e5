/** A platform before a storm: must we unman, and by when must we start? */
@NullMarked
package io.plimsoll.monitors.unmanning;

import org.jspecify.annotations.NullMarked;
