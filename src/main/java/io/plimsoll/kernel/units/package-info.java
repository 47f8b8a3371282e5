/** Time, units of measure, and how both are put into words. */
@NullMarked
package io.plimsoll.kernel.units;

import org.jspecify.annotations.NullMarked;
